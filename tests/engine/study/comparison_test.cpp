#include "engine/study/records.h"
#include "tests/support/problems.h"
#include "tests/support/registry.h"

#include <QTest>

namespace loadwright::test {
namespace {

/// Parcels of 6, 5 and 4 kg, worth their weight, and a van for 10 kg.
Problem threeParcels(Goal goal = Goal::MostValue, Count vans = 1)
{
    return Problem({.packages = {parcel("a", 6), parcel("b", 5), parcel("c", 4)},
                    .compartments = {van("van", 10, vans)},
                    .settings = {.goal = goal}});
}

/// What a scripted algorithm returns: the packages of each van, and what it claims.
struct Script {
    std::vector<std::vector<PackageIndex>> loads{};
    std::optional<std::int64_t> bound{};
    bool proved = false;
};

Solution perform(const Script &script, const Problem &problem)
{
    Plan plan;
    for (const std::vector<PackageIndex> &packages : script.loads) {
        Load &load = plan.loads.emplace_back();
        for (const PackageIndex package : packages)
            load.items.push_back({.package = package});
    }
    numberUnits(plan);
    Solution solution = assess(problem, plan);
    if (script.bound)
        solution.bound = Objective(Money::whole(*script.bound));
    if (script.proved)
        solution.status = Status::Optimal;
    return solution;
}

/// AlgorithmVariant k plays script k.
ComparisonOptions scripted(const std::vector<Script> &scripts)
{
    ComparisonOptions options;
    for (std::size_t index = 0; index < scripts.size(); ++index)
        options.variants.push_back({.algorithm = std::to_string(index)});
    options.conditions.solver = [scripts](const Problem &problem, const SolveOptions &run, const Observer &) {
        return perform(scripts[std::stoul(run.algorithm)], problem);
    };
    return options;
}

} // namespace

class ComparisonTest : public QObject {
    Q_OBJECT

private slots:
    void measuresGapsToTheStrongestClaim()
    {
        const Comparison unproved = compare(threeParcels(), scripted({{{{0}}}, {{{1, 2}}}}));
        QCOMPARE(unproved.reference()->kind, ReferenceKind::BestFound);
        QCOMPARE(*unproved.trials()[0].gap, 3.0 / 9);
        QVERIFY(!unproved.trials()[0].best && unproved.trials()[1].best);

        const Comparison bounded = compare(threeParcels(), scripted({{{{0}}, 12}, {{{1, 2}}, 15}}));
        QCOMPARE(bounded.reference()->kind, ReferenceKind::Bound);
        QCOMPARE(*bounded.trials()[1].gap, 0.25);

        const Comparison proved = compare(threeParcels(), scripted({{{{0}}, 12}, {{{0, 2}}, {}, true}}));
        QCOMPARE(proved.reference()->kind, ReferenceKind::Optimum);
        QCOMPARE(*proved.trials()[0].gap, 0.4);
    }

    void oneRunsBoundProvesAnothersPlan()
    {
        const Comparison comparison = compare(threeParcels(), scripted({{{{0}}, 10}, {{{0, 2}}}}));
        QCOMPARE(comparison.reference()->kind, ReferenceKind::Optimum);
    }

    void aCheapPlanThatLeavesCargoBehindDoesNotWin()
    {
        const Comparison comparison =
            compare(threeParcels(Goal::LeastCost, 3), scripted({{{{0, 2}}}, {{{0}, {1}, {2}}}}));
        QCOMPARE(statusNameOf(comparison.trials()[0]), "partial");
        QVERIFY(!comparison.trials()[0].best && !comparison.trials()[0].gap);
        QVERIFY(comparison.trials()[1].best);
    }

    void aLimitSwitchedOffIsStillJudged()
    {
        ComparisonOptions options = scripted({{{{0, 1, 2}}, 15, true}, {{{1, 2}}}, {{{0}}, 6, true}});
        options.variants[0].limitsOff = options.variants[2].limitsOff = {"weight"};
        const Comparison comparison = compare(threeParcels(), options);
        const Trial &overloaded = comparison.trials()[0];
        QCOMPARE(overloaded.solution->status, Status::Invalid);
        QVERIFY(!overloaded.solution->report.isSafe() && !overloaded.best && !overloaded.gap);
        QCOMPARE(*overloaded.figures->weightShare, 1.5);
        QVERIFY(comparison.trials()[1].best);
        QCOMPARE(comparison.trials()[2].figures->status, Status::Feasible);
        QCOMPARE(comparison.reference()->kind, ReferenceKind::BestFound);
    }

    void aLimitIsReallyOffForTheSolver()
    {
        const Comparison comparison =
            compare(threeParcels(), {.variants = {parseVariant("auto"), parseVariant("auto:limit-off=weight")}});
        QCOMPARE(comparison.trials()[0].figures->score.objective.toDouble(), 10.0);
        QCOMPARE(comparison.trials()[1].figures->score.objective.toDouble(), 15.0);
        QVERIFY(comparison.trials()[0].best && !comparison.trials()[1].best);
    }

