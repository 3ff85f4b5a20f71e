#include "engine/edit/edits.h"
#include "engine/edit/positioning.h"
#include "tests/support/registry.h"
#include "tests/ui/placement/plans.h"

#include <QTest>

#include <random>

namespace loadwright::test {

using namespace edit;

class EditsTest : public QObject {
    Q_OBJECT

    const Problem m_parcels{{{parcel("a", 10, 5), parcel("b", 20, 3)}, {van("van", 100, 3)}}};
    const Problem m_order{smallOrder()};

private slots:
    void movesSplitsAndMergesQuantities()
    {
        Plan plan{{{0, 2, {{0, 5}}}, {0, 3, {{1, 3}}}}};
        QCOMPARE(spareCompartments(m_parcels, plan), (std::vector<CompartmentInstance>{{0, 1}}));
        QCOMPARE(moveItem(m_parcels, plan, {0, 0}, {0, 1}, 2), (ItemRef{0, 0}));
        QCOMPARE(plan, (Plan{{{0, 1, {{0, 2}}}, {0, 2, {{0, 3}}}, {0, 3, {{1, 3}}}}}));
        QVERIFY(spareCompartments(m_parcels, plan).empty());

        QCOMPARE(moveItem(m_parcels, plan, {0, 0}, {0, 2}), (ItemRef{0, 0}));
        QCOMPARE(plan, (Plan{{{0, 2, {{0, 5}}}, {0, 3, {{1, 3}}}}}));
    }

    void loadsNoMoreThanWasLeftBehind()
    {
        Plan plan{{{0, 1, {{0, 5}}}}};
        QVERIFY(!loadPackage(m_parcels, plan, 0, {0, 1}));
        unloadItem(m_parcels, plan, {0, 0}, 2);
        QCOMPARE(piecesLeft(m_parcels, plan, 0), 2);
        QCOMPARE(loadPackage(m_parcels, plan, 0, {0, 2}, 99), (ItemRef{1, 0}));
        QCOMPARE(plan.loads[1].items[0].quantity, 2);
    }

    void pinsPartOfAnItem()
    {
        Plan plan{{{0, 1, {{0, 5}}}}};
        const ItemRef pinned = pinItem(m_parcels, plan, {0, 0}, true, 2);
        QCOMPARE(pinnedPart(plan), (Plan{{{0, 1, {{.package = 0, .quantity = 2, .pinned = true}}}}}));
        pinItem(m_parcels, plan, pinned, false);
        QCOMPARE(plan, (Plan{{{0, 1, {{0, 5}}}}}));
    }

    void settlesOnWhatIsBelowOrUnderAnOverhang()
    {
        Load load = smallPlan(m_order).loads[0];
        const Extent size = load.items[1].box.size;
        QCOMPARE(settled(m_order, load, 1, {mm(1300, 0, 600), size}).low, mm(1300, 0, 0));
        QCOMPARE(settled(m_order, load, 1, {mm(1900, 0, 0), size}).low, mm(1900, 0, 900));
        QCOMPARE(settled(m_order, load, 1, {mm(9000, -50, 5000), size}).low, mm(3400, 0, 0));
        load.items[2].box.low.z = mm(400);
        QCOMPARE(settled(m_order, load, 1, {mm(1900, 0, 0), size}).low, mm(1900, 0, 0));
    }

    void snapsOnlyWithinReach()
    {
        const Load load = smallPlan(m_order).loads[0];
        const auto snap = [&](const Position &low) {
            return snapped(m_order, load, 2, {low, load.items[2].box.size}, {Axis::X, Axis::Y}, mm(30)).low;
        };
        QCOMPARE(snap(mm(1225, 320, 0)), mm(1200, 300, 0));
        QCOMPARE(snap(mm(1231, 320, 0)), mm(1231, 320, 0));
        QCOMPARE(snap(mm(3480, 1490, 0)), mm(3500, 1500, 0));
    }

