#include "engine/check/check.h"
#include "engine/placement/balance/balance.h"
#include "engine/solve/solve.h"
#include "tests/support/problems.h"
#include "tests/support/random_problems.h"
#include "tests/support/registry.h"

#include <QTest>

namespace loadwright::test {
namespace {

/// For problems that end with a proof, so that the long limit is never used.
Solution solveFully(const ProblemData &data) { return solve(Problem(data), {.timeLimit = Seconds(60), .threads = 1}); }

Compartment priced(Compartment compartment, std::int64_t cost)
{
    compartment.cost = Money::whole(cost);
    return compartment;
}

/// A row of 1 m cubes from the front wall.
Load rowOf(const std::vector<PackageIndex> &packages)
{
    Load load{0, 1};
    for (const PackageIndex p : packages)
        load.items.push_back(
            {.package = p,
             .box = {mm(1000 * static_cast<std::int64_t>(load.items.size()), 0, 0), mm(1000, 1000, 1000)}});
    return load;
}

ProblemData heavyAndLight(std::int64_t length)
{
    ProblemData data{{carton("heavy", mm(1000, 1000, 1000), 900, 9), carton("light", mm(1000, 1000, 1000), 100, 9)},
                     {hold("t", mm(length, 2000, 1000))}};
    data.compartments[0].envelope.x = data.compartments[0].envelope.y = {Percent::whole(45), Percent::whole(55)};
    return data;
}

/// The pieces of package 0 that are off the floor.
std::ptrdiff_t raisedMachines(const Solution &solution)
{
    std::ptrdiff_t raised = 0;
    for (const Load &load : solution.plan.loads)
        raised += std::ranges::count_if(load.items,
                                        [](const Item &item) { return item.package == 0 && item.box.low.z > mm(0); });
    return raised;
}

/// The machines carry nothing, and would fit on the tiles.
ProblemData machinesAndTiles(Count machines, Count tiles, const Compartment &compartment)
{
    ProblemData data{
        {carton("machine", mm(1100, 1000, 1300), 3200, machines), carton("tiles", mm(1200, 1200, 700), 300, tiles)},
        {compartment}};
    data.packages[0].maxLoad = kg(0);
    return data;
}

} // namespace

class FleetTest : public QObject {
    Q_OBJECT

private slots:
    void balanceSlidesNoFurtherThanNeeded()
    {
        const Problem problem(heavyAndLight(10'000));
        Load load = rowOf({0});
        QVERIFY(imbalance(problem, load) > 0);
        QVERIFY(balanceLoad(problem, load));
        QVERIFY(load.items[0].box.low == mm(4000, 400, 0));
    }

    void balanceLeavesAMarginOnTheAxlesWhereItCan()
    {
        ProblemData data{{carton("coil", mm(1000, 1000, 1000), 1000)}, {hold("t", mm(10'000, 1000, 1000))}};
        data.compartments[0].frontAxle = mm(0);
        data.compartments[0].rearAxle = mm(10'000);
        data.compartments[0].maxFront = kg(500);
        for (const auto &[mostOnRear, front] : {std::pair(900, 485.0), {505, 500.0}}) {
            data.compartments[0].maxRear = kg(mostOnRear);
            Load load = rowOf({0});
            QVERIFY(balanceLoad(Problem(data), load));
            QCOMPARE(checkLoad(Problem(data), load).loads[0].placement->axles->frontKg, front);
        }
    }

    void balanceReordersAFullRow()
    {
        ProblemData data = heavyAndLight(4000);
        Load load = rowOf({0, 0, 1, 1});
        QVERIFY(balanceLoad(Problem(data), load));
        QVERIFY(checkLoad(Problem(data), load).isValid());

        data.packages[0].stop = 2;
        data.packages[1].stop = 1;
        load = rowOf({0, 0, 1, 1});
        QVERIFY(!balanceLoad(Problem(data), load));
        QCOMPARE(checkLoad(Problem(data), load).violations.size(), 1U);
    }

    void balanceLeavesPinnedPiecesAlone()
    {
        Load load = rowOf({1, 0});
        load.items[0].pinned = true;
        QVERIFY(balanceLoad(Problem(heavyAndLight(10'000)), load));
        QVERIFY(load.items[0].box.low == Position());
    }

    void theCheapestMixIsChosen()
    {
        // Ten cubes: two large at 10 hold twelve, but one large and two small at 4 hold just ten, for 18.
        const Solution solution = solveFully(
            {{carton("p", mm(1000, 1000, 1000), 1, 10)},
             {priced(hold("large", mm(3500, 2000, 1000), 5), 10), priced(hold("small", mm(2000, 1000, 1500), 5), 4)}});
        QCOMPARE(solution.objective().toDouble(), 18.0);
        QCOMPARE(solution.status, Status::Optimal);
    }

    void shapesBoundWhatVolumeCannot()
    {
        const Solution solution = solveFully({{carton("a", mm(600, 600, 600), 0, 2), carton("b", mm(700, 550, 550))},
                                              {hold("box", mm(1000, 1000, 1000), 9)}});
        QCOMPARE(solution.objective().toDouble(), 3.0);
        QCOMPARE(solution.status, Status::Optimal);
    }

    void unlikePalletsShareAPinwheelFloor()
    {
        ProblemData data{{carton("a", mm(1200, 800, 1500), 400, 6), carton("b", mm(800, 1200, 1800), 300, 5)},
                         {hold("20ft", mm(5898, 2352, 2393), 2)}};
        QCOMPARE(solveFully(data).plan.loads.size(), 1U);
    }

    /// Four pieces wheel around the required one and fill the floor.
    void aRequiredPieceDoesNotRuleOutThePatterns()
    {
        ProblemData data{{carton("arm", mm(1400, 900, 100), 1, 4), carton("hub", mm(500, 500, 100))},
                         {hold("deck", mm(2300, 2300, 100))}};
        data.settings = {.goal = Goal::MostValue, .layout = Layout::Floor};
        data.packages[1].required = true;
        const Solution solution = solveFully(data);
        QCOMPARE(solution.report.piecesLeft, 0);
        QCOMPARE(solution.status, Status::Optimal);
    }

    void heavyPiecesTakeTheFloorThatIsFree()
    {
        for (const Count tiles : {4, 10, 16}) {
            for (const bool withStops : {false, true}) {
                ProblemData data = machinesAndTiles(3, tiles, hold("trailer", mm(13600, 2450, 2100)));
                data.packages[0].stop = 1;
                data.packages[1].stop = withStops ? 2 : 1;
                const Solution solution = solveFully(data);
                QCOMPARE(solution.status, Status::Optimal);
                QCOMPARE(raisedMachines(solution), 0);
            }
        }
    }

    /// Each van has three places on its floor.
    void heavyPiecesGoLowAtNoFurtherCost()
    {
        const Compartment van = hold("van", mm(3600, 1200, 2100), 9);
        const Solution roomy = solveFully(machinesAndTiles(4, 4, van));
        QCOMPARE(roomy.plan.loads.size(), 2U);
        QCOMPARE(raisedMachines(roomy), 0);

        const Solution tight = solveFully(machinesAndTiles(3, 3, van));
        QCOMPARE(tight.plan.loads.size(), 1U);
        QVERIFY(raisedMachines(tight) > 0);
    }

    void heavyPiecesGoLowAroundPins()
    {
        ProblemData data = machinesAndTiles(3, 16, hold("trailer", mm(13600, 2450, 2100)));
        data.compartments[0].maxWeight = kg(15'000);
        const Box place{{}, mm(1200, 1200, 700)};
        const Solution solution =
            solve(Problem(data), {.timeLimit = Seconds(60), .threads = 1, .pinned = {{{0, 1, {{1, 1, place}}}}}});
        QVERIFY(solution.report.isValid());
        QCOMPARE(raisedMachines(solution), 0);
        QVERIFY(pinnedPart(solution.plan).loads.at(0).items.at(0).box == place);
    }

    void aHeavyLoadIsEvenedOutAcross()
    {
        ProblemData data{{carton("cement", mm(1000, 1000, 1000), 1400, 1), carton("foam", mm(1000, 1000, 1000), 50, 2)},
                         {hold("van", mm(3000, 1800, 1000))}};
        data.compartments[0].maxWeight = kg(2000);
        const Solution solution = solveFully(data);
        QCOMPARE(solution.status, Status::Optimal);
        const double centre = solution.report.loads[0].placement->centreOfGravityMm->y;
        QVERIFY2(std::abs(centre - 900) <= 55, qPrintable(QString::number(centre)));
    }

    void onePassEndsWithItsFirstPlan()
    {
        ProblemData data{{}, {hold("box", mm(2900, 2300, 2200))}, {}, {.goal = Goal::MostValue}};
        for (std::int64_t kind = 0; kind < 8; ++kind)
            data.packages.push_back(carton("", mm(410 + 37 * kind, 700 - 29 * kind, 300 + 23 * kind), 0, 30));
        const Problem problem(data);
        const Solution quick = solve(problem, {.algorithm = "one-pass", .timeLimit = Seconds(20)});
        QVERIFY(quick.report.piecesLoaded > 0 && !quick.bound);
        QVERIFY(quick.plan == solve(problem, {.algorithm = "beam", .timeLimit = Seconds(0)}).plan);
    }

    void threadsShareOutALongOrder()
    {
        ProblemData data{{}, {hold("box", mm(1000, 1000, 1000), unlimited)}};
        for (int row = 0; row < 1000; ++row)
            data.packages.push_back(carton("", mm(200 + row % 37, 200 + row % 29, 250)));
        const Solution solution =
            solve(Problem(data),
                  {.algorithm = "beam", .parameters = {{"max-width", "0"}}, .timeLimit = Seconds(600), .threads = 3});
        QVERIFY(solution.report.isValid());
        QVERIFY(solution.plan.loads.size() <= 16); // any 64 of them fit
    }

    void rowOrderDoesNotMatter()
    {
        for (Seed seed = 1; seed <= 6; ++seed) {
            ProblemData data = placementProblem(Goal::LeastCost, Layout::Space, seed).data();
            const auto boxesOf = [](const ProblemData &input) {
                // No time leaves the greedy plan, which no clock affects.
                const Solution solution = solve(Problem(input), {.timeLimit = Seconds(0), .threads = 1});
                std::vector<Box> boxes;
                for (const Load &load : solution.plan.loads)
                    std::transform(load.items.begin(), load.items.end(), std::back_inserter(boxes),
                                   [](const Item &item) { return item.box; });
                return boxes;
            };
            const std::vector<Box> first = boxesOf(data);
            std::reverse(data.packages.begin(), data.packages.end());
            QVERIFY2(boxesOf(data) == first, qPrintable(QString::number(seed)));
        }
    }

    void everyPlanIsSafeAndEveryPieceAccountedFor()
    {
        for (Seed seed = 0; seed < 120; ++seed) {
            const Goal goal = allGoals.at(seed % 5);
            const Problem problem = placementProblem(goal, allLayouts.at(1 + seed % 3), seed);
            const char *algorithm = std::array{"beam", "auto", "auto", "auto", "one-pass", "beam", "auto"}.at(seed % 7);
            const Solution solution =
                solve(problem, {.algorithm = algorithm, .timeLimit = Seconds(0.02), .seed = seed});
            const QByteArray name = QByteArray::number(static_cast<int>(seed));
            QVERIFY2(check(problem, solution.plan).isSafe(), name);
            QVERIFY2(!solution.bound || !isBetter(goal, solution.objective(), *solution.bound), name);
            for (const std::string &warning : solution.warnings)
                QVERIFY2(warning.find("stopped early") == std::string::npos, name + warning.c_str());

            std::vector<Count> counts = loadedCounts(problem, solution.plan);
            for (const LeftBehind &row : solution.left.rows) {
                QVERIFY2(!solution.left.reasonFor(row).empty(), name);
                counts[row.package] += row.quantity;
            }
            for (PackageIndex p = 0; p < counts.size(); ++p)
                QCOMPARE(counts[p], problem.quantity(p));
        }
    }
};

const Registered<FleetTest> fleetTest;

} // namespace loadwright::test

#include "fleet_test.moc"
