#include "engine/check/steps.h"
#include "tests/engine/check/scene.h"
#include "tests/support/registry.h"

#include <QTest>

namespace loadwright::test {

class PlacementTest : public QObject {
    Q_OBJECT

private slots:
    void wallsAndOverlap()
    {
        Scene scene;
        scene.put(mm(5000, 1000, 0), cube);
        scene.put(mm(4000, 1000, 0), cube);
        QCOMPARE(scene.broken(), "");
        QCOMPARE(scene.figures().floorArea.toString(), "2");
        scene.load.items[0].box.low.x += Length::fromRaw(1);
        QCOMPARE(scene.broken(), "walls");
        scene.load.items[0].box.low.x -= Length::fromRaw(2);
        QCOMPARE(scene.broken(), "overlap");
        scene.load.items[0].box.low.x = Length::fromRaw(std::numeric_limits<std::int64_t>::max());
        QCOMPARE(scene.broken(), "walls");
    }

    void rotationAndDoor()
    {
        Scene scene;
        scene.put({}, mm(1200, 800, 1500));
        scene.compartment().doorWidth = mm(800);
        scene.compartment().doorHeight = mm(1500);
        scene.load.items[0].box.size = mm(800, 1200, 1500);
        QCOMPARE(scene.broken(), "");
        scene.load.items[0].box.size = mm(1500, 800, 1200);
        QCOMPARE(scene.broken(), "rotation");
        scene.data.packages[0].rotation = Rotation::any();
        QCOMPARE(scene.broken(), "");
        scene.load.items[0].box.size = mm(1500, 1200, 800);
        QCOMPARE(scene.broken(), "door");
    }

    void flatLayouts()
    {
        Scene scene;
        scene.put(mm(0, 500, 0), cube);
        scene.put(mm(0, 500, 1000), cube);
        scene.data.settings.layout = Layout::Side;
        QCOMPARE(scene.broken(), "");
        scene.data.settings.layout = Layout::Floor;
        QCOMPARE(scene.broken(), "layout");
        scene.data.settings.layout = Layout::Side;
        scene.compartment().size.y = mm(2400);
        QCOMPARE(scene.broken(), "layout layout");
    }

    void supportShare()
    {
        Scene scene;
        scene.put({}, cube);
        scene.put(mm(250, 0, 1000), slab);
        QCOMPARE(scene.figures().leastSupportShare, 0.75);
        QCOMPARE(scene.broken(), "support");
        QVERIFY(!scene.report().loads[0].stable);
        scene.data.settings.support = exactly<Share>("0.75");
        QCOMPARE(scene.broken(), "");
        scene.load.items[1].box.low = mm(3000, 0, 500);
        QCOMPARE(scene.broken(), "support");
        scene.data.settings.support = Share();
        QCOMPARE(scene.broken(), "");
    }

    void tippingCountsWhatIsCarried()
    {
        // The slab's support ends at 1,000 mm. Its 10 kg act at 900 and the weight's at 1,300, so they balance
        // at (9,000 + 1,300 w) ÷ (10 + w): 992 mm for 3 kg, and 1,014 mm for 4 kg.
        Scene scene;
        scene.data.settings.support = exactly<Share>("0.5");
        scene.put({}, cube);
        scene.put(mm(400, 0, 1000), slab);
        scene.put(mm(1200, 0, 1100), mm(200, 1000, 100), 3);
        QCOMPARE(scene.broken(), "");
        scene.data.packages[2].weight = kg(4);
        QCOMPARE(scene.broken(), "tipping");
    }

    void loadIsSharedByContactArea()
    {
        // 100 kg and the 20 kg on top rest 70% on the first cube and 30% on the second: 84 and 36 kg.
        Scene scene;
        scene.put({}, cube).maxLoad = kg(84);
        scene.put(mm(1000, 0, 0), cube).maxLoad = kg(72);
        scene.put(mm(300, 0, 1000), slab, 100);
        scene.put(mm(300, 0, 1100), slab, 20);
        QCOMPARE(scene.broken(), "");
        QCOMPARE(scene.figures().pieces[0].carriedKg, 84.0);
        QCOMPARE(scene.figures().pieces[1].carriedKg, 36.0);
        QCOMPARE(*scene.figures().worstLoadShare, 1.0);
        scene.data.packages[0].maxLoad = kg(83);
        QCOMPARE(scene.broken(), "carried-load");
    }

