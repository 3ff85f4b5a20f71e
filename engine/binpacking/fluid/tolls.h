// The exact side of the fluid bound. Each role charges a toll for a unit of each measure, and a piece is worth the
// least that any role charges it. No bin then holds more worth than the toll on its whole capacity, whatever the tolls
// are; so the LP that suggests them can weaken the bound, but never make it false.
#pragma once

#include "engine/binpacking/cover.h"
#include "engine/binpacking/fluid/fluid.h"

namespace loadwright::binpacking {

struct CountRange {
    Count least = 0;
    Count most = 0;
};

/// A set of fleets: a range for the bins of each type, and after those a range for the bins in each role.
using FleetRanges = std::vector<CountRange>;

/// Of the dearest type, and at least 1. Tolls and the fluid LP count money in these.
[[nodiscard]] Units dearestCost(const Instance &instance);

class Tolls {
public:
    /// The most that a whole capacity may be charged, in dearest bins.
    static constexpr double highest = 4096;

    /// `ofCapacity` is the toll on a whole capacity, in dearest bins, by role and then by dimension.
    Tolls(const Instance &instance, const Fluid &fluid, std::span<const double> ofCapacity);

    /// No packing in one of these fleets costs less. `noPacking` when there is none.
    [[nodiscard]] Units bound(const FleetRanges &ranges) const;
    /// They hold for every packing.
    [[nodiscard]] Worths worths() const;

private:
    [[nodiscard]] Int128 toll(RoleIndex role, std::span<const Units> size) const;
    [[nodiscard]] Int128 worthOf(const Goods &goods, ItemTypeIndex k) const;
    [[nodiscard]] std::optional<Int128> lagrangian(const FleetRanges &ranges, Int128 perCost) const;

    const Instance &m_instance;
    const Fluid &m_fluid;
    Int128 m_perCost;              ///< steps of toll in one step of cost
    std::vector<Int128> m_perUnit; ///< by role and dimension
    Int128 m_need = 0;             ///< the worth of all pieces
};

} // namespace loadwright::binpacking
