#include "ui/placement/plan_canvas.h"

#include "ui/drawing/overview.h"
#include "ui/drawing/views/marks.h"
#include "ui/placement/flat_pane.h"
#include "ui/placement/space_pane.h"

namespace loadwright::ui {

PlanCanvas::PlanCanvas(PlacementState *state, PlanEditor *editor, QWidget *parent)
    : QWidget(parent)
    , m_state(state)
    , m_panes{new FlatPane(state, editor, Facing::Top, this), new FlatPane(state, editor, Facing::Side, this),
              new FlatPane(state, editor, Facing::Door, this), new SpacePane(state, this)}
{
    setMinimumSize(300, 200);
    for (std::size_t index = 0; index < m_panes.size(); ++index) {
        connect(m_panes[index], &Pane::doubleClicked, this,
                [this, index] { setMode(mode() == ViewMode::All ? static_cast<ViewMode>(index) : ViewMode::All); });
    }
}

ViewMode PlanCanvas::mode() const { return offers(m_mode) ? m_mode : ViewMode::All; }

void PlanCanvas::setMode(ViewMode mode)
{
    const bool hadFocus = std::ranges::any_of(m_panes, &QWidget::hasFocus);
    m_mode = mode;
    resetCameras();
    arrange();
    if (hadFocus && this->mode() != ViewMode::All)
        pane(mode)->setFocus();
    emit modeChanged();
}

bool PlanCanvas::offers(ViewMode mode) const
{
    return mode >= ViewMode::Space || (m_state->scene() && canShow(*m_state->scene(), static_cast<Facing>(mode)));
}

void PlanCanvas::zoomBy(double factor)
{
    const bool oneHasFocus = std::ranges::any_of(m_panes, &QWidget::hasFocus);
    for (Pane *pane : m_panes) {
        if (oneHasFocus ? pane->hasFocus() : pane->isVisible())
            pane->zoomBy(factor);
    }
}

void PlanCanvas::resetCameras()
{
    for (Pane *pane : m_panes)
        pane->resetCamera();
}

void PlanCanvas::focusFirstPane()
{
    if (std::ranges::any_of(m_panes, &QWidget::isVisible))
        (*std::ranges::find_if(m_panes, &QWidget::isVisible))->setFocus();
}

int PlanCanvas::legendHeight() const
{
    return m_state->scene() && !m_state->scene()->legend.empty() ? fontMetrics().height() + 6 : 0;
}

void PlanCanvas::arrange()
{
    if (!m_state->scene())
        return;
    if (std::exchange(m_instance, m_state->instance()) != m_state->instance())
        resetCameras();

    const QRectF frame = rect().adjusted(0, 0, 0, -legendHeight());
    std::array<QRectF, 4> frames{};
    if (mode() == ViewMode::All) {
        const Overview views = arrangeViews(*m_state->scene(), frame, font());
        frames = {views[Facing::Top], views[Facing::Side], views[Facing::Door], views.space};
    } else {
        frames[static_cast<std::size_t>(mode())] = frame;
    }
    for (std::size_t index = 0; index < m_panes.size(); ++index) {
        const QRectF &place = frames[index];
        m_panes[index]->setGeometry({place.topLeft().toPoint(), place.bottomRight().toPoint() - QPoint(1, 1)});
        m_panes[index]->setVisible(!place.isEmpty());
    }
    update();
}

void PlanCanvas::resizeEvent(QResizeEvent * /*event*/) { arrange(); }

void PlanCanvas::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    const Theme theme = Theme::of(palette());
    painter.fillRect(rect(), theme.background);
    if (const int height = legendHeight(); height > 0) {
        painter.setFont(scaledFont(font(), 0.9));
        paintLegend(painter, QRectF(12, rect().height() - height, width() - 24, height), m_state->scene()->legend,
                    theme);
    }
}

} // namespace loadwright::ui
