// One load under the checker's eye, and the groups of rules that it goes through. Internal to the checker.
#pragma once

#include "engine/model/report.h"
#include "engine/rules/core/sight.h"

namespace loadwright {

/// The relative room for rounding in loads, moments and pressures, which are worked out in floating point.
inline constexpr double roundingSlack = 1e-7;

struct Inspection {
    const Problem &problem;
    const Load &load;
    std::size_t loadIndex;
    Report &report;
    LoadFigures &figures;

    [[nodiscard]] const Compartment &compartment() const { return problem.compartment(load.compartment); }
    [[nodiscard]] const Box &box(ItemIndex item) const { return load.items[item].box; }
    [[nodiscard]] const Package &package(ItemIndex item) const { return problem.package(load.items[item].package); }
    /// The package's id and, with positions, where the piece is.
    [[nodiscard]] std::string describe(ItemIndex item) const;

    /// The compartment's title is put before the text.
    void violate(Rule rule, std::vector<ItemIndex> items, const std::string &text) const;
    void warn(std::vector<ItemIndex> items, const std::string &text) const;
};

/// The pieces' neighbours, found once for all rules.
struct Neighbours {
    std::vector<ItemIndex> items;
    std::vector<Facing> vertical;
};

/// Capacities, access and separation.
void checkContents(const Inspection &inspection);
/// Walls, rotation, layout, door and overlap.
void checkGeometry(const Inspection &inspection, const Neighbours &neighbours);
/// Support, tipping, carried load and pressure.
void checkStacking(const Inspection &inspection, const Neighbours &neighbours);
/// Centre of gravity and axles.
void checkBalance(const Inspection &inspection);
void checkStops(const Inspection &inspection, const Neighbours &neighbours);
/// The loading order, and the gaps that need securing.
void checkHandling(const Inspection &inspection, const Neighbours &neighbours);

} // namespace loadwright
