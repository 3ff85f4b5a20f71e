#include "engine/search/incumbent.h"
#include "tests/support/problems.h"
#include "tests/support/registry.h"

#include <QTest>

namespace loadwright::test {
namespace {

Problem threeParcels() { return Problem({{parcel("p", 4, 3)}, {van("v", 10)}, {}, {.goal = Goal::MostValue}}); }

Plan planOf(Count pieces) { return {{{.items = {{0, pieces}}}}}; }

} // namespace

class IncumbentTest : public QObject {
    Q_OBJECT

private slots:
    void takesOnlySafeImprovements()
    {
        std::vector<double> seen;
        Incumbent incumbent(threeParcels(), {},
                            [&](const Progress &progress) { seen.push_back(progress.score.objective.toDouble()); });
        QCOMPARE(incumbent.offer(planOf(1)), Incumbent::Verdict::Accepted);
        QCOMPARE(incumbent.offer(planOf(1)), Incumbent::Verdict::NotBetter);
        QCOMPARE(incumbent.offer(planOf(3)), Incumbent::Verdict::Unsafe);
        QCOMPARE(incumbent.offer(planOf(2)), Incumbent::Verdict::Accepted);
        QCOMPARE(seen, (std::vector{4.0, 8.0}));
    }

    void stopsOnAProofOrOnCancel()
    {
        Incumbent incumbent(threeParcels());
        incumbent.offerBound(Objective(Money::whole(8)));
        incumbent.offerBound(Objective(Money::whole(12)));
        QVERIFY(!incumbent.token().stop_requested());
        incumbent.offer(planOf(2));
        QVERIFY(incumbent.isProved() && incumbent.token().stop_requested());

        const std::stop_source cancel;
        const Incumbent other(threeParcels(), cancel.get_token());
        cancel.request_stop();
        QVERIFY(Budget(Seconds(1000), other.token()).expired() && !other.isProved());
    }

    void aProofHoldsOnlyForTheScoreThatItNames()
    {
        Incumbent incumbent(threeParcels());
        const Score two = scoreOf(threeParcels(), planOf(2));
        incumbent.offer(planOf(1));
        incumbent.prove(two);
        QVERIFY(!incumbent.isProved() && !incumbent.best().bound);
        incumbent.offer(planOf(2));
        incumbent.prove(two);
        QVERIFY(incumbent.isProved());
    }

    void aRejectedPlanLeadsToNoProof()
    {
        // A search that does not know the weight limit takes three pieces for the best, and never offers two.
        Incumbent incumbent(threeParcels());
        incumbent.offer(planOf(1));
        QCOMPARE(incumbent.offer(planOf(3)), Incumbent::Verdict::Unsafe);
        incumbent.prove(scoreOf(threeParcels(), planOf(3)));
        incumbent.prove(incumbent.best().score);
        QVERIFY(!incumbent.isProved() && !incumbent.token().stop_requested());
    }

    void aFalseBoundIsNoProof()
    {
        Incumbent incumbent(threeParcels());
        incumbent.offer(planOf(2));
        QVERIFY_THROWS_EXCEPTION(SolverFailure, incumbent.offerBound(Objective(Money::whole(4))));
        QVERIFY(!incumbent.isProved() && !incumbent.best().bound);
    }
};

const Registered<IncumbentTest> incumbentTest;

} // namespace loadwright::test

#include "incumbent_test.moc"
