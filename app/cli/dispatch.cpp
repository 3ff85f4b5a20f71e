#include "app/cli/dispatch.h"

#include <CLI/CLI.hpp>

namespace loadwright::cli {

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
