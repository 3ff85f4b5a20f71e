// Declares a command's options. It keeps CLI11, whose header is slow to compile, out of the commands.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace CLI {
class App;
}

namespace loadwright::cli {

/// One option, as `--help` shows it.
struct Option {
    std::string name{};  ///< `--time-limit`; without hyphens for a positional one
    std::string value{}; ///< `SECONDS`
    std::string help{};
    bool required = false;
    bool repeats = false;
};

class Arguments {
public:
    explicit Arguments(CLI::App &command)
        : m_command(command)
    {}

    /// The options that follow stand under this heading in `--help`.
    void group(std::string heading) { m_group = std::move(heading); }

    /// `take` is called with each value, and throws Refusal for a bad one; the option's name is put before the cause.
    void add(const Option &option, const std::function<void(const std::string &)> &take);
    /// The targets must live until the command has run.
    void text(const Option &option, std::string &target);
    void flag(const std::string &name, const std::string &help, bool &target);

private:
    CLI::App &m_command;
    std::string m_group = "Options";
};

// These throw Refusal.
[[nodiscard]] std::int64_t wholeBetween(const std::string &text, std::int64_t least, std::int64_t most);
/// The two sides of `NAME=VALUE`.
[[nodiscard]] std::pair<std::string, std::string> nameAndValue(const std::string &text);
[[noreturn]] void refuseChoice(const std::string &text, const std::vector<std::string> &choices);

} // namespace loadwright::cli
