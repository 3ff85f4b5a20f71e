#pragma once

#include "engine/study/trial.h"

namespace loadwright {

/// Mean and spread of a series of values, by Welford's (1962) update.
class Spread {
public:
    void add(double value);

    [[nodiscard]] Count count() const { return m_count; }
    [[nodiscard]] bool isEmpty() const { return m_count == 0; }
    [[nodiscard]] double mean() const { return m_mean; }
    /// The sample standard deviation; 0 for fewer than two values.
    [[nodiscard]] double deviation() const;
    [[nodiscard]] double min() const { return m_min; }
    [[nodiscard]] double max() const { return m_max; }

private:
    Count m_count = 0;
    double m_mean = 0;
    double m_squares = 0; ///< of the distances from the mean
    double m_min = 0;
    double m_max = 0;
};

/// One variant's record over several ranked trials.
struct Standing {
    Spread objective{};
    Spread gap{}; ///< of the plans that have one
    Spread seconds{};
    Spread weightShare{};
    Spread volumeShare{};
    Count timesBest = 0;   ///< ties count for all
    Count atReference = 0; ///< plans whose gap is 0
    Count unsafe = 0;      ///< plans that break a rule
    Count withoutPlan = 0; ///< refused or failed
    Count failed = 0;
    std::string reason{}; ///< of the first without a plan

    [[nodiscard]] Count plans() const { return objective.count(); }
    void add(const Trial &trial);
};

/// Over a variant's repeats. A cancelled run would spoil the means, so it counts only when none has finished.
[[nodiscard]] Standing standingOf(std::span<const Trial> repeats);

/// The least of 1, 2 or 5 times a power of ten that is no less than `least`, which is positive.
[[nodiscard]] double roundStep(double least);

struct Histogram {
    double width = 1;            ///< bin k holds the values from k widths up to, but not including, k + 1
    std::vector<Count> counts{}; ///< at least one
};

/// Bins values of 0 or more in at most `mostBins` bins of a round width.
[[nodiscard]] Histogram histogramOf(std::span<const double> values, int mostBins = 12);

} // namespace loadwright
