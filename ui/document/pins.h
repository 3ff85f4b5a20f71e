// Pins mark what planning again leaves where it is.
#pragma once

#include "ui/document/document.h"

namespace loadwright::ui {

[[nodiscard]] bool hasPins(const Plan &plan);

// Pins change no verdict, so these keep the solution's status and bound.
[[nodiscard]] SolutionPtr withLotPinned(const Solution &solution, std::size_t load, PackageIndex package, bool pinned);
[[nodiscard]] SolutionPtr withLoadPinned(const Solution &solution, std::size_t load, bool pinned);
[[nodiscard]] SolutionPtr withEverythingPinned(const Solution &solution, bool pinned);

} // namespace loadwright::ui
