// Fills one bin after another. Each starts with the hardest piece left, and then takes the piece that best fills what
// is free; in one measure that is first-fit decreasing (Johnson 1974). With `exchanges`, pieces are then swapped with
// unpacked ones to close the last gap, after Gupta and Ho's minimum bin slack (1999). A filled bin is repeated for as
// long as the pieces last, so the time goes with the item types and not the pieces: about (item types + bins ×
// exchanges) × log item types.
#pragma once

#include "engine/binpacking/instance.h"
#include "engine/search/budget.h"
#include "engine/search/random.h"

namespace loadwright::binpacking {

struct GreedyPacking {
    Packing bins{};
    bool complete = false; ///< false when the bins or the time ran out
};

/// `exchanges` is the number of tries for each bin.
[[nodiscard]] GreedyPacking packGreedily(const Instance &instance, int exchanges, Random &random, const Budget &budget);

/// Keeps the bins of `start`, and packs the other pieces into further ones, the most bulk for the money first.
[[nodiscard]] GreedyPacking finishByNextFit(const Instance &instance, Packing start);

} // namespace loadwright::binpacking
