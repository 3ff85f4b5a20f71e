// Arithmetic on what is left of a capacity, dimension by dimension.
#pragma once

#include "engine/search/capacity_model.h"

#include <algorithm>

namespace loadwright {

using Room = std::vector<Units>;

[[nodiscard]] inline Room roomOf(std::span<const Units> capacity) { return {capacity.begin(), capacity.end()}; }

[[nodiscard]] inline bool fitsIn(std::span<const Units> size, std::span<const Units> room)
{
    for (std::size_t d = 0; d < size.size(); ++d) {
        if (size[d] > room[d])
            return false;
    }
    return true;
}

/// How many pieces of this size go into the room, up to `wanted`. No dimension of the room is negative.
[[nodiscard]] inline Count copiesIn(std::span<const Units> room, std::span<const Units> size, Count wanted)
{
    for (std::size_t d = 0; d < size.size(); ++d) {
        if (size[d] > room[d])
            return 0;
        if (wanted > 1 && size[d] > 0)
            wanted = std::min(wanted, room[d] / size[d]);
    }
    return wanted;
}

/// A negative number of copies gives room back.
inline void occupy(std::span<Units> room, std::span<const Units> size, Count copies)
{
    for (std::size_t d = 0; d < size.size(); ++d)
        room[d] -= size[d] * copies;
}

[[nodiscard]] inline bool isOverfull(std::span<const Units> room)
{
    return std::ranges::any_of(room, [](Units left) { return left < 0; });
}

[[nodiscard]] inline Room roomIn(const CapacityModel &model, const Bin &bin)
{
    Room room = roomOf(model.capacity(bin.type));
    for (const Lot &lot : bin.lots)
        occupy(room, model.size(lot.itemType), lot.count);
    return room;
}

/// Of all the model's pieces.
[[nodiscard]] inline Room totalSize(const CapacityModel &model)
{
    Room total(model.dimensions());
    for (ItemTypeIndex k = 0; k < model.itemTypes().size(); ++k)
        occupy(total, model.size(k), -model.itemTypes()[k].count);
    return total;
}

} // namespace loadwright
