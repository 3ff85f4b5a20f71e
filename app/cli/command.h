// What the commands share. Each declares its options on the program and returns the work to do once they are parsed.
#pragma once

#include "app/cli/arguments.h"

#include <cstdint>

namespace loadwright::cli {

enum class ExitCode : std::uint8_t {
    Success = 0,
    Failure = 1,    ///< the program or the system failed
    Refused = 2,    ///< bad input or usage; nothing is written
    Incomplete = 3, ///< something required is left behind, or `check` finds violations
};

/// It may throw io::InputError, InvalidProblem or Refusal, which exit as Refused; anything else is a Failure.
using Action = std::function<ExitCode()>;

struct Command {
    std::string name{};
    std::string summary{};
    Action (*declare)(Arguments &) = nullptr;
};

[[nodiscard]] Command solveCommand();
[[nodiscard]] Command checkCommand();
[[nodiscard]] Command compareCommand();
[[nodiscard]] Command studyCommand();
[[nodiscard]] Command generateCommand();
[[nodiscard]] Command algorithmsCommand();
[[nodiscard]] Command vehiclesCommand();

} // namespace loadwright::cli
