#include "ui/placement/space_pane.h"

#include <QPainter>

namespace loadwright::ui {
namespace {

constexpr double degreesPerPixel = 0.4;
constexpr double degreesPerKey = 8;
constexpr double pixelsPerKey = 40;

} // namespace

SpacePane::SpacePane(PlacementState *state, QWidget *parent)
    : Pane(state, parent)
{
    setAccessibleName(tr("3D view"));
    setAccessibleDescription(tr("Page Down and Page Up select a piece, and the arrow keys turn the view."));
}

SpaceView SpacePane::view() const { return {*state().scene(), rect(), font(), camera()}; }

QRectF SpacePane::rectOf(const Bounds &bounds) const { return view().map(bounds); }

void SpacePane::paintScene(QPainter &painter, const Theme &theme)
{
    const bool moving = m_turnedFrom || state().options().dragging;
    view().paint(painter, theme, moving ? 1 : std::max(2.0, devicePixelRatioF()));
}

std::optional<std::size_t> SpacePane::itemAt(const QPointF &point) const { return view().itemAt(point); }

bool SpacePane::beginDrag(const QPointF & /*from*/, Qt::KeyboardModifiers modifiers)
{
    if (!modifiers.testFlag(Qt::ShiftModifier))
        m_turnedFrom = camera();
    return m_turnedFrom.has_value();
}

void SpacePane::continueDrag(const QPointF &offset, Qt::KeyboardModifiers /*modifiers*/)
{
    turnFrom(*m_turnedFrom, offset * degreesPerPixel);
}

void SpacePane::endDrag(bool keep)
{
    if (!keep && state().scene())
        setCamera(*m_turnedFrom);
    m_turnedFrom.reset();
    update();
}

void SpacePane::arrowPressed(const QPoint &direction, Qt::KeyboardModifiers modifiers)
{
    if (modifiers.testFlag(Qt::ShiftModifier))
        panBy(QPointF(-direction.x(), direction.y()) * pixelsPerKey);
    else
        turnFrom(camera(), QPointF(direction.x(), -direction.y()) * degreesPerKey);
}

void SpacePane::turnFrom(Camera camera, const QPointF &degrees)
{
    camera.yaw -= degrees.x();
    camera.pitch += degrees.y();
    setCamera(camera);
}

} // namespace loadwright::ui
