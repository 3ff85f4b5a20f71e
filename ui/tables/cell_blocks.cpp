#include "ui/tables/cell_blocks.h"

#include <QRect>

namespace loadwright::ui {
namespace {

/// Columns along x, rows along y.
QRect boundsOf(const QItemSelection &selection)
{
    QRect bounds;
    for (const QItemSelectionRange &range : selection)
        bounds |= QRect(range.left(), range.top(), range.width(), range.height());
    return bounds;
}

TablePatch patchSpanning(const io::Table &table, const std::vector<std::size_t> &rows)
{
    const auto [first, last] = std::ranges::minmax(rows);
    return patchOver(table, first, last - first + 1);
}

QString quoted(QString cell)
{
    if (!cell.contains(u'\t') && !cell.contains(u'\n') && !cell.startsWith(u'"'))
        return cell;
    return u'"' + cell.replace(u'"', QStringLiteral("\"\"")) + u'"';
}

/// Reads one cell from `at`, and leaves `at` on the tab or line end after it.
QString readCell(const QString &text, qsizetype &at)
{
    const auto endsAt = [&text](qsizetype i) { return i >= text.size() || text[i] == u'\t' || text[i] == u'\n'; };
    if (at < text.size() && text[at] == u'"') {
        qsizetype close = text.indexOf(u'"', at + 1);
        while (close >= 0 && close + 1 < text.size() && text[close + 1] == u'"')
            close = text.indexOf(u'"', close + 2);
        if (close >= 0 && endsAt(close + 1)) {
            const qsizetype start = std::exchange(at, close + 1) + 1;
            return text.mid(start, close - start).replace(QStringLiteral("\"\""), QStringLiteral("\""));
        }
    }
    const qsizetype start = at;
    while (!endsAt(at))
        ++at;
    return text.mid(start, at - start);
}

} // namespace

QString copiedText(const TableModel &model, const QItemSelection &selection)
{
    const QRect bounds = boundsOf(selection);
    QString text;
    for (int row = bounds.top(); row <= bounds.bottom(); ++row) {
        if (std::ranges::none_of(selection,
                                 [row](const auto &range) { return range.top() <= row && row <= range.bottom(); }))
            continue;
        for (int column = bounds.left(); column <= bounds.right(); ++column) {
            text += quoted(model.index(row, column).data(Qt::EditRole).toString());
            text += column < bounds.right() ? u'\t' : u'\n';
        }
    }
    return text;
}

std::vector<QStringList> splitCells(const QString &text)
{
    const QString lines = QString(text).replace(QStringLiteral("\r\n"), QStringLiteral("\n"));
    std::vector<QStringList> rows;
    for (qsizetype at = 0; at < lines.size(); ++at) {
        QStringList row{readCell(lines, at)};
        while (at < lines.size() && lines[at] == u'\t')
            row << readCell(lines, ++at);
        rows.push_back(std::move(row));
    }
    return rows;
}

TablePatch patchPasting(const io::Table &table, const TableModel &model, const QModelIndex &corner,
                        const std::vector<QStringList> &cells)
{
    std::vector<std::size_t> rows;
    for (int place = corner.row(); rows.size() < cells.size(); ++place)
        rows.push_back(model.rowAt(place));
    TablePatch patch = patchSpanning(table, rows);
    for (std::size_t line = 0; line < cells.size(); ++line) {
        int column = corner.column();
        for (const QString &cell : cells[line]) {
            patch.set(rows[line], model.columnAt(column).name, model.stored(column, cell));
            ++column;
        }
    }
    return patch;
}

TablePatch patchFilling(const io::Table &table, const TableModel &model, const QItemSelection &selection,
                        const QString &text)
{
    TablePatch patch = patchSpanning(table, rowsIn(model, selection));
    for (const QItemSelectionRange &range : selection) {
        for (int column = range.left(); column <= range.right(); ++column) {
            std::vector<std::string> &cells = patch.rows.column(model.columnAt(column).name).cells;
            const std::string stored = model.stored(column, text);
            for (int place = range.top(); place <= range.bottom(); ++place)
                cells[model.rowAt(place) - patch.first] = stored;
        }
    }
    return patch;
}

std::vector<std::size_t> rowsIn(const TableModel &model, const QItemSelection &selection)
{
    std::vector<std::size_t> rows;
    for (const QItemSelectionRange &range : selection) {
        for (int place = range.top(); place <= range.bottom(); ++place)
            rows.push_back(model.rowAt(place));
    }
    std::ranges::sort(rows);
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    return rows;
}

} // namespace loadwright::ui
