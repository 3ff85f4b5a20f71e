#include "engine/solve/solve.h"
#include "tests/engine/knapsack/tight_problem.h"
#include "tests/support/registry.h"

#include <QTest>

namespace loadwright::test {
namespace {

/// Adds to `proved` when the algorithm proves its plan. GLPK can stall on such numbers, so `milp` need not.
void compareWithBruteForce(const std::string &algorithm, Scaled largest, Seed seed, int &proved)
{
    constexpr std::array goals{Goal::MostValue, Goal::NetValue, Goal::LeastCost, Goal::MostValue, Goal::Replenishment};
    const Goal goal = goals.at(seed % goals.size());
    const TightProblem tight(goal, seed, largest);
    const Objective optimum = tight.optimum();
    const Solution solution = solve(tight.problem(), {.algorithm = algorithm, .timeLimit = Seconds(2), .threads = 1});
    const QByteArray name = QByteArray::number(qint64{largest}) + ", seed " + QByteArray::number(quint64{seed});
    QVERIFY2(!solution.bound || !isBetter(goal, optimum, *solution.bound), name);
    QVERIFY2(solution.status != Status::Optimal || solution.objective() == optimum, name);
    proved += solution.status == Status::Optimal ? 1 : 0;
}

} // namespace

class ProofsTest : public QObject {
    Q_OBJECT

private slots:
    void noProofOrBoundIsFalseOnLargeAmounts()
    {
        for (const char *algorithm : {"milp", "auto"}) {
            int proved = 0;
            for (const Scaled largest : {Scaled{10'000}, Scaled{10'000'000}, Scaled{1'000'000'000'000}}) {
                for (Seed seed = 0; seed < 25; ++seed)
                    compareWithBruteForce(algorithm, largest, seed, proved);
            }
            QVERIFY(proved > 50);
        }
    }

    void findsWhatGlpkCutsOff()
    {
        int proved = 0;
        for (const Seed seed : {23, 55, 88, 145, 323, 380, 508, 735})
            compareWithBruteForce("milp", 1'000'000'000, seed, proved);
        QVERIFY(proved > 0);
    }
};

const Registered<ProofsTest> proofsTest;

} // namespace loadwright::test

#include "proofs_test.moc"
