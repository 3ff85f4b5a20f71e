// The securing in words, for the window, the sheet and the command line alike.
#pragma once

#include "engine/model/message.h"
#include "engine/model/plan.h"
#include "engine/model/securing.h"

namespace loadwright {

/// "3 straps".
[[nodiscard]] Message describeLashings(std::optional<Count> lashings);
/// "12 straps, or 4 straps with 2 voids filled".
[[nodiscard]] Message describeSecuring(const Securing &securing);
/// "slides forward and left; tips left".
[[nodiscard]] Message describeRestraints(const LashedBlock &block);
/// What the calculation rests on, and that it is no certificate.
[[nodiscard]] Message describeSecuringBasis(const Settings &settings);

} // namespace loadwright
