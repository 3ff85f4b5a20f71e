#pragma once

#include "engine/model/geometry.h"
#include "engine/model/settings.h"

namespace loadwright {

/// What a box takes up in a layout's own dimensions: µm² of the floor or of the side, or else µm³.
[[nodiscard]] constexpr Int128 spaceOf(const Extent &size, Layout layout)
{
    if (layout == Layout::Floor || layout == Layout::Side)
        return (size.x * (layout == Layout::Floor ? size.y : size.z)).raw();
    return volumeOf(size).raw();
}

} // namespace loadwright
