#include "engine/study/trial.h"

#include <algorithm>

namespace loadwright {
namespace {

std::optional<double> shareFilled(const Solution &solution, MeasureIndex measure)
{
    double used = 0;
    double capacity = 0;
    for (std::size_t load = 0; load < solution.plan.loads.size(); ++load) {
        if (const auto limit = solution.problem.statedLimit(solution.plan.loads[load].compartment, measure)) {
            used += solution.report.loads[load].used[measure].toDouble();
            capacity += limit->toDouble();
        }
    }
    return capacity > 0 ? std::optional(used / capacity) : std::nullopt;
}

/// Returns whether the score is new.
bool extend(std::vector<Improvement> &trace, const Improvement &next)
{
    if (!trace.empty() && trace.back().score == next.score)
        return false;
    constexpr double leastGrowth = 1.01;
    if (trace.size() >= 2 && trace.back().elapsed < trace[trace.size() - 2].elapsed * leastGrowth)
        trace.pop_back();
    trace.push_back(next);
    return true;
}

/// A bound or a proof for the eased problem is dropped: other pieces fit there, and waste may count differently.
Solution judgedAgainst(const Problem &problem, Solution eased)
{
    Solution judged = assess(problem, std::move(eased.plan));
    judged.algorithm = eased.algorithm;
    judged.elapsed = eased.elapsed;
    judged.cancelled = eased.cancelled;
    return judged;
}

Solution solveFor(Trial &trial, const Problem &problem, const AlgorithmVariant &variant,
                  const RunConditions &conditions, const TrialObserver &observer)
{
    const bool eased = !variant.limitsOff.empty();
    const SolveOptions options{.algorithm = variant.algorithm,
                               .parameters = variant.parameters,
                               .timeLimit = conditions.timeLimit,
                               .threads = conditions.threads,
                               .seed = trial.seed,
                               .cancel = conditions.cancel};
    Solution solution = conditions.solver(problemFor(variant, problem), options, [&](const Progress &progress) {
        if (progress.plan->loads.empty())
            return;
        const Score score = eased ? scoreOf(problem, *progress.plan) : progress.score;
        if (extend(trial.trace, {progress.elapsed, score}) && observer)
            observer(trial);
    });
    if (eased)
        return judgedAgainst(problem, std::move(solution));
    return solution;
}

void end(Trial &trial, Outcome outcome, std::string reason)
{
    trial.outcome = outcome;
    trial.reason = std::move(reason);
}

} // namespace

std::string_view statusNameOf(const Trial &trial)
{
    switch (trial.outcome) {
    case Outcome::Waiting:
        return "waiting";
    case Outcome::Running:
        return "running";
    case Outcome::Cancelled:
        return "cancelled";
    case Outcome::Refused:
        return "refused";
    case Outcome::Failed:
        return "failed";
    case Outcome::Finished:
        break;
    }
    return nameOf(trial.figures->status);
}

PlanFigures figuresOf(const Solution &solution)
{
    const Report &report = solution.report;
    const auto broken = std::ranges::find_if(
        report.violations, [](const Violation &violation) { return violation.rule != Rule::Required; });
    return {.status = solution.status,
            .score = report.score,
            .bound = solution.bound,
            .violation = broken == report.violations.end() ? std::string() : broken->message,
            .elapsed = solution.elapsed,
            .piecesLoaded = report.piecesLoaded,
            .piecesLeft = report.piecesLeft,
            .compartmentsUsed = std::ssize(solution.plan.loads),
            .weightShare = shareFilled(solution, weightMeasure),
            .volumeShare = shareFilled(solution, volumeMeasure),
            .handling = report.handling};
}

void runTrial(Trial &trial, const Problem &problem, const AlgorithmVariant &variant, const RunConditions &conditions,
              const TrialObserver &observer)
{
    const auto tell = [&] {
        if (observer)
            observer(trial);
    };
    if (conditions.cancel.stop_requested()) {
        end(trial, Outcome::Cancelled, "cancelled before it started");
        tell();
        return;
    }
    trial.outcome = Outcome::Running;
    tell();
    try {
        trial.solution = std::make_shared<const Solution>(solveFor(trial, problem, variant, conditions, observer));
        trial.figures = figuresOf(*trial.solution);
        if (trial.solution->cancelled)
            end(trial, Outcome::Cancelled, "cancelled; this is its best plan so far");
        else
            trial.outcome = Outcome::Finished;
    } catch (const Refusal &refusal) {
        end(trial, Outcome::Refused, refusal.what());
    } catch (const std::exception &failure) {
        end(trial, Outcome::Failed, failure.what());
    }
    tell();
}

} // namespace loadwright
