#include "ui/placement/pane.h"

#include "ui/drawing/theme.h"
#include "ui/placement/piece_text.h"

#include <QKeyEvent>
#include <QPainter>
#include <QToolTip>

#include <cmath>

namespace loadwright::ui {
namespace {

constexpr double mostZoom = 64;
constexpr double zoomPerNotch = 1.25;
/// In pixels: less than the desktop's drag distance, since a piece is often moved only a little.
constexpr double dragThreshold = 4;

} // namespace

Pane::Pane(PlacementState *state, QWidget *parent)
    : QWidget(parent)
    , m_state(state)
{
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    connect(state, &PlacementState::changed, this, qOverload<>(&QWidget::update));
}

void Pane::zoomBy(double factor)
{
    if (const Scene *scene = m_state->scene())
        zoomAbout(scene->selected ? rectOf(scene->selected->bounds).center() : plot().center(), factor);
}

void Pane::resetCamera()
{
    m_camera = {};
    update();
}

void Pane::setCamera(Camera camera)
{
    const QSizeF reach = plot().size() * (camera.zoom - 1) / 2;
    camera.pan = {std::clamp(camera.pan.x(), -reach.width(), reach.width()),
                  std::clamp(camera.pan.y(), -reach.height(), reach.height())};
    camera.yaw = std::remainder(camera.yaw, 360);
    camera.pitch = std::clamp(camera.pitch, 0.0, 90.0);
    m_camera = camera;
    update();
}

void Pane::panBy(const QPointF &distance)
{
    Camera camera = m_camera;
    camera.pan += distance;
    setCamera(camera);
}

void Pane::zoomAbout(const QPointF &point, double factor)
{
    if (m_gesture == Gesture::Dragging)
        return;
    Camera camera = m_camera;
    camera.zoom = std::clamp(camera.zoom * factor, 1.0, mostZoom);
    const QPointF anchor = point - plot().center();
    camera.pan = anchor + (camera.pan - anchor) * camera.zoom / m_camera.zoom;
    setCamera(camera);
}

bool Pane::event(QEvent *event)
{
    if (event->type() == QEvent::ToolTip) {
        showToolTip(*static_cast<QHelpEvent *>(event));
        return true;
    }
    if (event->type() == QEvent::ShortcutOverride && m_gesture == Gesture::Dragging) {
        event->accept();
        return true;
    }
    return QWidget::event(event);
}

void Pane::showToolTip(const QHelpEvent &event)
{
    const std::optional<std::size_t> item = m_state->load() ? itemAt(event.pos()) : std::nullopt;
    const QString text =
        item ? pieceToolTip(*m_state->solution(), {*m_state->load(), *item}, m_state->options().units) : QString();
    QToolTip::showText(event.globalPos(), text, this, QRect(event.pos(), QSize()).adjusted(-6, -6, 6, 6));
}

void Pane::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    const Theme theme = Theme::of(palette());
    painter.fillRect(rect(), theme.background);
    if (m_state->scene())
        paintScene(painter, theme);
    if (hasFocus()) {
        painter.setPen(blend(theme.accent, theme.background, 0.55));
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
    }
}

void Pane::mousePressEvent(QMouseEvent *event)
{
    if (!m_state->scene() || m_gesture != Gesture::None) {
        endGesture(false);
        return;
    }
    m_pressedAt = m_lastAt = event->position();
    if (event->button() == Qt::LeftButton)
        m_gesture = Gesture::Pressed;
    else if (event->button() == Qt::MiddleButton)
        m_gesture = Gesture::Panning;
    else if (const std::optional<std::size_t> item = itemAt(m_pressedAt))
        m_state->selectItem(item); // for the context menu
}

void Pane::mouseMoveEvent(QMouseEvent *event)
{
    if (!m_state->scene())
        return;
    const QPointF offset = event->position() - m_pressedAt;
    if (m_gesture == Gesture::Pressed && offset.manhattanLength() >= dragThreshold) {
        m_gesture = beginDrag(m_pressedAt, event->modifiers()) ? Gesture::Dragging : Gesture::Panning;
        setCursor(Qt::ClosedHandCursor);
    }
    if (m_gesture == Gesture::Dragging)
        continueDrag(offset, event->modifiers());
    else if (m_gesture == Gesture::Panning)
        panBy(event->position() - std::exchange(m_lastAt, event->position()));
}

void Pane::mouseReleaseEvent(QMouseEvent * /*event*/)
{
    if (m_gesture == Gesture::Pressed && m_state->scene())
        m_state->selectItem(itemAt(m_pressedAt));
    endGesture(true);
}

void Pane::mouseDoubleClickEvent(QMouseEvent *event)
{
    // On a piece, a second press is the start of a drag.
    if (event->button() == Qt::LeftButton && m_state->scene() && !itemAt(event->position()))
        emit doubleClicked();
    else
        mousePressEvent(event);
}

void Pane::endGesture(bool keep)
{
    if (std::exchange(m_gesture, Gesture::None) == Gesture::Dragging)
        endDrag(keep);
    unsetCursor();
}

void Pane::wheelEvent(QWheelEvent *event)
{
    if (m_state->scene())
        zoomAbout(event->position(), std::pow(zoomPerNotch, event->angleDelta().y() / 120.0));
}

void Pane::keyPressEvent(QKeyEvent *event)
{
    if (m_gesture == Gesture::Dragging) {
        if (event->key() == Qt::Key_Escape)
            endGesture(false);
    } else if (!m_state->scene() || !handleKey(*event)) {
        QWidget::keyPressEvent(event);
    }
}

bool Pane::handleKey(const QKeyEvent &event)
{
    switch (event.key()) {
    case Qt::Key_Left:
    case Qt::Key_Right:
        arrowPressed({event.key() == Qt::Key_Right ? 1 : -1, 0}, event.modifiers());
        return true;
    case Qt::Key_Up:
    case Qt::Key_Down:
        arrowPressed({0, event.key() == Qt::Key_Up ? 1 : -1}, event.modifiers());
        return true;
    case Qt::Key_PageDown:
    case Qt::Key_PageUp:
        if (event.modifiers().testFlag(Qt::ControlModifier))
            return false;
        m_state->selectOnward(event.key() == Qt::Key_PageDown ? 1 : -1);
        return true;
    case Qt::Key_End:
    case Qt::Key_Home:
        m_state->selectOnward(event.key() == Qt::Key_End ? maxQuantity : -maxQuantity);
        return true;
    case Qt::Key_Escape:
        m_state->selectItem(std::nullopt);
        return true;
    default:
        return false;
    }
}

void Pane::focusOutEvent(QFocusEvent *event)
{
    endGesture(false);
    QWidget::focusOutEvent(event);
}

} // namespace loadwright::ui