    void nothingGoesAboveFragileGoods()
    {
        Scene scene;
        scene.data.settings.support = Share();
        scene.put({}, slab).maxLoad = Mass();
        scene.put(mm(1000, 0, 500), slab, 0);
        QCOMPARE(scene.broken(), "");
        scene.load.items[1].box.low.x = mm(999);
        QCOMPARE(scene.broken(), "carried-load");
    }

    void pressureAddsUpAtEachPoint()
    {
        // 50 kg on 1 m², and on that 25 kg on a quarter of it: 50 + 100 kg/m². The 20 kg beside it add only 80.
        Scene scene;
        scene.put({}, cube).maxPressure = Pressure::whole(150);
        scene.put(mm(0, 0, 1000), slab, 50);
        scene.put(mm(0, 0, 1100), mm(500, 500, 100), 25);
        scene.put(mm(500, 0, 1100), mm(500, 500, 100), 20);
        QCOMPARE(scene.broken(), "");
        QCOMPARE(scene.figures().pieces[0].pressureKgPerM2, 150.0);
        scene.data.packages[0].maxPressure = Pressure::whole(149);
        QCOMPARE(scene.broken(), "pressure");
    }

    void centreOfGravityAndAxles()
    {
        // 52.78 t·m over 18.5 t is 2.853 m. With axles at 1 and 5 m, the rear one takes (52.78 − 18.5) ÷ 4 = 8.57 t.
        Scene scene;
        for (const auto &[kilograms, centre] :
             {std::pair(3500, 700), {4200, 1400}, {3700, 3000}, {2200, 3800}, {4900, 5100}})
            scene.put(mm(centre - 300, 500, 0), mm(600, 1000, 1000), kilograms);
        Compartment &trailer = scene.compartment();
        trailer.envelope.x = {Percent::whole(45), Percent::whole(55)};
        trailer.frontAxle = mm(1000);
        trailer.rearAxle = mm(5000);
        trailer.maxFront = kg(9930);
        trailer.maxRear = kg(8570);
        QCOMPARE(scene.broken(), "");
        QCOMPARE(std::round(scene.figures().centreOfGravityMm->x / 10), 285.0);
        QCOMPARE(scene.figures().axles->rearKg, 8570.0);
        QCOMPARE(scene.figures().axles->frontKg, 9930.0);
        trailer.envelope.x.min = Percent::whole(48);
        QCOMPARE(scene.broken(), "balance");
        trailer.maxRear = kg(8569);
        QCOMPARE(scene.broken(), "balance axles");
    }

    void laterStopsDoNotBlockEarlierOnes()
    {
        Scene scene;
        scene.put({}, cube).stop = 2;
        scene.put(mm(1000, 0, 0), cube); // no stop: it hides nothing
        scene.put(mm(2000, 0, 0), cube).stop = 1;
        scene.put(mm(2000, 0, 1000), cube).stop = 1;
        QCOMPARE(scene.broken(), "");
        scene.data.packages[3].stop = 2;
        QCOMPARE(scene.broken(), "stops");
        scene.data.packages[2].stop = 3;
        QCOMPARE(scene.broken(), "stops");
    }

    void stepsFollowSupportAndTheWayIn()
    {
        Scene scene;
        scene.put(mm(1000, 0, 0), cube);
        scene.put(mm(0, 0, 1000), cube);
        scene.put({}, cube);
        scene.compartment().size = {mm(2000), mm(1000), mm(2000)};
        QCOMPARE(scene.broken(), "steps");
        QVERIFY(QString::fromStdString(scene.report().warnings.at(0).message).contains("blocks its way in"));
        assignSteps(scene.load);
        QCOMPARE(scene.broken(), "");
        QCOMPARE((std::array{scene.load.items[0].step, scene.load.items[1].step, scene.load.items[2].step}),
                 (std::array{3, 2, 1}));
    }
};

const Registered<PlacementTest> placementTest;

} // namespace loadwright::test

#include "placement_test.moc"
