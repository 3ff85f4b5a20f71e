#include "engine/study/records.h"
#include "tests/support/registry.h"

#include <QTest>

namespace loadwright::test {
namespace {

constexpr Seconds ample(600);

StudyOptions smallTrucks(std::vector<AlgorithmVariant> variants)
{
    return {.family = "one-truck",
            .sizes = {12, 8, 12},
            .instances = 5,
            .variants = std::move(variants),
            .conditions = {.timeLimit = ample, .threads = 1, .seed = 10}};
}

} // namespace

class StudyTest : public QObject {
    Q_OBJECT

private slots:
    void spreadMatchesTheTextbook()
    {
        Spread spread;
        for (const double value : {2, 4, 4, 4, 5, 5, 7, 9})
            spread.add(1e9 + value);
        QCOMPARE(spread.mean(), 1e9 + 5);
        QVERIFY(std::abs(spread.deviation() - std::sqrt(32.0 / 7)) < 1e-6);
        QCOMPARE(spread.min(), 1e9 + 2);
        QCOMPARE(spread.max(), 1e9 + 9);
    }

    void histogramHasRoundBinsAndLosesNothing()
    {
        const Histogram histogram = histogramOf(std::vector{0.0, 0.0, 0.009, 0.01, 0.03, 0.07}, 10);
        QCOMPARE(histogram.width, 0.01);
        QCOMPARE(histogram.counts, (std::vector<Count>{3, 1, 0, 1, 0, 0, 0, 1}));
        QVERIFY(histogramOf(std::vector{0.1}, 10).counts.size() <= 10);
        QCOMPARE(histogramOf(std::vector{0.0, 0.0}).counts, std::vector<Count>{2});
        QCOMPARE(histogramOf({}).counts, std::vector<Count>{0});
    }

    void gapsAreToTheOptimumThoughOnlyAHeuristicCompetes()
    {
        Study study = prepareStudy(smallTrucks({{"greedy"}}));
        runStudy(study);
        QCOMPARE(study.options.sizes, (std::vector<std::int64_t>{8, 12}));
        QCOMPARE(study.countOf(ReferenceKind::Optimum), 10);
        Spread expected;
        for (const StudyInstance &instance : study.instances) {
            const Problem problem(instanceOf(study.options, instance.size, instance.seed));
            const double best = solve(problem, {.algorithm = "brute-force", .timeLimit = ample}).objective().toDouble();
            expected.add(1 - solve(problem, {.algorithm = "greedy", .timeLimit = ample}).objective().toDouble() / best);
        }
        const Standing standing = study.standingOf(0);
        QVERIFY(expected.max() > 0);
        QVERIFY(std::abs(standing.gap.mean() - expected.mean()) < 1e-12);
        QVERIFY(std::abs(standing.gap.max() - expected.max()) < 1e-12);
        QCOMPARE(standing.timesBest, 10);
        QCOMPARE(study.standingOf(0, 8).plans(), 5);
    }

    void hasARowForEachRun()
    {
        Study study = prepareStudy(smallTrucks({{"auto"}, {"greedy"}, {"eilon"}}));
        runStudy(study);
        const Records records = recordsOf(study);
        QCOMPARE(records.size(), 1U + 2 * 5 * 3);
        QCOMPARE(std::vector(records.back().begin(), records.back().begin() + 5),
                 (std::vector<std::string>{"one-truck", "12", "14", "eilon", "refused"}));
        QCOMPARE(study.standingOf(0).timesBest, 10);
        QCOMPARE(study.standingOf(1).timesBest, study.standingOf(1).atReference);
        QCOMPARE(study.standingOf(2).withoutPlan, 10);
    }

    void cancellingDropsTheInstanceUnderWay()
    {
        std::stop_source cancel;
        StudyOptions options = smallTrucks({{"auto"}, {"greedy"}});
        options.conditions.cancel = cancel.get_token();
        int runs = 0;
        options.conditions.solver = [&](const Problem &problem, const SolveOptions &run, const Observer &observer) {
            if (++runs == 7)
                cancel.request_stop();
            return solve(problem, run, observer);
        };
        Study study = prepareStudy(options);
        int told = 0;
        runStudy(study, [&](const StudyInstance &) { ++told; });
        QCOMPARE(study.instances.size(), 3U);
        QCOMPARE(told, 3);
    }

    void refusesBeforeItRuns()
    {
        for (const StudyOptions &bad : {StudyOptions{.family = "pallets"},
                                        {.family = "one-truck", .instances = 0},
                                        {.family = "one-truck", .sizes = {15, 2'000'000}},
                                        {.family = "multiple-knapsack", .sizes = {1000, 5}}})
            QVERIFY_THROWS_EXCEPTION(Refusal, std::ignore = prepareStudy(bad));
    }
};

const Registered<StudyTest> studyTest;

} // namespace loadwright::test

#include "study_test.moc"
