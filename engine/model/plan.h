#pragma once

#include "engine/model/problem.h"

namespace loadwright {

/// Pieces of one package in one compartment. With positions, exactly one piece.
struct Item {
    PackageIndex package = 0;
    Count quantity = 1;
    Box box{};           ///< with positions only
    int step = 0;        ///< with positions only: its place in its compartment's loading order, from 1
    bool pinned = false; ///< a new solve keeps it where it is

    bool operator==(const Item &) const = default;
};

/// What one compartment holds.
struct Load {
    CompartmentIndex compartment = 0;
    Count unit = 0; ///< which of its `count`, from 1; 0 until numberUnits() gives it one
    std::vector<Item> items{};
    bool pinned = false; ///< a new solve neither adds to it nor takes from it

    bool operator==(const Load &) const = default;
};

/// What goes where. Whatever it does not hold is left behind.
struct Plan {
    std::vector<Load> loads{};

    bool operator==(const Plan &) const = default;
};

/// Pieces on board, by package.
[[nodiscard]] std::vector<Count> loadedCounts(const Problem &problem, const Plan &plan);
/// Drops empty loads, gives each load without a unit the lowest free one, and sorts by compartment and unit.
void numberUnits(Plan &plan);
/// Without positions: sorts a load's items by package, and joins those of one package that are pinned alike.
void mergeItems(Load &load);
/// The pinned loads, whole, and the pinned items of the others.
[[nodiscard]] Plan pinnedPart(const Plan &plan);
/// The compartment's name, or else its id; with the unit where there are several, as in "Trailer 2".
[[nodiscard]] std::string titleOf(const Problem &problem, const Load &load);

} // namespace loadwright
