#pragma once

#include "engine/model/message.h"
#include "engine/model/plan.h"

namespace loadwright {

struct LeftBehind {
    PackageIndex package = 0;
    Count quantity = 0;
    std::uint32_t reason = 0; ///< in UnloadedItems::reasons
    bool impossible = false;  ///< no compartment takes it, even empty
};

/// What a plan leaves of the finite quantities, and why.
struct UnloadedItems {
    std::vector<LeftBehind> rows{};
    std::vector<std::string> reasons{}; ///< each text once, such as "no room by volume"
    std::vector<Message> wordings{};    ///< the same, with typed amounts

    [[nodiscard]] const std::string &reasonFor(const LeftBehind &row) const { return reasons[row.reason]; }
    [[nodiscard]] const Message &wordingFor(const LeftBehind &row) const { return wordings[row.reason]; }
};
/// Its name in release 1.0.
using Leftovers = UnloadedItems;

/// Works out each reason from the problem and the plan alone, so it is true for a plan from any source.
[[nodiscard]] UnloadedItems explainLeftovers(const Problem &problem, const Plan &plan);

} // namespace loadwright
