#include "ui/drawing/views/marks.h"

#include <QPainterPath>

namespace loadwright::ui {
namespace {

/// Makes the square run from 0 to 16 both ways.
void enter(QPainter &painter, const QRectF &square)
{
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(square.topLeft());
    painter.scale(square.width() / 16, square.height() / 16);
}

QPen roundPen(const QColor &colour, double width)
{
    return {colour, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

void paintExclamation(QPainter &painter, double top, const QColor &colour)
{
    painter.setPen(roundPen(colour, 1.9));
    painter.drawLine(QLineF(8, top, 8, top + 4));
    painter.drawLine(QLineF(8, top + 6.8, 8, top + 6.9));
}

} // namespace

QFont scaledFont(QFont font, double factor, bool bold)
{
    if (font.pixelSize() > 0)
        font.setPixelSize(qRound(font.pixelSize() * factor));
    else
        font.setPointSizeF(font.pointSizeF() * factor);
    font.setBold(bold);
    return font;
}

QRectF squareAround(const QPointF &centre, double side)
{
    return {centre.x() - side / 2, centre.y() - side / 2, side, side};
}

void paintText(QPainter &painter, const QRectF &frame, const QString &text, const QColor &colour,
               Qt::Alignment alignment)
{
    const QPen pen = painter.pen();
    painter.setPen(colour);
    painter.drawText(frame, static_cast<int>(alignment | Qt::AlignVCenter) | Qt::TextSingleLine | Qt::TextDontClip,
                     QFontMetricsF(painter.font()).elidedText(text, Qt::ElideRight, frame.width() + 1));
    painter.setPen(pen);
}

void paintVerdict(QPainter &painter, const QRectF &square, Verdict verdict, const Theme &theme)
{
    const PainterScope scope(painter);
    enter(painter, square);
    painter.setBrush(Qt::NoBrush);
    switch (verdict) {
    case Verdict::Broken:
        painter.setPen(roundPen(theme.background, 1));
        painter.setBrush(theme.bad);
        painter.drawPolygon(QPolygonF({{8, -0.5}, {16.5, 15.5}, {-0.5, 15.5}}));
        paintExclamation(painter, 5.8, theme.background);
        break;
    case Verdict::Caution:
        painter.setPen(roundPen(theme.caution, 1.4));
        painter.drawEllipse(QPointF(8, 8), 7, 7);
        paintExclamation(painter, 4.5, theme.caution);
        break;
    case Verdict::Kept:
        painter.setPen(roundPen(theme.good, 2.2));
        painter.drawPolyline(QPolygonF({{2.5, 8.5}, {6.5, 12.5}, {13.5, 4}}));
        break;
    case Verdict::Unchecked:
        painter.setPen(roundPen(theme.faint, 1.6));
        painter.drawLine(QLineF(5, 8, 11, 8));
        break;
    }
}

void paintPin(QPainter &painter, const QRectF &square, const QColor &colour)
{
    const PainterScope scope(painter);
    enter(painter, square);
    painter.setPen(roundPen(colour, 1.5));
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF({{5, 1.5}, {11, 1.5}, {10, 3}, {10, 7}, {12.5, 9.5}, {3.5, 9.5}, {6, 7}, {6, 3}}));
    painter.drawLine(QLineF(8, 9.5, 8, 15));
}

void paintFragile(QPainter &painter, const QRectF &square, const QColor &colour)
{
    const PainterScope scope(painter);
    enter(painter, square);
    QPainterPath bowl({4, 1});
    bowl.cubicTo({2.5, 12}, {13.5, 12}, {12, 1});
    painter.fillPath(bowl, colour);
    painter.setPen(roundPen(colour, 1.5));
    painter.drawLine(QLineF(8, 9, 8, 14.5));
    painter.drawLine(QLineF(5, 14.5, 11, 14.5));
}

void paintCentreOfGravity(QPainter &painter, const QPointF &centre, bool balanced, const Theme &theme)
{
    constexpr double diameter = 13;
    constexpr int quarter = 90 * 16;
    const PainterScope scope(painter);
    const QRectF disc = squareAround(centre, diameter);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(Qt::white);
    painter.drawEllipse(squareAround(centre, diameter + 4));
    painter.setBrush(Qt::black);
    painter.drawPie(disc, 0, quarter);
    painter.drawPie(disc, 2 * quarter, quarter);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(Qt::black, 1.2));
    painter.drawEllipse(disc);
    if (!balanced)
        paintVerdict(painter, squareAround(centre + QPointF(diameter, -0.6 * diameter), 14), Verdict::Broken, theme);
}

void paintHatching(QPainter &painter, const QRectF &frame, const QColor &colour)
{
    constexpr int spacing = 7;
    QList<QLineF> lines;
    for (int reach = spacing / 2; reach < frame.width() + frame.height(); reach += spacing) {
        const double across = std::min<double>(reach, frame.width());
        const double down = std::min<double>(reach, frame.height());
        lines << QLineF(across, reach - across, reach - down, down).translated(frame.topLeft());
    }
    const PainterScope scope(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colour, 1));
    painter.drawLines(lines);
}

