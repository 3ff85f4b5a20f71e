#include "engine/check/check.h"
#include "engine/knapsack/algorithms.h"
#include "engine/knapsack/fleet/pattern_program.h"
#include "engine/knapsack/fleet/refill.h"
#include "engine/knapsack/fleet/split.h"
#include "engine/knapsack/fleet/tree_search.h"
#include "engine/solve/solve.h"
#include "engine/study/family.h"
#include "tests/support/exhaustive.h"
#include "tests/support/problems.h"
#include "tests/support/random_problems.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace loadwright;
using namespace loadwright::knapsack;
using namespace loadwright::test;

namespace {

const Seconds ample(300);

/// A search in progress, for trying one of its methods alone.
struct Bench {
    explicit Bench(Problem of)
        : problem(std::move(of))
    {}

    [[nodiscard]] bool isSafe(const Packing &packing) const
    {
        Plan plan = model.toPlan(packing);
        numberUnits(plan);
        return check(problem, plan).isSafe();
    }

    Problem problem;
    Incumbent incumbent{problem};
    Run run{problem, incumbent, Budget(ample, incumbent.token())};
    CapacityModel model{problem};
    BestSelection best{model, run};
    Ranking ranking{model, run.budget};
    Random random{1};
};

/// Calls `verify` with small problems of both goals and their best scores, until one fails.
template <class Verify>
void forSmallProblems(Seed seeds, Verify verify)
{
    for (const Goal goal : {Goal::MostValue, Goal::NetValue}) {
        for (Seed seed = 0; seed < seeds; ++seed) {
            Bench bench(smallProblem(goal, seed));
            verify(bench, bestScore(bench.problem));
            QVERIFY2(!QTest::currentTestFailed(), (std::string(nameOf(goal)) + ' ' + std::to_string(seed)).c_str());
            QCOMPARE(bench.incumbent.unsafeOffers(), 0);
        }
    }
}

Package priced(const char *id, std::int64_t kilograms, std::int64_t value, Count quantity = 1)
{
    Package package = parcel(id, kilograms, quantity);
    package.value = Money::whole(value);
    return package;
}

Solution solved(const ProblemData &data, int threads = 1)
{
    return solve(Problem(data), {.timeLimit = ample, .threads = threads});
}

} // namespace

class ValueSearchTest : public QObject {
    Q_OBJECT

private slots:
    void provesTheBestScore()
    {
        forSmallProblems(400, [](Bench &bench, const Score &best) {
            solveForValue(bench.run);
            QVERIFY(bench.incumbent.best().score == best);
            QVERIFY(bench.incumbent.isProved());
        });
    }

    void treeAloneProvesTheBestScore()
    {
        forSmallProblems(300, [](Bench &bench, const Score &best) {
            WorkLimit work(bench.run.budget);
            searchTree(bench.model, bench.ranking, bench.best, work);
            QVERIFY(bench.incumbent.best().score == best);
            QVERIFY(bench.incumbent.isProved());
        });
    }

    void patternsAloneProveTheBestScore()
    {
        forSmallProblems(200, [](Bench &bench, const Score &best) {
            bench.best.offer(bench.ranking.complete(PartialPacking::of(bench.model), bench.run.budget));
            const ProfitWeights weights =
                bench.best.isFull() ? ProfitWeights::forFullPackings() : ProfitWeights::forAnyPacking(bench.model);
            PatternProgram program(bench.model, weights, bench.best);
            WorkLimit work(bench.run.budget);
            if (program.tighten(work))
                closeGap(bench.model, weights, *program.prices(), bench.best, work);
            QVERIFY(bench.incumbent.best().score == best);
            QVERIFY(bench.incumbent.isProved());
            QVERIFY(bench.isSafe(program.dive(work, bench.random).packing));
        });
    }

