// A request as the search sees it. Rows that every rule treats alike are one box type, and types are sorted by what
// they are, so nothing that follows depends on the order of the rows. A flat layout's missing axis is one step long.
#pragma once

#include "engine/model/separation.h"
#include "engine/placement/blocks/cuboid.h"
#include "engine/placement/blocks/fill.h"

namespace loadwright::blocks {

using BoxTypeIndex = std::int32_t;
using OrientationIndex = std::int32_t;

inline constexpr double noLimit = std::numeric_limits<double>::infinity();
inline constexpr int noAxis = -1;

struct BoxType {
    std::vector<Offer> offers{}; ///< empty for a fixed item
    std::int32_t quantity = 0;   ///< no more than the compartment could hold
    double profit = 0;
    double volume = 0; ///< in cubic steps
    double kg = 0;
    double maxLoadKg = noLimit;
    double maxPressure = noLimit; ///< kg/m²
    std::optional<int> stop{};
    Separation::Class separation = Separation::free;
    std::vector<Amount> uses{};  ///< by FillInstance::capacities
    std::uint64_t signature = 0; ///< random; the sum over some pieces stands for their types and numbers

    [[nodiscard]] bool isFragile() const { return maxLoadKg == 0; }
};

/// A type of box, turned one way.
struct Orientation {
    BoxTypeIndex type = 0;
    Size size{};
    Extent extent{};
    double pressure = 0;       ///< kg/m² under one piece
    std::int32_t mostHigh = 1; ///< pieces in a stack that the lowest can bear
};

/// Pieces of one orientation in rows, columns and layers, with no gaps.
struct SimpleBlock {
    OrientationIndex orientation = 0;
    Size count{};
    Cuboid box{};
};

/// The rules that could be broken with this cargo. The others cost the search nothing.
struct ActiveRules {
    bool support = false;
    bool overhang = false;     ///< part of a base may be unsupported
    bool unevenWidths = false; ///< under `side`, so that the side view does not tell what is supported
    bool carriedLoad = false;
    bool fragile = false;
    bool pressure = false;
    bool heavyLow = false;
    bool stops = false;
    bool separation = false;
};

struct FillInstance {
    FillInstance(const Problem &source, const FillRequest &request);

    [[nodiscard]] const BoxType &typeOf(OrientationIndex orientation) const
    {
        return types[orientations[orientation].type];
    }
    [[nodiscard]] bool conflict(const BoxType &a, const BoxType &b) const;
    [[nodiscard]] bool outweighs(double upperKg, double lowerKg) const
    {
        return overweightKg(upperKg, lowerKg) > mostOverweightKg;
    }
    /// Pieces on offer, by type.
    [[nodiscard]] std::vector<std::int32_t> quantities() const;
    /// Where a piece of this orientation really is when the search has it at `low`.
    [[nodiscard]] Box boxOf(OrientationIndex orientation, const Size &low) const;

    const Problem &problem;
    CompartmentIndex compartment;
    double mostOverweightKg;
    int flatAxis = noAxis;
    Length step{};
    Size room{};
    Size smallest{}; ///< the shortest side of any orientation on offer, by axis
    std::vector<BoxType> types;
    std::vector<Orientation> orientations;
    std::vector<SimpleBlock> fixed; ///< from the floor up
    std::vector<Amount> capacities; ///< what the fixed items leave of each limit that the offers could pass
    ActiveRules rules;
    double profit = 0; ///< of all the types
    double volume = 0; ///< the same, in cubic steps
    double kg = 0;     ///< the same
};

} // namespace loadwright::blocks
