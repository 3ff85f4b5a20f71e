#pragma once

#include "engine/binpacking/instance.h"

namespace loadwright::binpacking {

/// Some bins that are settled, and what is left to pack and to pack it in.
struct Subproblem {
    std::vector<Count> pieces; ///< by item type
    std::vector<Count> fleet;  ///< by type
    Count piecesLeft = 0;
    Packing fixed{};
    Units cost = 0; ///< of the fixed bins

    explicit Subproblem(const Instance &instance)
        : pieces(instance.counts())
        , fleet(instance.fleet())
        , piecesLeft(instance.pieces())
    {}

    /// How many bins like this one can still be made.
    [[nodiscard]] Count mostRepeats(const Bin &bin) const
    {
        Count most = fleet[bin.type];
        for (const Lot &lot : bin.lots)
            most = std::min(most, pieces[lot.itemType] / lot.count);
        return most;
    }

    void fix(const Instance &instance, Bin bin)
    {
        account(instance, bin, bin.repeat);
        fixed.push_back(std::move(bin));
    }

    void undo(const Instance &instance)
    {
        account(instance, fixed.back(), -fixed.back().repeat);
        fixed.pop_back();
    }

private:
    void account(const Instance &instance, const Bin &bin, Count repeat)
    {
        for (const Lot &lot : bin.lots) {
            pieces[lot.itemType] -= lot.count * repeat;
            piecesLeft -= lot.count * repeat;
        }
        fleet[bin.type] -= repeat;
        cost += instance.types()[bin.type].cost * repeat;
    }
};

} // namespace loadwright::binpacking
