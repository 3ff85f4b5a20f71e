#pragma once

#include "ui/drawing/views/flat_view.h"
#include "ui/placement/pane.h"

namespace loadwright::ui {

class PlanEditor;

/// The top, side or door view, in which pieces are dragged and nudged.
class FlatPane : public Pane {
    Q_OBJECT

public:
    FlatPane(PlacementState *state, PlanEditor *editor, Facing facing, QWidget *parent);

    [[nodiscard]] QRectF rectOf(const Bounds &bounds) const override;

protected:
    void paintScene(QPainter &painter, const Theme &theme) override;
    [[nodiscard]] std::optional<std::size_t> itemAt(const QPointF &point) const override;
    [[nodiscard]] QRectF plot() const override;
    bool beginDrag(const QPointF &from, Qt::KeyboardModifiers modifiers) override;
    void continueDrag(const QPointF &offset, Qt::KeyboardModifiers modifiers) override;
    void endDrag(bool keep) override;
    void arrowPressed(const QPoint &direction, Qt::KeyboardModifiers modifiers) override;

private:
    [[nodiscard]] FlatView view() const;

    PlanEditor *m_editor;
    Facing m_facing;
};

} // namespace loadwright::ui
