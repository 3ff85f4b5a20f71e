#pragma once

#include "engine/io/columns.h"
#include "engine/io/table.h"

#include <Qt>

namespace loadwright::ui {

/// The order in which a table's rows are shown. A row that it does not know of keeps its own place.
class RowOrder {
public:
    /// The table's own order.
    RowOrder() = default;
    /// Numbers by size, and text as the user's language sorts it, with "P2" before "P10". Empty and bad cells come last
    /// either way, and equal cells keep the table's order.
    RowOrder(const io::TableColumn &column, io::CellKind kind, Qt::SortOrder direction);

    [[nodiscard]] std::size_t rowAt(std::size_t place) const { return place < m_rows.size() ? m_rows[place] : place; }
    [[nodiscard]] std::size_t placeOf(std::size_t row) const { return row < m_places.size() ? m_places[row] : row; }

private:
    std::vector<std::size_t> m_rows;   ///< by place
    std::vector<std::size_t> m_places; ///< by row
};

} // namespace loadwright::ui
