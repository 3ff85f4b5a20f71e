#pragma once

#include "engine/binpacking/instance.h"
#include "engine/search/partial_packing.h"

namespace loadwright::binpacking {

/// A partial packing of an instance that keeps its totals, and can take its last bin back.
struct Subproblem : PartialPacking {
    const Instance *instance;
    Count piecesLeft;
    Scaled cost = 0; ///< of the packing

    explicit Subproblem(const Instance &whole)
        : PartialPacking{{}, whole.counts(), whole.fleet()}
        , instance(&whole)
        , piecesLeft(whole.pieces())
    {}

    void load(Bin bin)
    {
        total(bin, bin.repeat);
        PartialPacking::load(std::move(bin));
    }

    void unload()
    {
        total(packing.back(), -packing.back().repeat);
        take(packing.back(), -packing.back().repeat);
        packing.pop_back();
    }

private:
    void total(const Bin &bin, Count repeat)
    {
        for (const Lot &lot : bin.lots)
            piecesLeft -= lot.count * repeat;
        cost += instance->types()[bin.type].cost * repeat;
    }
};

} // namespace loadwright::binpacking