    void surrogateBoundsAndSplitsSafely()
    {
        forSmallProblems(300, [](Bench &bench, const Score &best) {
            WorkLimit work(bench.run.budget);
            const std::optional<Surrogate> surrogate =
                solveSurrogate(bench.model, ProfitWeights::forFullPackings(), work);
            QVERIFY(!best.isComplete() || (surrogate && bench.model.toObjective(surrogate->bound) >= best.objective));
            if (surrogate) {
                const PartialPacking split = splitOverBins(bench.model, bench.ranking, *surrogate, work, bench.random);
                QVERIFY(bench.isSafe(split.packing));
            }
        });
    }

    void refillAloneIsSafeAndNearlyAlwaysBest()
    {
        int missed = 0;
        forSmallProblems(60, [&](Bench &bench, const Score &best) {
            const Packing start = refillInParts(bench.model, bench.ranking, PartialPacking::of(bench.model), 2,
                                                WorkLimit(bench.run.budget, 20'000), bench.random);
            WorkLimit work(bench.run.budget, 600'000);
            bench.best.offer(
                refill(bench.model, bench.ranking, PartialPacking::of(bench.model, start), 1, work, bench.random));
            missed += bench.incumbent.best().score == best ? 0 : 1;
        });
        QVERIFY2(missed <= 6, QByteArray::number(missed));
    }

    void provesThePapersFamilies()
    {
        for (const char *correlation : {"uncorrelated", "weak", "strong"}) {
            const ParameterTexts size{{"items", "3000"}, {"knapsacks", "40"}, {"correlation", correlation}};
            QCOMPARE(solved(generateProblem("multiple-knapsack", size, 1), 2).status, Status::Optimal);
        }
        QCOMPARE(solved(generateProblem("one-truck", {{"packages", "2000"}}, 1), 2).status, Status::Optimal);
    }

    void countsCopiesAndCompartments()
    {
        // A van holds 5 + 3 + 3 + 3 for 29, which beats 5 + 5 + 3 for 28; it costs 1.
        const Solution solution = solved({.packages = {priced("a", 5, 11, maxQuantity), priced("b", 3, 6, unlimited)},
                                          .compartments = {van("van", 14, 20'000)},
                                          .settings = {.goal = Goal::NetValue}});
        QCOMPARE(solution.status, Status::Optimal);
        QVERIFY(solution.objective() == Objective(Money::whole(20'000) * 28));
    }

    void ranksRequiredPiecesWhenTheirWeightsPass64Bits()
    {
        constexpr std::int64_t huge = 40'000'000'000'000'001;
        ProblemData data{.packages = {priced("a", 6, huge), priced("b", 6, huge + 1), priced("c", 3, huge + 3),
                                      priced("d", 4, huge + 5)},
                         .compartments = {van("van", 10)},
                         .settings = {.goal = Goal::MostValue}};
        for (Package &package : data.packages)
            package.value = *package.value / 10'000;
        data.packages[0].required = data.packages[1].required = true;
        QVERIFY(!ProfitWeights::forAnyPacking(CapacityModel(Problem(data))).isFaithful());
        const Solution solution = solved(data);
        QCOMPARE(solution.status, Status::Partial);
        QCOMPARE(loadedCounts(solution.problem, solution.plan), (std::vector<Count>{0, 1, 0, 1}));
    }

    void isRepeatableOnOneThread()
    {
        const ProblemData data = generateProblem("multiple-knapsack", {{"items", "40"}, {"knapsacks", "8"}}, 3);
        QVERIFY(solved(data).plan == solved(data).plan);
    }

    void cancelKeepsTheFirstPlan()
    {
        const std::stop_source cancel;
        const Problem problem(generateProblem("multiple-knapsack", {{"items", "3000"}, {"knapsacks", "20"}}, 1));
        const Solution solution = solve(problem, {.timeLimit = ample, .cancel = cancel.get_token()},
                                        [&](const Progress &) { cancel.request_stop(); });
        QVERIFY(solution.cancelled);
        QCOMPARE(solution.plan.loads.size(), 20U);
    }
};

const Registered<ValueSearchTest> valueSearchTest;

#include "value_test.moc"
