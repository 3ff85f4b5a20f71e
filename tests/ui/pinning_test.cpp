#include "engine/edit/edits.h"
#include "engine/io/project/project.h"
#include "tests/support/problems.h"
#include "tests/support/registry.h"
#include "tests/ui/window_driver.h"
#include "ui/document/pins.h"
#include "ui/load/load_list_model.h"

namespace loadwright::test {
namespace {

Count piecesOf(const Solution &solution, std::size_t load, std::string_view id)
{
    Count pieces = 0;
    for (const Item &item : solution.plan.loads[load].items)
        pieces += solution.problem.package(item.package).id == id ? item.quantity : 0;
    return pieces;
}

} // namespace

class PinningTest : public QObject {
    Q_OBJECT

private slots:
    void keepsPinsThroughALateOrder()
    {
        WindowDriver driver;
        driver.load("id,weight\nA,20\nB,20\n");
        driver.plan();
        clickCell(driver.view("contents"), 1, 0);
        pickFromMenu(driver.find<QPushButton>("moveTo"), "(empty)");
        QCOMPARE(driver.rows("loads"), 2);
        clickCell(driver.view("loads"), 0, 0);
        clickCell(driver.view("contents"), 0, 5);
        clickCell(driver.view("loads"), 1, 0);
        driver.press("Space");

        driver.drop({driver.write("late.csv", "id,weight\nlate,70\n")});
        click(driver.dialog<QDialog>()->findChild<QPushButton *>("add"));
        QCOMPARE(driver.rows("packages"), 3);
        QVERIFY(driver.document().isStale());
        driver.plan();
        const Solution &replanned = *driver.document().solution();
        QCOMPARE(replanned.plan.loads.size(), 2U);
        QCOMPARE(piecesOf(replanned, 0, "A") + piecesOf(replanned, 0, "late"), 2);
        QCOMPARE(replanned.report.loads[1].pieces, 1);
        QVERIFY(replanned.plan.loads[1].pinned && piecesOf(replanned, 1, "B") == 1);
    }

    void carriesPinsOverRowsThatMoved()
    {
        const auto problemOf = [](std::vector<Package> packages) {
            return Problem({std::move(packages), {{.id = "van"}}});
        };
        const Package light{.weight = Mass::whole(1)};
        const Package heavy{.weight = Mass::whole(9)};
        const Plan second{{{0, 1, {{.package = 1, .pinned = true}}}}};
        const auto rowIn = [&](const Problem &from, const Problem &to) {
            const Plan plan = io::remainingPinsFor(to, assess(from, second)).plan;
            return plan.loads.empty() ? -1 : static_cast<int>(plan.loads[0].items[0].package);
        };
        const Problem named = problemOf({{.id = "A"}, {.id = "B"}});
        QCOMPARE(rowIn(named, problemOf({{.id = "new"}, {.id = "A"}, {.id = "B"}})), 2);
        QCOMPARE(rowIn(named, problemOf({{.id = "A"}})), -1);
        const Problem numbered = problemOf({light, heavy, light});
        QCOMPARE(rowIn(numbered, problemOf({heavy, light})), 0);
        QCOMPARE(rowIn(numbered, problemOf({light, light})), -1);
        QCOMPARE(rowIn(numbered, problemOf({light, heavy, light, heavy})), 1);
    }

    void aPinHoldsWhatCarriesIt()
    {
        const Extent cube = mm(500, 500, 500);
        const auto problemOf = [&](Count cases) {
            return Problem(
                {{carton("case", cube, 1, cases), carton("lamp", cube, 1)}, {hold("van", mm(1000, 500, 1500))}});
        };
        const auto pinsOf = [](const Plan &plan) {
            std::string pins;
            for (const Item &item : plan.loads.at(0).items)
                pins += item.pinned ? 'x' : '-';
            return pins;
        };
        Plan plan{{{0,
                    1,
                    {{0, 1, {mm(500, 0, 0), cube}},
                     {0, 1, {mm(0, 0, 0), cube}},
                     {0, 1, {mm(0, 0, 500), cube}},
                     {1, 1, {mm(0, 0, 1000), cube}}}}}};
        Plan edited = ui::withLotPinned(assess(problemOf(3), plan), 0, 1, true)->plan;
        QCOMPARE(pinsOf(edited), "-xxx");
        edit::pinItem(problemOf(3), edited, {0, 2}, false);
        QCOMPARE(pinsOf(edited), "-x--");

        plan.loads[0].items[3].pinned = true;
        const Solution stored = assess(problemOf(3), plan);
        QCOMPARE(pinsOf(io::pinsFor(problemOf(3), stored)), "xxx");
        QCOMPARE(pinsOf(io::remainingPlanFor(problemOf(3), stored)), "-xxx");
        QCOMPARE(pinsOf(io::remainingPlanFor(problemOf(2), stored)), "xxx");
    }

    void freesThePinsThatNoLongerFit()
    {
        WindowDriver driver;
        driver.load();
        driver.plan();
        driver.find<QAction>("pinAll")->trigger();
        driver.document().setCells(TableKind::Packages, 2, {{"quantity", "1"}}, {});
        driver.plan();
        QCOMPARE(driver.document().solution()->report.piecesLoaded, 4);
        QVERIFY2(driver.text("issues", 0, 1).endsWith("were freed: 2."), qPrintable(driver.text("issues", 0, 1)));
    }
};

const Registered<PinningTest> pinningTest;

} // namespace loadwright::test

#include "pinning_test.moc"
