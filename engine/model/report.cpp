#include "engine/model/report.h"

#include <algorithm>

namespace loadwright {

std::string_view nameOf(Rule rule)
{
    constexpr std::array names{"count",    "quantity", "required", "capacity", "access",  "separation", "walls",
                               "overlap",  "rotation", "layout",   "door",     "support", "tipping",    "carried-load",
                               "pressure", "balance",  "axles",    "stops",    "steps"};
    return names.at(static_cast<std::size_t>(rule));
}

bool Report::isSafe() const
{
    return std::all_of(violations.begin(), violations.end(),
                       [](const Violation &violation) { return violation.rule == Rule::Required; });
}

} // namespace loadwright
