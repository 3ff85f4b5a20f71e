#include "engine/binpacking/ties.h"

#include <algorithm>

namespace loadwright::binpacking {
namespace {

bool holds(const std::vector<Lot> &lots, ItemTypeIndex k)
{
    return std::ranges::find(lots, k, &Lot::itemType) != lots.end();
}

} // namespace

bool applyTies(std::span<const Tie> ties, std::vector<Lot> &lots)
{
    for (const Tie &tie : ties) {
        if (!holds(lots, tie.single))
            continue;
        if (holds(lots, tie.other) != tie.together)
            return false;
        if (tie.together)
            addToLots(lots, tie.other, -1);
    }
    return true;
}

void undoTies(std::span<const Tie> ties, std::vector<Lot> &lots)
{
    for (std::size_t i = ties.size(); i-- > 0;) {
        if (ties[i].together && holds(lots, ties[i].single))
            addToLots(lots, ties[i].other, 1);
    }
}

} // namespace loadwright::binpacking
