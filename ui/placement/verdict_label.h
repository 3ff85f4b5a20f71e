#pragma once

#include "ui/drawing/checklist.h"

#include <QLabel>

namespace loadwright::ui {

/// One line of plain text behind a verdict's mark. It is elided to fit, and its tooltip has all of it.
class VerdictLabel : public QLabel {
    Q_OBJECT

public:
    explicit VerdictLabel(QWidget *parent);

    void display(const QString &text, std::optional<Verdict> verdict = {});
    [[nodiscard]] QSize sizeHint() const override { return {0, fontMetrics().height() + 8}; }
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    std::optional<Verdict> m_verdict;
};

} // namespace loadwright::ui
