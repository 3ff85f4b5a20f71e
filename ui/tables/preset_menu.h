#pragma once

#include "engine/io/presets.h"

#include <QMenu>

namespace loadwright::ui {

class Document;

/// Adds a typical vehicle or pallet, or one that the planner has saved, as a new row.
class PresetMenu : public QMenu {
    Q_OBJECT

public:
    PresetMenu(Document *document, TableKind kind, QWidget *parent);

    /// The row that "Save as Preset" takes.
    void setCurrentRow(std::optional<std::size_t> row) { m_currentRow = row; }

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
    std::optional<std::size_t> m_currentRow;
};

} // namespace loadwright::ui
