// One load under the checker's eye: what is measured once, for all the rules to judge.
#pragma once

#include "engine/model/report.h"
#include "engine/model/text.h"
#include "engine/rules/core/sight.h"

namespace loadwright {

/// The relative room for rounding in loads, moments and pressures, which are worked out in floating point.
inline constexpr double roundingSlack = 1e-7;

struct LoadView {
    const Problem &problem;
    const Load &load;
    const LoadFigures &figures;

    [[nodiscard]] const CargoSpace &space() const { return problem.space(load.compartment); }
    [[nodiscard]] const Vehicle &vehicle() const { return problem.vehicleOf(load.compartment); }
    [[nodiscard]] std::size_t itemCount() const { return load.items.size(); }
    [[nodiscard]] const Box &box(ItemIndex item) const { return load.items[item].box; }
    [[nodiscard]] const Package &package(ItemIndex item) const { return problem.package(load.items[item].package); }
    /// For a facing pair along z: whether the two touch.
    [[nodiscard]] bool carries(const Facing &pair) const { return box(pair.near).high(Axis::Z) == box(pair.far).low.z; }
    /// The package's id and, with positions, where the piece is.
    [[nodiscard]] Message describe(ItemIndex item) const;
};

/// A piece off the floor with less than all of its base supported.
struct Overhang {
    ItemIndex item = 0;
    Area supported{};
    bool tips = false; ///< its centre, with what it carries, is beyond its contacts
};

struct Inspection : LoadView {
    Report &report;
    std::size_t loadIndex;
    bool judgesSteps = true;
    // With positions, after measure():
    double weightKg = 0;
    std::vector<ItemIndex> solid{};
    std::vector<Facing> vertical{}; ///< the facing pairs along z
    std::vector<Overhang> overhangs{};

    /// Fills in the members above, and the figures that belong to no one rule.
    void measure();
    [[nodiscard]] PlacementFigures &placement() const { return *report.loads[loadIndex].placement; }

    /// The load's title is put before the text.
    void violate(Rule rule, std::vector<ItemIndex> items, Message text) const;
    void warn(std::vector<ItemIndex> items, Message text) const;
};

/// Passes weights and their moments down through the contacts, from the top of the load. Part of measure().
void settle(Inspection &inspection);

} // namespace loadwright
