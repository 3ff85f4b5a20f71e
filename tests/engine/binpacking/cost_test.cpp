#include "engine/binpacking/bounds/fleet_tree.h"
#include "engine/binpacking/bounds/quick_covers.h"
#include "engine/binpacking/exact/completion.h"
#include "engine/binpacking/heuristics/greedy.h"
#include "engine/binpacking/heuristics/rounding_search.h"
#include "engine/binpacking/strategy.h"
#include "engine/check/check.h"
#include "engine/solve/solve.h"
#include "engine/study/family.h"
#include "tests/support/exhaustive.h"
#include "tests/support/problems.h"
#include "tests/support/random_problems.h"
#include "tests/support/registry.h"

#include <QTest>

namespace loadwright::test {
namespace {

using namespace binpacking;

constexpr Seconds ample{300};

Problem packingProblem(int items, int measures, int capacity, const char *draw, Seed seed)
{
    const ParameterTexts texts{{"items", std::to_string(items)},
                               {"measures", std::to_string(measures)},
                               {"capacity", std::to_string(capacity)},
                               {"draw", draw},
                               {"smallest", "15"},
                               {"largest", "65"}};
    return Problem(generateProblem("bin-packing", texts, seed));
}

/// Runs one strategy alone. Every packing must be safe and complete, and no bound may pass the optimum.
template <class Make>
void verifyStrategy(const Instance &instance, Scaled optimum, Make make, int slices, bool mustProve)
{
    const CapacityModel &model = instance.model();
    bool sound = true;
    CheapestPacking cheapest(instance, Budget(ample), {.onPacking = [&](const Packing &packing) {
                                 Plan plan = model.toPlan(instance.toModel(packing));
                                 numberUnits(plan);
                                 const Report report = check(model.problem(), plan);
                                 sound = sound && report.isSafe() && report.piecesLoaded == instance.pieces();
                             }});
    cheapest.addCovers(quickCovers(instance, cheapest.budget()));
    const std::unique_ptr<Strategy> strategy = make(cheapest, Random(1));
    for (int slice = 0; slice < slices && !cheapest.isSettled() && strategy->advance(); ++slice) {
    }
    QVERIFY(sound);
    QVERIFY(cheapest.bound() <= optimum);
    QVERIFY(cheapest.cost() >= optimum);
    QVERIFY(!mustProve || cheapest.isSettled());
}

/// Three types of van that limit weight and volume in different proportions, with all the rules.
Problem mixedFleetProblem(int rows, std::int64_t largest, Seed seed)
{
    Random random(seed);
    ProblemData data;
    for (const char *id : {"a", "b", "hired"}) {
        Compartment &type = data.compartments.emplace_back(van(id, random.between(60, 160), random.between(1, 3)));
        type.maxVolume = Volume::whole(random.between(60, 160));
        type.cost = Money::whole(random.between(0, 40));
    }
    data.compartments.back().count = seed % 4 == 0 ? 1 : unlimited;
    for (int row = 0; row < rows; ++row) {
        Package &package = data.packages.emplace_back(parcel({}, random.between(0, largest), random.between(1, 2)));
        package.volume = Volume::whole(random.between(0, largest));
        package.group = std::array{"", "", "food", "lye", "tyres"}.at(random.below(5));
        if (package.group == "lye" || package.group == "tyres")
            package.apartFrom = {"food"};
        if (row < 10 && random.chance(0.1))
            package.notIn = {"hired"};
    }
    return Problem(std::move(data));
}

/// Of the whole tree.
Scaled relaxationBound(const Instance &instance)
{
    const FleetRelaxation relaxation = fleetRelaxationOf(instance).value();
    FleetTree tree(instance, relaxation);
    while (!tree.isFinished())
        tree.step(noPacking, Budget(ample));
    return tree.bound();
}

/// By bin completion, with no bound but the sizes.
Scaled optimumOf(const Instance &instance)
{
    CheapestPacking cheapest(instance, Budget(ample), {});
    return Completion(cheapest).search(Subproblem(instance), {}, 1'000'000'000) ? cheapest.cost() : -1;
}

} // namespace

class CostTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithExhaustiveSearch()
    {
        for (const Goal goal : {Goal::LeastCost, Goal::LeastWaste}) {
            for (Seed seed = 1; seed <= 300; ++seed) {
                const Problem problem = smallProblem(goal, seed);
                const Score best = bestScore(problem);
                const Solution solution = solve(problem, {.timeLimit = ample, .threads = 1});
                QVERIFY2(solution.report.score == best, qPrintable(QString::number(seed)));
                QCOMPARE(solution.status, best.isComplete() ? Status::Optimal : Status::Partial);
            }
        }
    }

