#include "engine/check/check.h"
#include "engine/check/sight.h"
#include "engine/check/steps.h"
#include "engine/search/random.h"
#include "tests/support/problems.h"
#include "tests/support/registry.h"

#include <QTest>

#include <set>

namespace loadwright::test {
namespace {

/// One compartment, with a package row for each piece put into it.
struct Scene {
    ProblemData data{{}, {hold("t", mm(6000, 2000, 2000))}};
    Load load{0, 1};

    Compartment &compartment() { return data.compartments[0]; }
    Package &put(const Position &low, const Extent &size, std::int64_t kilograms = 10)
    {
        load.items.push_back({data.packages.size(), 1, {low, size}, static_cast<int>(load.items.size()) + 1});
        return data.packages.emplace_back(carton("", size, kilograms));
    }
    [[nodiscard]] Report report() const { return check(Problem(data), {{load}}); }
    [[nodiscard]] PlacementFigures figures() const { return report().loads.at(0).placement.value(); }
    [[nodiscard]] QString broken() const
    {
        QStringList names;
        for (const Violation &violation : report().violations)
            names << QString::fromStdString(std::string(nameOf(violation.rule)));
        return names.join(u' ');
    }
};

constexpr Extent cube = mm(1000, 1000, 1000);
constexpr Extent slab = mm(1000, 1000, 100);

Load scatteredBoxes(Seed seed)
{
    Random random(seed);
    Load load;
    for (int tries = 0; tries < 150; ++tries) {
        const Box box{mm(random.between(0, 12), random.between(0, 12), random.between(0, 12)),
                      mm(random.between(1, 6), random.between(1, 6), random.between(1, 3))};
        if (std::none_of(load.items.begin(), load.items.end(),
                         [&](const Item &item) { return item.box.overlaps(box); }))
            load.items.push_back({.box = box});
    }
    return load;
}

/// The items over the unit square at (x, y), from the floor up.
std::vector<ItemIndex> columnAt(const Load &load, std::int64_t x, std::int64_t y)
{
    std::vector<ItemIndex> column = solidItems(load);
    std::erase_if(column, [&](ItemIndex item) { return !load.items[item].box.overlaps({mm(x, y, 0), mm(1, 1, 99)}); });
    std::sort(column.begin(), column.end(),
              [&](ItemIndex a, ItemIndex b) { return load.items[a].box.low.z < load.items[b].box.low.z; });
    return column;
}

} // namespace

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

    void gapsOverFifteenCentimetresWarn()
    {
        Scene scene;
        scene.put({}, mm(5850, 1900, 500));
        QVERIFY(scene.report().warnings.empty());
        scene.compartment().size.x = mm(6001);
        QVERIFY(QString::fromStdString(scene.report().warnings.at(0).message).contains("151 mm lengthwise"));
    }

    void aGapAtTheFrontWallAndANearlyFullAxleWarn()
    {
        Scene scene;
        scene.put(mm(500, 0, 0), cube, 1000);
        scene.compartment().frontAxle = mm(0);
        scene.compartment().rearAxle = mm(4000);
        const auto warns = [&](const char *words) {
            return std::ranges::any_of(scene.report().warnings, [&](const Warning &warning) {
                return warning.message.find(words) != std::string::npos;
            });
        };
        scene.compartment().maxFront = kg(760); // it carries 750
        QVERIFY(warns("starts 500 mm from the front wall") && warns("front axle is within 2%"));
        scene.compartment().maxFront = kg(900);
        scene.load.items[0].box.low.x = mm(150);
        QVERIFY(!warns("front wall") && !warns("axle"));
    }

    void heavyGoodsBehindLightOnesWarn()
    {
        Scene scene;
        scene.put({}, mm(3000, 2000, 1000), 90);
        scene.put(mm(3000, 0, 0), mm(3000, 2000, 900), 2450).id = "coil";
        QCOMPARE(scene.report().warnings.at(0).items, std::vector<ItemIndex>{1});
        QVERIFY(QString::fromStdString(scene.report().warnings.at(0).message).contains("(coil) against braking"));
        scene.data.packages[0].weight = kg(500);
        QVERIFY(scene.report().warnings.empty());
    }

    void aLopsidedLoadWarnsUnlessAnEnvelopeAllowsIt()
    {
        Scene scene;
        scene.put({}, mm(6000, 1000, 1000), 900);
        scene.put(mm(0, 1000, 0), mm(6000, 1000, 1000), 100);
        scene.compartment().maxWeight = kg(3000);
        const QString warning = QString::fromStdString(scene.report().warnings.at(0).message);
        QVERIFY2(warning.contains("one side carries 700 kg and the other 300 kg"), qPrintable(warning));
        scene.compartment().envelope.y.min = Percent::whole(25);
        QVERIFY(scene.report().warnings.empty());
        scene.compartment().envelope.y = {};
        scene.compartment().maxWeight = kg(5000);
        QVERIFY(scene.report().warnings.empty());
    }

    void aTailHeavyLoadWarns()
    {
        Scene scene;
        scene.put({}, mm(6000, 2000, 1000), 1000);
        scene.compartment().frontAxle = mm(0);
        scene.compartment().rearAxle = mm(3333); // 100 kg in front and 900 kg behind
        scene.compartment().maxFront = kg(500);
        scene.compartment().maxRear = kg(1000);
        QCOMPARE(scene.broken(), "");
        const QString warning = QString::fromStdString(scene.report().warnings.at(0).message);
        QVERIFY(warning.contains("rear axle at 90% of its limit and the front at 20%"));
        scene.compartment().maxFront = kg(200);
        QVERIFY(scene.report().warnings.empty());
    }

    void sweepsAgreeWithEveryColumn()
    {
        for (Seed seed = 1; seed <= 20; ++seed) {
            const Load load = scatteredBoxes(seed);
            std::set<std::pair<ItemIndex, ItemIndex>> expected;
            std::vector<double> deepest(load.items.size());
            for (std::int64_t cell = 0; cell < 18 * 18; ++cell) {
                const std::vector<ItemIndex> column = columnAt(load, cell / 18, cell % 18);
                for (std::size_t at = 1; at < column.size(); ++at) {
                    expected.emplace(column[at - 1], column[at]);
                    deepest[column[at - 1]] =
                        std::max(deepest[column[at - 1]], static_cast<double>(column.size() - at));
                }
            }
            std::set<std::pair<ItemIndex, ItemIndex>> found;
            for (const Facing &pair : facingPairs(load, solidItems(load), Axis::Z))
                QVERIFY(found.emplace(pair.near, pair.far).second);
            QVERIFY(found == expected);
            QCOMPARE(heaviestAbove(load, solidItems(load), std::vector<double>(load.items.size(), 1)), deepest);
        }
    }
};

const Registered<PlacementTest> placementTest;

} // namespace loadwright::test

#include "placement_test.moc"
