#pragma once

#include "ui/drawing/views/camera.h"
#include "ui/placement/placement_state.h"

#include <QWidget>

class QHelpEvent;

namespace loadwright::ui {

/// One view of the compartment on show. This is what the flat views and the 3D view share: zooming, panning, tooltips,
/// and selecting by mouse and keyboard.
class Pane : public QWidget {
    Q_OBJECT

public:
    Pane(PlacementState *state, QWidget *parent);

    [[nodiscard]] const Camera &camera() const { return m_camera; }
    /// Zooms about the selected piece, or else the middle.
    void zoomBy(double factor);
    void resetCamera();
    /// Where a box of the scene is drawn.
    [[nodiscard]] virtual QRectF rectOf(const Bounds &bounds) const = 0;

signals:
    void doubleClicked();

protected:
    [[nodiscard]] PlacementState &state() const { return *m_state; }
    /// Keeps the zoom and the angles in range, and the compartment in sight.
    void setCamera(Camera camera);
    void panBy(const QPointF &distance);

    // These are called only while there is a scene.
    virtual void paintScene(QPainter &painter, const Theme &theme) = 0;
    [[nodiscard]] virtual std::optional<std::size_t> itemAt(const QPointF &point) const = 0;
    /// The part of the pane in which the compartment is centred.
    [[nodiscard]] virtual QRectF plot() const = 0;
    /// The left button has begun a drag from here. Returns false to have it pan.
    virtual bool beginDrag(const QPointF &from, Qt::KeyboardModifiers modifiers) = 0;
    virtual void continueDrag(const QPointF &offset, Qt::KeyboardModifiers modifiers) = 0;
    virtual void endDrag(bool keep) = 0;
    /// `direction` is one unit to the right or upward, or the reverse.
    virtual void arrowPressed(const QPoint &direction, Qt::KeyboardModifiers modifiers) = 0;

    bool event(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void focusOutEvent(QFocusEvent *event) override;

private:
    enum class Gesture : std::uint8_t { None, Pressed, Panning, Dragging };

    void zoomAbout(const QPointF &point, double factor);
    void endGesture(bool keep);
    void showToolTip(const QHelpEvent &event);
    bool handleKey(const QKeyEvent &event);

    PlacementState *m_state;
    Camera m_camera;
    Gesture m_gesture = Gesture::None;
    QPointF m_pressedAt;
    QPointF m_lastAt;
};

} // namespace loadwright::ui
