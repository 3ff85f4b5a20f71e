#pragma once

#include "engine/search/capacity_model.h"

namespace loadwright {

/// A packing in the making, with what it may still draw on.
struct PartialPacking {
    Packing packing{};             ///< no bin is empty
    std::vector<Count> unpacked{}; ///< pieces not loaded, by item type
    std::vector<Count> spare{};    ///< bins not used, by type

    /// Everything of the model that the packing does not use is left to draw on.
    [[nodiscard]] static PartialPacking of(const CapacityModel &model, Packing packing = {});

    /// How many times these lots can still be loaded, up to `wanted`.
    [[nodiscard]] Count mostRepeats(std::span<const Lot> lots, Count wanted) const;
    /// How many bins like this one can still be made.
    [[nodiscard]] Count mostRepeats(const Bin &bin) const { return mostRepeats(bin.lots, spare[bin.type]); }
    /// Takes the bin's lots from the unpacked pieces, and its bins from the spare ones.
    void load(Bin bin);
    /// The same so many times, without adding to the packing. A negative number gives back.
    void take(const Bin &bin, Count times);
};

/// Sorts by item type, adds up the lots of one item type and drops the empty ones.
void mergeLots(std::vector<Lot> &lots);

} // namespace loadwright
