#pragma once

#include <QPushButton>

namespace loadwright::ui {

/// The one button in the highlight colour. It paints itself, as a style sheet does not follow a change of palette.
class PlanButton : public QPushButton {
    Q_OBJECT

public:
    explicit PlanButton(QWidget *parent);

    /// While a plan is being made, it reads Cancel.
    void setSolving(bool solving);

protected:
    void paintEvent(QPaintEvent *event) override;
};

} // namespace loadwright::ui
