#include "ui/tables/totals.h"

#include "ui/drawing/words.h"

#include <charconv>

namespace loadwright::ui {
namespace {

/// Nothing for a cell that is not a number from 0 to the greatest quantity.
std::optional<double> amountAt(const io::TableColumn *column, std::size_t row, std::optional<double> whenEmpty)
{
    if (!column || column->cells[row].empty())
        return whenEmpty;
    const std::string &cell = column->cells[row];
    double number = 0;
    const auto [end, error] = std::from_chars(cell.data(), cell.data() + cell.size(), number);
    const bool isNumber = error == std::errc() && end == cell.data() + cell.size();
    return isNumber && number >= 0 && number <= static_cast<double>(maxQuantity) ? std::optional(number) : std::nullopt;
}

} // namespace

std::optional<QString> totalsOf(const io::Table &table, DisplayUnits units)
{
    if (table.kind != TableKind::Packages)
        return std::nullopt;
    const io::TableColumn *quantities = table.find("quantity");
    const io::TableColumn *weights = table.find("weight");
    // Under replenishment, a row without a quantity is unlimited.
    const std::optional<double> usualQuantity = table.find("demand") ? std::nullopt : std::optional(1.0);
    Count pieces = 0;
    double kilograms = 0;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        const std::optional<double> quantity = amountAt(quantities, row, usualQuantity);
        const std::optional<double> weight = amountAt(weights, row, 0);
        if (!quantity || !weight)
            return std::nullopt;
        pieces += static_cast<Count>(*quantity);
        kilograms += *quantity * *weight;
    }
    return kilograms > 0 ? Words::tr("%1 · %2").arg(Words::pieces(pieces), massText(kilograms, units))
                         : Words::pieces(pieces);
}

} // namespace loadwright::ui
