#include "ui/placement/compartment_picker.h"

#include "ui/widgets/icons.h"

#include <QListView>

namespace loadwright::ui {

CompartmentPicker::CompartmentPicker(PlacementState *state, QWidget *parent)
    : QComboBox(parent)
    , m_state(state)
{
    setAccessibleName(tr("Vehicle on show"));
    setToolTip(accessibleName());
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(9);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setMaximumWidth(320);
    if (auto *list = qobject_cast<QListView *>(view()))
        list->setUniformItemSizes(true);
    connect(this, &QComboBox::activated, this, [this](int index) { m_state->show(m_entries.at(index).instance); });
}

std::vector<CompartmentPicker::Entry> CompartmentPicker::entriesOf(const Solution &solution) const
{
    std::vector<Entry> entries;
    for (std::size_t index = 0; index < solution.plan.loads.size(); ++index) {
        const Load &load = solution.plan.loads[index];
        const QString title = compartmentTitle(solution.problem, edit::instanceOf(load));
        entries.push_back({edit::instanceOf(load), load.pinned ? tr("%1 (pinned)").arg(title) : title,
                           solution.report.loads[index].safe});
    }
    for (const edit::CompartmentInstance instance : edit::spareCompartments(solution.problem, solution.plan))
        entries.push_back({instance, tr("%1 (empty)").arg(compartmentTitle(solution.problem, instance))});
    return entries;
}

void CompartmentPicker::refresh()
{
    const SolutionPtr &solution = m_state->solution();
    if (m_listed.lock() != solution) {
        m_listed = solution;
        std::vector<Entry> entries = entriesOf(*solution);
        if (entries != m_entries) {
            m_entries = std::move(entries);
            QStringList texts;
            for (const Entry &entry : m_entries)
                texts << entry.text;
            clear();
            addItems(texts);
            for (int index = 0; index < count(); ++index) {
                if (!m_entries[index].safe)
                    setItemIcon(index, iconOf(Tone::Bad));
            }
        }
    }
    setCurrentIndex(
        static_cast<int>(std::ranges::find(m_entries, m_state->instance(), &Entry::instance) - m_entries.begin()));
}

} // namespace loadwright::ui
