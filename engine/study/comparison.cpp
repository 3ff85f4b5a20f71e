#include "engine/study/comparison.h"

#include <algorithm>

namespace loadwright {

Comparison::Comparison(Problem problem, const ComparisonOptions &options)
    : m_problem(std::move(problem))
    , m_variants(options.variants.empty() ? applicableTo(m_problem) : options.variants)
    , m_repeats(options.repeats)
{
    if (m_repeats < 1 || m_repeats > maxRepeats)
        throw Refusal("repeat: " + std::to_string(m_repeats) + " is not from 1 to " + std::to_string(maxRepeats));
    for (std::size_t variant = 0; variant < m_variants.size(); ++variant) {
        for (int repeat = 0; repeat < m_repeats; ++repeat)
            m_trials.push_back({.variant = variant, .repeat = repeat, .seed = options.conditions.seed + repeat});
    }
}

std::span<const Trial> Comparison::trialsOf(std::size_t variant) const
{
    return std::span(m_trials).subspan(variant * m_repeats, m_repeats);
}

const Trial &Comparison::leadOf(std::size_t variant) const
{
    const std::span<const Trial> trials = trialsOf(variant);
    return *std::ranges::min_element(trials,
                                     [&](const Trial &a, const Trial &b) { return outranks(m_problem.goal(), a, b); });
}

void Comparison::record(Trial trial)
{
    const std::size_t variant = trial.variant;
    const std::span<Trial> trials = std::span(m_trials).subspan(variant * m_repeats, m_repeats);
    Trial &place = trials[trial.repeat];
    place = std::move(trial);
    const Trial &lead = leadOf(variant);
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
        for (std::size_t variant = 0; variant < comparison.variants().size(); ++variant) {
            Trial trial = comparison.trialsOf(variant)[repeat];
            runTrial(trial, problem, comparison.variants()[variant], options.conditions, observer);
            comparison.record(std::move(trial));
        }
    }
    comparison.rank();
    return comparison;
}

} // namespace loadwright
