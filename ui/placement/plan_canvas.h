#pragma once

#include "ui/placement/placement_state.h"

#include <QWidget>

namespace loadwright::ui {

class Pane;
class PlanEditor;

/// The first three are in the order of Facing.
enum class ViewMode : std::uint8_t { Top, Side, Door, Space, All };

/// Holds the four panes and the legend, and shows all of the panes or one.
class PlanCanvas : public QWidget {
    Q_OBJECT

public:
    PlanCanvas(PlacementState *state, PlanEditor *editor, QWidget *parent);

    /// The mode chosen, or All where the plan lacks the sizes for that.
    [[nodiscard]] ViewMode mode() const;
    void setMode(ViewMode mode);
    [[nodiscard]] bool offers(ViewMode mode) const;
    /// For any mode but All.
    [[nodiscard]] Pane *pane(ViewMode mode) const { return m_panes.at(static_cast<std::size_t>(mode)); }

    /// Zooms the pane that has the focus, or else all of them.
    void zoomBy(double factor);
    void resetCameras();
    void focusFirstPane();
    /// Lays the panes out for the scene.
    void arrange();

signals:
    void modeChanged();

protected:
    void resizeEvent(QResizeEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

private:
    [[nodiscard]] int legendHeight() const;

    PlacementState *m_state;
    std::array<Pane *, 4> m_panes{};
    ViewMode m_mode = ViewMode::All;
    edit::CompartmentInstance m_instance; ///< the one that the cameras were set for
};

} // namespace loadwright::ui
