#pragma once

#include "engine/io/project/presets.h"

#include <QMenu>

namespace loadwright::ui {

class Document;

/// Adds a typical vehicle or pallet, or one that the planner has saved, as a new row.
class PresetMenu : public QMenu {
    Q_OBJECT

public:
    /// Gives the row that "Save Selected Row as Preset" takes, if there is one.
    using CurrentRow = std::function<std::optional<std::size_t>()>;

    PresetMenu(Document *document, TableKind kind, CurrentRow currentRow, QWidget *parent);

signals:
    void rowAdded();

private:
    void fill();
    void offer(const io::Preset &preset);
    void add(const io::Preset &preset);
    void askToSave();
    /// Reports a damaged or unwritable presets file.
    void changeStore(const std::function<void(const io::PresetStore &)> &change);

    Document *m_document;
    TableKind m_kind;
    CurrentRow m_currentRow;
};

} // namespace loadwright::ui
