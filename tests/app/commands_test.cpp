#include "engine/io/project.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

using namespace loadwright;

class CommandsTest : public QObject {
    Q_OBJECT

    struct Outcome {
        int code = -1;
        QString output;
        QString errors;

        [[nodiscard]] QJsonValue operator[](QStringView key) const
        {
            return QJsonDocument::fromJson(output.toUtf8())[key];
        }
    };

    [[nodiscard]] std::string path(const char *name) const { return m_folder->filePath(name).toStdString(); }
    void write(const char *name, const std::string &bytes) const { io::writeFile(path(name), bytes); }
    [[nodiscard]] std::string read(const char *name) const { return io::readFile(path(name)).bytes; }

    void start(QProcess &process, const QString &arguments) const
    {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("XDG_CONFIG_HOME", m_folder->path());
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(m_folder->path());
        process.start(test::programPath("loadwright-cli"), QProcess::splitCommand(arguments));
    }

    static Outcome finish(QProcess &process)
    {
        const bool ended = process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit;
        return {ended ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
    }

    [[nodiscard]] Outcome run(const QString &arguments, const std::function<void()> &inChild = {}) const
    {
        QProcess process;
        process.setChildProcessModifier(inChild);
        start(process, arguments);
        return finish(process);
    }

    static void limitFileSize()
    {
        const rlimit limit{200, 200};
        setrlimit(RLIMIT_FSIZE, &limit);
    }

    const QString m_tables = " --packages p.csv --compartments c.csv";
    std::optional<QTemporaryDir> m_folder;

private slots:
    void init()
    {
        m_folder.emplace();
        write("p.csv", "id,quantity,weight\na,2,6\nb,2,4\n");
        write("c.csv", "id,count,max_weight\nvan,3,10\n");
    }

    void writesALoadingSheetWithoutADisplay()
    {
        write("p.csv", "id,quantity,length,width,height,weight\npallet,5,1200,800,1000,400\n");
        QProcess process;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char *variable : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
            environment.remove(variable);
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(m_folder->path());
        process.start(test::programPath("loadwright-cli"),
                      QProcess::splitCommand(u"solve --packages p.csv --vehicle 20ft --report sheet.pdf"));
        QCOMPARE(finish(process).code, 0);
        QVERIFY(read("sheet.pdf").starts_with("%PDF"));
    }

    void solvesAndChecks()
    {
        const Outcome solved = run("solve --json --plan plan.csv" + m_tables);
        QCOMPARE(solved.code, 0);
        QCOMPARE(solved[u"status"], "optimal");
        QCOMPARE(solved[u"objective"], 2);
        QCOMPARE(solved[u"weight_kg"], 20);
        const Outcome checked = run("check --plan plan.csv" + m_tables);
        QCOMPARE(checked.code, 0);
        QVERIFY(checked.output.contains("[####################] 100%"));

        write("plan.csv", "Package;Compartment;Quantity\na;van;2\n");
        const Outcome foreign = run("check --json --plan plan.csv --goal most-value" + m_tables);
        QCOMPARE(foreign.code, 3);
        QCOMPARE(foreign[u"violations"][0]["rule"], "capacity");
        QVERIFY(foreign[u"violations"][1]["message"].toString().contains("do not add up"));
        QCOMPARE(run("algorithms --json")[u"algorithms"][0]["id"], "auto");
    }

    void tellsEveryFaultAndWritesNothing()
    {
        write("p.csv", "id,quantity,weight\na,x,6\nb,2,-5\n");
        write("c.csv", "id;max_weight\nvan;1,200\n");
        const Outcome outcome = run("solve --plan plan.csv" + m_tables);
        QCOMPARE(outcome.code, 2);
        for (const char *words :
             {"p.csv:2: quantity", "p.csv:3: weight: -5 is negative", "--decimal compartments:point"})
            QVERIFY2(outcome.errors.contains(words), qPrintable(outcome.errors));
        QVERIFY(outcome.output.isEmpty() && !QFile::exists(m_folder->filePath("plan.csv")));
    }

    void refusesMisuse()
    {
        for (const char *options : {" --goal best", " --time-limit nan", " --plan p.csv", " --param x=1", " --nothing",
                                    " --column Gewicht=weight", " --vehicle 40ft"})
            QVERIFY2(run("solve" + m_tables + options).code == 2, options);
    }

    void takesPresetsAndReadingOptions()
    {
        write("p.csv", "heavy;30\nlight;1,250\n");
        const Outcome outcome =
            run("solve --json --packages p.csv --vehicle 40ft-hc --column 1=id --column 2=weight@t --decimal comma");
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
        write("p.csv", rows);
        write("c.csv", "id,length,width,height\nbox,2900,2300,2200\n");
        QProcess process;
        start(process, "solve --goal most-value --time-limit 3600 --threads 1 --json --plan plan.csv" + m_tables);
        process.setReadChannel(QProcess::StandardError);
        QVERIFY(process.waitForReadyRead(60'000)); // the ignored column is told once Ctrl-C is being caught
        kill(static_cast<pid_t>(process.processId()), SIGINT);
        const Outcome outcome = finish(process);
        QCOMPARE(outcome.code, 0);
        QCOMPARE(outcome[u"cancelled"], true);
        QCOMPARE(run("check --goal most-value --plan plan.csv" + m_tables).code, 0);
    }

    void opensVersionOneAndKeepsItsPins()
    {
        write("old.loadwright",
              io::readFile(test::sourcePath("tests/app/data/version-1.loadwright").toStdString()).bytes);
        QCOMPARE(run("check --project old.loadwright").code, 0);
        write("p.csv", "id,quantity,length,width,height,weight\nlate,1,600,400,400,20\n007,2,1200,800,1150,412.5\n");
        QCOMPARE(run("solve --project old.loadwright --packages p.csv --save new.loadwright").code, 0);
        const io::Project project = io::loadProject(path("new.loadwright"));
        const Item pinned = pinnedPart(project.solution->plan).loads.at(0).items.at(0);
        QVERIFY(pinned.package == 1 && pinned.box.low.x == Length::whole(1500));
        QCOMPARE(project.solution->report.piecesLoaded, 3);

        std::string newer = read("old.loadwright");
        write("old.loadwright", newer.replace(newer.find("\"version\": 1"), 12, "\"version\": 2"));
        QVERIFY(run("solve --project old.loadwright --save old.loadwright").errors.contains("newer"));
        QCOMPARE(read("old.loadwright"), newer);
    }

    void aFailedSaveLeavesTheEarlierFile()
    {
        write("work.loadwright", "earlier");
        const QString save = "solve --save work.loadwright" + m_tables;
        const Outcome full = run(save, limitFileSize);
        QVERIFY(QFile::setPermissions(m_folder->filePath("work.loadwright"), QFile::ReadOwner));
        const Outcome readOnly = run(save);
        for (const Outcome &outcome : {full, readOnly}) {
            QCOMPARE(outcome.code, 1);
            QVERIFY2(outcome.errors.contains("cannot write work.loadwright: "), qPrintable(outcome.errors));
        }
        QVERIFY(readOnly.errors.contains("read-only"));
        QCOMPARE(read("work.loadwright"), "earlier");
        QCOMPARE(QDir(m_folder->path()).entryList(QDir::Files).size(), 3);
    }

    void aKilledSaveLeavesTheEarlierFile()
    {
        write("work.loadwright", "earlier");
        const pid_t child = fork();
        if (child == 0) {
            std::signal(SIGXFSZ, [](int) { std::raise(SIGKILL); }); // so it dies with 200 bytes written
            limitFileSize();
            io::saveProject(path("work.loadwright"), {});
            _exit(0);
        }
        int status = 0;
        QCOMPARE(waitpid(child, &status, 0), child);
        QVERIFY(WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL);
        QCOMPARE(read("work.loadwright"), "earlier");
    }
};

static const test::Registered<CommandsTest> commandsTest;
#include "commands_test.moc"
