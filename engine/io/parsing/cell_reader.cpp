#include "engine/io/parsing/cell_reader.h"

#include "engine/io/cell.h"
#include "engine/io/parsing/text.h"
#include "engine/io/parsing/vocabulary.h"

#include <QString>

#include <algorithm>
#include <array>
#include <cmath>

namespace loadwright::io {
namespace {

bool isCurrency(std::string_view text)
{
    constexpr std::array<std::string_view, 6> signs{"€", "$", "£", "¥", "₹", "₺"};
    return std::ranges::find(signs, text) != signs.end() || means(Section::Cells, keyOf(text), "currency");
}

/// Whether the words around a number leave its value as it is.
bool isDecoration(const TypedNumber &number, CellKind kind)
{
    std::string_view suffix = number.suffix;
    if (kind == CellKind::Money) {
        if (suffix.starts_with(",-") || suffix.starts_with(".-")) // no cents
            suffix = trimmed(suffix.substr(2));
        return (number.prefix.empty() || isCurrency(number.prefix)) && (suffix.empty() || isCurrency(suffix));
    }
    if (!number.prefix.empty())
        return false;
    return suffix.empty() || (kind == CellKind::Percent && suffix == "%")
           || (kind == CellKind::Count && means(Section::Cells, keyOf(suffix), "pieces"));
}

/// `4' 6"` or `4 ft 6 in`, in inches.
std::optional<Decimal> feetAndInches(const TypedNumber &feet, DecimalMark mark)
{
    const std::optional<TypedNumber> inches = scanNumber(feet.suffix);
    if (!inches || unitNamed(inches->prefix) != Unit::Foot || unitNamed(inches->suffix) != Unit::Inch)
        return std::nullopt;
    const Decimal whole = feet.under(mark);
    const Decimal part = inches->under(mark).roundedToPlaces(9);
    if (whole.exponent != 0 || whole.digits < 0 || whole.magnitude() > 9 || part.exponent > 0 || part.magnitude() > 2)
        return std::nullopt;
    Int128 scale = 12;
    for (int place = part.exponent; place < 0; ++place)
        scale *= 10;
    return Decimal{whole.digits * scale + (part.digits < 0 ? -part.digits : part.digits), part.exponent}; // 4'-6"
}

std::string_view nounOf(CellKind kind)
{
    switch (kind) {
    case CellKind::Length:
        return "a length";
    case CellKind::Mass:
        return "a weight";
    case CellKind::Volume:
        return "a volume";
    default:
        return "a number";
    }
}

CellReading readNumber(std::string_view typed, const CellFormat &format);

/// `50.8 cm (20 in)` or `12 kg / 26.5 lb`: the first, where the two agree.
std::optional<CellReading> readInTwoUnits(std::string_view typed, const CellFormat &format)
{
    const std::size_t sign = typed.find_first_of("(/");
    if (sign == std::string_view::npos || typed.find_first_of("(/", sign + 1) != std::string_view::npos)
        return std::nullopt;
    const CellReading first = readNumber(trimmed(typed.substr(0, sign)), format);
    const CellReading second = readNumber(trimmed(typed.substr(sign + 1, typed.find(')', sign) - sign - 1)), format);
    const double one = Amount::parse(first.text).value_or(Amount()).toDouble();
    const double other = Amount::parse(second.text).value_or(Amount()).toDouble();
    return second.unit && one > 0 && std::abs(one - other) <= 0.03 * one ? std::optional(first) : std::nullopt;
}

/// Most cells are a few digits around the file's own mark, and need no closer look.
std::optional<TypedNumber> plainNumber(std::string_view typed, DecimalMark mark)
{
    const std::size_t at = typed.find(static_cast<char>(mark));
    if (typed.empty() || typed.size() > 12 || !isDigit(typed.front()) || !isDigit(typed.back()))
        return std::nullopt;
    std::int64_t digits = 0;
    for (std::size_t i = 0; i < typed.size(); ++i) {
        if (i != at && !isDigit(typed[i]))
            return std::nullopt;
        digits = i == at ? digits : 10 * digits + (typed[i] - '0');
    }
    return TypedNumber{Decimal{digits, at == std::string_view::npos ? 0 : -static_cast<int>(typed.size() - at - 1)}};
}

CellReading readNumber(std::string_view typed, const CellFormat &format)
{
    const CellKind kind = format.kind;
    std::optional<TypedNumber> number = plainNumber(typed, format.mark);
    if (!number)
        number = scanNumber(typed);
    if (!number && kind == CellKind::Count && (typed == "∞" || means(Section::Cells, keyOf(typed), "unlimited")))
        return {"unlimited"};
    if (!number)
        return badCell(kind, typed, inQuotes(typed) + " is not a number");

    Decimal value = number->under(format.mark).withoutNoise();
    std::optional<Unit> named;
    if (!isDecoration(*number, kind)) {
        named = unitNamed(number->suffix);
        if (const auto inches =
                !named && kind == CellKind::Length ? feetAndInches(*number, format.mark) : std::nullopt) {
            value = *inches;
            named = Unit::Inch;
        }
        if (!named || kindOf(*named) != kind || !number->prefix.empty())
            return readInTwoUnits(typed, format)
                .value_or(badCell(kind, typed, inQuotes(typed) + " is not " + std::string(nounOf(kind))));
    }
    if (const std::optional<Unit> unit = named ? named : format.unit)
        value = value.fromUnit(*unit);
    if (value.magnitude() > (kind == CellKind::Length ? 15 : 18))
        return badCell(kind, typed, inQuotes(typed) + " is too large");

    std::string text = value.roundedToPlaces(kind == CellKind::Length ? Length::places : Amount::places).toString();
    if (kind == CellKind::Count || kind == CellKind::Whole) {
        if (const std::optional<std::string> fault = cellFault(kind, text))
            return badCell(kind, typed, *fault);
    }
    return {std::move(text), {}, named};
}

CellReading readYesNo(std::string_view typed)
{
    const std::string key = keyOf(typed);
    if (means(Section::Cells, key, "yes") || typed == "✓" || typed == "✔")
        return {"yes"};
    if (means(Section::Cells, key, "no") && typed != "#")
        return {"no"};
    return badCell(CellKind::YesNo, typed, inQuotes(typed) + " is neither yes nor no");
}

CellReading readRotation(std::string_view typed)
{
    std::string list(typed);
    std::ranges::replace_if(list, [](char c) { return c == ',' || c == ';'; }, '|');
    std::vector<std::string> words = split(list, '|');
    for (std::string &word : words) {
        const std::span<const Meaning> meanings = meaningsOf(Section::Rotations, keyOf(word));
        if (!meanings.empty())
            word = meanings.front().name;
    }
    std::string text = joined(words, "|");
    if (const std::optional<std::string> fault = cellFault(CellKind::Rotation, text))
        return badCell(CellKind::Rotation, typed, *fault);
    return {std::move(text)};
}

} // namespace

CellReading readCell(std::string_view typed, const CellFormat &format)
{
    typed = trimmed(typed);
    if (typed.empty())
        return {};
    switch (format.kind) {
    case CellKind::Text:
        return {std::string(typed)};
    case CellKind::List:
        return {joined(split(typed, '|'), "|")};
    case CellKind::YesNo:
        return readYesNo(typed);
    case CellKind::Rotation:
        return readRotation(typed);
    default:
        if (typed.find('\xEF') != std::string_view::npos) // full-width figures, as Chinese keyboards type them
            return readNumber(
                QString::fromStdString(std::string(typed)).normalized(QString::NormalizationForm_KC).toStdString(),
                format);
        return readNumber(typed, format);
    }
}

CellReading badCell(CellKind kind, std::string_view typed, std::string fault)
{
    std::string text(typed);
    if (!cellFault(kind, text))
        text += '?';
    return {std::move(text), std::move(fault)};
}

bool looksNumeric(std::string_view typed)
{
    const std::optional<TypedNumber> number = scanNumber(typed);
    return number && (number->prefix.empty() || isCurrency(number->prefix));
}

} // namespace loadwright::io
