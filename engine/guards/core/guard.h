// A guard keeps the searches within one rule. Each header in engine/guards defines one, named after the file, and CMake
// lists them. A guard may refuse what its rule allows, but never the reverse. It shares no code with the checker.
#pragma once

#include "engine/guards/core/cuboid.h"
#include "engine/guards/core/limits.h"
#include "engine/model/problem.h"

#include <algorithm>

namespace loadwright::guards {

using OrientationIndex = std::int32_t;

/// A type of box, turned one way.
struct Orientation {
    PackageIndex package = 0; ///< one of the rows that the rules treat alike
    std::int32_t type = 0;    ///< the search's number for those rows
    Size size{};
    Extent extent{};
    double kg = 0;
};

/// Pieces of one orientation in rows, columns and layers, with no gaps.
struct SimpleBlock {
    OrientationIndex orientation = 0;
    Size count{};
    Cuboid box{};
};

/// What may go into one compartment. A flat layout's missing axis is one step long.
struct GuardedCargo {
    const Problem &problem;
    CompartmentIndex compartment = 0;
    double mostOverweightKg = noLimit; ///< see heavy_low.h
    int flatAxis = problem.layout() == Layout::Space ? noAxis : problem.layout() == Layout::Floor ? up : across;
    std::vector<Orientation> orientations{};
    std::vector<SimpleBlock> fixed{}; ///< on board already, from the floor up

    [[nodiscard]] bool stacks() const { return flatAxis != up; }
    /// By orientation: what `read` makes of it and its package.
    template <class Read>
    [[nodiscard]] auto tabulate(Read read) const
    {
        std::vector<std::invoke_result_t<Read, const Package &, const Orientation &>> table(orientations.size());
        for (std::size_t o = 0; o < table.size(); ++o)
            table[o] = read(problem.package(orientations[o].package), orientations[o]);
        return table;
    }
};

/// One of a load's blocks, at the moment when it is added. It comes after all that it stands on.
struct Candidate {
    std::span<const SimpleBlock> blocks;
    std::size_t index;
    std::span<const std::size_t> nearby; ///< includes itself, and all the blocks over and under it
    std::vector<const SimpleBlock *> &scratch;

    [[nodiscard]] const SimpleBlock &block() const { return blocks[index]; }
};

/// In steps; under `side`, across in µm, as widths then have no common step.
struct Footprint {
    std::array<std::int64_t, 2> low{};
    std::array<std::int64_t, 2> high{};

    [[nodiscard]] double centre(int axis) const { return static_cast<double>(low[axis] + high[axis]) / 2; }
    [[nodiscard]] Int128 area() const { return Int128{high[0] - low[0]} * (high[1] - low[1]); }
};

/// A weight and its moments about the front wall and the side wall.
struct CarriedLoad {
    double kg = 0;
    std::array<double, 2> moment{};
};

struct StackContact {
    Footprint area{};
    std::uint32_t below = 0; ///< a stack
    double share = 0;        ///< of the contact area of the stack above
};

/// One column of a simple block. Only its lowest piece can lack support or tip, and that piece carries the most.
struct BlockStack {
    Footprint base{};
    CarriedLoad carried{}; ///< itself and all that it carries
    OrientationIndex orientation = 0;
    std::uint32_t firstContact = 0;
    std::uint32_t contactCount = 0;
    bool overhangs = false;   ///< it is off the floor, and part of its base rests on nothing
    bool isSensitive = false; ///< more weight on it could break a rule, here or further down
};

/// What must be worked out for a guard. A guard that needs nothing cannot bind this cargo, and is never asked.
struct GuardNeeds {
    bool blocks = false;              ///< the blocks over and under each new one
    bool doorward = false;            ///< and those in line with it toward the door or the front wall
    bool stacks = false;              ///< contacts and carried loads, which cost much more
    bool stacksIfOverhanging = false; ///< the same, in a search that lets blocks reach past the tops under them

    bool operator==(const GuardNeeds &) const = default;
};

/// The questions that a guard may be asked. It hides those that concern it, and adds `rules`, the RuleSet that it
/// keeps, and `GuardNeeds prepare(const GuardedCargo &)`. After that call, any thread may ask it.
struct Guard {
    /// Copied with each partial load.
    struct State {};
    static constexpr std::int32_t anyLayers = maxPlacedPieces + 1;

    /// No block is built higher.
    static std::int32_t mostLayers(OrientationIndex /*orientation*/) { return anyLayers; }

    // Asked when `blocks` or `doorward` is needed.
    /// The two need not touch.
    static bool allowsOver(const SimpleBlock & /*upper*/, const SimpleBlock & /*lower*/) { return true; }
    static bool allowsDoorward(const SimpleBlock & /*nearerDoor*/, const SimpleBlock & /*behind*/) { return true; }
    /// A guard with a State is asked again as the block is placed, and notes there what it must know of that block.
    /// Notes on this index and later ones are left from blocks that were not placed.
    static bool allows(State & /*state*/, const Candidate & /*candidate*/) { return true; }

    // Asked when any guard needs `stacks`.
    static bool allowsBase(const BlockStack & /*stack*/, Int128 /*supportedArea*/) { return true; }
    static bool mindsWeight(const BlockStack & /*stack*/) { return false; }
    static bool bears(const BlockStack & /*stack*/, std::span<const StackContact> /*contacts*/) { return true; }

    /// In a stack whose lowest piece bears `limit`, and where each other adds `each`.
    static std::int32_t layersWithin(double limit, double each)
    {
        return each == 0 ? anyLayers
                         : 1 + static_cast<std::int32_t>(std::min<double>(maxPlacedPieces, limit / each) * (1 + 1e-12));
    }

    bool isActive = false;
};

} // namespace loadwright::guards
