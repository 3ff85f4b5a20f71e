// Which types pay best for what they use up. Space and each binding limit get a price by multiplicative weights on the
// surrogate relaxation (Glover 1965), in a few dozen sorts of the types. It guides the search and bounds nothing.
#pragma once

#include "engine/placement/blocks/fill_instance.h"

namespace loadwright::blocks {

struct Scarcity {
    explicit Scarcity(const FillInstance &instance);

    /// By type: profit for the price, over that of the last type that the relaxation takes. Below 1, it is left out.
    std::vector<double> yield;
    bool isEven = true;       ///< all types pay about the same
    bool isSelective = false; ///< the relaxation leaves out some type altogether
};

} // namespace loadwright::blocks
