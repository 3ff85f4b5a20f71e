#include "engine/io/cell.h"

#include "engine/io/parsing/cell_reader.h"
#include "engine/io/parsing/cell_values.h"
#include "engine/io/parsing/text.h"

#include <algorithm>
#include <cmath>

namespace loadwright::io {
namespace {

template <class T>
bool holds(std::string_view cell)
{
    T value{};
    return parse(cell, value);
}

bool isOfKind(CellKind kind, std::string_view cell)
{
    switch (kind) {
    case CellKind::Text:
    case CellKind::List:
        return true;
    case CellKind::Count:
        return holds<Count>(cell);
    case CellKind::Whole:
        return holds<int>(cell);
    case CellKind::YesNo:
        return holds<bool>(cell);
    case CellKind::Rotation:
        return holds<Rotation>(cell);
    case CellKind::Length:
        return holds<Length>(cell);
    default:
        return holds<Amount>(cell);
    }
}

/// The shortest figure in this unit that reads back as the value; else the value with its own unit.
std::string inUnit(const Decimal &value, CellKind kind, Unit unit)
{
    const UnitSize size = sizeOf(unit);
    if (size.digits == 1 || value.digits == 0)
        return Decimal{value.digits, value.exponent - size.exponent}.toString();

    const long double quotient = static_cast<long double>(value.digits) / static_cast<long double>(size.digits);
    const int shift = 15 - static_cast<int>(std::ceil(std::log10(std::abs(quotient))));
    const Decimal near{std::llround(quotient * std::pow(10.0L, shift)), value.exponent - size.exponent - shift};
    const std::string canonical = value.toString();
    // Lengths are rounded to micrometres on reading, so a few decimals serve; other amounts need all fifteen digits.
    for (const int places : {0, 1, 2, 3, 4, 5, 6, 40}) {
        if (kind != CellKind::Length && places != 40)
            continue;
        std::string figure = near.roundedToPlaces(places).toString();
        if (readCell(figure, {kind, unit}).text == canonical)
            return figure;
    }
    return canonical + ' ' + std::string(symbolOf(*Units{}.of(kind)));
}

} // namespace

std::string canonicalCell(CellKind kind, std::string_view typed, const CellStyle &style)
{
    return readCell(typed, {kind, style.units.of(kind), style.mark}).text;
}

std::string styledCell(CellKind kind, std::string_view canonical, const CellStyle &style)
{
    std::string text(canonical);
    const std::optional<Unit> unit = style.units.of(kind);
    const bool converts = unit != Units{}.of(kind);
    if (!isNumeric(kind) || (!converts && style.mark == DecimalMark::Point) || !isOfKind(kind, canonical))
        return text;
    if (const std::optional<TypedNumber> number = converts ? scanNumber(canonical) : std::nullopt)
        text = inUnit(number->under(DecimalMark::Point), kind, *unit);
    std::ranges::replace(text, '.', static_cast<char>(style.mark));
    return text;
}

std::optional<std::string> cellFault(CellKind kind, std::string_view canonical)
{
    if (canonical.empty() || isOfKind(kind, canonical))
        return std::nullopt;
    if (kind == CellKind::YesNo)
        return inQuotes(canonical) + " is neither yes nor no";
    if (kind == CellKind::Rotation)
        return inQuotes(canonical) + " is not fixed, any, or a list of upright, on-side and on-end";
    if (canonical.size() > 1 && canonical.ends_with('?') && isOfKind(kind, canonical.substr(0, canonical.size() - 1)))
        return inQuotes(canonical) + " was not clear in the file; type it again";
    const std::optional<TypedNumber> number = scanNumber(canonical);
    if (!number || !number->withPoint || !number->prefix.empty() || !number->suffix.empty())
        return inQuotes(canonical) + " is not a number";
    if (number->withPoint->magnitude() > 9)
        return std::string(canonical) + " is too large";
    const bool whole = kind == CellKind::Count || kind == CellKind::Whole;
    return whole ? std::string(canonical) + " is not a whole number" : inQuotes(canonical) + " is not a number";
}

} // namespace loadwright::io
