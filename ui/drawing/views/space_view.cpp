#include "ui/drawing/views/space_view.h"

#include "ui/drawing/views/marks.h"
#include "ui/drawing/views/ruling.h"
#include "ui/drawing/views/space_pieces.h"
#include "ui/drawing/words.h"

#include <QtMath>

namespace loadwright::ui {
namespace {

constexpr int mostWarningSigns = 40;

Point3 with(Point3 point, Axis axis, double coordinate)
{
    point[axis] = coordinate;
    return point;
}

/// Whether the view is framed on a part of the compartment, whose own outline would then only clutter it.
bool isCloseUp(const Scene &scene) { return scene.extent.size(Axis::X) < scene.room.size(Axis::X); }

Point3 centreOf(const Bounds &bounds)
{
    return {bounds.centre(Axis::X), bounds.centre(Axis::Y), bounds.centre(Axis::Z)};
}

} // namespace

SpaceView::SpaceView(const Scene &scene, const QRectF &frame, const QFont &font, const Camera &camera)
    : m_scene(scene)
    , m_frame(frame)
    , m_font(scaledFont(font, 0.88))
{
    const double sinYaw = std::sin(qDegreesToRadians(camera.yaw));
    const double cosYaw = std::cos(qDegreesToRadians(camera.yaw));
    const double sinPitch = std::sin(qDegreesToRadians(camera.pitch));
    const double cosPitch = std::cos(qDegreesToRadians(camera.pitch));
    m_steps = {{cosYaw, sinPitch * sinYaw, cosPitch * sinYaw},
               {sinYaw, -sinPitch * cosYaw, -cosPitch * cosYaw},
               {0, -cosPitch, sinPitch}};

    const double line = QFontMetricsF(m_font).height();
    const QSizeF room = (frame.size() - QSizeF((isCloseUp(scene) ? 1 : 6) * line, line)).expandedTo({1, 1});
    const QSizeF needed = map(scene.extent).size();
    m_scale = camera.zoom * std::min(room.width() / needed.width(), room.height() / needed.height());
    for (const Axis axis : allAxes)
        m_steps[axis] = m_steps[axis] * m_scale;
    const QPointF middle = frame.center() + camera.pan;
    m_origin = Projected{middle.x(), middle.y(), 0} + project(centreOf(scene.extent)) * -1;
}

Projected SpaceView::project(const Point3 &point) const
{
    return m_origin + m_steps.x * point.x + m_steps.y * point.y + m_steps.z * point.z;
}

QPointF SpaceView::map(const Point3 &point) const
{
    const Projected projected = project(point);
    return {projected.x, projected.y};
}

QRectF SpaceView::map(const Bounds &bounds) const
{
    QPointF half;
    for (const Axis axis : allAxes)
        half += QPointF(std::abs(m_steps[axis].x), std::abs(m_steps[axis].y)) * bounds.size(axis) / 2;
    const QPointF centre = map(centreOf(bounds));
    return {centre - half, centre + half};
}

std::optional<std::size_t> SpaceView::itemAt(const QPointF &point) const
{
    // The steps are orthogonal, so the way back from the picture to the room is their transpose.
    const QPointF offset = point - QPointF(m_origin.x, m_origin.y);
    std::optional<std::size_t> item;
    double nearest = std::numeric_limits<double>::lowest();
    for (const Piece &piece : m_scene.pieces) {
        double back = std::numeric_limits<double>::lowest();
        double front = std::numeric_limits<double>::max();
        for (const Axis axis : allAxes) {
            const Projected &step = m_steps[axis];
            const double start = (step.x * offset.x() + step.y * offset.y()) / (m_scale * m_scale);
            const double heading =
                step.nearness == 0 ? std::numeric_limits<double>::epsilon() : step.nearness / m_scale;
            const double low = (piece.bounds.low[axis] - start) / heading;
            const double high = (piece.bounds.high[axis] - start) / heading;
            back = std::max(back, std::min(low, high));
            front = std::min(front, std::max(low, high));
        }
        if (back < front && front > nearest) {
            nearest = front;
            item = piece.item;
        }
    }
    return item;
}

QList<QLineF> SpaceView::edgesOf(const Bounds &bounds, bool hidden) const
{
    Point3 far;
    Point3 near;
    for (const Axis axis : allAxes) {
        far[axis] = seesHigh(axis) ? bounds.low[axis] : bounds.high[axis];
        near[axis] = seesHigh(axis) ? bounds.high[axis] : bounds.low[axis];
    }
    QList<QLineF> edges;
    for (const Axis axis : allAxes) {
        if (hidden) {
            edges << QLineF(map(far), map(with(far, axis, near[axis])));
            continue;
        }
        const Point3 corner = with(near, axis, far[axis]);
        for (const Axis other : allAxes)
            edges << QLineF(map(corner), map(other == axis ? near : with(corner, other, far[other])));
    }
    return edges;
}

void SpaceView::paint(QPainter &painter, const Theme &theme, double samples) const
{
    const PainterScope scope(painter);
    painter.setClipRect(m_frame, Qt::IntersectClip);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(m_font);
    paintFarWalls(painter, theme);
    paintSpacePieces(painter, *this, m_scene, theme, samples);
    if (!isCloseUp(m_scene))
        paintEnds(painter, theme);
    paintOverlays(painter, theme);
}

void SpaceView::paintFarWalls(QPainter &painter, const Theme &theme) const
{
    const Bounds &room = m_scene.room;
    const double longest = std::max({room.high.x, room.high.y, room.high.z});
    const Ruling ruling(std::max(26 / m_scale, longest / 100), room.high.x, m_scene.units);
    for (const Axis normal : allAxes) {
        const Axis first = normal == Axis::X ? Axis::Y : Axis::X;
        const Axis second = normal == Axis::Z ? Axis::Y : Axis::Z;
        const double level = seesHigh(normal) ? 0 : room.high[normal];
        if (normal == Axis::X && level > 0)
            continue; // the door is open
        const Point3 low = with(room.low, normal, level);
        const Point3 high = with(room.high, normal, level);
        painter.setPen(Qt::NoPen);
        painter.setBrush(normal == Axis::Z ? blend(theme.floor, theme.grid, 0.45) : theme.floor);
        painter.drawConvexPolygon(
            QPolygonF({map(low), map(with(low, first, high[first])), map(high), map(with(low, second, high[second]))}));
        painter.setPen(QPen(normal == Axis::Z ? blend(theme.grid, theme.wall, 0.15) : theme.grid, 1));
        for (const auto &[along, across] : {std::pair(first, second), std::pair(second, first)}) {
            for (const double line : ruling.lines(0, room.high[along]))
                painter.drawLine(map(with(low, along, line)), map(with(with(low, along, line), across, high[across])));
        }
    }
    painter.setPen(QPen(blend(theme.wall, theme.floor, 0.5), 1));
    painter.drawLines(edgesOf(room, true));
}

void SpaceView::paintEnds(QPainter &painter, const Theme &theme) const
{
    const Bounds &room = m_scene.room;
    QColor wire = theme.wall;
    wire.setAlphaF(0.6F);
    painter.setPen(QPen(wire, 1));
    painter.drawLines(edgesOf(room, false));

    // Each end is named beside its floor corner that lies farthest out, where no piece can be.
    const double line = QFontMetricsF(m_font).height();
    for (const bool door : {false, true}) {
        const bool toRight = (m_steps.x.x >= 0) == door;
        const double y = (m_steps.y.x >= 0) == toRight ? room.high.y : 0;
        const QPointF corner = map(Point3{door ? room.high.x : 0, y, 0});
        paintText(painter, {corner.x() + (toRight ? 3 : -3 - 4 * line), corner.y() - line / 2, 4 * line, line},
                  door ? Words::tr("Door") : Words::tr("Front"), theme.faint, toRight ? Qt::AlignLeft : Qt::AlignRight);
    }
}

void SpaceView::paintOverlays(QPainter &painter, const Theme &theme) const
{
    QList<QLineF> straps;
    for (const std::vector<Point3> &route : m_scene.straps) {
        for (std::size_t at = 1; at < route.size(); ++at) {
            const Point3 &from = route[at - 1];
            const Point3 &to = route[at];
            if ((to.y - from.y) * m_steps.z.nearness > (to.z - from.z) * m_steps.y.nearness) // it faces the eye
                straps << QLineF(map(from), map(to));
        }
    }
    paintRimmed(painter, straps, QPen(theme.text, 1), theme);
    int signs = 0;
    for (const Piece &piece : m_scene.pieces) {
        if (piece.offends && ++signs <= mostWarningSigns) {
            const QPointF top = map(with(centreOf(piece.bounds), Axis::Z, piece.bounds.high.z));
            paintVerdict(painter, squareAround(top, 14), Verdict::Broken, theme);
        }
    }
    if (m_scene.selected)
        paintRimmed(painter, edgesOf(m_scene.selected->bounds, false), QPen(theme.accent, 2), theme);
    if (m_scene.centreOfGravity)
        paintCentreOfGravity(painter, map(*m_scene.centreOfGravity), m_scene.balanced, theme);
}

} // namespace loadwright::ui
