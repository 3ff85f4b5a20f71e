#include "engine/check/check.h"
#include "engine/finish/finish.h"
#include "engine/placement/blocks/fill.h"
#include "engine/search/random.h"
#include "tests/support/problems.h"
#include "tests/support/registry.h"

#include <QTest>

#include <set>

namespace loadwright::test {
namespace {

const Seconds ample(3600);

Problem problemOf(std::vector<Package> packages, const Compartment &compartment, Layout layout = Layout::Space,
                  std::string_view support = "1")
{
    return Problem({std::move(packages), {compartment}, {}, {Goal::MostValue, layout, exactly<Share>(support), {}}});
}

FillRequest everythingOf(const Problem &problem, int width = 6)
{
    FillRequest request{.finish = finishLoad};
    request.maxBeamWidth = width;
    for (PackageIndex p = 0; p < problem.packages().size(); ++p)
        request.offers.push_back({p, problem.quantity(p), problem.value(p).toDouble()});
    return request;
}

Load filled(const Problem &problem, int width = 6)
{
    return fillCompartment(problem, everythingOf(problem, width), Budget(ample));
}

/// Empty when the load keeps every rule and quantity.
std::string faultOf(const Problem &problem, const Load &load)
{
    const Report report = checkLoad(problem, load);
    if (!report.isValid())
        return report.violations.front().message;
    const std::vector<Count> counts = loadedCounts(problem, {{load}});
    for (PackageIndex p = 0; p < counts.size(); ++p) {
        if (counts[p] > problem.quantity(p))
            return "too many of " + problem.package(p).id;
    }
    return {};
}

double fillOf(const Problem &problem, const Load &load)
{
    Volume volume;
    for (const Item &item : load.items)
        volume += volumeOf(item.box.size);
    return volume.toDouble() / volumeOf(problem.insideSize(0)).toDouble();
}

std::set<std::pair<std::string, Box>> piecesOf(const Problem &problem, const Load &load)
{
    std::set<std::pair<std::string, Box>> pieces;
    for (const Item &item : load.items)
        pieces.emplace(problem.package(item.package).id, item.box);
    return pieces;
}

std::vector<Package> randomCartons(Random &random, int kinds, Count mostOfAKind)
{
    std::vector<Package> packages;
    const auto side = [&] { return 50 * random.between(4, 14); };
    packages.reserve(kinds);
    for (int k = 0; k < kinds; ++k) {
        packages.push_back(carton("p" + std::to_string(k), Extent{mm(side()), mm(side()), mm(side())},
                                  random.between(0, 60), random.between(1, mostOfAKind)));
    }
    return packages;
}

Package withRandomRules(Random &random, Package package, unsigned rules)
{
    const auto has = [&](unsigned bit, double share) { return (rules >> bit & 1U) != 0 && random.chance(share); };
    package.rotation = std::array{Rotation{}, Rotation::any(), Rotation::none()}[random.below(3)];
    if (has(0, 0.7))
        package.maxLoad = kg(random.between(1, 120));
    if (has(1, 0.3))
        package.maxLoad = kg(0);
    if (has(2, 0.6))
        package.maxPressure = Pressure::whole(random.between(50, 600));
    if (has(3, 0.8))
        package.stop = static_cast<int>(random.between(1, 3));
    if (has(4, 0.3))
        package.group = "food";
    else if (has(4, 0.3))
        package.apartFrom = {"food"};
    if (has(5, 1))
        package.value = Money::whole(random.between(1, 100));
    return package;
}

Compartment randomHold(Random &random, bool limitsBalance)
{
    Compartment compartment = hold("hold", mm(2410, 1230, 1370));
    if (random.chance(0.3))
        compartment.maxWeight = kg(random.between(100, 1200));
    if (random.chance(0.2))
        compartment.doorHeight = mm(550);
    if (limitsBalance) {
        compartment.envelope.y = {Percent::whole(45), Percent::whole(55)};
        compartment.envelope.z.max = Percent::whole(random.between(30, 60));
        compartment.frontAxle = mm(200);
        compartment.rearAxle = mm(1800);
        compartment.maxFront = kg(random.between(100, 500));
        compartment.maxRear = kg(random.between(300, 900));
    }
    return compartment;
}

Problem randomProblem(Random &random, bool limitsBalance)
{
    const auto rules = static_cast<unsigned>(random.next());
    std::vector<Package> packages = randomCartons(random, static_cast<int>(random.between(1, 12)), 12);
    for (Package &package : packages)
        package = withRandomRules(random, package, rules);
    const Layout layout = std::array{Layout::Space, Layout::Space, Layout::Floor, Layout::Side}[random.below(4)];
    const char *support = std::array{"0", "0.3", "0.75", "1"}[random.below(4)];
    return problemOf(std::move(packages), randomHold(random, limitsBalance), layout, support);
}

} // namespace

class FillTest : public QObject {
    Q_OBJECT

private slots:
    void keepsEveryMixOfRules()
    {
        for (Seed seed = 0; seed < 200; ++seed) {
            Random random(seed);
            const Problem problem = randomProblem(random, seed % 3 == 0);
            FillRequest request = everythingOf(problem, static_cast<int>(seed % 4));
            std::string faults;
            request.onBetter = [&](const Load &load) { faults += faultOf(problem, load); };
            const Load load = fillCompartment(problem, request, Budget(ample));
            faults += faultOf(problem, load);
            QVERIFY2(faults.empty(), ("seed " + std::to_string(seed) + ": " + faults).c_str());
        }
    }

