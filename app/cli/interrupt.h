#pragma once

#include <stop_token>
#include <thread>

namespace loadwright::cli {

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

} // namespace loadwright::cli
