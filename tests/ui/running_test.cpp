#include "engine/search/lp/glpk.h"
#include "tests/support/registry.h"
#include "tests/ui/window_driver.h"

#include <QUndoStack>

#include <thread>

namespace loadwright::test {
namespace {

/// Finds its plan, and then holds on to it until it is cancelled.
Solution solveUntilCancelled(const Problem &problem, const SolveOptions &options, const Observer &observer)
{
    Solution solution = solve(problem, {}, observer);
    while (!options.cancel.stop_requested())
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    solution.cancelled = true;
    return solution;
}

} // namespace

class RunningTest : public QObject {
    Q_OBJECT

private slots:
    void cancellingBeforeAnyPlanKeepsThePlanBefore()
    {
        std::atomic<int> calls = 0;
        WindowDriver driver([&calls](const Problem &problem, const SolveOptions &options, const Observer &observer) {
            if (++calls == 1)
                return solve(problem, options, observer);
            Solution nothing = assess(problem, {});
            nothing.cancelled = solveUntilCancelled(problem, options, {}).cancelled;
            return nothing;
        });
        driver.load();
        driver.plan();
        const ui::SolutionPtr before = driver.document().solution();
        driver.press("F5");
        driver.press("Esc");
        driver.settle();
        QCOMPARE(calls.load(), 2);
        QCOMPARE(driver.document().solution(), before);
    }

    void showsTheBestSoFarAndKeepsItOnCancel()
    {
        WindowDriver driver(solveUntilCancelled);
        driver.load();
        driver.press("F5");
        waitUntil([&] { return driver.rows("loads") > 0; }, "a preview");
        QVERIFY(!driver.document().keptSolution() && !driver.document().isEditable());
        driver.press("Esc");
        driver.settle();
        QVERIFY(driver.document().keptSolution()->cancelled);
        QCOMPARE(driver.document().undoStack()->undoText(), "Plan");
    }

    void dropsARunWhoseInputIsEdited()
    {
        WindowDriver driver(solveUntilCancelled);
        driver.load();
        driver.press("F5");
        waitUntil([&] { return driver.rows("loads") > 0; }, "a preview");
        driver.typeInto("packages", 0, 3, "61");
        QVERIFY(!driver.document().isSolving());
        QTest::qWait(50);
        QVERIFY(!driver.document().solution());
    }

    void turnsAFailureIntoAMessage()
    {
        std::atomic<int> calls = 0;
        WindowDriver driver([&calls](const Problem &problem, const SolveOptions &options, const Observer &observer) {
            if (++calls == 2)
                lp::LinearProgram(lp::Sense::Minimise).setColumnRange(7, {}); // GLPK would abort: no such column
            if (calls == 3)
                throw std::bad_alloc();
            return solve(problem, options, observer);
        });
        driver.load();
        driver.plan();
        const ui::SolutionPtr before = driver.document().solution();
        for (const char *cause : {"GLPK", "not enough memory"}) {
            driver.plan();
            QVERIFY(driver.answer().contains(cause));
            QCOMPARE(driver.document().solution(), before);
            QVERIFY(driver.document().isEditable());
            QCOMPARE(driver.document().undoStack()->count(), 2);
        }
        driver.typeInto("packages", 0, 3, "61");
        driver.plan();
        QCOMPARE(driver.headline(), "All 6 pieces fit in 2 × Van.");
    }

    void keepsThePlanOfASolverThatRunsOutOfMemory()
    {
        WindowDriver driver(
            [](const Problem &problem, const SolveOptions & /*options*/, const Observer & /*observer*/) {
                return solve(problem, {.threads = 1}, [](const Progress &progress) {
                    if (!progress.plan->loads.empty())
                        throw std::bad_alloc();
                });
            });
        driver.load();
        driver.plan();
        QVERIFY(driver.headline().startsWith("All 6 pieces fit"));
        QVERIFY2(driver.text("issues", 0, 1).contains("out of memory"), qPrintable(driver.text("issues", 0, 1)));
    }
};

const Registered<RunningTest> runningTest;

} // namespace loadwright::test

#include "running_test.moc"
