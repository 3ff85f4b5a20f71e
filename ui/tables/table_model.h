#pragma once

#include "engine/io/cell.h"
#include "ui/document/document.h"
#include "ui/tables/row_order.h"
#include "ui/widgets/grid_model.h"

namespace loadwright::ui {

/// One of the document's tables, in the units on display, with its bad cells marked. Sorting changes only the order
/// on show, never the table; as in a spreadsheet, a row keeps its place when one of its cells is edited.
class TableModel : public GridModel {
    Q_OBJECT

public:
    TableModel(Document *document, TableKind kind, QObject *parent);

    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex &index) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;
    /// A negative column brings back the table's own order. A long table is sorted in the background.
    void sort(int column, Qt::SortOrder direction) override;

    /// Nothing while the rows are in the table's own order.
    [[nodiscard]] std::optional<int> sortedColumn() const { return columnNamed(m_sortedBy); }
    [[nodiscard]] Qt::SortOrder direction() const { return m_direction; }
    /// Between the table's rows and their places in this model.
    [[nodiscard]] std::size_t rowAt(int place) const { return m_order.rowAt(place); }
    [[nodiscard]] int placeOf(std::size_t row) const { return static_cast<int>(m_order.placeOf(row)); }

    [[nodiscard]] const io::ColumnInfo &columnAt(int column) const { return m_columns[column].info; }
    [[nodiscard]] std::optional<int> columnNamed(std::string_view name) const;
    /// What the table stores for this text typed into this column.
    [[nodiscard]] std::string stored(int column, const QString &typed) const;

private:
    struct Column {
        io::ColumnInfo info;
        const io::TableColumn *cells = nullptr; ///< in m_table
    };

    [[nodiscard]] QVariant cell(std::size_t place, int column, int role) const override;
    [[nodiscard]] bool isNumeric(int column) const override { return io::isNumeric(columnAt(column).kind); }
    [[nodiscard]] QString faultAt(std::size_t row, int column) const;
    [[nodiscard]] QString exactText(std::size_t row, int column) const;
    void refreshTable();
    void refreshFaults();
    [[nodiscard]] RowOrder startSorting();
    void reorder(RowOrder order);

    Document *m_document;
    TableKind m_kind;
    Worker *m_sorter;
    TablePtr m_table;
    io::CellStyle m_style;
    std::vector<Column> m_columns;
    std::vector<std::pair<std::size_t, std::size_t>> m_faults; ///< row, and index in the document's faults; sorted
    std::string m_sortedBy;                                    ///< a column's name, or empty
    Qt::SortOrder m_direction = Qt::AscendingOrder;
    RowOrder m_order;
};

} // namespace loadwright::ui
