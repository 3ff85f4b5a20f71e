// Shares a frame out among the views of a compartment.
#pragma once

#include "ui/drawing/views/flat_view.h"

namespace loadwright::ui {

/// A view that is left out has an empty frame.
struct Overview {
    std::array<QRectF, 3> flat{}; ///< by Facing
    QRectF space{};

    [[nodiscard]] QRectF &operator[](Facing facing) { return flat[static_cast<std::size_t>(facing)]; }
    [[nodiscard]] const QRectF &operator[](Facing facing) const { return flat[static_cast<std::size_t>(facing)]; }
};

inline constexpr std::array allFacings{Facing::Top, Facing::Side, Facing::Door};

/// The top view over the side view at one scale, as large as they can be, with the door and 3D views beside or below
/// them. Where only one flat view has real sizes, it shares the frame with the 3D view.
[[nodiscard]] Overview arrangeViews(const Scene &scene, const QRectF &frame, const QFont &font);

} // namespace loadwright::ui