void paintRimmed(QPainter &painter, const QList<QLineF> &lines, const QPen &pen, const Theme &theme)
{
    const PainterScope scope(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme.background, pen.widthF() + 1.6));
    painter.drawLines(lines);
    painter.setPen(pen);
    painter.drawLines(lines);
}

void paintBar(QPainter &painter, const QRectF &frame, double share, const QColor &colour, const Theme &theme)
{
    painter.fillRect(frame, theme.grid);
    painter.fillRect(QRectF(frame.topLeft(), QSizeF(frame.width() * std::clamp(share, 0.0, 1.0), frame.height())),
                     colour);
}

void paintCheckLine(QPainter &painter, const QRectF &frame, const CheckLine &line, const Theme &theme)
{
    const PainterScope scope(painter);
    const bool broken = line.verdict == Verdict::Broken;
    const QFont font = painter.font();
    const double mark = 0.9 * QFontMetricsF(font).height();
    const QRectF text = frame.adjusted(mark + 6, 0, 0, line.share ? -4 : 0);
    paintVerdict(painter, squareAround({frame.left() + mark / 2, text.center().y()}, mark), line.verdict, theme);

    painter.setFont(scaledFont(font, 0.92));
    const double figureWidth =
        std::min(0.75 * text.width(), QFontMetricsF(painter.font()).horizontalAdvance(line.figure));
    paintText(painter, text.adjusted(text.width() - figureWidth, 0, 0, 0), line.figure,
              broken ? theme.bad : theme.faint, Qt::AlignRight);
    painter.setFont(font);
    paintText(painter, text.adjusted(0, 0, -figureWidth - 4, 0), line.title, broken ? theme.bad : theme.text);
    if (line.share) {
        const QColor &colour = broken ? theme.bad : line.verdict == Verdict::Kept ? theme.accent : theme.faint;
        paintBar(painter, QRectF(text.left(), text.center().y() + 0.58 * mark, text.width(), 3), *line.share, colour,
                 theme);
    }
}

void paintLegend(QPainter &painter, const QRectF &frame, const std::vector<LegendEntry> &legend, const Theme &theme)
{
    const PainterScope scope(painter);
    const QFontMetricsF metrics(painter.font());
    const double swatch = 0.75 * metrics.height();
    QRectF rest = frame;
    for (const LegendEntry &entry : legend) {
        const double width = swatch + 4 + metrics.horizontalAdvance(entry.text);
        if (width + (&entry == &legend.back() ? 0 : 2 * swatch) > rest.width()) {
            paintText(painter, rest, QStringLiteral("…"), theme.text);
            return;
        }
        painter.setPen(entry.colour.darker(170));
        painter.setBrush(entry.colour);
        painter.drawRect(squareAround({rest.left() + swatch / 2, rest.center().y()}, swatch));
        paintText(painter, rest.adjusted(swatch + 4, 0, 0, 0), entry.text, theme.text);
        rest.setLeft(rest.left() + width + swatch);
    }
}

} // namespace loadwright::ui
