// The fleet relaxation: the pieces as goods that can be divided at will. That is nearly true when a bin takes many of
// them, which is just where the pattern LP is slow. What remains to be decided is how many bins play each *role*, and
// which goods they get.
#pragma once

#include "engine/binpacking/instance.h"

#include <bitset>

namespace loadwright::binpacking {

using RoleIndex = std::size_t;
inline constexpr std::size_t mostRoles = 64;

/// Item types that the same roles take, and whose sizes are in about the same proportions.
struct Goods {
    std::bitset<mostRoles> roles{};
    std::vector<ItemTypeIndex> itemTypes{}; ///< the bulkiest first
};

/// A role is a type of bin with a largest set of separation classes that may travel together. Only the bulkiest few
/// classes are told apart. Every bin of every packing plays some role.
struct FleetRelaxation {
    std::vector<BinIndex> typeOf{}; ///< by role, in rising order
    std::vector<Goods> goods{};     ///< each item type is in one
};

/// A whole fleet, and where the pieces go in it.
struct RelaxedFleet {
    std::vector<Count> bins{};    ///< by role
    std::vector<double> shares{}; ///< of each item type that each role gets, by item type and then by role
    Scaled cost = noPacking;      ///< which stands for no fleet
};

/// Empty where it would say no more than the size covers do, or would be too large.
[[nodiscard]] std::optional<FleetRelaxation> fleetRelaxationOf(const Instance &instance);

} // namespace loadwright::binpacking
