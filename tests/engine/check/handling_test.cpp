#include "engine/check/steps.h"
#include "tests/engine/check/scene.h"
#include "tests/support/registry.h"

#include <QTest>

namespace loadwright::test {

class HandlingTest : public QObject {
    Q_OBJECT

    static Handling handlingIn(const Scene &scene) { return scene.report().handling.value(); }

    static std::vector<std::size_t> warnedOf(const Scene &scene, const char *words)
    {
        for (const Warning &warning : scene.report().warnings) {
            if (warning.message.find(words) != std::string::npos)
                return warning.items;
        }
        return {};
    }

private slots:
    void aFreePieceTopplesPastItsLimit_data()
    {
        QTest::addColumn<Position>("low");
        QTest::addColumn<Extent>("size");
        QTest::addColumn<Count>("toppling");
        QTest::newRow("at the forward limit") << mm(1000, 500, 0) << mm(800, 1000, 1000) << Count{0};
        QTest::newRow("past it") << mm(1000, 500, 0) << mm(799, 1000, 1000) << Count{1};
        QTest::newRow("near the front wall") << mm(150, 500, 0) << mm(799, 1000, 1000) << Count{0};
        QTest::newRow("too far from it") << mm(151, 500, 0) << mm(799, 1000, 1000) << Count{1};
        QTest::newRow("at the sideways limit") << mm(0, 500, 0) << mm(800, 500, 1000) << Count{0};
        QTest::newRow("held on one side only") << mm(0, 0, 0) << mm(800, 499, 1000) << Count{1};
    }

    void aFreePieceTopplesPastItsLimit()
    {
        QFETCH(Position, low);
        QFETCH(Extent, size);
        Scene scene;
        scene.put(low, size);
        QTEST(handlingIn(scene).toppling, "toppling");
        QCOMPARE(scene.report().loads[0].mayTopple(), !warnedOf(scene, "may topple").empty());
        QVERIFY(scene.report().isValid());
    }

    void aNeighbourHoldsAStackUpToItsOwnHeight()
    {
        Scene scene;
        scene.put({}, mm(1000, 2000, 500));
        for (int layer = 0; layer < 3; ++layer)
            scene.put(mm(1150, 0, 400 * layer), mm(400, 2000, 400));
        QCOMPARE(warnedOf(scene, "may topple"), (std::vector<std::size_t>{2, 3}));
        scene.load.items[0].box.size.z = mm(700);
        QCOMPARE(handlingIn(scene).toppling, 0);
        scene.load.items[0].box.size.x = mm(999);
        QCOMPARE(handlingIn(scene).toppling, 3);
    }

    void aNeighbourMustCoverAQuarterOfTheNarrowerFace()
    {
        Scene scene;
        scene.put({}, cube);
        scene.put(mm(1000, 800, 0), mm(400, 800, 1000));
        QCOMPARE(handlingIn(scene).toppling, 0);
        scene.load.items[1].box.low.y = mm(801);
        QCOMPARE(handlingIn(scene).toppling, 1);
    }

    void aSizeThatTheTableLacksTopplesNothing()
    {
        Scene scene;
        scene.put({mm(0), exactly<Length>("999.5"), mm(0)}, mm(1000, 1, 1000)).size.y.reset();
        QCOMPARE(scene.broken(), "");
        QCOMPARE(handlingIn(scene).toppling, 0);
    }

    void countsTheOtherMeasures()
    {
        Scene scene;
        scene.put(mm(1201, 0, 0), cube, 500);
        scene.put(mm(200, 999, 0), cube);
        scene.put(mm(1201, 0, 1000), slab, 101);
        QCOMPARE(handlingIn(scene), (Handling{0, 1, 1, 1, 3, 3}));
        scene.load.items[1].box.low = mm(150, 1000, 0);
        scene.data.packages[2].weight = kg(100);
        QCOMPARE(handlingIn(scene), (Handling{0, 0, 0, 0, 3, 3}));
    }

    void theOrderStaysWithOnePackageWithinReach()
    {
        const Problem problem({{carton("left", mm(500, 1000, 400), 10, 6), carton("right", mm(500, 1000, 400), 10, 6)},
                               {hold("t", mm(3000, 2000, 2000))}});
        Load load{0, 1};
        for (int piece = 0; piece < 12; ++piece) {
            const Box box{mm(piece / 2 * 500, piece % 2 * 1000, 0), mm(500, 1000, 400)};
            load.items.push_back({static_cast<PackageIndex>(piece % 2), 1, box, piece + 1});
        }
        QCOMPARE(check(problem, {{load}}).handling->fetchesPerRow(), 6.0);
        assignSteps(load);
        QCOMPARE(check(problem, {{load}}).handling.value(), (Handling{.fetches = 3, .rows = 2}));
    }

    void climbingOverLaterGoodsWarns()
    {
        Scene scene;
        scene.put({}, mm(3000, 2000, 500)).stop = 2;
        scene.put(mm(999, 0, 500), slab).stop = 1;
        scene.put(mm(2000, 0, 500), slab).stop = 1;
        QCOMPARE(scene.broken(), "");
        QCOMPARE(warnedOf(scene, "climbing"), std::vector<std::size_t>{1});
        scene.load.items[1].box.low.x = mm(1000);
        QVERIFY(warnedOf(scene, "climbing").empty());
    }

    void aPieceByTheDoorAboveItsHeaderWarns()
    {
        Scene scene;
        scene.compartment().doorHeight = mm(1900);
        scene.put({}, mm(6000, 2000, 1000));
        scene.put(mm(3000, 0, 1000), cube);
        scene.put(mm(5000, 0, 1000), cube);
        QCOMPARE(warnedOf(scene, "above its header"), std::vector<std::size_t>{2});
        scene.compartment().doorHeight = mm(2000);
        QVERIFY(warnedOf(scene, "above its header").empty());
    }
};

const Registered<HandlingTest> handlingTest;

} // namespace loadwright::test

#include "handling_test.moc"
