// The exact side of the fleet relaxation's bound. Each role charges a price for a unit of each measure, and the value
// of a piece is the least that any role charges it. No bin then holds more value than the price on its whole capacity,
// whatever the prices are; so the LP that suggests them can weaken the bound, but never make it false.
#pragma once

#include "engine/binpacking/bounds/cover.h"
#include "engine/binpacking/bounds/fleet_relaxation.h"

namespace loadwright::binpacking {

struct CountRange {
    Count least = 0;
    Count most = 0;
};

/// A set of fleets: a range for the bins of each type, and after those a range for the bins in each role.
using FleetRanges = std::vector<CountRange>;

/// Of the dearest type, and at least 1. Prices and the fleet LP count money in these.
[[nodiscard]] Scaled dearestCost(const Instance &instance);

class DualPrices {
public:
    /// The most that a whole capacity may be charged, in dearest bins.
    static constexpr double highest = 4096;

    /// `ofCapacity` is the price on a whole capacity, in dearest bins, by role and then by dimension.
    DualPrices(const Instance &instance, const FleetRelaxation &relaxation, std::span<const double> ofCapacity);

    /// No packing in one of these fleets costs less. `noPacking` when there is none.
    [[nodiscard]] Scaled bound(const FleetRanges &ranges) const;
    /// They hold for every packing.
    [[nodiscard]] DualValues dualValues() const;

private:
    [[nodiscard]] Int128 price(RoleIndex role, std::span<const Scaled> size) const;
    [[nodiscard]] Int128 valueOf(const Goods &goods, ItemTypeIndex k) const;
    [[nodiscard]] std::optional<Int128> lagrangian(const FleetRanges &ranges, Int128 perCost) const;

    const Instance &m_instance;
    const FleetRelaxation &m_relaxation;
    Int128 m_perCost;              ///< steps of price in one step of cost
    std::vector<Int128> m_perUnit; ///< by role and dimension
    Int128 m_need = 0;             ///< the value of all pieces
};

} // namespace loadwright::binpacking