    void refusalsAndFailuresKeepTheirRows()
    {
        ComparisonOptions options{.variants = {{"auto"}, {"eilon"}, {"auto", {}, {"colour"}}, {"broken"}}};
        options.conditions.solver = [](const Problem &problem, const SolveOptions &run, const Observer &observer) {
            if (run.algorithm == "broken")
                throw SolverFailure("out of luck");
            return solve(problem, run, observer);
        };
        const Records records = recordsOf(compare(threeParcels(), options));
        QCOMPARE(records.size(), 5U);
        const auto status = std::ranges::find(records[0], "status") - records[0].begin();
        const auto reason = std::ranges::find(records[0], "reason") - records[0].begin();
        const std::array<const char *, 4> expected{"optimal", "refused", "refused", "failed"};
        for (std::size_t row = 1; row < records.size(); ++row) {
            QCOMPARE(records[row].size(), records[0].size());
            QCOMPARE(records[row][status], expected[row - 1]);
            QCOMPARE(records[row][reason].empty(), row == 1);
        }
        QCOMPARE(records[4][reason], "out of luck");
    }

    void repeatsTakeTurnsAndKeepOnlyTheBestPlan()
    {
        ComparisonOptions options{.variants = {{"x"}, {"y"}}, .repeats = 3, .conditions = {.seed = 4}};
        std::string order;
        options.conditions.solver = [&](const Problem &problem, const SolveOptions &run, const Observer &) {
            order += run.algorithm + std::to_string(run.seed);
            return perform({{{(run.seed + 1) % 3}}}, problem);
        };
        const Comparison comparison = compare(threeParcels(), options);
        QCOMPARE(order, "x4y4x5y5x6y6");
        QCOMPARE(comparison.leadOf(1).seed, 5U);
        for (const Trial &trial : comparison.trials())
            QCOMPARE(trial.solution != nullptr, trial.seed == 5);
        const Standing standing = standingOf(comparison.trialsOf(0));
        QCOMPARE(standing.objective.mean(), 5.0);
        QCOMPARE(standing.objective.deviation(), 1.0);
        QCOMPARE(standing.timesBest, 1);
    }

    void cancellingKeepsWhatWasFound()
    {
        std::stop_source cancel;
        ComparisonOptions options{.variants = {{"x"}, {"y"}, {"z"}}, .conditions = {.cancel = cancel.get_token()}};
        options.conditions.solver = [&](const Problem &problem, const SolveOptions &run, const Observer &) {
            Solution solution = perform({{{0}}}, problem);
            solution.cancelled = run.algorithm == "y" && cancel.request_stop();
            return solution;
        };
        const std::vector<Trial> trials = compare(threeParcels(), options).trials();
        QCOMPARE(trials[0].outcome, Outcome::Finished);
        QVERIFY(trials[1].outcome == Outcome::Cancelled && trials[1].solution);
        QVERIFY(trials[2].outcome == Outcome::Cancelled && !trials[2].figures && !trials[2].reason.empty());
    }

    void theTraceEndsAtThePlanAndStaysShort()
    {
        ComparisonOptions options{.variants = {{"x"}}};
        options.conditions.solver = [](const Problem &problem, const SolveOptions &, const Observer &observer) {
            Solution solution = perform({{{0}}}, problem);
            const auto plan = std::make_shared<const Plan>(solution.plan);
            for (int step = 1; step <= 100'000; ++step)
                observer({plan, {.objective = Objective(Money::whole(step))}, {}, Seconds(step * 1e-5)});
            return solution;
        };
        const std::vector<Improvement> trace = compare(threeParcels(), options).trials()[0].trace;
        QVERIFY(trace.size() < 1500);
        QCOMPARE(trace.front().score.objective.toDouble(), 1.0);
        QCOMPARE(trace.back().score.objective.toDouble(), 100'000.0);
    }

    void runsAllThatApplyByDefault()
    {
        const Comparison comparison = compare(threeParcels(), {});
        QCOMPARE(comparison.variants().front().algorithm, "auto");
        for (const Trial &trial : comparison.trials())
            QVERIFY(trial.outcome == Outcome::Finished && trial.hasSafePlan());
    }

    void readsVariants()
    {
        const std::string text = "greedy:order=value:limit-off=volume";
        QVERIFY(parseVariant(text) == (AlgorithmVariant{"greedy", {{"order", "value"}}, {"volume"}}));
        QCOMPARE(nameOf(parseVariant(text)), text);
        for (const char *bad : {"", "nobody", "greedy:order", "greedy:order=nonsense", "auto:speed=9"})
            QVERIFY_THROWS_EXCEPTION(Refusal, std::ignore = parseVariant(bad));
        QVERIFY_THROWS_EXCEPTION(Refusal, std::ignore = compare(threeParcels(), {.repeats = 0}));
    }
};

const Registered<ComparisonTest> comparisonTest;

} // namespace loadwright::test

#include "comparison_test.moc"
