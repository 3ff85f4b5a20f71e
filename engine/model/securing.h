// How a load must be secured at departure. It is a calculation from the given figures, not a certificate.
#pragma once

#include "engine/model/geometry.h"

#include <vector>

namespace loadwright {

/// Left is the wall at y = 0.
enum class ForceDirection : std::uint8_t { Forward, Backward, Left, Right };

inline constexpr std::array allDirections{ForceDirection::Forward, ForceDirection::Backward, ForceDirection::Left,
                                          ForceDirection::Right};

[[nodiscard]] std::string_view nameOf(ForceDirection direction);

/// What a block needs in one direction. Straps are not rounded, and infinite on a surface without friction.
struct Restraint {
    ForceDirection direction = ForceDirection::Forward;
    double strapsAgainstSliding = 0;
    double strapsAgainstTipping = 0;
};

/// The pieces of one section across the vehicle that neighbours, walls and friction do not hold.
struct LashedBlock {
    std::vector<std::size_t> items{}; ///< in the load's items
    Mass weight{};
    Length from{}; ///< along the vehicle
    Length to{};
    std::vector<Restraint> restraints{};       ///< only where it is not held
    std::optional<Count> lashings{};           ///< top-over straps; empty where no number of them would do
    std::vector<PerAxis<Length>> strapRoute{}; ///< of one strap at `from`, from the floor's left edge to its right
    bool crossesFragileGoods = false;
};

/// A gap through which pieces can slide.
struct LoadVoid {
    Box box{};
    Axis axis = Axis::X; ///< along which it is filled
};

struct Securing {
    std::vector<LashedBlock> blocks{}; ///< from the front
    std::vector<LoadVoid> voids{};     ///< the largest first
    std::optional<Count> lashings = 0; ///< of all blocks
    std::optional<Count> lashingsWithVoidsFilled = 0;
};

} // namespace loadwright
