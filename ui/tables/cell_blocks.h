// Blocks of cells, as a spreadsheet copies, pastes and clears them.
#pragma once

#include "ui/tables/table_model.h"

#include <QItemSelection>

namespace loadwright::ui {

/// The rectangle around the selection, with tabs between cells and quotes around those that need them.
[[nodiscard]] QString copiedText(const TableModel &model, const QItemSelection &selection);
/// Rows of cells from such text.
[[nodiscard]] std::vector<QStringList> splitCells(const QString &text);

/// Puts the cells down from a corner, adding rows as needed. The columns are all there.
[[nodiscard]] TablePatch patchPasting(const io::Table &table, const TableModel &model, const QModelIndex &corner,
                                      const std::vector<QStringList> &cells);
/// Puts one text into every selected cell. The selection is not empty.
[[nodiscard]] TablePatch patchFilling(const io::Table &table, const TableModel &model, const QItemSelection &selection,
                                      const QString &text);
/// The table's rows that the selection touches, sorted.
[[nodiscard]] std::vector<std::size_t> rowsIn(const TableModel &model, const QItemSelection &selection);

} // namespace loadwright::ui
