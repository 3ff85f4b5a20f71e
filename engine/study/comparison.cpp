#include "engine/study/comparison.h"

#include <algorithm>

namespace loadwright {

Comparison::Comparison(Problem problem, const ComparisonOptions &options)
    : m_problem(std::move(problem))
    , m_contenders(options.contenders.empty() ? applicableTo(m_problem) : options.contenders)
    , m_repeats(options.repeats)
{
    if (m_repeats < 1 || m_repeats > maxRepeats)
        throw Refusal("repeat: " + std::to_string(m_repeats) + " is not from 1 to " + std::to_string(maxRepeats));
    for (std::size_t contender = 0; contender < m_contenders.size(); ++contender) {
        for (int repeat = 0; repeat < m_repeats; ++repeat)
            m_trials.push_back({.contender = contender, .repeat = repeat, .seed = options.conditions.seed + repeat});
    }
}

std::span<const Trial> Comparison::trialsOf(std::size_t contender) const
{
    return std::span(m_trials).subspan(contender * m_repeats, m_repeats);
}

const Trial &Comparison::leadOf(std::size_t contender) const
{
    const std::span<const Trial> trials = trialsOf(contender);
    return *std::ranges::min_element(trials,
                                     [&](const Trial &a, const Trial &b) { return outranks(m_problem.goal(), a, b); });
}

void Comparison::record(Trial trial)
{
    const std::size_t contender = trial.contender;
    const std::span<Trial> trials = std::span(m_trials).subspan(contender * m_repeats, m_repeats);
    Trial &place = trials[trial.repeat];
    place = std::move(trial);
    const Trial &lead = leadOf(contender);
    for (Trial &other : trials) {
        if (&other != &lead)
            other.solution.reset();
    }
}

void Comparison::rank() { m_reference = loadwright::rank(m_problem.goal(), m_trials); }

Comparison compare(const Problem &problem, const ComparisonOptions &options, const TrialObserver &observer)
{
    Comparison comparison(problem, options);
    for (int repeat = 0; repeat < comparison.repeats(); ++repeat) {
        for (std::size_t contender = 0; contender < comparison.contenders().size(); ++contender) {
            Trial trial = comparison.trialsOf(contender)[repeat];
            runTrial(trial, problem, comparison.contenders()[contender], options.conditions, observer);
            comparison.record(std::move(trial));
        }
    }
    comparison.rank();
    return comparison;
}

} // namespace loadwright
