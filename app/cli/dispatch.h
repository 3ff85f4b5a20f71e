#pragma once

#include "app/cli/command.h"

namespace loadwright::cli {

/// Parses the command line and runs the command that it names, or prints the help, the version or the misuse.
[[nodiscard]] ExitCode dispatch(const std::vector<Command> &commands, int argc, char **argv);

} // namespace loadwright::cli
