#include "engine/search/parallel.h"
#include "engine/search/run.h"
#include "engine/search/stoppable_budget.h"
#include "tests/support/registry.h"

#include <QTest>

namespace loadwright::test {

class RunTest : public QObject {
    Q_OBJECT

private slots:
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

    void aPartStopsAloneOrWithTheWhole()
    {
        const std::stop_source cancel;
        const Budget whole(Seconds(1000), cancel.get_token());
        StoppableBudget first(whole);
        const StoppableBudget second(whole);
        first.stop();
        QVERIFY(first.budget().expired() && !second.budget().expired() && !whole.expired());
        cancel.request_stop();
        QVERIFY(second.budget().expired());
    }
};

const Registered<RunTest> runTest;

} // namespace loadwright::test

#include "run_test.moc"
