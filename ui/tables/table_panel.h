#pragma once

#include "engine/model/errors.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QMenu;
class QTableView;

namespace loadwright::ui {

class ColumnMenu;
class Document;
class PresetMenu;
class TableModel;

/// An editable, sortable table, with its totals and its buttons for rows, columns and presets.
class TablePanel : public QWidget {
    Q_OBJECT

public:
    TablePanel(Document *document, TableKind kind, QWidget *parent);

    [[nodiscard]] QMenu *presetMenu() const;
    [[nodiscard]] QMenu *columnMenu() const;

    void addRow();
    /// Goes to a cell; to the row's first where the table has no such column.
    void showCell(std::size_t row, const std::string &column);
    /// Takes over what is being typed into a cell.
    void commitEdit();
    /// Opens the field that looks for text in the table.
    void startSearch();

signals:
    /// The clipboard holds more than fits at the current cell, or a table with its own header.
    void importOfClipboardWanted();

private:
    void createActions();
    [[nodiscard]] QLayout *createHeading();
    void setUpSorting();
    void sortBy(int column);
    void markSortedColumn();
    void removeRows();
    void clearCells();
    void paste();
    void search(bool fromNextRow);
    void sizeColumns();
    void refreshTotals();
    [[nodiscard]] std::optional<std::size_t> currentRow() const;
    void shareSelection();
    void followSelection();

    Document *m_document;
    TableKind m_kind;
    TableModel *m_model;
    QTableView *m_view;
    QLabel *m_totals;
    QLineEdit *m_search;
    PresetMenu *m_presets;
    ColumnMenu *m_columns;
    QAction *m_addRow = nullptr;
    QAction *m_removeRows = nullptr;
};

} // namespace loadwright::ui
