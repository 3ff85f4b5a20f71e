// Several algorithms over many generated instances, with the statistics that the papers report.
#pragma once

#include "engine/study/ranking.h"
#include "engine/study/statistics.h"

namespace loadwright {

inline constexpr int maxInstances = 100'000;

struct StudyOptions {
    std::string family{};
    ParameterTexts parameters{};
    std::vector<std::int64_t> sizes{};        ///< values of the family's size parameter; empty: the one in `parameters`
    int instances = 20;                       ///< of each size
    std::vector<AlgorithmVariant> variants{}; ///< empty: all that apply to the first instance
    RunConditions conditions{};
};

/// One generated problem and the runs on it. The runs keep their figures, but not their plans.
struct StudyInstance {
    std::int64_t size = 0;
    Seed seed = 1; ///< of the generator and of the runs
    std::optional<Reference> reference{};
    std::vector<Trial> trials{}; ///< by variant
};

struct Study {
    StudyOptions options{}; ///< with the sizes, in rising order, and the variants filled in
    std::vector<StudyInstance> instances{};

    [[nodiscard]] Count plannedInstances() const { return std::ssize(options.sizes) * options.instances; }
    /// Over the instances of one size, or over all.
    [[nodiscard]] Standing standingOf(std::size_t variant, std::optional<std::int64_t> size = {}) const;
    [[nodiscard]] std::vector<double> gapsOf(std::size_t variant) const;
    /// How many instances have their gaps measured to this.
    [[nodiscard]] Count countOf(ReferenceKind kind) const;
};

/// The sizes to run, each once and in rising order. Throws Refusal for an unknown family or a bad parameter.
[[nodiscard]] std::vector<std::int64_t> sizesOf(const StudyOptions &options);
/// The instance of a study that has this size and seed.
[[nodiscard]] ProblemData instanceOf(const StudyOptions &options, std::int64_t size, Seed seed);

/// The study with no instance run yet. Throws Refusal for an unknown family, or a bad parameter, size or number.
[[nodiscard]] Study prepareStudy(StudyOptions options);

/// Runs a prepared study, one run at a time, each seed at every size before the next seed. Where the variants prove
/// no optimum and `auto` is not one of them, it runs too, unlisted, to give the gaps an optimum or a bound.
/// Cancelling drops the instance under way. The observer is called on this thread after each instance.
void runStudy(Study &study, const std::function<void(const StudyInstance &)> &observer = {});

} // namespace loadwright
