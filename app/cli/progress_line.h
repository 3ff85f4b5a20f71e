#pragma once

#include "engine/search/progress.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace loadwright::cli {

/// One line on standard error that shows the seconds passed and a status, and is wiped at the end.
/// It shows nothing unless that is a terminal.
class ProgressLine {
public:
    ProgressLine();

    /// From any thread.
    void show(std::string status);

private:
    void redrawUntil(const std::stop_token &stop);

    std::mutex m_mutex;
    std::string m_status = "searching";
    std::jthread m_painter;
};

/// "best 12, bound 11, gap 9.1%".
[[nodiscard]] std::string statusOf(const Progress &progress);

} // namespace loadwright::cli
