#pragma once

#include "ui/drawing/views/flat_view.h"

namespace loadwright::ui {

/// Paints the pieces that show in a flat view, with each label on the part of its piece that shows. Hidden pieces are
/// found first, from the eye backward, and cost no painting.
void paintFlatPieces(QPainter &painter, const FlatView &view, const Scene &scene, const Theme &theme);

} // namespace loadwright::ui
