#include "engine/io/parsing/text.h"
#include "tests/app/work_folder.h"
#include "tests/support/registry.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

namespace loadwright::test {

class ComparingCommandsTest : public QObject {
    Q_OBJECT

    /// Returns the exit code, and keeps what was printed.
    int run(const QString &arguments)
    {
        m_last = m_folder->run(arguments);
        return m_last.code;
    }

    const QString m_tables = " --packages p.csv --compartments c.csv";
    const QString m_truck = m_tables + " --goal most-value --time-limit 100";
    std::optional<WorkFolder> m_folder;
    Outcome m_last;

private slots:
    void init()
    {
        m_folder.emplace();
        QCOMPARE(run("generate one-truck --seed 3" + m_tables), 0);
    }

    void generatesTheInstancesThatAStudyRuns()
    {
        for (const QString &family :
             QStringList{"replenishment", "multiple-knapsack --param items=12 --param knapsacks=2",
                         "bin-packing --param items=9 --param measures=4", "one-truck"}) {
            QCOMPARE(run("generate " + family + " --seed 5" + m_tables), 0);
            const QString goal = m_last.output.contains("--goal most-value") ? " --goal most-value" : "";
            QCOMPARE(run("solve --json --time-limit 100" + goal + m_tables), 0);
            const QJsonValue objective = m_last[u"objective"];
            QCOMPARE(run("study " + family + " --seed 4 --instances 2 --algorithms auto --time-limit 100 --json"), 0);
            QCOMPARE(m_last[u"runs"][1]["objective"], objective);
        }
    }

    void comparePrintsWhatSolveDoesForEachRun()
    {
        QCOMPARE(run("solve --json --algorithm greedy" + m_truck), 0);
        const QJsonObject solved = QJsonDocument::fromJson(m_last.output.toUtf8()).object();
        QCOMPARE(run("compare --json --csv runs.csv --repeat 2 --algorithms greedy,auto,eilon" + m_truck), 0);
        const QJsonArray runs = m_last[u"runs"].toArray();
        QCOMPARE(runs.size(), 6);
        for (const QString &key : solved.keys()) {
            if (key != "seconds" && key != "gap")
                QCOMPARE(runs[0][key], solved[key]);
        }
        QCOMPARE(runs[3]["seed"], 2);
        QCOMPARE(runs[3]["best"], true);
        QCOMPARE(runs[0]["gap_to"], "optimum");
        QCOMPARE(runs[4]["status"], "refused");
        QVERIFY(runs[4]["objective"].isNull() && runs[4]["reason"].toString().contains("least-cost"));
        QCOMPARE(io::split(m_folder->read("runs.csv"), '\n').size(), 7U);
    }

    void aBrokenLimitIsNeverBest()
    {
        const QString overloading = "compare --algorithms greedy:limit-off=weight:limit-off=volume";
        QCOMPARE(run(overloading + ",greedy" + m_truck), 0);
        const QStringList lines = m_last.output.split('\n');
        QVERIFY(lines[1].startsWith(' ') && lines[1].contains("invalid") && lines[1].endsWith("unsafe"));
        QVERIFY(lines[2].startsWith('*'));
        QCOMPARE(run(overloading + m_truck), 3);
    }

    void aStudyReportsBySizeWithARowForEachRun()
    {
        const QString study = "study one-truck --sizes 8,12 --instances 3 --algorithms greedy:order=size,auto";
        QCOMPARE(run(study + " --time-limit 100 --csv runs.csv"), 0);
        for (const char *words : {"the proven optimum in 6 instances", "by size", "Gaps of greedy:order=size"})
            QVERIFY2(m_last.output.contains(words), qPrintable(m_last.output));
        QCOMPARE(io::split(m_folder->read("runs.csv"), '\n').size(), 1U + 2 * 3 * 2);
        QCOMPARE(run(study + " --time-limit 100 --json"), 0);
        QCOMPARE(m_last[u"gaps_to"]["optimum"], 6);
        QCOMPARE(m_last[u"algorithms"][1]["times_best"], 6);
        QCOMPARE(m_last[u"algorithms"][0]["sizes"][1]["plans"], 3);
    }

    void refusalsWriteNothing()
    {
        const std::string before = m_folder->read("p.csv");
        for (const QString &arguments :
             QStringList{"compare --csv x.csv --algorithms nobody" + m_truck,
                         "compare --csv x.csv --algorithms eilon" + m_truck, "compare --csv x.csv --repeat 0" + m_truck,
                         "compare --csv p.csv" + m_truck, "study pallets --csv x.csv",
                         "study one-truck --csv x.csv --instances 0", "study one-truck --csv x.csv --sizes few",
                         "study one-truck --csv x.csv --algorithms greedy:order=luck",
                         "generate one-truck --param packages=0" + m_tables,
                         "generate one-truck --packages x.csv --compartments x.csv"}) {
            QVERIFY2(run(arguments) == 2, qPrintable(arguments));
            QVERIFY(m_last.output.isEmpty() && !m_last.errors.isEmpty());
        }
        QCOMPARE(run("generate bin-packing --packages p.csv --compartments missing/c.csv"), 1);
        QCOMPARE(m_folder->read("p.csv"), before);
        QCOMPARE(m_folder->files().size(), 2);
    }
};

const Registered<ComparingCommandsTest> comparingCommandsTest;

} // namespace loadwright::test

#include "comparing_commands_test.moc"
