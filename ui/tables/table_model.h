#pragma once

#include "engine/io/cell.h"
#include "ui/document/document.h"
#include "ui/look/grid_model.h"

namespace loadwright::ui {

/// One of the document's tables, in the units on display, with its bad cells marked.
class TableModel : public GridModel {
    Q_OBJECT

public:
    TableModel(Document *document, TableKind kind, QObject *parent);

    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex &index) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

    [[nodiscard]] const io::ColumnInfo &columnAt(int column) const { return m_columns[column].info; }
    [[nodiscard]] std::optional<int> columnNamed(std::string_view name) const;
    /// What the table stores for this text typed into this column.
    [[nodiscard]] std::string stored(int column, const QString &typed) const;

private:
    struct Column {
        io::ColumnInfo info;
        const io::TableColumn *cells = nullptr; ///< in m_table
    };

    [[nodiscard]] QVariant cell(std::size_t row, int column, int role) const override;
    [[nodiscard]] bool isNumeric(int column) const override { return io::isNumeric(columnAt(column).kind); }
    [[nodiscard]] QString faultAt(std::size_t row, int column) const;
    [[nodiscard]] QString exactText(std::size_t row, int column) const;
    void refreshTable();
    void refreshFaults();

    Document *m_document;
    TableKind m_kind;
    TablePtr m_table;
    io::CellStyle m_style;
    std::vector<Column> m_columns;
    std::vector<std::pair<std::size_t, std::size_t>> m_faults; ///< row, and index in the document's faults; sorted
};

} // namespace loadwright::ui
