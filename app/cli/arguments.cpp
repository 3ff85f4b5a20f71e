#include "app/cli/arguments.h"

#include "engine/io/parsing/text.h"
#include "engine/model/errors.h"

#include <CLI/CLI.hpp>

#include <charconv>

namespace loadwright::cli {

void Arguments::add(const Option &option, const std::function<void(const std::string &)> &take)
{
    const auto takeAll = [take, name = option.name](const CLI::results_t &values) {
        try {
            for (const std::string &value : values)
                take(value);
        } catch (const Refusal &refusal) {
            throw Refusal(name + ": " + refusal.what());
        }
        return true;
    };
    CLI::Option *added = m_command.add_option(option.name, takeAll, option.help);
    added->type_name(option.value)->required(option.required)->group(m_group);
    if (option.repeats)
        added->take_all();
}

void Arguments::text(const Option &option, std::string &target)
{
    add(option, [&target](const std::string &value) {
        if (value.empty())
            throw Refusal("the value is empty");
        target = value;
    });
}

void Arguments::flag(const std::string &name, const std::string &help, bool &target)
{
    m_command.add_flag_callback(name, [&target] { target = true; }, help)->group(m_group);
}

std::int64_t wholeBetween(const std::string &text, std::int64_t least, std::int64_t most)
{
    std::int64_t number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc() || end != text.data() + text.size() || number < least || number > most) {
        throw Refusal(io::inQuotes(text) + " is not a whole number from " + std::to_string(least) + " to "
                      + std::to_string(most));
    }
    return number;
}

std::pair<std::string, std::string> nameAndValue(const std::string &text)
{
    const std::size_t sign = text.rfind('=');
    if (sign == std::string::npos || sign == 0)
        throw Refusal(io::inQuotes(text) + " is not of the form NAME=VALUE");
    return {text.substr(0, sign), text.substr(sign + 1)};
}

void refuseChoice(const std::string &text, const std::vector<std::string> &choices)
{
    throw Refusal(io::inQuotes(text) + " is not one of " + io::joined(choices, ", "));
}

} // namespace loadwright::cli
