// Diving in the pattern LP with limited discrepancy (Sadykov, Vanderbeck, Pessoa, Tahiri and Uchoa 2019): fix the
// patterns that the LP uses most, solve it again for the rest, and back up when its bound rules the rest out. Bin
// completion finishes the last bins. With several types of bin, every other dive aims at one fleet, the cheapest that
// the covers allow; where the LP rules that fleet out, its duals are a new cover, and the bound rises.
#pragma once

#include "engine/binpacking/cheapest_packing.h"
#include "engine/binpacking/strategy.h"
#include "engine/search/random.h"

#include <memory>

namespace loadwright::binpacking {

/// The instance is one that PatternLp suits.
[[nodiscard]] std::unique_ptr<Strategy> diving(CheapestPacking &cheapest, Random random);

} // namespace loadwright::binpacking
