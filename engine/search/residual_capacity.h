// Arithmetic on what is left of a capacity, dimension by dimension.
#pragma once

#include "engine/search/capacity_model.h"

#include <algorithm>

namespace loadwright {

using ResidualCapacity = std::vector<Scaled>;

[[nodiscard]] inline ResidualCapacity residualOf(std::span<const Scaled> capacity)
{
    return {capacity.begin(), capacity.end()};
}

[[nodiscard]] inline bool fitsIn(std::span<const Scaled> size, std::span<const Scaled> residual)
{
    for (std::size_t d = 0; d < size.size(); ++d) {
        if (size[d] > residual[d])
            return false;
    }
    return true;
}

/// How many pieces of this size go into the room, up to `wanted`. No dimension of the room is negative.
[[nodiscard]] inline Count copiesIn(std::span<const Scaled> residual, std::span<const Scaled> size, Count wanted)
{
    for (std::size_t d = 0; d < size.size(); ++d) {
        if (size[d] > residual[d])
            return 0;
        if (wanted > 1 && size[d] > 0)
            wanted = std::min(wanted, residual[d] / size[d]);
    }
    return wanted;
}

/// A negative number of copies gives room back.
inline void occupy(std::span<Scaled> residual, std::span<const Scaled> size, Count copies)
{
    for (std::size_t d = 0; d < size.size(); ++d)
        residual[d] -= size[d] * copies;
}

[[nodiscard]] inline bool isOverfull(std::span<const Scaled> residual)
{
    return std::ranges::any_of(residual, [](Scaled left) { return left < 0; });
}

[[nodiscard]] inline ResidualCapacity residualIn(const CapacityModel &model, const Bin &bin)
{
    ResidualCapacity residual = residualOf(model.capacity(bin.type));
    for (const Lot &lot : bin.lots)
        occupy(residual, model.size(lot.itemType), lot.count);
    return residual;
}

/// A size or a capacity as one number.
[[nodiscard]] inline double weightedSum(std::span<const Scaled> size, std::span<const double> weights)
{
    double sum = 0;
    for (std::size_t d = 0; d < size.size(); ++d)
        sum += weights[d] * static_cast<double>(size[d]);
    return sum;
}

/// Of all the model's bins.
[[nodiscard]] inline Int128 totalCapacity(const CapacityModel &model, std::size_t dimension)
{
    Int128 total = 0;
    for (BinIndex b = 0; b < model.bins().size(); ++b)
        total += Int128{model.capacity(b)[dimension]} * model.bins()[b].count;
    return total;
}

/// Of all the model's pieces.
[[nodiscard]] inline ResidualCapacity totalSize(const CapacityModel &model)
{
    ResidualCapacity total(model.dimensions());
    for (ItemTypeIndex k = 0; k < model.itemTypes().size(); ++k)
        occupy(total, model.size(k), -model.itemTypes()[k].count);
    return total;
}

} // namespace loadwright
