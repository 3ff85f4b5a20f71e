// The symbols and small figures of the drawings. Each differs in shape as well as colour, so it reads in black and
// white. All leave the painter as they found it.
#pragma once

#include "ui/drawing/checklist.h"
#include "ui/drawing/colouring.h"
#include "ui/drawing/theme.h"

#include <QPainter>

namespace loadwright::ui {

/// Restores the painter when it goes out of scope.
class PainterScope {
public:
    explicit PainterScope(QPainter &painter)
        : m_painter(painter)
    {
        m_painter.save();
    }
    ~PainterScope() { m_painter.restore(); }
    Q_DISABLE_COPY_MOVE(PainterScope)

private:
    QPainter &m_painter;
};

[[nodiscard]] QFont scaledFont(QFont font, double factor, bool bold = false);
[[nodiscard]] QRectF squareAround(const QPointF &centre, double side);
/// One line of plain text, centred on the frame's height, and elided to its width.
void paintText(QPainter &painter, const QRectF &frame, const QString &text, const QColor &colour,
               Qt::Alignment alignment = Qt::AlignLeft);

/// A warning triangle, a ringed exclamation mark, a tick or a dash.
void paintVerdict(QPainter &painter, const QRectF &square, Verdict verdict, const Theme &theme);
void paintPin(QPainter &painter, const QRectF &square, const QColor &colour);
/// A wine glass.
void paintFragile(QPainter &painter, const QRectF &square, const QColor &colour);
/// The quartered circle.
void paintCentreOfGravity(QPainter &painter, const QPointF &centre, bool balanced, const Theme &theme);
void paintHatching(QPainter &painter, const QRectF &frame, const QColor &colour);
/// A line with a rim of the background's colour, which shows on any fill.
void paintRimmed(QPainter &painter, const QList<QLineF> &lines, const QPen &pen, const Theme &theme);

void paintBar(QPainter &painter, const QRectF &frame, double share, const QColor &colour, const Theme &theme);
/// Its mark, title, figure and bar, in the painter's font. It needs about one and a half lines of height.
void paintCheckLine(QPainter &painter, const QRectF &frame, const CheckLine &line, const Theme &theme);
/// As many entries as fit on one line.
void paintLegend(QPainter &painter, const QRectF &frame, const std::vector<LegendEntry> &legend, const Theme &theme);

} // namespace loadwright::ui
