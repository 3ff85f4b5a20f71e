#pragma once

#include "engine/model/problem.h"

namespace loadwright {

/// What a box takes up in a layout's own dimensions: µm² of the floor or of the side, or else µm³.
[[nodiscard]] constexpr Int128 spaceOf(const Extent &size, Layout layout)
{
    if (layout == Layout::Floor || layout == Layout::Side)
        return (size.x * (layout == Layout::Floor ? size.y : size.z)).raw();
    return volumeOf(size).raw();
}

/// The same for a piece, in the orientation that takes least.
[[nodiscard]] inline Int128 leastSpace(const Problem &problem, PackageIndex package)
{
    const auto space = [&](const Extent &size) { return spaceOf(size, problem.layout()); };
    return space(std::ranges::min(problem.orientations(package), {}, space));
}

} // namespace loadwright
