// A lot is all the pieces of one package in one compartment. The Load view shows, pins and moves lots.
#pragma once

#include "engine/placement/edit/edits.h"
#include "ui/document/document.h"

class QMenu;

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
                                       std::optional<edit::Berth> target);

// Pins change no verdict, so these keep the solution's status and bound.
[[nodiscard]] SolutionPtr withLotPinned(const Solution &solution, std::size_t load, PackageIndex package, bool pinned);
[[nodiscard]] SolutionPtr withLoadPinned(const Solution &solution, std::size_t load, bool pinned);
[[nodiscard]] SolutionPtr withEverythingPinned(const Solution &solution, bool pinned);

/// Each time that the menu opens, fills it with the compartments in use and the next empty one of each type.
void offerBerths(QMenu *menu, Document *document, const std::function<void(edit::Berth)> &chosen);

} // namespace loadwright::ui
