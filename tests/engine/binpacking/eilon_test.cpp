#include "engine/solve/solve.h"
#include "tests/support/exhaustive.h"
#include "tests/support/problems.h"
#include "tests/support/random_problems.h"
#include "tests/support/registry.h"

#include <QTest>

namespace loadwright::test {
namespace {

/// The weights in each box, from the largest down.
using Boxes = std::vector<std::vector<std::int64_t>>;

Solution run(const Problem &problem, const char *algorithm, const ParameterTexts &parameters = {})
{
    return solve(problem, {.algorithm = algorithm, .parameters = parameters, .timeLimit = Seconds(300), .threads = 1});
}

/// Loads the items of these boxes anew by method II.
Boxes reloaded(const Boxes &boxes, std::int64_t capacity, const ParameterTexts &parameters)
{
    ProblemData data{.compartments = {van("box", capacity, unlimited)}};
    for (const auto &box : boxes) {
        for (const std::int64_t weight : box)
            data.packages.push_back(parcel({}, weight));
    }
    const Problem problem(std::move(data));
    Boxes result;
    for (const Load &load : run(problem, "eilon", parameters).plan.loads) {
        auto &box = result.emplace_back();
        for (const Item &item : load.items)
            box.insert(box.end(), item.quantity,
                       static_cast<std::int64_t>(problem.package(item.package).weight.raw() / decimalOne));
        std::ranges::sort(box, std::greater{});
    }
    return result;
}

} // namespace

class EilonTest : public QObject {
    Q_OBJECT

private slots:
    void reproducesAppendixTwo()
    {
        const ParameterTexts plain{{"reshuffle", "false"}};
        const Boxes first{{68, 32}, {65, 30}, {40, 39}};
        QVERIFY(reloaded(first, 100, plain) == first);
        const Boxes second{{99, 99, 97, 5},
                           {95, 94, 90, 21},
                           {88, 88, 86, 38},
                           {75, 75, 75, 73},
                           {73, 73, 71, 71, 12},
                           {68, 66, 64, 61, 39},
                           {60, 55, 55, 54, 53, 23},
                           {50, 49, 47, 45, 44, 42, 18, 3},
                           {39, 37, 36, 35, 32, 28, 28, 16, 11, 8}};
        QVERIFY(reloaded(second, 300, plain) == second);
        const Boxes third{{60, 30}, {50, 20, 20}, {20}};
        QVERIFY(reloaded(third, 100, plain) == third);
        QVERIFY(reloaded(third, 100, {}) == Boxes({{60, 20, 20}, {50, 30, 20}}));
    }

    void loadsAlikeWithoutTheExactFillSteps()
    {
        const Boxes boxes{{100}, {70, 30}, {60, 35}};
        QVERIFY(reloaded(boxes, 100, {{"exact-fill", "false"}}) == boxes);
        QVERIFY(reloaded(boxes, 100, {{"exact-fill", "true"}}) == boxes);
    }

    void noMethodContradictsExhaustiveSearch()
    {
        const ParameterTexts thorough{{"departures", "2"}, {"ordering", "each-measure"}, {"exact-fill", "false"}};
        for (Seed seed = 1; seed <= 200; ++seed) {
            const Problem problem = smallProblem(Goal::LeastCost, seed);
            const Score best = bestScore(problem);
            const Solution exact = run(problem, "zero-one");
            if (best.isComplete())
                QVERIFY2(exact.report.score == best && exact.status == Status::Optimal,
                         qPrintable(QString::number(seed)));
            for (const Solution &solution :
                 {exact, run(problem, "eilon"), run(problem, "eilon", thorough), run(problem, "random")}) {
                QVERIFY(!isBetter(Goal::LeastCost, solution.report.score, best));
                QVERIFY(solution.status != Status::Optimal || solution.report.score == best);
                QVERIFY(!best.isComplete() || !solution.bound || *solution.bound <= best.objective);
            }
        }
    }

    void refusesTooManyPieces()
    {
        const Problem problem({.packages = {parcel("a", 1, 2'000'000)}, .compartments = {van("box", 1000, unlimited)}});
        for (const char *algorithm : {"eilon", "zero-one", "random"})
            QVERIFY_THROWS_EXCEPTION(Refusal, run(problem, algorithm));
    }
};

const Registered<EilonTest> eilonTest;

} // namespace loadwright::test

#include "eilon_test.moc"