    void aNudgeStopsAtANeighbourAndThenClimbs()
    {
        Load load = smallPlan(m_order).loads[0];
        load.items[2].box = nudged(m_order, load, 2, Axis::X, mm(-900));
        QCOMPARE(load.items[2].box.low, mm(1200, 0, 0));
        QCOMPARE(nudged(m_order, load, 2, Axis::X, mm(-10)).low, mm(1190, 0, 600));
        QCOMPARE(nudged(m_order, load, 2, Axis::Z, mm(5000)).low, mm(1200, 0, 1100));
        QCOMPARE(nudged(m_order, load, 1, Axis::Z, mm(-10)).low, mm(0, 0, 600));
    }

    void turnsAndTipsOnlyAsAllowed()
    {
        const Load load = smallPlan(m_order).loads[0];
        QCOMPARE(turned(m_order, load, 1)->size, mm(400, 600, 400));
        QVERIFY(!tipped(m_order, load, 1));
        QVERIFY(!turned(m_order, load, 2));
        QCOMPARE(tipped(m_order, load, 2)->size, mm(900, 500, 500));
        ProblemData fixed = smallOrder();
        fixed.packages[1].rotation = Rotation::none();
        QVERIFY(!turned(Problem(fixed), load, 1));
    }

    void aLoadedPieceAvoidsFragileGoodsAndWaitsOutsideWhenFull()
    {
        ProblemData data{{carton("glass", mm(1000, 1000, 1000), 5), carton("box", mm(1000, 1000, 1000), 5, 9)},
                         {hold("van", mm(2000, 1000, 2000))}};
        data.packages[0].maxLoad = kg(0);
        const Problem problem(data);
        Plan plan = planOf({pieceAt(problem, 0, {})});
        const auto loadOne = [&] {
            const ItemRef loaded = loadPackage(problem, plan, 1, {0, 1}).value();
            return plan.loads[0].items[loaded.item].box.low;
        };
        QCOMPARE(loadOne(), mm(1000, 0, 0));
        QCOMPARE(loadOne(), mm(1000, 0, 1000));
        QVERIFY(assess(problem, plan).report.isSafe());
        QCOMPARE(loadOne(), mm(0, 0, 1000));
        QVERIFY(loadOne().x > mm(2000));
        QVERIFY(!assess(problem, plan).report.isSafe());
    }

    void randomEditsKeepTheBooks()
    {
        for (const Layout layout : allLayouts) {
            ProblemData data = smallOrder();
            data.settings.layout = layout;
            for (Package &package : data.packages)
                package.quantity = 4;
            const Problem problem(data);
            std::mt19937 random(7);
            Plan plan;
            for (int round = 0; round < 200; ++round) {
                const CompartmentInstance instance{0, 1 + static_cast<Count>(random() % 2)};
                loadPackage(problem, plan, random() % 3, instance, 2);
                const std::size_t load = random() % plan.loads.size();
                const ItemRef piece{load, random() % plan.loads[load].items.size()};
                if (round % 3 == 0) {
                    unloadItem(problem, plan, piece, 1);
                } else if (round % 3 == 1) {
                    moveItem(problem, plan, piece, instance, 1);
                } else if (problem.hasPositions()) {
                    const auto distance = static_cast<Count>(random() % 2000) - 1000;
                    placeItem(plan, piece,
                              nudged(problem, plan.loads[load], piece.item, allAxes[random() % 2], mm(distance)));
                }
                for (const Violation &violation : assess(problem, plan).report.violations) {
                    const std::array never{Rule::Count, Rule::Quantity, Rule::Rotation, Rule::Layout, Rule::Steps};
                    QVERIFY2(std::ranges::count(never, violation.rule) == 0, violation.message.c_str());
                    QVERIFY2(violation.rule != Rule::Overlap || layout == Layout::Floor, violation.message.c_str());
                }
            }
        }
    }
};

const Registered<EditsTest> editsTest;

} // namespace loadwright::test

#include "edits_test.moc"
