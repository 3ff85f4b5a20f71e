#include "engine/secure/secure.h"
#include "tests/engine/check/scene.h"
#include "tests/support/registry.h"

#include <QTest>

namespace loadwright::test {

class SecuringTest : public QObject {
    Q_OBJECT

    static Scene trailer()
    {
        Scene scene;
        scene.compartment().size = {mm(13600), mm(2450), mm(2700)};
        return scene;
    }

    static Securing securingIn(const Scene &scene) { return securingOf(Problem(scene.data), scene.load); }

    static QString directionsOf(const LashedBlock &block)
    {
        QStringList names;
        for (const Restraint &restraint : block.restraints)
            names << QString::fromStdString(std::string(nameOf(restraint.direction)));
        return names.join(u' ');
    }

private slots:
    void aCrateNeedsFourStrapsAloneAndOneAtTheFrontWall()
    {
        Scene scene = trailer();
        scene.put(mm(5800, 225, 0), mm(2000, 2000, 1000), 3000).friction = Share::parse("0.45");
        const LashedBlock alone = securingIn(scene).blocks.at(0);
        QCOMPARE(alone.lashings, 4);
        QVERIFY(!alone.crossesFragileGoods);
        scene.data.packages[0].maxLoad = kg(0);
        QVERIFY(securingIn(scene).blocks.at(0).crossesFragileGoods);
        QCOMPARE(alone.weight, kg(3000));
        QCOMPARE(directionsOf(alone), "forward backward left right");
        scene.load.items[0].box.low.x = mm(0);
        QCOMPARE(securingIn(scene).lashings, 1);
        QCOMPARE(directionsOf(securingIn(scene).blocks.at(0)), "backward left right");
        scene.data.packages[0].friction = Share::parse("0.6"); // rubber mats
        QVERIFY(securingIn(scene).blocks.empty());
        scene.data.packages[0].friction = Share();
        QVERIFY(!securingIn(scene).lashings);
    }

    /// The masses that two straps hold in the examples of the IRU and of the European guidelines.
    void twoStrapsHoldThePublishedMasses()
    {
        for (const auto &[daN, degrees, direction, kilograms] : {std::tuple{400, 55.0, ForceDirection::Left, 10'931},
                                                                 {400, 55.0, ForceDirection::Forward, 1374},
                                                                 {500, 74.0, ForceDirection::Left, 16'034}}) {
            Scene scene = trailer();
            scene.data.settings.strapTension = Force::whole(daN);
            const auto height = std::lround(500 * std::tan(degrees * std::numbers::pi / 180));
            scene.put(mm(5000, 500, 0), mm(3000, 1450, height), kilograms).friction = Share::parse("0.45");
            const Restraint restraint =
                securingIn(scene).blocks.at(0).restraints.at(static_cast<std::size_t>(direction));
            QVERIFY2(std::abs(restraint.strapsAgainstSliding - 2) < 0.002,
                     qPrintable(QString::number(restraint.strapsAgainstSliding)));
        }
    }

    void aStackTipsThoughEachPieceStands()
    {
        Scene scene = trailer();
        scene.put(mm(0, 825, 0), mm(4000, 800, 1000), 500).friction = Share::parse("0.6");
        QVERIFY(securingIn(scene).blocks.empty());
        scene.put(mm(0, 825, 1000), mm(4000, 800, 1000), 500).friction = Share::parse("0.6");
        const LashedBlock block = securingIn(scene).blocks.at(0);
        QCOMPARE(directionsOf(block), "left right");
        QCOMPARE(block.weight, kg(1000));
        const double expected = 1.1 * 1000 * 9.81 * (0.6 * 1000 - 400) / (800.0 * 4000 * 2000 / std::hypot(825, 2000));
        QVERIFY(std::abs(block.restraints[0].strapsAgainstTipping - expected) < 1e-6);
        QCOMPARE(block.restraints[0].strapsAgainstSliding, 0.0);
    }

    void theSumOfTheVoidsCounts()
    {
        Scene scene;
        scene.put({}, mm(2000, 2000, 500), 100);
        scene.put(mm(2000, 0, 0), mm(2000, 2000, 500), 100);
        scene.put(mm(4075, 0, 0), mm(1850, 2000, 500), 100);
        QVERIFY(securingIn(scene).blocks.empty());
        scene.compartment().size.x = mm(6001);
        const Securing securing = securingIn(scene);
        QCOMPARE(securing.blocks.size(), 3U);
        QCOMPARE(directionsOf(securing.blocks[0]), "backward");
        QCOMPARE(directionsOf(securing.blocks[2]), "forward backward");
        QCOMPARE(securing.voids.size(), 2U);
        QCOMPARE(securing.voids[0].box.size, mm(76, 2000, 500));
        QCOMPARE(securing.lashingsWithVoidsFilled, 0);
    }

    void aWallHoldsOnlyItsStrengthAndACurtainNothing()
    {
        Scene scene;
        for (int row = 0; row < 3; ++row)
            scene.put(mm(2000LL * row, 0, 0), mm(2000, 2000, 1000), 4000);
        QVERIFY(securingIn(scene).blocks.empty());
        scene.compartment().frontWall = kg(4000); // each pushes with 2,000 kg
        QCOMPARE(securingIn(scene).blocks.size(), 1U);
        QCOMPARE(securingIn(scene).blocks[0].from, mm(4000));
        scene.compartment().frontWall.reset();
        scene.compartment().name = "Curtainsider";
        QCOMPARE(directionsOf(securingIn(scene).blocks.at(2)), "left right");
        scene.compartment().sideWall = kg(9600);
        QVERIFY(securingIn(scene).blocks.empty());
    }

    void lightGoodsDoNotHoldHeavyOnes()
    {
        Scene scene;
        scene.put({}, mm(3000, 2000, 1000), 90);
        scene.put(mm(3000, 0, 0), mm(3000, 2000, 900), 2450);
        QCOMPARE(securingIn(scene).blocks.at(0).items, std::vector<std::size_t>{1});
        QCOMPARE(directionsOf(securingIn(scene).blocks.at(0)), "forward");
        scene.data.packages[0].weight = kg(500);
        QVERIFY(securingIn(scene).blocks.empty());
    }

    void theTransportChoosesTheAccelerations()
    {
        Scene scene = trailer();
        scene.put(mm(5800, 225, 0), mm(2000, 2000, 1000), 3000).friction = Share::parse("0.65");
        for (const auto &[transport, directions] : {std::pair{Transport::Road, "forward"},
                                                    {Transport::Rail, ""},
                                                    {Transport::SeaA, ""},
                                                    {Transport::SeaB, "forward backward left right"}}) {
            scene.data.settings.transport = transport;
            const Securing securing = securingIn(scene);
            QCOMPARE(securing.blocks.empty() ? QString() : directionsOf(securing.blocks[0]), directions);
        }
    }

    void aFrictionOutsideZeroToOneIsRefused()
    {
        for (const char *friction : {"-0.1", "1.01"}) {
            Scene scene;
            scene.put({}, cube).friction = Share::parse(friction);
            QVERIFY_THROWS_EXCEPTION(InvalidProblem, Problem{scene.data});
        }
    }
};

const Registered<SecuringTest> securingTest;

} // namespace loadwright::test

#include "securing_test.moc"
