// Which kinds pay best for what they use up. Space and each binding limit get a price by multiplicative weights on the
// surrogate relaxation (Glover 1965), in a few dozen sorts of the kinds. It guides the search and bounds nothing.
#pragma once

#include "engine/placement/blocks/fill_instance.h"

namespace loadwright::blocks {

struct Scarcity {
    explicit Scarcity(const Cargo &cargo);

    /// By kind: worth for the price, over that of the last kind that the relaxation takes. Below 1, it is left out.
    std::vector<double> yield;
    bool isEven = true;       ///< all kinds pay about the same
    bool isSelective = false; ///< the relaxation leaves out some kind altogether
};

} // namespace loadwright::blocks
