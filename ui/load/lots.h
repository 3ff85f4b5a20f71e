// A lot is all the pieces of one package in one compartment. The Load view shows and moves lots.
#pragma once

#include "engine/edit/edits.h"
#include "ui/document/document.h"

namespace loadwright::ui {

struct Lot {
    PackageIndex package = 0;
    Count pieces = 0;
    Count pinnedPieces = 0;
};

/// Sorted by package.
[[nodiscard]] std::vector<Lot> lotsOf(const Load &load);

/// The solution with up to so many pieces of a lot in another compartment; with no compartment, left behind.
[[nodiscard]] SolutionPtr withLotMoved(const Solution &solution, std::size_t load, PackageIndex package, Count pieces,
                                       std::optional<edit::CompartmentInstance> target);

} // namespace loadwright::ui
