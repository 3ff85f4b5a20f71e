#include "engine/io/problem_tables.h"
#include "tests/support/registry.h"
#include "tests/ui/window_driver.h"
#include "ui/compare/compare_view.h"

#include <QUndoStack>

#include <set>
#include <thread>

namespace loadwright::test {
namespace {

/// Takes a varying time, so that its result meets the window in every state, and breaks down now and then.
Solution unsteadySolver(const Problem &problem, const SolveOptions &options, const Observer &observer)
{
    static std::atomic<unsigned> calls = 0;
    const unsigned call = ++calls;
    if (call % 7 == 0)
        throw SolverFailure("broke down");
    SolveOptions brief = options;
    brief.timeLimit = Seconds(0.02);
    Solution solution = solve(problem, brief, observer);
    std::this_thread::sleep_for(std::chrono::milliseconds(call % 4 * 3));
    return solution;
}

std::string randomOrder(Random &random)
{
    std::string text = "id,weight,quantity\n";
    for (std::int64_t row = random.between(1, 12); row > 0; --row) {
        text += 'p' + std::to_string(random.between(1, 30)) + ',' + std::to_string(random.between(1, 120)) + ','
                + std::to_string(random.between(1, 3)) + '\n';
    }
    return text;
}

/// Whether the plan was made for the tables as they stand, worked out without the document's own bookkeeping.
bool matchesTables(const Solution &solution, const ui::Document &document)
{
    try {
        const Problem now = io::toProblem(document.table(TableKind::Packages), document.table(TableKind::Compartments),
                                          document.settings());
        return now.packages() == solution.problem.packages() && now.compartments() == solution.problem.compartments()
               && now.data().settings == solution.problem.data().settings;
    } catch (const InvalidProblem &) {
        return false;
    }
}

void pressAnyButton(QWidget *dialog, Random &random)
{
    QList<QPushButton *> buttons = dialog->findChildren<QPushButton *>();
    buttons.removeIf([](const QPushButton *button) { return !button->isVisible() || !button->isEnabled(); });
    if (qobject_cast<QFileDialog *>(dialog) || buttons.isEmpty())
        QTest::keyClick(dialog, Qt::Key_Escape);
    else
        click(buttons[static_cast<qsizetype>(random.below(buttons.size()))]);
}

int anyRow(const WindowDriver &driver, const char *view, Random &random)
{
    return static_cast<int>(random.below(driver.rows(view)));
}

void editTables(WindowDriver &driver, Random &random)
{
    if (driver.rows("packages") == 0) {
        driver.find<QAction>("addPackage")->trigger();
    } else if (random.chance(0.6)) {
        const bool weight = random.chance(0.6);
        driver.document().setCells(
            TableKind::Packages, anyRow(driver, "packages", random),
            {{weight ? "weight" : "quantity", std::to_string(weight ? random.between(-5, 90) : random.between(0, 3))}},
            "Edit");
    } else {
        clickCell(driver.view("packages"), anyRow(driver, "packages", random), 0);
        driver.press("Ctrl+Del");
    }
}

void editPlan(const WindowDriver &driver, Random &random)
{
    if (driver.rows("contents") > 0)
        clickCell(driver.view("contents"), anyRow(driver, "contents", random), random.chance(0.5) ? 5 : 0);
    if (random.chance(0.3))
        click(driver.find<QPushButton>("unload"));
}

/// Starts or cancels a comparison, and looks at one of its runs.
void compareMethods(WindowDriver &driver, Random &random)
{
    driver.press("Ctrl+3");
    const auto *view = driver.window.findChild<ui::CompareView *>();
    QTest::qWait(5); // the methods are listed in the background
    for (QPushButton *run : view->findChildren<QPushButton *>("run")) {
        if (run->isVisible())
            click(run);
    }
    QTest::qWait(static_cast<int>(random.below(10)));
    for (QTableView *runs : view->findChildren<QTableView *>()) {
        if (runs->isVisible() && runs->model()->rowCount() > 0)
            clickCell(runs, static_cast<int>(random.below(runs->model()->rowCount())), 1);
    }
}

std::vector<std::function<void()>> everyStep(WindowDriver &driver, Random &random)
{
    return {
        [&] { driver.press("F5"); },
        [&] { driver.press("F5"); },
        [&] { click(driver.find<QPushButton>("planButton")); },
        [&] { driver.press("Esc"); },
        [&] { driver.settle(); },
        [&] { QTest::qWait(static_cast<int>(random.below(8))); },
        [&] { driver.press(random.chance(0.6) ? "Ctrl+Z" : "Ctrl+Shift+Z"); },
        [&] { driver.drop({driver.write("order.csv", randomOrder(random))}); },
        [&] { driver.drop({driver.write("vans.csv", random.chance(0.8) ? someVans : "")}); },
        [&] { driver.press(random.chance(0.5) ? "Ctrl+1" : "Ctrl+2"); },
        [&] { driver.press(random.chance(0.8) ? "Ctrl+Q" : "Ctrl+N"); },
        [&] { clickHeader(driver.view("packages"), static_cast<int>(random.below(3))); },
        [&] { editTables(driver, random); },
        [&] { driver.press("Alt+K"); },
        [&] { editPlan(driver, random); },
        [&] { compareMethods(driver, random); },
    };
}

/// A plan that does not match the tables is called outdated, and is never a run's best so far.
void verifyWhatIsShown(const WindowDriver &driver)
{
    const ui::Document &document = driver.document();
    const ui::SolutionPtr shown = document.solution();
    if (!shown)
        return;
    const bool stale = !matchesTables(*shown, document);
    QCOMPARE(document.isStale(), stale);
    if (document.isSolving())
        QVERIFY2(!stale || shown == document.keptSolution(), "a stale result was shown");
    else if (document.problem())
        QCOMPARE(driver.headline().contains("no longer matches"), stale);
}

} // namespace

class StressTest : public QObject {
    Q_OBJECT

private slots:
    void survivesRandomUse_data()
    {
        QTest::addColumn<int>("seed");
        for (int seed = 1; seed <= std::max(5, qEnvironmentVariableIntValue("LOADWRIGHT_STRESS_SEEDS")); ++seed)
            QTest::addRow("seed %d", seed) << seed;
    }

    /// Each round takes every step once, in an order of its own.
    void survivesRandomUse()
    {
        QFETCH(int, seed);
        Random random(seed);
        WindowDriver driver(unsteadySolver);
        driver.load();
        ui::Document &document = driver.document();
        std::set<ui::SolutionPtr> seen;
        QObject watcher;
        connect(&document, &ui::Document::contentsChanged, &watcher, [&] {
            const ui::SolutionPtr kept = document.keptSolution();
            if (kept && seen.insert(kept).second)
                QVERIFY2(matchesTables(*kept, document), "a stale result was kept");
        });
        std::vector<std::function<void()>> steps = everyStep(driver, random);
        for (int round = 0; round < 6; ++round) {
            random.shuffle(steps);
            for (const std::function<void()> &step : steps) {
                step();
                QApplication::processEvents();
                while (QWidget *dialog = QApplication::activeModalWidget()) {
                    pressAnyButton(dialog, random);
                    QApplication::processEvents();
                }
                verifyWhatIsShown(driver);
                driver.window.show();
            }
        }
        driver.find<QAction>("plan")->trigger(); // the window is destroyed during this run
    }
};

const Registered<StressTest> stressTest;

} // namespace loadwright::test

#include "stress_test.moc"