    void noStrategyContradictsTheOptimum()
    {
        for (Seed seed = 1; seed <= 150; ++seed) {
            const CapacityModel model(smallProblem(seed % 2 == 0 ? Goal::LeastCost : Goal::LeastWaste, seed));
            const Instance instance(model, allPieces(model));
            if (instance.pieces() == 0)
                continue;
            const Scaled optimum = optimumOf(instance);
            verifyStrategy(instance, optimum, diving, 1, false);
            verifyStrategy(instance, optimum, localSearch, 1, false);
        }
    }

    void theFleetRelaxationNeverContradictsBinCompletion()
    {
        int tighter = 0;
        for (Seed seed = 1; seed <= 100; ++seed) {
            const CapacityModel model(mixedFleetProblem(9, 60, seed));
            const Instance instance(model, allPieces(model));
            const Scaled optimum = optimumOf(instance);
            const Scaled bound = relaxationBound(instance);
            QVERIFY2(bound <= optimum, qPrintable(QString::number(seed)));
            tighter += bound > cheapestFleet(instance, quickCovers(instance, Budget(ample)), noPacking).bound ? 1 : 0;
            const auto rounding = [&](CheapestPacking &cheapest, Random random) {
                return roundingSearch(cheapest, fleetRelaxationOf(instance).value(), random);
            };
            verifyStrategy(instance, optimum, rounding, 1, false);
        }
        QVERIFY2(tighter >= 10, qPrintable(QString::number(tighter)));
    }

    void theFleetRelaxationSeesThatRoomAndPayloadAreInDifferentVans()
    {
        // One van of each type has the payload and the room in sum, but either takes only 10 pieces or fewer.
        ProblemData data{.packages = {parcel("light", 1, 50), parcel("heavy", 2, 25)},
                         .compartments = {van("strong", 100, unlimited), van("roomy", 10, unlimited)}};
        data.packages[0].volume = Volume::whole(1);
        data.packages[1].volume = Volume::whole(2);
        data.compartments[0].maxVolume = Volume::whole(10);
        data.compartments[1].maxVolume = Volume::whole(100);
        const CapacityModel model{Problem(std::move(data))};
        QCOMPARE(relaxationBound(Instance(model, allPieces(model))), 10);
    }

    void provesMixedFleetsOfSmallParcels()
    {
        for (const Seed seed : {1, 2, 3, 5, 6}) {
            const Solution solution =
                solve(mixedFleetProblem(200, 6, seed), {.timeLimit = ample, .threads = seed % 2 == 0 ? 3 : 1});
            QCOMPARE(solution.status, Status::Optimal);
        }
    }

    void branchAndPriceAgreesWithBinCompletion()
    {
        for (Seed seed = 1; seed <= 60; ++seed) {
            const CapacityModel model(packingProblem(22, 1 + static_cast<int>(seed % 3), 1000, "uniform", seed));
            const Instance instance(model, allPieces(model));
            QVERIFY(suitsBranchAndPrice(instance));
            verifyStrategy(instance, optimumOf(instance), branchAndPrice, 1000, true);
        }
    }

    void findsAKnownPackingInSeveralMeasures()
    {
        for (const int measures : {2, 4, 6}) {
            const Solution solution =
                solve(packingProblem(40, measures, 1000, "cut", 1), {.timeLimit = ample, .threads = 2});
            QCOMPARE(solution.status, Status::Optimal);
            QCOMPARE(solution.plan.loads.size(), 10U);
        }
    }

    void countsCopiesWithoutExpandingThem()
    {
        const Problem problem({.packages = {parcel("a", 7, maxQuantity), parcel("b", 3, maxQuantity)},
                               .compartments = {van("ship", 100'000'001, unlimited)}});
        const Solution solution = solve(problem, {.timeLimit = ample});
        QCOMPARE(solution.status, Status::Optimal);
        QCOMPARE(solution.plan.loads.size(), 100U);
    }

