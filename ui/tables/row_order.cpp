#include "ui/tables/row_order.h"

#include <QCollator>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace loadwright::ui {
namespace {

std::optional<double> numberIn(const std::string &cell)
{
    if (cell == "unlimited")
        return std::numeric_limits<double>::infinity();
    bool isNumber = false;
    const double number = QString::fromStdString(cell).toDouble(&isNumber);
    return isNumber && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

/// `keyOf(cell)` gives nothing for a cell that comes last.
template <class KeyOf>
std::vector<std::size_t> rowsSortedBy(const std::vector<std::string> &cells, Qt::SortOrder direction, KeyOf keyOf)
{
    std::vector<std::invoke_result_t<KeyOf, const std::string &>> keys;
    keys.reserve(cells.size());
    std::ranges::transform(cells, std::back_inserter(keys), keyOf);
    std::vector<std::size_t> rows(cells.size());
    std::iota(rows.begin(), rows.end(), 0);
    std::ranges::stable_sort(rows, [&](std::size_t one, std::size_t other) {
        if (!keys[one] || !keys[other])
            return keys[one].has_value();
        return direction == Qt::AscendingOrder ? *keys[one] < *keys[other] : *keys[other] < *keys[one];
    });
    return rows;
}

std::vector<std::size_t> rowsSortedAsText(const std::vector<std::string> &cells, Qt::SortOrder direction)
{
    QCollator collator(QLocale().language() == QLocale::C ? QLocale(QLocale::English)
                                                          : QLocale()); // C sorts by code point
    collator.setNumericMode(true);
    return rowsSortedBy(cells, direction, [&collator](const std::string &cell) {
        return cell.empty() ? std::nullopt : std::optional(collator.sortKey(QString::fromStdString(cell)));
    });
}

} // namespace

RowOrder::RowOrder(const io::TableColumn &column, io::CellKind kind, Qt::SortOrder direction)
    : m_rows(io::isNumeric(kind) ? rowsSortedBy(column.cells, direction, numberIn)
                                 : rowsSortedAsText(column.cells, direction))
    , m_places(m_rows.size())
{
    for (std::size_t place = 0; place < m_rows.size(); ++place)
        m_places[m_rows[place]] = place;
}

} // namespace loadwright::ui
