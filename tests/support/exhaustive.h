#pragma once

#include "engine/model/score.h"

namespace loadwright::test {

/// The best Score of any safe plan, for the layout `none`, by trying every way to spread the pieces over the
/// compartments. It reads the rules from the problem and uses no solver. For about ten pieces at most.
[[nodiscard]] Score bestScore(const Problem &problem);

} // namespace loadwright::test
