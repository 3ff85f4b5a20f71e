#include "engine/binpacking/bounds/pair_branches.h"

#include <algorithm>

namespace loadwright::binpacking {
namespace {

bool holds(const std::vector<Lot> &lots, ItemTypeIndex k)
{
    return std::ranges::find(lots, k, &Lot::itemType) != lots.end();
}

} // namespace

bool applyBranches(std::span<const PairBranch> branches, std::vector<Lot> &lots)
{
    for (const PairBranch &decision : branches) {
        if (!holds(lots, decision.single))
            continue;
        if (holds(lots, decision.other) != decision.together)
            return false;
        if (decision.together)
            addToLots(lots, decision.other, -1);
    }
    return true;
}

void undoBranches(std::span<const PairBranch> branches, std::vector<Lot> &lots)
{
    for (std::size_t i = branches.size(); i-- > 0;) {
        if (branches[i].together && holds(lots, branches[i].single))
            addToLots(lots, branches[i].other, 1);
    }
}

} // namespace loadwright::binpacking
