#include "engine/knapsack/algorithms.h"
#include "engine/search/run.h"
#include "engine/solve/catalogue.h"
#include "engine/solve/solve.h"
#include "engine/study/family.h"
#include "tests/support/exhaustive.h"
#include "tests/support/problems.h"
#include "tests/support/random_problems.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace loadwright;
using namespace loadwright::test;

namespace {

const Seconds unhurried(300);

Problem truck(const std::vector<std::pair<int, int>> &weightsAndValues, const std::vector<int> &capacities)
{
    ProblemData data{.settings = {.goal = Goal::MostValue}};
    for (const auto &[weight, value] : weightsAndValues)
        data.packages.push_back({.weight = kg(weight), .value = Money::whole(value)});
    for (const int capacity : capacities)
        data.compartments.push_back({.maxWeight = kg(capacity)});
    return Problem(std::move(data));
}

Solution solvedBy(const Problem &problem, const char *algorithm, const ParameterTexts &parameters = {})
{
    return solve(problem, {.algorithm = algorithm, .parameters = parameters, .timeLimit = unhurried, .threads = 1});
}

double valueBy(const Problem &problem, const char *algorithm, const ParameterTexts &parameters = {})
{
    return solvedBy(problem, algorithm, parameters).objective().toDouble();
}

QString refusal(const Problem &problem, const char *algorithm, const ParameterTexts &parameters = {})
{
    return QString::fromStdString(whyNot(*findAlgorithm(algorithm), problem, parameters).value_or(""));
}

/// Runs the algorithm, and checks it against exhaustive search.
void verifyAgainstBest(const Algorithm &algorithm, const Problem &problem, bool isExact)
{
    Incumbent incumbent(problem);
    const ParameterTexts texts = algorithm.id == "genetic" ? ParameterTexts{{"generations", "5"}} : ParameterTexts{};
    algorithm.run(
        {problem, incumbent, Budget(unhurried, incumbent.token()), 1, 1, Parameters(algorithm.parameters, texts)});
    const Score best = bestScore(problem);
    const Progress found = incumbent.best();
    QCOMPARE(incumbent.unsafeOffers(), 0);
    QVERIFY(!isBetter(problem.goal(), found.score, best));
    QVERIFY(!found.bound || !best.isComplete() || !isBetter(problem.goal(), best.objective, *found.bound));
    QVERIFY(!incumbent.isProved() || found.score == best);
    QVERIFY(!isExact || incumbent.isProved());
}

} // namespace

class ValuePapersTest : public QObject {
    Q_OBJECT

private slots:
    void milpProvesTheBestScoreOfEveryGoal()
    {
        for (const Goal goal : allGoals) {
            for (Seed seed = 0; seed < 150; ++seed) {
                verifyAgainstBest(*findAlgorithm("milp"), smallProblem(goal, seed), true);
                QVERIFY2(!QTest::currentTestFailed(), (std::string(nameOf(goal)) + ' ' + std::to_string(seed)).c_str());
            }
        }
    }

    void noMethodContradictsExhaustiveSearch_data()
    {
        QTest::addColumn<bool>("isExactAlone");
        for (const char *id : {"greedy", "genetic", "mthm", "rch"})
            QTest::newRow(id) << false;
        for (const char *id : {"dynamic", "brute-force"})
            QTest::newRow(id) << true;
    }

    void noMethodContradictsExhaustiveSearch()
    {
        QFETCH(bool, isExactAlone);
        const Algorithm &algorithm = *findAlgorithm(QTest::currentDataTag());
        int taken = 0;
        for (Seed seed = 0; seed < 400; ++seed) {
            const Problem problem = smallProblem(Goal::MostValue, seed);
            if (whyNot(algorithm, problem))
                continue;
            ++taken;
            const bool alone = problem.compartments().size() == 1 && problem.compartment(0).count == 1;
            verifyAgainstBest(algorithm, problem, isExactAlone && alone);
            QVERIFY2(!QTest::currentTestFailed(), QByteArray::number(qulonglong{seed}));
        }
        QVERIFY(taken >= 30);
    }

