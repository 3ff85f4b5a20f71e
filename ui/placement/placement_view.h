#pragma once

#include "ui/drawing/checklist.h"

#include <QWidget>

class QButtonGroup;
class QHBoxLayout;
class QLabel;
class QPushButton;
class QStackedLayout;

namespace loadwright::ui {

class ChecklistPanel;
class CompartmentPicker;
class Document;
class EditActions;
class PeelBar;
class PlacementState;
class PlanCanvas;
class PlanEditor;
class VerdictLabel;
class Worker;

/// Shows where each piece of one compartment stands and whether the rules are kept, and lets the planner move pieces.
class PlacementView : public QWidget {
    Q_OBJECT

public:
    explicit PlacementView(Document *document, QWidget *parent = nullptr);
    /// Gives up any drag that is under way.
    ~PlacementView() override;

    /// Writes the drawing and the checklist as a PNG file, in the background. It needs a plan with positions.
    void exportPicture(const QString &path);
    /// Gives the keys to the drawing, if one is on show.
    void focusDrawing();

protected:
    void showEvent(QShowEvent *event) override;

private:
    [[nodiscard]] QHBoxLayout *buildTopBar();
    [[nodiscard]] QWidget *buildMiddle();
    [[nodiscard]] QHBoxLayout *buildBottomBar();
    void refresh();
    void showStatus();
    void editLimits();
    void askForPicture();

    PlacementState *m_state;
    PlanEditor *m_editor;
    Worker *m_exporter;
    QStackedLayout *m_pages;
    QLabel *m_placeholder;
    PlanCanvas *m_canvas;
    EditActions *m_actions;
    CompartmentPicker *m_picker = nullptr;
    QButtonGroup *m_modes = nullptr;
    VerdictLabel *m_verdict = nullptr;
    ChecklistPanel *m_checklist = nullptr;
    QPushButton *m_tidy = nullptr;
    QPushButton *m_balance = nullptr;
    QPushButton *m_limits = nullptr;
    VerdictLabel *m_status = nullptr;
    PeelBar *m_peelBar = nullptr;
};

} // namespace loadwright::ui
