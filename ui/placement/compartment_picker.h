#pragma once

#include "ui/placement/placement_state.h"

#include <QComboBox>

namespace loadwright::ui {

/// Chooses the compartment on show: those in use, marked where they break a rule or are pinned, then an empty one of
/// each type.
class CompartmentPicker : public QComboBox {
    Q_OBJECT

public:
    CompartmentPicker(PlacementState *state, QWidget *parent);

    void refresh();

private:
    struct Entry {
        edit::CompartmentInstance instance;
        QString text;
        bool safe = true;

        bool operator==(const Entry &) const = default;
    };

    [[nodiscard]] std::vector<Entry> entriesOf(const Solution &solution) const;

    PlacementState *m_state;
    std::weak_ptr<const Solution> m_listed;
    std::vector<Entry> m_entries;
};

} // namespace loadwright::ui