    /// A draft that the checker turned down would leave a single greedy pass with nothing.
    void keepsRulesWhileBuilding()
    {
        for (Seed seed = 0; seed < 600; ++seed) {
            Random random(seed, 1);
            const Problem problem = randomProblem(random, false);
            bool anyFits = false;
            for (PackageIndex p = 0; p < problem.packages().size(); ++p)
                anyFits = anyFits || problem.fits(p, 0);
            QVERIFY2(filled(problem, 0).items.empty() != anyFits, std::to_string(seed).c_str());
        }
    }

    void buildsAroundFixedItems()
    {
        int grown = 0;
        for (Seed seed = 0; seed < 80; ++seed) {
            Random random(seed, 2);
            const Problem problem = randomProblem(random, false);
            Load pinned = filled(problem, 0);
            std::erase_if(pinned.items, [&](const Item &item) { return item.box.low.z > mm(0) || random.chance(0.6); });
            FillRequest request = everythingOf(problem, 3);
            request.fixed = pinned.items;
            for (const Item &item : pinned.items)
                --request.offers[item.package].quantity;
            const Load load = fillCompartment(problem, request, Budget(ample));
            QCOMPARE(faultOf(problem, load), "");
            QVERIFY(std::equal(pinned.items.begin(), pinned.items.end(), load.items.begin()));
            grown += load.items.size() > pinned.items.size() ? 1 : 0;
        }
        QVERIFY(grown > 70);
    }

    void loadsFixedItemsOnlyAsFarAsTheyBear()
    {
        Package base = carton("base", mm(1000, 1000, 500), 10);
        base.maxLoad = kg(25);
        const Problem problem =
            problemOf({base, carton("top", mm(1000, 1000, 500), 10, 5)}, hold("h", mm(1000, 1000, 3000)));
        const FillRequest request{0, {{1, 5, 1}}, {{0, 1, {{}, mm(1000, 1000, 500)}}}};
        QCOMPARE(fillCompartment(problem, request, Budget(ample)).items.size(), 3U);
    }

    void ignoresRowOrderAndTypedSides()
    {
        for (Seed seed = 0; seed < 30; ++seed) {
            Random random(seed, 3);
            const Problem problem = randomProblem(random, seed % 3 == 0);
            ProblemData data = problem.data();
            random.shuffle(data.packages);
            for (Package &package : data.packages) {
                if (!package.rotation.fixed && problem.layout() == Layout::Space)
                    std::swap(package.size.x, package.rotation == Rotation::any() ? package.size.z : package.size.y);
            }
            const Problem retyped(data);
            QVERIFY2(piecesOf(problem, filled(problem, 3)) == piecesOf(retyped, filled(retyped, 3)),
                     std::to_string(seed).c_str());
        }
    }

    void givesTheSameLoadOnAnyThreads()
    {
        Random random(5);
        const Problem problem = problemOf(randomCartons(random, 15, 12), hold("h", mm(2410, 1230, 1370)));
        FillRequest request = everythingOf(problem, 8);
        const Load alone = fillCompartment(problem, request, Budget(ample));
        request.threads = 3;
        QVERIFY(fillCompartment(problem, request, Budget(ample)) == alone);
    }