    void exchangesFillBothMeasures()
    {
        const ParameterTexts texts{{"items", "3000"}, {"measures", "2"}, {"capacity", "10000"}, {"largest", "12"}};
        const CapacityModel model{Problem(generateProblem("bin-packing", texts, 1))};
        const Instance instance(model, allPieces(model));
        Random random(1);
        const GreedyPacking packing = packGreedily(instance, 32, random, Budget(ample));
        QVERIFY(packing.complete);
        QVERIFY(costOf(packing.bins, instance.types())
                <= cheapestFleet(instance, sizeCovers(instance), noPacking).bound + 2);
    }

    void greedyKeepsScarceVansForWhatOnlyTheyTake()
    {
        // The bread is under a rule too, and would fill the chilled van better than a second fish.
        ProblemData data{.packages = {parcel("fish", 4, 2), parcel("bread", 6), parcel("lye", 1)},
                         .compartments = {van("chilled", 10), van("plain", 10, unlimited)}};
        data.packages[0].onlyIn = {"chilled"};
        data.packages[2].apartFrom = {"bread"};
        const CapacityModel model{Problem(std::move(data))};
        Random random(1);
        QVERIFY(packGreedily(Instance(model, allPieces(model)), 0, random, Budget(ample)).complete);
    }

    void loadsEverythingWhenTheTimeRunsOutAtOnce()
    {
        for (Seed seed = 1; seed <= 40; ++seed) {
            ProblemData data = mixedFleetProblem(200, 50, seed).data();
            data.compartments.push_back(van("spare", 60, unlimited));
            const Problem problem(std::move(data));
            const Solution solution = solve(problem, {.timeLimit = Seconds(1e-9)});
            QVERIFY(check(problem, solution.plan).isValid());
            QCOMPARE(solution.report.piecesLeft, 0);
        }
    }

    void nextFitFinishesAPackingAsFarAsTheFleetGoes()
    {
        for (const Count vans : {Count{1000}, unlimited}) {
            const CapacityModel model{
                Problem({{parcel("large", 7, 3), parcel("small", 2, 50'000)}, {van("van", 10, vans)}})};
            const Instance instance(model, allPieces(model));
            const GreedyPacking packing = finishByNextFit(instance, {{.lots = {{0, 1}, {1, 1}}, .repeat = 2}});
            QCOMPARE(packing.complete, vans == unlimited);
            QVERIFY(packing.bins.size() <= 5); // equal vans are repeated, not listed
            Plan plan = model.toPlan(instance.toModel(packing.bins));
            numberUnits(plan);
            QVERIFY(check(model.problem(), plan).isSafe());
            QCOMPARE(std::ssize(plan.loads), std::min<Count>(vans, 3 + 10'000));
        }
    }

    void keepsApartVeryManyClasses()
    {
        // Each row shuns the one before it, so first fit needs three vans at most.
        ProblemData data{.compartments = {van("van", 1'000'000, unlimited)}};
        for (int row = 0; row < 1000; ++row) {
            data.packages.push_back(parcel(std::to_string(row), 1000 - row, 2));
            if (row > 0)
                data.packages.back().apartFrom = {std::to_string(row - 1)};
        }
        const CapacityModel model{Problem(std::move(data))};
        const Instance instance(model, allPieces(model));
        QVERIFY(!instance.hasConflictTable());
        Random random(1);
        const GreedyPacking packing = packGreedily(instance, 0, random, Budget(ample));
        Plan plan = model.toPlan(instance.toModel(packing.bins));
        numberUnits(plan);
        QVERIFY(check(model.problem(), plan).isValid());
        QVERIFY(plan.loads.size() <= 3);
    }

    void oneThreadIsRepeatable()
    {
        const Problem problem = packingProblem(120, 1, 150, "uniform", 3);
        const Solution first = solve(problem, {.timeLimit = ample, .threads = 1});
        QCOMPARE(first.status, Status::Optimal);
        QVERIFY(solve(problem, {.timeLimit = ample, .threads = 1}).plan == first.plan);
    }
};

const Registered<CostTest> costTest;

} // namespace loadwright::test

#include "cost_test.moc"
