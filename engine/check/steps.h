#pragma once

#include "engine/model/plan.h"

namespace loadwright {

/// Numbers the pieces in a loading order, from the front wall and the floor: each after those that carry it and,
/// where such an order exists, before those that block its way in from the door. The pieces of one package follow
/// each other while all stay within reach. The items keep their order.
void assignSteps(Load &load);

} // namespace loadwright
