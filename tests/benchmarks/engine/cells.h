// Cells that several tables have.
#pragma once

#include "engine/model/text.h"

namespace loadwright::bench {

/// Our figure, with the paper's in brackets.
[[nodiscard]] inline std::string beside(const std::string &ours, const std::string &paper)
{
    return ours + " (" + paper + ")";
}

[[nodiscard]] inline std::string percentOf(double share, int decimals = 2)
{
    return formatNumber(100 * share, decimals);
}

[[nodiscard]] inline std::string outOf(Count part, Count whole)
{
    return std::to_string(part) + " of " + std::to_string(whole);
}

} // namespace loadwright::bench
