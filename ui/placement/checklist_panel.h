#pragma once

#include "ui/drawing/checklist.h"

#include <QListWidget>

namespace loadwright::ui {

/// The rules of the compartment on show, each with its figure. Activating a line steps through its findings.
class ChecklistPanel : public QListWidget {
    Q_OBJECT

public:
    explicit ChecklistPanel(QWidget *parent);

    [[nodiscard]] const std::vector<CheckLine> &lines() const { return m_lines; }
    void setLines(std::vector<CheckLine> lines);

signals:
    /// For a line without findings, the message says what the rule means.
    void findingChosen(const loadwright::ui::Finding &finding, loadwright::ui::Verdict verdict);

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    void choose(int row);

    std::vector<CheckLine> m_lines;
    int m_lastRow = -1;
    std::size_t m_lastFinding = 0;
};

} // namespace loadwright::ui
