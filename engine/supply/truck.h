#pragma once

#include "engine/search/conflict_set.h"
#include "engine/search/residual_capacity.h"

#include <map>

namespace loadwright::supply {

/// Every compartment of a model, one by one in the table's order, while it is being loaded.
class Truck {
public:
    explicit Truck(const CapacityModel &model);

    [[nodiscard]] std::size_t compartments() const { return m_holds.size(); }
    /// What is free, by dimension.
    [[nodiscard]] std::span<const Scaled> residual(std::size_t compartment) const
    {
        return m_holds[compartment].residual;
    }
    [[nodiscard]] Count loaded(ItemTypeIndex k) const { return m_loaded[k]; }
    /// By the rules and the room left; at most `wanted`.
    [[nodiscard]] Count mostThatGo(std::size_t compartment, ItemTypeIndex k, Count wanted) const;

    /// Loads as many as go, and returns their number.
    Count load(std::size_t compartment, ItemTypeIndex k, Count wanted);
    /// Brings the item type up to so many pieces, filling the compartments in turn. False when they do not all go.
    bool loadUpTo(ItemTypeIndex k, Count pieces);

    [[nodiscard]] Plan toPlan() const;

private:
    struct Hold {
        BinIndex type = 0;
        ResidualCapacity residual;
        ConflictSet conflicts;
        std::map<ItemTypeIndex, Count> pieces{};
    };

    const CapacityModel *m_model;
    std::vector<Hold> m_holds;
    std::vector<Count> m_loaded;
};

} // namespace loadwright::supply
