#include "engine/search/keeper.h"
#include "tests/support/problems.h"
#include "tests/support/registry.h"

#include <QTest>

namespace loadwright::test {
namespace {

Problem threeParcels() { return Problem({{parcel("p", 4, 3)}, {van("v", 10)}, {}, {.goal = Goal::MostValue}}); }

Plan planOf(Count pieces) { return {{{.items = {{0, pieces}}}}}; }

} // namespace

class KeeperTest : public QObject {
    Q_OBJECT

private slots:
    void takesOnlySafeImprovements()
    {
        std::vector<double> seen;
        Keeper keeper(threeParcels(), {},
                      [&](const Progress &progress) { seen.push_back(progress.score.objective.toDouble()); });
        QCOMPARE(keeper.offer(planOf(1)), Keeper::Verdict::Accepted);
        QCOMPARE(keeper.offer(planOf(1)), Keeper::Verdict::NotBetter);
        QCOMPARE(keeper.offer(planOf(3)), Keeper::Verdict::Unsafe);
        QCOMPARE(keeper.offer(planOf(2)), Keeper::Verdict::Accepted);
        QCOMPARE(seen, (std::vector{4.0, 8.0}));
    }

    void stopsOnAProofOrOnCancel()
    {
        Keeper keeper(threeParcels());
        keeper.offerBound(Objective(Money::whole(8)));
        keeper.offerBound(Objective(Money::whole(12)));
        QVERIFY(!keeper.token().stop_requested());
        keeper.offer(planOf(2));
        QVERIFY(keeper.isProved() && keeper.token().stop_requested());

        const std::stop_source cancel;
        const Keeper other(threeParcels(), cancel.get_token());
        cancel.request_stop();
        QVERIFY(Budget(Seconds(1000), other.token()).expired() && !other.isProved());
    }

    void aFalseBoundIsNoProof()
    {
        Keeper keeper(threeParcels());
        keeper.offer(planOf(2));
        QVERIFY_THROWS_EXCEPTION(SolverFailure, keeper.offerBound(Objective(Money::whole(4))));
        QVERIFY(!keeper.isProved() && !keeper.best().bound);
    }
};

const Registered<KeeperTest> keeperTest;

} // namespace loadwright::test

#include "keeper_test.moc"
