#pragma once

#include "engine/finish/walls/batch.h"
#include "engine/model/plan.h"

#include <functional>

namespace loadwright::walls {

/// Those in the loads, in an order that the order of the table's rows has no part in.
[[nodiscard]] std::vector<PackageIndex> packagesIn(const Problem &problem, std::span<const Load> loads);

/// Sequences of a load's pieces for a search to start from: one that follows the load as it stands, and some with one
/// batch for each package, sorted in a few ways and built to heights from the roof down. `packages` is from
/// packagesIn(). It ends when `visit` returns false.
void forEachFirstSequence(const Problem &problem, const Load &load, std::span<const PackageIndex> packages,
                          const std::function<bool(const BatchSequence &)> &visit);

} // namespace loadwright::walls
