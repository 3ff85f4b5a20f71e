#pragma once

#include "engine/finish/walls/batch.h"

#include <functional>
#include <map>

namespace loadwright::walls {

/// Sequences for a search to start from, with one batch for each row of `pieces`: sorted in a few ways, and built to
/// heights from the roof down. It ends when `visit` returns false.
void forEachFirstSequence(const Problem &problem, CompartmentIndex compartment, std::span<const PackageIndex> packages,
                          const std::map<std::int32_t, std::int32_t> &pieces,
                          const std::function<bool(const BatchSequence &)> &visit);

} // namespace loadwright::walls
