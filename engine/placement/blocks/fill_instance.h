// A request as the search sees it. Rows that every rule treats alike are one box type, and types are sorted by what
// they are, so nothing that follows depends on the order of the rows.
#pragma once

#include "engine/guards/core/guard_set.h"
#include "engine/model/separation.h"
#include "engine/placement/blocks/fill.h"

namespace loadwright::blocks {

using namespace guards;

using BoxTypeIndex = std::int32_t;

struct BoxType {
    std::vector<Offer> offers{}; ///< empty for a fixed item
    std::int32_t quantity = 0;   ///< no more than the compartment could hold
    double profit = 0;
    double volume = 0; ///< in cubic steps
    double kg = 0;
    double maxLoadKg = noLimit; ///< this and the stop steer the search; the guards keep the rules
    std::optional<int> stop{};
    Separation::Class separation = Separation::free;
    std::vector<Amount> uses{};  ///< by FillInstance::capacities
    std::uint64_t signature = 0; ///< random; the sum over some pieces stands for their types and numbers

    [[nodiscard]] bool isFragile() const { return maxLoadKg == 0; }
};

struct FillInstance : GuardedCargo {
    FillInstance(const Problem &source, const FillRequest &request);
    FillInstance(const FillInstance &) = delete; // the guards point into it
    FillInstance &operator=(const FillInstance &) = delete;

    [[nodiscard]] const BoxType &typeOf(OrientationIndex orientation) const
    {
        return types[orientations[orientation].type];
    }
    /// Pieces on offer, by type.
    [[nodiscard]] std::vector<std::int32_t> quantities() const;
    /// Where a piece of this orientation really is when the search has it at `low`.
    [[nodiscard]] Box boxOf(OrientationIndex orientation, const Size &low) const;

    Length step{};
    Size room{};
    Size smallest{}; ///< the shortest side of any orientation on offer, by axis
    std::vector<BoxType> types;
    std::vector<Amount> capacities; ///< what the fixed items leave of each limit that the offers could pass
    GuardSet guards;
    double profit = 0; ///< of all the types
    double volume = 0; ///< the same, in cubic steps
    double kg = 0;     ///< the same
};

} // namespace loadwright::blocks
