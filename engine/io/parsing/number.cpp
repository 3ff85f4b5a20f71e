#include "engine/io/parsing/number.h"

#include "engine/io/parsing/text.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace loadwright::io {
namespace {

constexpr std::size_t longestNumber = 120;

std::size_t leadingDigits(std::string_view text)
{
    return static_cast<std::size_t>(std::ranges::find_if_not(text, isDigit) - text.begin());
}

/// The length of a space or an apostrophe that stands between groups of thousands; or 0.
std::size_t leadingGroupSign(std::string_view text)
{
    std::size_t length = leadingSpace(text);
    if (length == 0)
        length = text.starts_with('\'') ? 1 : text.starts_with("’") ? std::string_view("’").size() : 0;
    return length > 0 && leadingDigits(text.substr(length)) == 3 ? length : 0;
}

/// Takes the digits, with the marks and group signs among them, off the front of the text.
std::string_view takeFigures(std::string_view &text)
{
    std::size_t end = 0;
    while (end < text.size()) {
        const std::string_view rest = text.substr(end);
        const bool isMark = rest[0] == '.' || rest[0] == ',';
        const bool continues = isDigit(rest[0]) || (isMark && (rest.size() == 1 || isDigit(rest[1])));
        const std::size_t step = continues ? 1 : leadingGroupSign(rest);
        if (step == 0)
            break;
        end += step;
    }
    const std::string_view figures = text.substr(0, end);
    text.remove_prefix(end);
    return figures;
}

/// Whether the text is digits alone, or groups of thousands with one sign between them; India's pairs are allowed.
bool isWellGrouped(std::string_view whole)
{
    const std::size_t first = leadingDigits(whole);
    if (first == whole.size())
        return true;
    if (first == 0 || first > 3 || whole[0] == '0')
        return false;
    whole.remove_prefix(first);
    const std::string_view sign = whole.substr(0, std::ranges::find_if(whole, isDigit) - whole.begin());
    while (whole.starts_with(sign)) {
        whole.remove_prefix(sign.size());
        const std::size_t group = leadingDigits(whole);
        whole.remove_prefix(group);
        if (whole.empty())
            return group == 3;
        if (group != 3 && !(group == 2 && sign == "," && first <= 2))
            return false;
    }
    return false;
}

std::optional<Decimal> readFigures(std::string_view figures, DecimalMark mark)
{
    const std::size_t markAt = std::min(figures.find(static_cast<char>(mark)), figures.size());
    const std::string_view fraction = figures.substr(std::min(markAt + 1, figures.size()));
    if (leadingDigits(fraction) != fraction.size() || !isWellGrouped(figures.substr(0, markAt)))
        return std::nullopt;

    constexpr Int128 full = decimalOne * decimalOne / 10;
    Decimal number{0, -static_cast<int>(fraction.size())};
    for (const char c : figures) {
        if (isDigit(c) && number.digits < full)
            number.digits = number.digits * 10 + (c - '0');
        else if (isDigit(c))
            ++number.exponent;
    }
    return number;
}

std::optional<int> takeExponent(std::string_view &text)
{
    if (text.size() < 2 || (text[0] != 'e' && text[0] != 'E'))
        return std::nullopt;
    const std::size_t start = text[1] == '+' || text[1] == '-' ? 2 : 1;
    const std::size_t length = leadingDigits(text.substr(start));
    if (length == 0 || length > 3)
        return std::nullopt;
    int exponent = 0;
    std::from_chars(text.data() + start, text.data() + start + length, exponent);
    const bool negative = text[1] == '-';
    text.remove_prefix(start + length);
    return negative ? -exponent : exponent;
}

/// Takes the fraction of an inch, `1/2` to `63/64` or `½`, that follows a whole number. In millionths.
std::optional<int> takeFraction(std::string_view &text)
{
    std::string_view rest = trimmed(text.starts_with('-') ? text.substr(1) : text);
    constexpr std::array<std::string_view, 7> eighths{"⅛", "¼", "⅜", "½", "⅝", "¾", "⅞"};
    for (std::size_t i = 0; i < eighths.size(); ++i) {
        if (rest.starts_with(eighths[i])) {
            text = rest.substr(eighths[i].size());
            return static_cast<int>(i + 1) * 125'000;
        }
    }
    const std::size_t slash = leadingDigits(rest);
    if (slash == 0 || slash > 2 || !rest.substr(slash).starts_with('/'))
        return std::nullopt;
    int above = 0;
    int below = 0;
    std::from_chars(rest.data(), rest.data() + rest.size(), above);
    const char *end = std::from_chars(rest.data() + slash + 1, rest.data() + rest.size(), below).ptr;
    if (above >= below || 64 % below != 0)
        return std::nullopt;
    text = rest.substr(end - rest.data());
    return above * 1'000'000 / below;
}

/// Takes a sign off either end of what precedes the figures. True for a minus.
bool takeSign(std::string_view &prefix)
{
    for (const std::string_view sign : {"-", "−", "–", "+"}) {
        if (prefix.ends_with(sign) || prefix.starts_with(sign)) {
            prefix = trimmed(prefix.substr(prefix.ends_with(sign) ? 0 : sign.size(), prefix.size() - sign.size()));
            return sign != "+";
        }
    }
    return false;
}

} // namespace

