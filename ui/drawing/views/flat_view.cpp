#include "ui/drawing/views/flat_view.h"

#include "ui/drawing/views/flat_pieces.h"
#include "ui/drawing/views/marks.h"
#include "ui/drawing/views/ruling.h"
#include "ui/drawing/words.h"

namespace loadwright::ui {
namespace {

constexpr double textScale = 0.88;
/// Past this many, hidden offenders' outlines would only blot the drawing out.
constexpr int mostOutlines = 60;

QList<QLineF> edgesOf(const QRectF &rect)
{
    return {{rect.topLeft(), rect.topRight()},
            {rect.topRight(), rect.bottomRight()},
            {rect.bottomRight(), rect.bottomLeft()},
            {rect.bottomLeft(), rect.topLeft()}};
}

bool showsAxles(const Scene &scene, Facing facing)
{
    return !scene.axles.empty() && facing == (canShow(scene, Facing::Side) ? Facing::Side : Facing::Top);
}

} // namespace

std::array<Axis, 2> axesOf(Facing facing)
{
    return {facing == Facing::Door ? Axis::Y : Axis::X, facing == Facing::Top ? Axis::Y : Axis::Z};
}

bool canShow(const Scene &scene, Facing facing)
{
    return std::ranges::all_of(axesOf(facing), [&](Axis axis) { return scene.measured[axis]; });
}

QString titleOf(Facing facing)
{
    if (facing == Facing::Top)
        return Words::tr("Top view");
    return facing == Facing::Side ? Words::tr("Side view") : Words::tr("Door view");
}

FlatView::FlatView(const Scene &scene, Facing facing, const QRectF &frame, const QFont &font, const Camera &camera)
    : m_scene(scene)
    , m_facing(facing)
    , m_axes(axesOf(facing))
    , m_frame(frame)
    , m_plot(frame.marginsRemoved(margins(scene, facing, font)))
    , m_font(scaledFont(font, textScale))
    , m_line(QFontMetricsF(m_font).height())
{
    m_plot.setSize(m_plot.size().expandedTo({1, 1}));
    const Bounds &extent = scene.extent;
    m_scale = camera.zoom * std::min(m_plot.width() / extent.size(m_axes[0]), m_plot.height() / extent.size(m_axes[1]));
    m_origin = m_plot.center() + camera.pan - m_scale * QPointF(extent.centre(m_axes[0]), -extent.centre(m_axes[1]));
}

QMarginsF FlatView::margins(const Scene &scene, Facing facing, const QFont &font)
{
    const double line = std::ceil(QFontMetricsF(scaledFont(font, textScale)).height());
    return {2.4 * line, line + 7, line, (showsAxles(scene, facing) ? 2 * line + 3 : line) + 6};
}

QPointF FlatView::map(const Point3 &point) const
{
    return m_origin + m_scale * QPointF(point[m_axes[0]], -point[m_axes[1]]);
}

QRectF FlatView::map(const Bounds &bounds) const { return QRectF(map(bounds.low), map(bounds.high)).normalized(); }

double FlatView::nearness(const Bounds &bounds) const
{
    if (m_facing == Facing::Side)
        return -bounds.low.y;
    return m_facing == Facing::Top ? bounds.high.z : bounds.high.x;
}

std::optional<std::size_t> FlatView::itemAt(const QPointF &point) const
{
    const Piece *nearest = nullptr;
    for (const Piece &piece : m_scene.pieces) {
        if (map(piece.bounds).contains(point) && (!nearest || nearness(piece.bounds) >= nearness(nearest->bounds)))
            nearest = &piece;
    }
    return nearest && m_plot.contains(point) ? std::optional(nearest->item) : std::nullopt;
}

void FlatView::paint(QPainter &painter, const Theme &theme) const
{
    const PainterScope scope(painter);
    const Ruling ruling(2.4 * m_line / m_scale, m_scene.room.high.x, m_scene.units);
    painter.setFont(m_font);
    {
        const PainterScope clipped(painter);
        painter.setClipRect(m_plot.adjusted(-3, -3, 3, 3), Qt::IntersectClip);
        paintGrid(painter, ruling, theme);
        paintFlatPieces(painter, *this, m_scene, theme);
        paintWalls(painter, theme);
        paintSecuring(painter, theme);
        paintOverlays(painter, theme);
    }
    const QRectF shown = map(m_scene.extent) & m_plot;
    if (shown.isEmpty())
        return;
    paintRulers(painter, ruling, shown, theme);
    paintCaptions(painter, shown, theme);
    if (showsAxles(m_scene, m_facing))
        paintAxles(painter, shown, theme);
}

std::vector<double> FlatView::gridLines(const Ruling &ruling, std::size_t direction) const
{
    const double from = direction == 0 ? m_plot.left() - m_origin.x() : m_origin.y() - m_plot.bottom();
    const double span = direction == 0 ? m_plot.width() : m_plot.height();
    return ruling.lines(std::max(0.0, (from - 1) / m_scale),
                        std::min(m_scene.room.high[m_axes[direction]], (from + span + 1) / m_scale));
}

void FlatView::paintGrid(QPainter &painter, const Ruling &ruling, const Theme &theme) const
{
    const QRectF room = map(m_scene.room) & m_frame;
    painter.fillRect(room, theme.floor);
    painter.setPen(QPen(theme.grid, 1));
    for (const double line : gridLines(ruling, 0))
        painter.drawLine(QLineF(0, room.top(), 0, room.bottom()).translated(m_origin.x() + line * m_scale, 0));
    for (const double line : gridLines(ruling, 1))
        painter.drawLine(QLineF(room.left(), 0, room.right(), 0).translated(0, m_origin.y() - line * m_scale));
}

void FlatView::paintWalls(QPainter &painter, const Theme &theme) const
{
    const QRectF room = map(m_scene.room).adjusted(-1, -1, 1, 1) & m_frame;
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(theme.wall, 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    painter.drawPolyline(QPolygonF({room.topRight(), room.topLeft(), room.bottomLeft(), room.bottomRight()}));
    if (m_facing != Facing::Door)
        painter.setPen(QPen(theme.wall, 1.5, Qt::DashLine));
    painter.drawLine(room.topRight(), room.bottomRight());
    if (m_facing == Facing::Door && m_scene.door) {
        painter.setPen(QPen(theme.wall, 1, Qt::DashLine));
        painter.drawRect(map(*m_scene.door) & m_frame);
    }
}

void FlatView::paintSecuring(QPainter &painter, const Theme &theme) const
{
    for (const Bounds &gap :
         m_facing == Facing::Top || !canShow(m_scene, Facing::Top) ? m_scene.voids : std::vector<Bounds>()) {
        const QRectF face = map(gap) & m_frame;
        painter.fillRect(face, QBrush(theme.caution, Qt::DiagCrossPattern));
        painter.setPen(QPen(theme.caution, 1));
        painter.drawLines(edgesOf(face));
    }
    QList<QLineF> lines;
    for (const std::vector<Point3> &route : m_scene.straps) {
        // From the door, only the nearest strap shows.
        for (std::size_t at = 1; at < route.size() && (m_facing != Facing::Door || &route == &m_scene.straps.back());
             ++at) {
            if (m_facing != Facing::Side || route[at].z > route[at - 1].z)
                lines << QLineF(map(route[at - 1]), map(route[at]));
        }
    }
    paintRimmed(painter, lines, QPen(theme.text, 1.2), theme);
}

void FlatView::paintOverlays(QPainter &painter, const Theme &theme) const
{
    int outlines = 0;
    for (const Piece &piece : m_scene.pieces) {
        if (!piece.offends || ++outlines > mostOutlines)
            continue;
        const QRectF face = map(piece.bounds) & m_frame;
        paintRimmed(painter, edgesOf(face), QPen(theme.bad, 2), theme);
        if (!face.isEmpty())
            paintVerdict(painter, squareAround(face.topRight() + QPointF(-5, 5), 14), Verdict::Broken, theme);
    }
    if (m_scene.envelope) {
        // A side of the envelope that lies on a wall limits nothing.
        const QRectF inside = map(m_scene.room).adjusted(0.5, 0.5, -0.5, -0.5);
        QList<QLineF> limits = edgesOf(map(*m_scene.envelope).adjusted(-0.1, -0.1, 0.1, 0.1) & m_frame);
        limits.removeIf([&](const QLineF &edge) { return !inside.contains(edge.center()); });
        Theme veiled = theme;
        veiled.background.setAlphaF(0.55F);
        const QColor &kept = m_scene.stale ? theme.faint : theme.good;
        paintRimmed(painter, limits, QPen(m_scene.balanced ? kept : theme.bad, 1.2, Qt::DashLine), veiled);
    }
    if (m_scene.selected) {
        const QRectF face = map(m_scene.selected->bounds).adjusted(-2, -2, 2, 2) & m_frame;
        paintRimmed(painter, edgesOf(face), QPen(theme.accent, 2.2), theme);
    }
    if (m_scene.centreOfGravity)
        paintCentreOfGravity(painter, map(*m_scene.centreOfGravity), m_scene.balanced, theme);
}

void FlatView::paintRulers(QPainter &painter, const Ruling &ruling, const QRectF &shown, const Theme &theme) const
{
    painter.setPen(QPen(theme.faint, 1));
    const std::vector<double> along = gridLines(ruling, 0);
    for (const double line : along) {
        const double x = m_origin.x() + line * m_scale;
        painter.drawLine(QLineF(x, shown.bottom() + 2, x, shown.bottom() + 4));
        paintText(painter, {x - 2 * m_line, shown.bottom() + 4, 4 * m_line, m_line}, ruling.label(line), theme.faint,
                  Qt::AlignHCenter);
    }
    const double left = shown.left() - 6;
    for (const double line : gridLines(ruling, 1)) {
        const double y = m_origin.y() - line * m_scale;
        if (y > shown.bottom() - m_line / 2)
            continue;
        painter.drawLine(QLineF(left + 2, y, left + 4, y));
        paintText(painter, {left - 3 * m_line, y - m_line / 2, 3 * m_line, m_line}, ruling.label(line), theme.faint,
                  Qt::AlignRight);
    }
    paintText(painter, {left - 3 * m_line, shown.bottom() - m_line / 4, 3 * m_line, m_line}, ruling.unit(), theme.faint,
              Qt::AlignRight);
}

void FlatView::paintCaptions(QPainter &painter, const QRectF &shown, const Theme &theme) const
{
    const QRectF row(shown.left(), shown.top() - m_line - 4, shown.width(), m_line);
    const bool fromDoor = m_facing == Facing::Door;
    const QString start = fromDoor ? Words::tr("Left") : Words::tr("Front");
    const QString end = fromDoor ? Words::tr("Right") : Words::tr("Door");
    const QFont bold = scaledFont(m_font, 1, true);
    const double title = QFontMetricsF(bold).horizontalAdvance(titleOf(m_facing));
    const double ends = QFontMetricsF(m_font).horizontalAdvance(start + end);
    // In a narrow view, the ends move outward to leave the title its room.
    const double lacking = std::max(0.0, title + ends + 1.5 * m_line - row.width()) / 2;
    if (lacking <= (fromDoor ? 0 : m_frame.right() - row.right())) {
        paintText(painter, row.adjusted(-lacking, 0, 0, 0), start, theme.faint);
        paintText(painter, row.adjusted(0, 0, lacking, 0), end, theme.faint, Qt::AlignRight);
    }
    painter.setFont(bold);
    paintText(painter, row.adjusted(-title, 0, title, 0), titleOf(m_facing), theme.text, Qt::AlignHCenter);
    painter.setFont(m_font);
}

void FlatView::paintAxles(QPainter &painter, const QRectF &shown, const Theme &theme) const
{
    const double top = shown.bottom() + m_line + 6;
    double taken = m_frame.left();
    painter.setRenderHint(QPainter::Antialiasing);
    for (const AxleMark &axle : m_scene.axles) {
        const double x = m_origin.x() + axle.x * m_scale;
        const double wheel =
            std::clamp(x, m_frame.left() + m_line, std::max(m_frame.left() + m_line, m_frame.right() - m_line));
        const QColor &colour = axle.overloaded ? theme.bad : m_scene.stale ? theme.faint : theme.text;
        painter.setPen(QPen(colour, 1));
        // An axle beyond the frame is drawn hollow at its edge.
        painter.setBrush(wheel == x ? QBrush(colour) : QBrush());
        painter.drawPolygon(
            QPolygonF({{wheel, top + 1}, {wheel + 5, top + m_line - 2}, {wheel - 5, top + m_line - 2}}));

        const QString text = axle.overloaded ? Words::tr("%1, over").arg(axle.text) : axle.text;
        const double width = QFontMetricsF(m_font).horizontalAdvance(text);
        const bool isFront = &axle == &m_scene.axles.front();
        const double limit =
            isFront ? std::min(m_frame.right(), map(Point3{m_scene.axles.back().x, 0, 0}).x() - 8) : m_frame.right();
        const double left = wheel + 9 + width <= limit ? wheel + 9 : wheel - 9 - width;
        if (left >= taken) {
            paintText(painter, {left, top, width, m_line}, text, colour);
            taken = left + width;
        }
        taken = std::max(taken, wheel) + 8;
    }
}

} // namespace loadwright::ui