    void fillsMoreWithAWiderBeam()
    {
        Random random(6);
        const std::vector<Package> cartons = randomCartons(random, 20, 12);
        for (const char *support : {"0", "1"}) {
            const Problem problem = problemOf(cartons, hold("h", mm(3000, 1500, 1500)), Layout::Space, support);
            const double fill = fillOf(problem, filled(problem, 8));
            QVERIFY(fill > 0.92);
            QVERIFY(fill > fillOf(problem, filled(problem, 0)));
        }
    }

    void finishesTheGreedyPassWithNoTime()
    {
        const Problem problem =
            problemOf({carton("p", mm(100, 100, 100), 1, 1'000'000)}, hold("h", mm(2000, 1000, 1000)));
        QCOMPARE(fillCompartment(problem, everythingOf(problem, 0), Budget(Seconds(0))).items.size(), 2000U);
    }

    void stopsWhenNothingNewCanBeFound()
    {
        const Problem problem = problemOf({carton("p", mm(600, 600, 600), 1, 5)}, hold("h", mm(1300, 1000, 1000)));
        QCOMPARE(filled(problem, std::numeric_limits<int>::max()).items.size(), 2U);
    }

    void choosesByProfitWhenWeightBinds()
    {
        std::vector<Package> packages{carton("lead", mm(900, 900, 900), 500, 4),
                                      carton("silk", mm(300, 300, 300), 10, 50)};
        packages[0].value = Money::whole(100);
        packages[1].value = Money::whole(5);
        Compartment compartment = hold("h", mm(6000, 2000, 2000));
        compartment.maxWeight = kg(1000);
        const Problem problem = problemOf(packages, compartment);
        QCOMPARE(loadedCounts(problem, {{filled(problem)}}), (std::vector<Count>{1, 50}));
    }

    void overhangsAsFarAsSupportAllows()
    {
        std::vector<Package> packages{carton("base", mm(800, 1000, 500), 100), carton("lid", mm(1000, 1000, 500), 10)};
        packages[1].maxLoad = kg(0);
        const Compartment compartment = hold("h", mm(1000, 1000, 1000));
        QCOMPARE(filled(problemOf(packages, compartment, Layout::Space, "0.8")).items.size(), 2U);
        QCOMPARE(filled(problemOf(packages, compartment, Layout::Space, "0.81")).items.size(), 1U);
    }

    void spreadsDenseCargoToKeepItLow()
    {
        Compartment compartment = hold("h", mm(6000, 2000, 2500));
        compartment.envelope.z.max = Percent::whole(10);
        const Problem problem = problemOf({carton("p", mm(500, 500, 500), 300, 40)}, compartment);
        const Load load = filled(problem, 0);
        QCOMPARE(faultOf(problem, load), "");
        QCOMPARE(load.items.size(), 40U);
    }

    void keepsAPartLoadLowAndInFront()
    {
        const Problem problem =
            problemOf({carton("light", mm(600, 400, 400), 5, 40), carton("heavy", mm(600, 400, 400), 30, 40)},
                      hold("h", mm(13600, 2450, 2700)));
        const Load load = filled(problem);
        QCOMPARE(load.items.size(), 80U);
        for (const Item &item : load.items) {
            QVERIFY(item.box.high(Axis::X) <= mm(4800));
            QVERIFY(item.box.high(Axis::Z) <= mm(1600));
            for (const Item &other : load.items) {
                const bool isOver = other.box.low.z > item.box.low.z && other.box.meets(item.box, Axis::X)
                                    && other.box.meets(item.box, Axis::Y);
                QVERIFY(!isOver || other.package <= item.package);
            }
        }
    }

    void settlesPiecesWithoutTheSupportRule()
    {
        Random random(7);
        const Problem problem =
            problemOf(randomCartons(random, 20, 8), hold("h", mm(2410, 1230, 1370)), Layout::Space, "0");
        QVERIFY(checkLoad(problem, filled(problem)).loads.front().placement->leastSupportShare > 0);
    }
};

const Registered<FillTest> fillTest;

} // namespace loadwright::test

#include "fill_test.moc"
