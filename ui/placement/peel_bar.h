#pragma once

#include "ui/placement/placement_state.h"

#include <QWidget>

class QLabel;
class QSlider;

namespace loadwright::ui {

/// The sliders that peel layers off the load and run through its loading steps.
class PeelBar : public QWidget {
    Q_OBJECT

public:
    PeelBar(PlacementState *state, QWidget *parent);

    void refresh();

private:
    struct Control {
        QSlider *slider = nullptr;
        QLabel *figure = nullptr;
    };

    Control addControl(const QString &title, const QString &name, int stretch);
    static void set(const Control &control, std::ptrdiff_t shown, std::ptrdiff_t least, std::ptrdiff_t all);

    PlacementState *m_state;
    Control m_layers;
    Control m_steps;
    std::vector<Length> m_levels;   ///< the distinct heights at which pieces stand, ascending
    std::vector<int> m_stepNumbers; ///< distinct and ascending
};

} // namespace loadwright::ui
