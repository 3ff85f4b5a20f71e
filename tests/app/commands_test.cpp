#include "engine/io/project/project.h"
#include "tests/app/work_folder.h"
#include "tests/support/registry.h"

#include <QFile>
#include <QJsonObject>
#include <QTest>

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <filesystem>

namespace loadwright::test {

class CommandsTest : public QObject {
    Q_OBJECT

    static void limitFileSize()
    {
        const rlimit limit{200, 200};
        setrlimit(RLIMIT_FSIZE, &limit);
    }

    const QString m_tables = " --packages p.csv --compartments c.csv";
    std::optional<WorkFolder> m_folder;

private slots:
    void init()
    {
        m_folder.emplace();
        m_folder->write("p.csv", "id,quantity,weight\na,2,6\nb,2,4\n");
        m_folder->write("c.csv", "id,count,max_weight\nvan,3,10\n");
    }

    void writesALoadingSheetWithoutADisplay()
    {
        m_folder->write("p.csv", "id,quantity,length,width,height,weight\npallet,5,1200,800,1000,400\n");
        const Outcome outcome = m_folder->run("solve --packages p.csv --vehicle 20ft --report sheet.pdf");
        QCOMPARE(outcome.code, 0);
        QVERIFY2(outcome.output.endsWith("Wrote sheet.pdf.\n"), qPrintable(outcome.output));
        QVERIFY(m_folder->read("sheet.pdf").starts_with("%PDF"));
    }

    void solvesAndChecks()
    {
        const Outcome solved = m_folder->run("solve --json --plan plan.csv" + m_tables);
        QCOMPARE(solved.code, 0);
        QCOMPARE(solved[u"status"], "optimal");
        QCOMPARE(solved[u"objective"], 2);
        QCOMPARE(solved[u"weight_kg"], 20);
        const Outcome checked = m_folder->run("check --plan plan.csv" + m_tables);
        QCOMPARE(checked.code, 0);
        QVERIFY(checked.output.contains("[####################] 100%"));

        m_folder->write("plan.csv", "Package;Compartment;Quantity\na;van;2\n");
        const Outcome foreign = m_folder->run("check --json --plan plan.csv --goal most-value" + m_tables);
        QCOMPARE(foreign.code, 3);
        QCOMPARE(foreign[u"violations"][0]["rule"], "capacity");
        QVERIFY(foreign[u"violations"][1]["message"].toString().contains("do not add up"));
        QCOMPARE(m_folder->run("algorithms --json")[u"algorithms"][0]["id"], "auto");
    }

    void measuresTheHandlingOfAPlanMadeByHand()
    {
        m_folder->write("p.csv", "id,quantity,length,width,height,weight\na,2,500,500,600,150\n");
        m_folder->write("c.csv", "id,length,width,height\nvan,3000,2000,2000\n");
        m_folder->write("plan.csv", "compartment,unit,package,quantity,x_mm,y_mm,z_mm,length_mm,width_mm,height_mm\n"
                                    "van,1,a,1,1000,500,0,500,500,600\nvan,1,a,1,1000,500,600,500,500,600\n");
        const Outcome checked = m_folder->run("check --json --plan plan.csv" + m_tables);
        QCOMPARE(checked.code, 0);
        QCOMPARE(
            checked[u"handling"],
            QJsonObject({{"toppling", 2}, {"out_of_reach", 0}, {"adrift", 1}, {"heavy_stacked", 1}, {"fetches", 1}}));
        QCOMPARE(m_folder->run("solve --json" + m_tables)[u"handling"]["toppling"], 0);
        QCOMPARE(m_folder->run("compare --json --algorithms auto" + m_tables)[u"runs"][0]["handling"]["adrift"], 0);
    }

    void tellsEveryFaultAndWritesNothing()
    {
        m_folder->write("p.csv", "id,quantity,weight\na,x,6\nb,2,-5\n");
        m_folder->write("c.csv", "id;max_weight\nvan;1,200\n");
        const Outcome outcome = m_folder->run("solve --plan plan.csv" + m_tables);
        QCOMPARE(outcome.code, 2);
        for (const char *words :
             {"p.csv:2: quantity", "p.csv:3: weight: -5 is negative", "--decimal compartments:point"})
            QVERIFY2(outcome.errors.contains(words), qPrintable(outcome.errors));
        QVERIFY(outcome.output.isEmpty() && !m_folder->files().contains("plan.csv"));
    }

    void listsTheFirstFaultsAndCountsTheRest()
    {
        std::string rows = "id,weight\n";
        for (int row = 0; row < 1200; ++row)
            rows += "a,-1\n";
        m_folder->write("p.csv", rows);
        const QString errors = m_folder->run("check" + m_tables).errors;
        QCOMPARE(errors.count("is negative"), 200);
        QVERIFY(errors.endsWith("and 1000 more faults\n"));
    }

    void refusesTwoNamesForOneOutput()
    {
        std::filesystem::create_directory_symlink(".", m_folder->path("alias"));
        std::filesystem::create_symlink("out", m_folder->path("link"));
        for (const char *other : {"alias/out", "link"})
            QCOMPARE(m_folder->run("solve --plan out --save " + (other + m_tables)).code, 2);
        QVERIFY(!m_folder->files().contains("out"));
    }

    void keepsNamesThatAreNotUtf8()
    {
        m_folder->write("Gr\xF6\xDF.csv", "bytes");
        QVERIFY(std::filesystem::exists(m_folder->path("Gr\xF6\xDF.csv")));
        QCOMPARE(m_folder->read("Gr\xF6\xDF.csv"), "bytes");
    }

