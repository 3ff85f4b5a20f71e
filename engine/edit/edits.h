// Hand edits of what goes where, for plans with and without positions. An edit refuses nothing on account of a rule:
// the checker judges the result. It leaves the plan tidy: no empty item or load, the loads sorted, like items merged
// and the steps numbered. Indices into the plan may therefore change, and each edit says where its pieces are now.
#pragma once

#include "engine/model/plan.h"

#include <functional>

namespace loadwright::edit {

struct ItemRef {
    std::size_t load = 0; ///< in Plan::loads
    std::size_t item = 0; ///< in that load's items

    bool operator==(const ItemRef &) const = default;
};

/// One compartment, whether or not the plan uses it.
struct CompartmentInstance {
    CompartmentIndex compartment = 0;
    Count unit = 1;

    auto operator<=>(const CompartmentInstance &) const = default;
};

[[nodiscard]] inline CompartmentInstance instanceOf(const Load &load) { return {load.compartment, load.unit}; }
/// The load in that compartment; empty when the plan does not use it.
[[nodiscard]] std::optional<std::size_t> loadIn(const Plan &plan, CompartmentInstance instance);
/// The first unused compartment of each type that has one.
[[nodiscard]] std::vector<CompartmentInstance> spareCompartments(const Problem &problem, const Plan &plan);
/// Pieces of the package that are not on board. May be `unlimited`.
[[nodiscard]] Count piecesLeft(const Problem &problem, const Plan &plan, PackageIndex package);

/// Moves up to `quantity` pieces of an item, with their pin. With positions, the piece goes where findPlace() says.
ItemRef moveItem(const Problem &problem, Plan &plan, ItemRef from, CompartmentInstance to, Count quantity = unlimited);
/// Leaves up to `quantity` pieces of an item behind.
void unloadItem(const Problem &problem, Plan &plan, ItemRef item, Count quantity = unlimited);
/// Loads up to `quantity` of the pieces left behind; with positions, one. Empty when none is left.
std::optional<ItemRef> loadPackage(const Problem &problem, Plan &plan, PackageIndex package, CompartmentInstance to,
                                   Count quantity = 1);
/// Pins the chosen items and all that carries them; or frees them and all that they carry.
void pinWhere(Load &load, bool pinned, const std::function<bool(const Item &)> &isChosen);
/// Pins or frees up to `quantity` pieces of an item, as pinWhere() does. The rest of it stays as it was.
ItemRef pinItem(const Problem &problem, Plan &plan, ItemRef item, bool pinned, Count quantity = unlimited);
/// With positions: gives a piece another place or orientation within its compartment.
void placeItem(Plan &plan, ItemRef item, const Box &box);

} // namespace loadwright::edit
