#pragma once

#include <QImage>

class QWidget;

namespace loadwright::ui {

class PlacementState;

/// The canvas as it stands, at twice its size, under the compartment's title and the verdict, and beside the checklist.
[[nodiscard]] QImage pictureOf(QWidget &canvas, const PlacementState &state);
/// Writes it in one step, or not at all. Throws io::WriteError.
void writePng(const QImage &picture, const QString &path);

} // namespace loadwright::ui