bool TypedNumber::isAmbiguous() const { return withPoint && withComma && withPoint->exponent != withComma->exponent; }

std::optional<DecimalMark> TypedNumber::provenMark() const
{
    if (withPoint && withComma)
        return std::nullopt;
    return withPoint ? DecimalMark::Point : DecimalMark::Comma;
}

Decimal TypedNumber::under(DecimalMark mark) const
{
    return provenMark().value_or(mark) == DecimalMark::Point ? *withPoint : *withComma;
}

std::optional<TypedNumber> scanNumber(std::string_view text)
{
    auto start = static_cast<std::size_t>(std::ranges::find_if(text, isDigit) - text.begin());
    if (start == text.size() || text.size() > longestNumber)
        return std::nullopt;
    const bool afterMark = start > 0 && (text[start - 1] == '.' || text[start - 1] == ',');
    if (afterMark && (start == 1 || !isAsciiLetter(text[start - 2])))
        --start;

    TypedNumber number{.prefix = trimmed(text.substr(0, start))};
    const bool negative = !number.prefix.empty() && takeSign(number.prefix);
    text.remove_prefix(start);
    const std::string_view figures = takeFigures(text);
    const bool isWhole = leadingDigits(figures) == figures.size();
    number.withPoint = readFigures(figures, DecimalMark::Point);
    number.withComma = isWhole ? number.withPoint : readFigures(figures, DecimalMark::Comma);

    const std::optional<int> exponent = takeExponent(text);
    if (exponent && number.isAmbiguous()) // such figures have no groups of thousands
        (figures.find('.') == std::string_view::npos ? number.withPoint : number.withComma).reset();
    const bool mayHaveFraction = isWhole && !exponent && !text.empty() && figures.size() < 10;
    const std::optional<int> millionths = mayHaveFraction ? takeFraction(text) : std::nullopt;
    for (std::optional<Decimal> *reading : {&number.withPoint, &number.withComma}) {
        if (!*reading)
            continue;
        Decimal &value = **reading;
        if (millionths)
            value = {value.digits * 1'000'000 + *millionths, -6};
        value = Decimal{negative ? -value.digits : value.digits, value.exponent + exponent.value_or(0)};
    }
    number.suffix = trimmed(text);
    return number.withPoint || number.withComma ? std::optional(number) : std::nullopt;
}

std::vector<std::string_view> splitSizes(std::string_view text)
{
    const bool slashes = std::ranges::count(text, '/') == 2 && text.find_first_of("xX*") == std::string_view::npos;
    const std::string_view signs = slashes ? "/" : "xX*";
    std::vector<std::string_view> parts;
    std::size_t start = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const bool isTimes = text.substr(at).starts_with("×");
        if (isTimes || signs.find(text[at]) != std::string_view::npos) {
            parts.push_back(trimmed(text.substr(start, at - start)));
            start = at + (isTimes ? std::string_view("×").size() : 1);
        }
    }
    parts.push_back(trimmed(text.substr(start)));
    return parts;
}

} // namespace loadwright::io
