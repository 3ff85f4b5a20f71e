#pragma once

#include "engine/finish/walls/batch.h"
#include "engine/model/plan.h"

#include <functional>

namespace loadwright::walls {

/// Sequences of a load's pieces for a search to start from: one that follows the load as it stands, and some with one
/// batch for each package, sorted in a few ways and built to heights from the roof down. `packages` is sorted. It ends
/// when `visit` returns false.
void forEachFirstSequence(const Problem &problem, const Load &load, std::span<const PackageIndex> packages,
                          const std::function<bool(const BatchSequence &)> &visit);

} // namespace loadwright::walls