    void saysHowToSecureAndKeepsTheSettings()
    {
        m_folder->write("p.csv", "id,length,width,height,weight,Reibwert\ncrate,2000,2000,1000,3000,0.45\n");
        m_folder->write("c.csv", "id,length,width,height\nt,13600,2450,2700\n");
        const QJsonValue block = m_folder->run("solve --json" + m_tables)[u"securing"][0];
        QCOMPARE(block["lashings"], 1);
        QCOMPARE(block["packages"][0], "crate");
        QCOMPARE(m_folder->run("solve --transport sea-c --strap-tension 200 --save s" + m_tables).code, 0);
        QCOMPARE(m_folder->run("check --json --project s")[u"securing"][0]["lashings"], 7);
        QCOMPARE(m_folder->run("solve --strap-tension 0" + m_tables).code, 2);
    }

    void refusesMisuse()
    {
        for (const char *options : {" --goal best", " --time-limit nan", " --plan p.csv", " --param x=1", " --nothing",
                                    " --column Gewicht=weight", " --vehicle 40ft"})
            QVERIFY2(m_folder->run("solve" + m_tables + options).code == 2, options);
    }

    void takesPresetsAndReadingOptions()
    {
        m_folder->write("p.csv", "heavy;30\nlight;1,250\n");
        const Outcome outcome = m_folder->run(
            "solve --json --packages p.csv --vehicle 40ft-hc --column 1=id --column 2=weight@t --decimal comma");
        QCOMPARE(outcome.code, 3);
        QCOMPARE(outcome[u"weight_kg"], 1250);
    }

    void interruptGivesTheBestPlanSoFar()
    {
        std::string rows = "id,quantity,length,width,height,colour\n";
        for (int row = 0; row < 30; ++row)
            rows += QString("p%1,9,%2,%3,%4,red\n")
                        .arg(row)
                        .arg(301 + 17 * row)
                        .arg(703 - 13 * row)
                        .arg(211 + 7 * row)
                        .toStdString();
        m_folder->write("p.csv", rows);
        m_folder->write("c.csv", "id,length,width,height\nbox,2900,2300,2200\n");
        QProcess process;
        m_folder->start(process,
                        "solve --goal most-value --time-limit 3600 --threads 1 --json --plan plan.csv" + m_tables);
        process.setReadChannel(QProcess::StandardError);
        QVERIFY(process.waitForReadyRead(60'000)); // the ignored column is told once Ctrl-C is being caught
        kill(static_cast<pid_t>(process.processId()), SIGINT);
        const Outcome outcome = WorkFolder::finish(process);
        QCOMPARE(outcome.code, 0);
        QCOMPARE(outcome[u"cancelled"], true);
        QCOMPARE(m_folder->run("check --goal most-value --plan plan.csv" + m_tables).code, 0);
    }

    void opensVersionOneAndKeepsItsPins()
    {
        m_folder->write("old.loadwright",
                        io::readFile(sourcePath("tests/app/data/version-1.loadwright").toStdString()).bytes);
        QCOMPARE(m_folder->run("check --project old.loadwright").code, 0);
        m_folder->write("p.csv",
                        "id,quantity,length,width,height,weight\nlate,1,600,400,400,20\n007,2,1200,800,1150,412.5\n");
        QCOMPARE(m_folder->run("solve --project old.loadwright --packages p.csv --save new.loadwright").code, 0);
        const io::Project project = io::loadProject(m_folder->path("new.loadwright"));
        const Item pinned = pinnedPart(project.solution->plan).loads.at(0).items.at(0);
        QVERIFY(pinned.package == 1 && pinned.box.low.x == Length::whole(1500));
        QCOMPARE(project.solution->report.piecesLoaded, 3);

        std::string newer = m_folder->read("old.loadwright");
        m_folder->write("old.loadwright", newer.replace(newer.find("\"version\": 1"), 12, "\"version\": 2"));
        QVERIFY(m_folder->run("solve --project old.loadwright --save old.loadwright").errors.contains("newer"));
        QCOMPARE(m_folder->read("old.loadwright"), newer);
    }

    void aFailedSaveLeavesTheEarlierFile()
    {
        m_folder->write("work.loadwright", "earlier");
        const QString save = "solve --save work.loadwright" + m_tables;
        const Outcome full = m_folder->run(save, limitFileSize);
        QVERIFY(QFile::setPermissions(QString::fromStdString(m_folder->path("work.loadwright")), QFile::ReadOwner));
        const Outcome readOnly = m_folder->run(save);
        for (const Outcome &outcome : {full, readOnly}) {
            QCOMPARE(outcome.code, 1);
            QVERIFY2(outcome.errors.contains("cannot write work.loadwright: "), qPrintable(outcome.errors));
        }
        QVERIFY(full.errors.contains("File too large") && readOnly.errors.contains("read-only"));
        QCOMPARE(m_folder->read("work.loadwright"), "earlier");
        QCOMPARE(m_folder->files().size(), 3);
    }

    void aKilledSaveLeavesTheEarlierFile()
    {
        m_folder->write("work.loadwright", "earlier");
        const pid_t child = fork();
        if (child == 0) {
            std::signal(SIGXFSZ, [](int) { std::raise(SIGKILL); }); // so it dies with 200 bytes written
            limitFileSize();
            io::saveProject(m_folder->path("work.loadwright"), {});
            _exit(0);
        }
        int status = 0;
        QCOMPARE(waitpid(child, &status, 0), child);
        QVERIFY(WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL);
        QCOMPARE(m_folder->read("work.loadwright"), "earlier");
    }
};

const Registered<CommandsTest> commandsTest;

} // namespace loadwright::test

#include "commands_test.moc"
