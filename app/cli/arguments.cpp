#include "app/cli/arguments.h"

#include "app/cli/dispatch.h"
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

ExitCode dispatch(const std::vector<Command> &commands, int argc, char **argv)
{
    CLI::App program("Plans loads for trucks and containers.", "loadwright-cli");
    program.set_version_flag("--version", "loadwright-cli " LOADWRIGHT_VERSION);
    program.require_subcommand(0, 1);
    program.get_formatter()->column_width(34);
    program.footer("Exit codes: 0 done; 1 the program or the system failed; 2 input or usage refused;\n"
                   "3 something required is left behind, or the plan breaks a rule.");
    std::vector<std::pair<const CLI::App *, Action>> actions;
    for (const Command &command : commands) {
        CLI::App *parser = program.add_subcommand(command.name, command.summary);
        Arguments arguments(*parser);
        actions.emplace_back(parser, command.declare(arguments));
    }
    try {
        program.parse(argc, argv);
    } catch (const CLI::ParseError &error) {
        return program.exit(error) == 0 ? ExitCode::Success : ExitCode::Refused;
    }
    for (const auto &[parser, action] : actions) {
        if (parser->parsed())
            return action();
    }
    std::cerr << program.help();
    return ExitCode::Refused;
}

} // namespace loadwright::cli
