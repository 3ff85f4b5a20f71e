// One move of the neighbourhood search: refills a few bins from a few lots, by one of three randomly chosen ways.
#pragma once

#include "engine/knapsack/ranking.h"
#include "engine/search/random.h"
#include "engine/search/work_limit.h"

namespace loadwright::knapsack {

struct Repacking {
    Packing bins{};              ///< with the lots that stay in them
    std::vector<Lot> released{}; ///< taken out of those bins
    std::vector<Lot> offered{};  ///< from the unpacked pieces
};

/// Fills the job's bins under every rule, and returns the net pieces taken from the unpacked pieces, which may be
/// negative.
std::vector<Lot> repack(const CapacityModel &model, const Ranking &ranking, Repacking &job, WorkLimit &work,
                        Random &random);

} // namespace loadwright::knapsack
