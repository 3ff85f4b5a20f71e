// Several algorithms on one problem. The runs go one after another, so that none takes cores from another's timing.
#pragma once

#include "engine/study/ranking.h"

namespace loadwright {

inline constexpr int maxRepeats = 1000;

struct ComparisonOptions {
    std::vector<AlgorithmVariant> variants{}; ///< empty: all that apply
    int repeats = 1;
    RunConditions conditions{};
};

class Comparison {
public:
    /// With every trial waiting. Throws Refusal for a number of repeats that is out of range.
    Comparison(Problem problem, const ComparisonOptions &options);

    [[nodiscard]] const Problem &problem() const { return m_problem; }
    [[nodiscard]] const std::vector<AlgorithmVariant> &variants() const { return m_variants; }
    [[nodiscard]] int repeats() const { return m_repeats; }
    /// By variant, then by repeat.
    [[nodiscard]] const std::vector<Trial> &trials() const { return m_trials; }
    [[nodiscard]] std::span<const Trial> trialsOf(std::size_t variant) const;
    /// The variant's best repeat. Only this one keeps its `solution`, as plans can be large.
    [[nodiscard]] const Trial &leadOf(std::size_t variant) const;
    /// As of the last rank().
    [[nodiscard]] const std::optional<Reference> &reference() const { return m_reference; }

    /// Takes the new state of one of its trials.
    void record(Trial trial);
    void rank();

private:
    Problem m_problem;
    std::vector<AlgorithmVariant> m_variants;
    int m_repeats;
    std::vector<Trial> m_trials;
    std::optional<Reference> m_reference;
};

/// Runs every variant once, then every variant again, and so on; and ranks the trials. Cancelling is no error:
/// the trials that it cut short say so.
[[nodiscard]] Comparison compare(const Problem &problem, const ComparisonOptions &options,
                                 const TrialObserver &observer = {});

} // namespace loadwright
