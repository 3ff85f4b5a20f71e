#include "engine/search/parameters.h"

#include "engine/model/errors.h"
#include "engine/model/text.h"

#include <algorithm>
#include <charconv>

namespace loadwright {
namespace {

[[noreturn]] void refuse(const Parameter &parameter, const std::string &text, const std::string &wanted)
{
    throw Refusal("parameter " + parameter.name + ": '" + text + "' is not " + wanted);
}

template <class Number>
Number parseNumber(const Parameter &parameter, const std::string &text, const std::string &kind)
{
    Number number{};
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    const auto size = static_cast<double>(number);
    if (error != std::errc() || end != text.data() + text.size() || !(size >= parameter.min && size <= parameter.max))
        refuse(parameter, text,
               kind + " from " + formatNumber(parameter.min, 9) + " to " + formatNumber(parameter.max, 9));
    return number;
}

ParameterValue parse(const Parameter &parameter, const std::string &text)
{
    if (std::holds_alternative<std::int64_t>(parameter.defaultValue))
        return parseNumber<std::int64_t>(parameter, text, "a whole number");
    if (std::holds_alternative<double>(parameter.defaultValue))
        return parseNumber<double>(parameter, text, "a number");
    if (std::holds_alternative<bool>(parameter.defaultValue)) {
        const bool on = text == "true" || text == "yes" || text == "on" || text == "1";
        if (!on && text != "false" && text != "no" && text != "off" && text != "0")
            refuse(parameter, text, "true or false");
        return on;
    }
    if (std::find(parameter.choices.begin(), parameter.choices.end(), text) == parameter.choices.end())
        refuse(parameter, text, "one of " + joined(parameter.choices));
    return text;
}

} // namespace

std::string toText(const ParameterValue &value)
{
    if (const auto *flag = std::get_if<bool>(&value))
        return *flag ? "true" : "false";
    if (const auto *whole = std::get_if<std::int64_t>(&value))
        return std::to_string(*whole);
    if (const auto *number = std::get_if<double>(&value))
        return formatNumber(*number, 9);
    return std::get<std::string>(value);
}

Parameters::Parameters(const std::vector<Parameter> &known, const ParameterTexts &texts)
{
    std::vector<std::string> names;
    for (const Parameter &parameter : known) {
        const auto given = texts.find(parameter.name);
        m_values[parameter.name] = given == texts.end() ? parameter.defaultValue : parse(parameter, given->second);
        names.push_back(parameter.name);
    }
    for (const auto &[name, text] : texts) {
        if (!m_values.contains(name))
            throw Refusal("there is no parameter '" + name + "' here; "
                          + (names.empty() ? "it takes none" : "it takes " + joined(names)));
    }
}

} // namespace loadwright
