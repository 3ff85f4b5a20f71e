#include "ui/placement/flat_pane.h"

#include "ui/placement/plan_editor.h"

#include <cmath>

namespace loadwright::ui {
namespace {

constexpr double snapPixels = 6;
constexpr double panPixels = 40;

Length lengthOf(double millimetres) { return Length::fromRaw(std::llround(millimetres * 1000)); }

/// 10 mm or an inch, and a tenth of that in a room under a metre long.
Length nudgeStep(const Scene &scene, Qt::KeyboardModifiers modifiers)
{
    const Length step = lengthOf(scene.units == DisplayUnits::Metric ? 10 : 25.4) / (scene.room.high.x < 1000 ? 10 : 1);
    if (modifiers.testFlag(Qt::ShiftModifier))
        return step * 10;
    return modifiers.testFlag(Qt::ControlModifier) ? step / 10 : step;
}

} // namespace

FlatPane::FlatPane(PlacementState *state, PlanEditor *editor, Facing facing, QWidget *parent)
    : Pane(state, parent)
    , m_editor(editor)
    , m_facing(facing)
{
    setAccessibleName(titleOf(facing));
    setAccessibleDescription(tr("Page Down and Page Up select a piece, and the arrow keys move it."));
}

FlatView FlatPane::view() const { return {*state().scene(), m_facing, rect(), font(), camera()}; }

QRectF FlatPane::rectOf(const Bounds &bounds) const { return view().map(bounds); }

void FlatPane::paintScene(QPainter &painter, const Theme &theme) { view().paint(painter, theme); }

std::optional<std::size_t> FlatPane::itemAt(const QPointF &point) const { return view().itemAt(point); }

QRectF FlatPane::plot() const { return view().plot(); }

bool FlatPane::beginDrag(const QPointF &from, Qt::KeyboardModifiers /*modifiers*/)
{
    if (!m_editor->canEdit())
        return false;
    // The selected piece can be taken by its outline even where another hides it.
    const std::optional<Piece> &selected = state().scene()->selected;
    if (!selected || !rectOf(selected->bounds).contains(from)) {
        const std::optional<std::size_t> item = itemAt(from);
        if (!item)
            return false;
        state().selectItem(item);
    }
    m_editor->beginDrag();
    return m_editor->isDragging();
}

void FlatPane::continueDrag(const QPointF &offset, Qt::KeyboardModifiers modifiers)
{
    const double perPixel = 1 / view().scale();
    // A power of ten that is finer than a pixel keeps the positions round.
    const double grain = std::pow(10.0, std::floor(std::log10(perPixel)));
    const std::array<Axis, 2> axes = axesOf(m_facing);
    Position shift;
    shift[axes[0]] = lengthOf(std::round(offset.x() * perPixel / grain) * grain);
    shift[axes[1]] = lengthOf(std::round(-offset.y() * perPixel / grain) * grain);
    if (modifiers.testFlag(Qt::ShiftModifier))
        shift[axes[std::abs(offset.x()) >= std::abs(offset.y()) ? 1 : 0]] = {};
    m_editor->dragBy(shift, axes, modifiers.testFlag(Qt::ControlModifier) ? Length{} : lengthOf(snapPixels * perPixel));
}

void FlatPane::endDrag(bool keep)
{
    if (keep)
        m_editor->finishDrag();
    else
        m_editor->cancelDrag();
}

void FlatPane::arrowPressed(const QPoint &direction, Qt::KeyboardModifiers modifiers)
{
    if (!state().selected() && camera().zoom == 1) {
        state().selectOnward(1); // there is nowhere to pan to
        return;
    }
    if (!m_editor->piece()) {
        panBy(QPointF(-direction.x(), direction.y()) * panPixels);
        return;
    }
    const Length step = nudgeStep(*state().scene(), modifiers);
    m_editor->nudge(axesOf(m_facing)[direction.x() != 0 ? 0 : 1], step * (direction.x() + direction.y()));
}

} // namespace loadwright::ui
