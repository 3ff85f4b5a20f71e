#include "engine/solve/solve.h"
#include "engine/study/family.h"
#include "tests/support/exhaustive.h"
#include "tests/support/problems.h"
#include "tests/support/random_problems.h"
#include "tests/support/registry.h"

#include <QTest>

namespace loadwright::test {
namespace {

constexpr std::array heuristics{"partial-dp", "fair-supply", "greedy-supply"};

Solution run(const Problem &problem, const char *algorithm = "auto", const ParameterTexts &parameters = {})
{
    return solve(problem, {.algorithm = algorithm, .parameters = parameters, .timeLimit = Seconds(300), .threads = 1});
}

Package product(std::int64_t kilograms, std::int64_t demand, const char *shop = "")
{
    return {.weight = kg(kilograms), .destination = shop, .demand = Rate::whole(demand)};
}

/// The shops and products of Song et al., table 1.
Problem tableOne(std::int64_t first, std::int64_t second, std::int64_t third)
{
    return Problem({.packages = {product(20, 16, "a"), product(19, 22, "a"), product(21, 23, "a"), product(20, 8, "b"),
                                 product(19, 17, "b"), product(21, 12, "b")},
                    .compartments = {van("1", first), van("2", second), van("3", third)}});
}

} // namespace

class SupplyTest : public QObject {
    Q_OBJECT

private slots:
    void reproducesTableOne()
    {
        QVERIFY(run(tableOne(810, 843, 821)).objective() == Objective::fraction(5, 4));
        QVERIFY(run(tableOne(405, 421, 410)).objective() == Objective::fraction(13, 22));
        QVERIFY(run(tableOne(270, 281, 273)).objective() == Objective::fraction(9, 23));
    }

    void heuristicsComeClose()
    {
        const Problem problem = tableOne(810, 843, 821);
        for (const char *algorithm : heuristics)
            QVERIFY2(run(problem, algorithm).objective().toDouble() > 1.1, algorithm);
        QVERIFY(run(problem, "partial-dp", {{"tolerance", "0"}}).objective() == Objective::fraction(5, 4));
    }

    void agreesWithExhaustiveSearch()
    {
        for (Seed seed = 1; seed <= 300; ++seed) {
            const Problem problem = smallProblem(Goal::Replenishment, seed);
            const Score best = bestScore(problem);
            const Solution exact = run(problem);
            QVERIFY2(exact.report.score == best, qPrintable(QString::number(seed)));
            QCOMPARE(exact.status, best.isComplete() ? Status::Optimal : Status::Partial);
            for (const char *algorithm : heuristics) {
                const Solution solution = run(problem, algorithm);
                QVERIFY(!isBetter(Goal::Replenishment, solution.report.score, best));
                QVERIFY(!best.isComplete() || !solution.bound || *solution.bound >= best.objective);
            }
        }
    }

    void provesThePapersFamilies()
    {
        for (const char *scenario : {"normal", "uneven-compartments", "uneven-products", "small-compartments"}) {
            for (Seed seed = 1; seed <= 25; ++seed) {
                const ParameterTexts texts{{"case", scenario}, {"size", std::to_string(1 + seed % 5)}};
                QCOMPARE(run(Problem(generateProblem("replenishment", texts, seed))).status, Status::Optimal);
            }
        }
    }

    void milpProvesThePapersFamily()
    {
        for (Seed seed = 1; seed <= 12; ++seed) {
            const Problem problem(generateProblem("replenishment", {{"size", std::to_string(1 + seed % 3)}}, seed));
            const Solution solution = run(problem, "milp");
            QCOMPARE(solution.status, Status::Optimal);
            QVERIFY(solution.objective() == run(problem).objective());
        }
    }

    void aRowThatCannotGoDoesNotStopTheRest()
    {
        const Solution solution =
            run(Problem({.packages = {product(500, 1), product(10, 2)}, .compartments = {van("v", 100)}}));
        QVERIFY(solution.objective() == Objective());
        QCOMPARE(solution.report.piecesLoaded, 10);
    }
};

const Registered<SupplyTest> supplyTest;

} // namespace loadwright::test

#include "supply_test.moc"
