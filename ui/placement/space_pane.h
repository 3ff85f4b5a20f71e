#pragma once

#include "ui/drawing/views/space_view.h"
#include "ui/placement/pane.h"

namespace loadwright::ui {

/// The 3D view, which a drag or the arrow keys turn.
class SpacePane : public Pane {
    Q_OBJECT

public:
    SpacePane(PlacementState *state, QWidget *parent);

    [[nodiscard]] QRectF rectOf(const Bounds &bounds) const override;

protected:
    void paintScene(QPainter &painter, const Theme &theme) override;
    [[nodiscard]] std::optional<std::size_t> itemAt(const QPointF &point) const override;
    [[nodiscard]] QRectF plot() const override { return rect(); }
    bool beginDrag(const QPointF &from, Qt::KeyboardModifiers modifiers) override;
    void continueDrag(const QPointF &offset, Qt::KeyboardModifiers modifiers) override;
    void endDrag(bool keep) override;
    void arrowPressed(const QPoint &direction, Qt::KeyboardModifiers modifiers) override;

private:
    [[nodiscard]] SpaceView view() const;
    void turnFrom(Camera camera, const QPointF &degrees);

    std::optional<Camera> m_turnedFrom; ///< while a drag turns it
};

} // namespace loadwright::ui
