#include "engine/model/text.h"

#include <charconv>

namespace loadwright {

std::string formatNumber(double number, int decimals)
{
    std::array<char, 400> buffer{};
    char *end = std::to_chars(buffer.begin(), buffer.end(), number, std::chars_format::fixed, decimals).ptr;
    std::string text(buffer.begin(), end);
    if (text.find('.') != std::string::npos) {
        text.erase(text.find_last_not_of('0') + 1);
        if (text.back() == '.')
            text.pop_back();
    }
    return text == "-0" ? "0" : text;
}

Message describeMeasure(const Problem &problem, MeasureIndex measure)
{
    const std::string name(problem.measureName(measure));
    return measure > volumeMeasure ? Message(name) : name.c_str();
}

Message describeAmount(const Problem &problem, MeasureIndex measure, Amount amount)
{
    if (measure > volumeMeasure)
        return {"%1 %2", amount, describeMeasure(problem, measure)};
    return measure == weightMeasure ? Message(Mass::fromRaw(amount.raw())) : Volume::fromRaw(amount.raw());
}

std::string formatCount(Count count, std::string_view singular, std::string_view plural)
{
    return std::to_string(count).append(" ").append(count == 1 ? singular : plural);
}

std::string joined(const std::vector<std::string> &words)
{
    std::string text;
    for (std::size_t index = 0; index < words.size(); ++index)
        text.append(index == 0 ? "" : index + 1 == words.size() ? " and " : ", ").append(words[index]);
    return text;
}

Message chained(const std::vector<Message> &parts, const char *pattern)
{
    Message all = parts.at(0);
    for (std::size_t index = 1; index < parts.size(); ++index)
        all = {pattern, std::move(all), parts[index]};
    return all;
}

} // namespace loadwright
