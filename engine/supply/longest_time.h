// `auto` for `replenishment`. The needs of a time grow with it, so the longest time is found by bisection over the
// candidates; whether a time's needs go into the compartments is a bin-packing problem. Exact. It takes about
// log(candidates) packings, of which only the last few are tight.
#pragma once

#include "engine/search/run.h"

namespace loadwright::supply {

void findLongestTime(const Run &run);

} // namespace loadwright::supply