    void greedyFollowsItsOrder()
    {
        const Problem problem = truck({{10, 5}, {9, 12}, {2, 8}, {3, 9}}, {10});
        QCOMPARE(valueBy(problem, "greedy"), 17);
        QCOMPARE(valueBy(problem, "greedy", {{"order", "value"}}), 12);
        QCOMPARE(valueBy(problem, "greedy", {{"order", "size"}}), 5);
    }

    void geneticImprovesOverTheGenerations()
    {
        const Problem problem(generateProblem("one-truck", {{"packages", "120"}}, 1));
        const double best = valueBy(problem, "auto");
        for (const char *repair : {"true", "false"}) {
            const double evolved = valueBy(problem, "genetic", {{"repair", repair}});
            QVERIFY(evolved > valueBy(problem, "genetic", {{"repair", repair}, {"generations", "0"}}));
            QVERIFY(evolved > 0.9 * best);
        }
        QVERIFY(valueBy(problem, "genetic", {{"mutation", "1"}, {"crossover", "0"}, {"elitism", "999"}}) > 0);
    }

    void dynamicAgreesWithAutoOnThePapersThreeVariants()
    {
        for (const std::vector<std::string> &off : {std::vector<std::string>{}, {"weight"}, {"volume"}}) {
            ProblemData data = generateProblem("one-truck", {{"packages", "15"}}, 2);
            data.settings.limitsOff = off;
            const Problem problem(std::move(data));
            QCOMPARE(solvedBy(problem, "dynamic").status, Status::Optimal);
            QCOMPARE(valueBy(problem, "dynamic"), valueBy(problem, "auto"));
            QCOMPARE(valueBy(problem, "brute-force"), valueBy(problem, "auto"));
        }
    }

    void mthmSwapsAndReplaces()
    {
        // Dealing the items out again loses one here; the greedy plan stands.
        QCOMPARE(valueBy(truck({{5, 50}, {4, 36}, {3, 3}}, {5, 7}), "mthm"), 89);
        // 1 and 2 kg are unused; swapping 5 with 4 gathers 3 kg for the last item.
        QCOMPARE(valueBy(truck({{4, 50}, {5, 45}, {3, 3}}, {5, 7}), "mthm"), 98);
        // The most efficient item blocks two that are profit more together.
        QCOMPARE(valueBy(truck({{6, 13}, {5, 10}, {5, 10}}, {10}), "mthm"), 20);
    }

    void lalamisMethodsComeCloseToTheirBound()
    {
        for (const char *correlation : {"uncorrelated", "weak", "strong"}) {
            const Problem problem(generateProblem(
                "multiple-knapsack", {{"items", "2000"}, {"knapsacks", "10"}, {"correlation", correlation}}, 1));
            const auto gapOf = [&](const char *algorithm, const ParameterTexts &parameters) {
                const Solution solution = solvedBy(problem, algorithm, parameters);
                return relativeGap(solution.objective(), solution.bound.value());
            };
            QVERIFY(gapOf("mthm", {}) < 0.002);
            QVERIFY(gapOf("rch", {}) < 0.0005);
            QVERIFY(gapOf("rch", {{"ordering", "ratio"}}) < 0.002);
            QVERIFY(gapOf("rch", {{"core-size", "2"}}) >= gapOf("rch", {}));
        }
    }

    void refusalsNameTheirCause()
    {
        const Problem large(generateProblem("one-truck", {{"packages", "5310"}}, 1));
        QVERIFY(refusal(large, "brute-force").contains("5310 pieces"));
        QVERIFY(refusal(large, "dynamic").contains("512 MB"));
        QVERIFY(refusal(large, "rch").contains("one measure"));
        QVERIFY(refusal(large, "genetic", {{"population", "100000"}}).contains("population"));
        QVERIFY(
            refusal(Problem(generateProblem("multiple-knapsack", {{"items", "5000"}, {"knapsacks", "100"}}, 1)), "milp")
                .contains("variables"));

        ProblemData data = truck({{1, 1}, {2, 2}}, {2}).data();
        data.packages[0].required = true;
        QVERIFY(refusal(Problem(data), "mthm").contains("required"));
        data.packages[0].apartFrom = {data.packages[1].id};
        QVERIFY(refusal(Problem(data), "dynamic").contains("apart"));
        QVERIFY(refusal(Problem(data), "rch").contains("apart"));
    }
};

const Registered<ValuePapersTest> valuePapersTest;

#include "papers_test.moc"
