// Support, tipping and carried load, kept up to date as simple blocks are added. It works on stacks, the columns of a
// grid: only the lowest piece of one can lack support or tip, and it carries the most. Adding costs the stacks that
// bear it.
#pragma once

#include "engine/placement/blocks/fill_instance.h"

namespace loadwright::blocks {

/// A weight and its moments about the front wall and the side wall.
struct CarriedLoad {
    double kg = 0;
    std::array<double, 2> moment{};
};

/// In steps; under `side`, across in µm, as widths then have no common step.
struct Footprint {
    std::array<std::int64_t, 2> low{};
    std::array<std::int64_t, 2> high{};

    [[nodiscard]] double centre(int axis) const { return static_cast<double>(low[axis] + high[axis]) / 2; }
    [[nodiscard]] Int128 area() const { return Int128{high[0] - low[0]} * (high[1] - low[1]); }
};

/// Who stands on whom in one load. A stack comes after all that it stands on.
struct Structure {
    struct Contact {
        Footprint area{};
        std::uint32_t below = 0;
        double share = 0; ///< of the contact area of the stack above
    };
    struct Stack {
        Footprint base{};
        CarriedLoad carried{}; ///< itself and all that it carries
        double mostKg = 0;     ///< of that carried load
        std::uint32_t firstContact = 0;
        std::uint32_t contactCount = 0;
        bool mayTip = false;
        bool isSensitive = false; ///< more weight on it could break a rule, here or further down
    };

    std::vector<SimpleBlock> simpleBlocks;
    std::vector<std::uint32_t> firstStack; ///< by grid
    std::vector<Stack> stacks;
    std::vector<Contact> contacts;
};

/// Holds scratch memory, so each thread needs its own.
class Stacker {
public:
    explicit Stacker(const FillInstance &instance);

    /// Remembers the structure as it is, for undo().
    void begin(const Structure &structure);
    /// Adds the stacks of the next grid of the structure, given at least the simple blocks that it touches.
    /// False when a rule breaks, which ends the work unless `forced`.
    bool add(Structure &structure, std::span<const std::size_t> nearby, bool forced);
    /// Passes the weight of the stacks added since begin() down to the floor. As above.
    bool bear(Structure &structure, bool forced);
    void undo(Structure &structure);

private:
    [[nodiscard]] Footprint baseOf(const SimpleBlock &simple, Coord row, Coord column) const;
    void findContacts(Structure &structure, const Footprint &base, std::size_t gridBelow) const;
    bool addStack(Structure &structure, const SimpleBlock &simple, const Footprint &base);
    void passDown(const Structure &structure, const Structure::Stack &stack, const CarriedLoad &carried);

    const FillInstance &m_instance;
    Length m_width;
    Share m_support;
    std::size_t m_oldStacks = 0;
    std::size_t m_oldContacts = 0;
    std::vector<std::size_t> m_gridsBelow;
    std::vector<CarriedLoad> m_arriving; ///< by stack; all zero between calls
    std::vector<std::uint32_t> m_queue;  ///< a heap of the stacks with something arriving
    std::vector<std::pair<std::uint32_t, CarriedLoad>> m_changed;
};

} // namespace loadwright::blocks
