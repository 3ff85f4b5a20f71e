#pragma once

#include "engine/model/message.h"
#include "engine/model/problem.h"

namespace loadwright {

/// Why the package fits no compartment, even an empty one; or nothing, when it fits one.
[[nodiscard]] std::optional<Message> whyImpossible(const Problem &problem, PackageIndex package);

} // namespace loadwright
