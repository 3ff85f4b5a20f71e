#include "engine/io/workbook/number_format.h"

#include "engine/io/parsing/number.h"
#include "engine/io/parsing/text.h"
#include "engine/io/workbook/xml_reader.h"

#include <QDate>

#include <algorithm>
#include <cmath>
#include <map>

namespace loadwright::io {
namespace {

/// ECMA-376 part 1, 18.8.30.
NumberFormat builtInFormat(int id)
{
    const bool isDate =
        (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
    return {.isDate = isDate, .isPercent = id == 9 || id == 10};
}

/// Each comma that follows the digits, and has none after it, divides by 1000.
int scaleOf(std::string_view pattern)
{
    constexpr std::string_view digits = "0#?";
    int scale = 0;
    for (std::size_t at = pattern.find_first_of(digits); at < pattern.size(); ++at) {
        const std::size_t next = pattern.find_first_not_of(',', at);
        const bool groups = next != std::string_view::npos && digits.find(pattern[next]) != std::string_view::npos;
        scale -= pattern[at] == ',' && !groups ? 3 : 0;
    }
    return scale;
}

/// Without the last digits of a binary fraction, which are rounded up as often as down: three of 833.3333333333334 are
/// more than 2500.
Decimal withSureDigits(Decimal number)
{
    constexpr int sureDigits = 14;
    while (number.exponent < 0 && number.magnitude() - number.exponent > sureDigits)
        number = {number.digits / 10, number.exponent + 1};
    return number;
}

} // namespace

NumberFormat NumberFormat::fromCode(std::string_view code)
{
    std::string pattern;
    std::string literal;
    code = code.substr(0, 255); // the longest that a spreadsheet allows
    for (std::size_t at = 0; at < code.size() && code[at] != ';'; ++at) {
        const char c = code[at];
        if (c == '"' || c == '[') {
            const std::size_t end = std::min(code.find(c == '"' ? '"' : ']', at + 1), code.size());
            literal += c == '"' ? code.substr(at + 1, end - at - 1) : "";
            at = end;
        } else if (c == '\\' || c == '_' || c == '*') {
            literal += c == '\\' ? code.substr(at + 1, 1) : "";
            ++at;
        } else {
            pattern += c;
        }
    }
    NumberFormat format;
    format.isDate =
        pattern.find_first_of("dmyhsDMYHS") != std::string::npos && pattern.find_first_of("#0") == std::string::npos;
    format.isPercent = pattern.find('%') != std::string::npos;
    if (pattern.find_first_not_of('0') == std::string::npos)
        format.leastDigits = std::min<std::size_t>(pattern.size(), 40);
    if (const std::optional<Unit> unit = unitNamed(trimmed(literal)))
        format.unit = symbolOf(*unit);
    // Other words, as in `1.5 k`, tell the reader that the number held is the one meant.
    if (!format.unit.empty() || trimmed(literal).empty())
        format.scale = scaleOf(pattern);
    return format;
}

std::string NumberFormat::shown(std::string_view value) const
{
    const std::optional<TypedNumber> number = scanNumber(value);
    if (!number || !number->withPoint || !number->prefix.empty() || !number->suffix.empty())
        return std::string(value);
    Decimal decimal = withSureDigits(number->withPoint->withoutNoise());
    if (std::abs(decimal.magnitude()) > 30)
        return std::string(value);
    if (isDate) {
        const auto days = static_cast<qint64>(std::clamp(decimal.toDouble(), 0.0, 2e6));
        return QDate(1899, 12, 30).addDays(days).toString(Qt::ISODate).toStdString();
    }
    decimal.exponent += scale + (isPercent ? 2 : 0);
    std::string text = decimal.toString();
    if (text.size() < leastDigits && std::ranges::all_of(text, isDigit))
        text.insert(0, leastDigits - text.size(), '0');
    return isPercent ? text + '%' : unit.empty() ? text : text + ' ' + unit;
}

std::vector<NumberFormat> readNumberFormats(const QByteArray &styles)
{
    std::map<int, NumberFormat> custom;
    std::vector<NumberFormat> formats;
    for (XmlReader xml(styles); xml.next();) {
        if (xml.is(u"numFmt"))
            custom.try_emplace(xml.attribute(u"numFmtId").toInt(),
                               NumberFormat::fromCode(xml.attribute(u"formatCode").toStdString()));
        if (!xml.is(u"cellXfs"))
            continue;
        while (xml.nextWithin(u"cellXfs")) {
            const int id = xml.attribute(u"numFmtId").toInt();
            if (xml.is(u"xf") && formats.size() < 100'000)
                formats.push_back(custom.contains(id) ? custom[id] : builtInFormat(id));
        }
    }
    return formats;
}

} // namespace loadwright::io
