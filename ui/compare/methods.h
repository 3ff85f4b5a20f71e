// The methods on offer for a problem, with the name and the colour that each has in every table and chart.
#pragma once

#include "engine/study/algorithm_variant.h"
#include "ui/compare/charts/figure.h"

namespace loadwright::ui::charts {

struct Method {
    AlgorithmVariant variant{};
    Owner owner{};
    QString objection{}; ///< why it does not apply; empty when it does
};

struct Offer {
    std::vector<Method> methods{};
    std::vector<std::string> limits{}; ///< the measures whose limits a variant may switch off
};

/// The catalogue's methods for the problem's goal and layout, then the variants of those. Slow for a large problem.
[[nodiscard]] Offer offerFor(const Problem &problem, const std::vector<AlgorithmVariant> &added);

[[nodiscard]] std::vector<AlgorithmVariant> variantsOf(const std::vector<Method> &methods);

} // namespace loadwright::ui::charts
