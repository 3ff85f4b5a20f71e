#include "ui/placement/peel_bar.h"

#include "ui/drawing/words.h"
#include "ui/widgets/plain.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QSlider>

namespace loadwright::ui {
namespace {

template <class T>
void sortDistinct(std::vector<T> &values)
{
    std::ranges::sort(values);
    values.erase(std::unique(values.begin(), values.end()), values.end());
}

template <class T>
std::ptrdiff_t countUpTo(const std::vector<T> &values, const std::optional<T> &last)
{
    return last ? std::ranges::upper_bound(values, *last) - values.begin() : std::ssize(values);
}

} // namespace

PeelBar::PeelBar(PlacementState *state, QWidget *parent)
    : QWidget(parent)
    , m_state(state)
{
    (new QHBoxLayout(this))->setContentsMargins({});
    m_layers = addControl(tr("Layers"), tr("Layers on show, from the floor"), 2);
    m_steps = addControl(tr("Steps"), tr("Loading steps on show"), 3);

    connect(m_layers.slider, &QSlider::valueChanged, this, [this](int layers) {
        m_state->setTopLayer(layers < std::ssize(m_levels) ? std::optional(m_levels[layers - 1]) : std::nullopt);
    });
    connect(m_steps.slider, &QSlider::valueChanged, this, [this](int steps) {
        if (steps >= std::ssize(m_stepNumbers))
            m_state->setLastStep(std::nullopt);
        else
            m_state->setLastStep(steps == 0 ? m_stepNumbers.front() - 1 : m_stepNumbers[steps - 1]);
    });
}

PeelBar::Control PeelBar::addControl(const QString &title, const QString &name, int stretch)
{
    const Control control{new QSlider(Qt::Horizontal, this), plainLabel({}, this)};
    control.slider->setAccessibleName(name);
    control.slider->setToolTip(name);
    QLabel *label = plainLabel(title, this);
    label->setBuddy(control.slider);
    auto *row = static_cast<QHBoxLayout *>(layout());
    row->addWidget(label);
    row->addWidget(control.slider, stretch);
    row->addWidget(control.figure);
    return control;
}

void PeelBar::refresh()
{
    m_levels.clear();
    m_stepNumbers.clear();
    if (const std::optional<std::size_t> load = m_state->load()) {
        for (const Item &item : m_state->solution()->plan.loads[*load].items) {
            m_levels.push_back(item.box.low.z);
            m_stepNumbers.push_back(item.step);
        }
    }
    sortDistinct(m_levels);
    sortDistinct(m_stepNumbers);
    set(m_layers, countUpTo(m_levels, m_state->options().topLayer), 1, std::ssize(m_levels));
    set(m_steps, countUpTo(m_stepNumbers, m_state->options().lastStep), 0, std::ssize(m_stepNumbers));
}

void PeelBar::set(const Control &control, std::ptrdiff_t shown, std::ptrdiff_t least, std::ptrdiff_t all)
{
    const QSignalBlocker quiet(control.slider);
    // With nothing to choose, the handle rests at the end that means "all".
    control.slider->setRange(static_cast<int>(std::min(least, all - 1)), static_cast<int>(all));
    control.slider->setPageStep(static_cast<int>(std::max<std::ptrdiff_t>(1, all / 10)));
    control.slider->setValue(static_cast<int>(shown));
    control.slider->setEnabled(all > least);

    const QString form = tr("%1 of %2");
    control.figure->setText(form.arg(Words::number(shown), Words::number(all)));
    control.figure->setFixedWidth(
        control.figure->fontMetrics().horizontalAdvance(form.arg(Words::number(all), Words::number(all))) + 12);
}

} // namespace loadwright::ui
