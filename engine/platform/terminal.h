// The signals and the terminal of a command-line program.
#pragma once

#include <stop_token>
#include <thread>

namespace loadwright {

/// While one exists, Ctrl-C and SIGTERM stop its token instead of the program. A second signal ends the program.
/// Only one may exist at a time.
class Interrupt {
public:
    Interrupt();
    ~Interrupt();
    Interrupt(const Interrupt &) = delete;
    Interrupt &operator=(const Interrupt &) = delete;

    [[nodiscard]] std::stop_token token() const { return m_source.get_token(); }

private:
    std::stop_source m_source;
    std::thread m_watcher;
};

[[nodiscard]] bool isStandardErrorATerminal();

/// Makes a write past a file size limit fail like any other, where a signal would end the program.
void surviveFileSizeLimit();

} // namespace loadwright
