#include "engine/binpacking/bounds.h"
#include "engine/binpacking/branch_and_price.h"
#include "engine/binpacking/completion.h"
#include "engine/binpacking/diving.h"
#include "engine/binpacking/greedy.h"
#include "engine/binpacking/local_search.h"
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
void verifyStrategy(const Instance &instance, Units optimum, Make make, int slices, bool mustProve)
{
    const CapacityModel &model = instance.model();
    bool sound = true;
    Incumbent incumbent(instance, Budget(ample), {.onPacking = [&](const Packing &packing) {
                            Plan plan = model.toPlan(instance.toModel(packing));
                            numberUnits(plan);
                            const Report report = check(model.problem(), plan);
                            sound = sound && report.isSafe() && report.piecesLoaded == instance.pieces();
                        }});
    incumbent.addCovers(quickCovers(instance, incumbent.budget()));
    const std::unique_ptr<Strategy> strategy = make(incumbent, Random(1));
    for (int slice = 0; slice < slices && !incumbent.isSettled() && strategy->advance(); ++slice) {
    }
    QVERIFY(sound);
    QVERIFY(incumbent.bound() <= optimum);
    QVERIFY(incumbent.cost() >= optimum);
    QVERIFY(!mustProve || incumbent.isSettled());
}

/// By bin completion, with no bound but the sizes.
Units optimumOf(const Instance &instance)
{
    Incumbent incumbent(instance, Budget(ample), {});
    return Completion(incumbent).search(Residual(instance), {}, 1'000'000'000) ? incumbent.cost() : -1;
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
            const Units optimum = optimumOf(instance);
            verifyStrategy(instance, optimum, diving, 1, false);
            verifyStrategy(instance, optimum, localSearch, 1, false);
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
        QVERIFY(instance.costOf(packing.bins) <= cheapestFleet(instance, sizeCovers(instance), noPacking).bound + 2);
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
