#pragma once

#include "ui/drawing/views/space_view.h"

namespace loadwright::ui {

/// Paints the pieces of a 3D view, shaded and outlined, with a label on each that has room for one in plain sight.
void paintSpacePieces(QPainter &painter, const SpaceView &view, const Scene &scene, const Theme &theme, double samples);

} // namespace loadwright::ui
