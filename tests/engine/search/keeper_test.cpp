#include "engine/check/check.h"
#include "engine/search/capacity_model.h"
#include "engine/search/keeper.h"
#include "engine/search/parallel.h"
#include "engine/search/parameters.h"
#include "engine/search/random.h"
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

    void aWorkersExceptionReachesTheCaller()
    {
        const auto work = [](int worker) {
            if (worker == 2)
                throw std::bad_alloc();
        };
        QVERIFY_THROWS_EXCEPTION(std::bad_alloc, inParallel(3, work));
    }

    void parametersAreTypedAndBounded()
    {
        const std::vector<Parameter> known{{.name = "size", .defaultValue = std::int64_t{5}, .min = 1, .max = 9},
                                           {.name = "rate", .defaultValue = 0.5, .max = 1},
                                           {.name = "order", .defaultValue = std::string("a"), .choices = {"a", "b"}}};
        const Parameters values(known, {{"rate", "0.25"}});
        QCOMPARE(values.whole("size"), 5);
        QCOMPARE(values.number("rate"), 0.25);
        for (const auto &[name, text] :
             {std::pair("size", "10"), {"size", "1.5"}, {"rate", "nan"}, {"order", "c"}, {"other", "1"}})
            QVERIFY_THROWS_EXCEPTION(Refusal, Parameters(known, {{name, text}}));
    }

    void randomNumbersAreTheSameEverywhere()
    {
        QCOMPARE(Random(0).next(), std::uint64_t{0xe220a8397b1dcdaf}); // SplitMix64's first output from state 0
    }

    void theModelMergesAndScales()
    {
        const Problem problem(
            {{parcel("a", 20, 2), parcel("heavy", 99), parcel("b", 30), parcel("c", 20)}, {van("v", 55, unlimited)}});
        const CapacityModel model(problem);
        QCOMPARE(model.kinds().size(), 2U);
        QCOMPARE(model.kinds()[0].count, 3);
        QCOMPARE((std::array{model.size(0)[0], model.size(1)[0], model.capacity(0)[0]}),
                 (std::array<Units, 3>{2, 3, 5}));
        const Plan plan = model.toPlan({{0, {{0, 1}, {1, 1}}}, {0, {{0, 2}}}});
        QCOMPARE(loadedCounts(problem, plan), (std::vector<Count>{2, 0, 1, 1}));
    }

    void amountsTooFineForTheModelAreRoundedSafely()
    {
        ProblemData data{{parcel("a", 5), parcel("b", 5)}, {van("v", 10)}};
        data.packages[0].weight += Mass::fromRaw(1);
        const CapacityModel model{Problem(data)};
        QVERIFY(!model.isExact());
        QVERIFY(model.size(0)[0] + model.size(1)[0] > model.capacity(0)[0]);
    }
};

const Registered<KeeperTest> keeperTest;

} // namespace loadwright::test

#include "keeper_test.moc"
