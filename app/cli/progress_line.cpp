#include "app/cli/progress_line.h"

#include "engine/model/text.h"
#include "engine/platform/terminal.h"

#include <cstdio>

namespace loadwright::cli {

ProgressLine::ProgressLine()
{
    if (isStandardErrorATerminal())
        m_painter = std::jthread([this](const std::stop_token &stop) { redrawUntil(stop); });
}

void ProgressLine::show(std::string status)
{
    const std::scoped_lock lock(m_mutex);
    m_status = std::move(status);
}

void ProgressLine::redrawUntil(const std::stop_token &stop)
{
    constexpr const char *wipe = "\r\033[K";
    const Clock::time_point start = Clock::now();
    std::condition_variable_any never;
    std::unique_lock lock(m_mutex);
    while (!never.wait_for(lock, stop, std::chrono::milliseconds(100), [&] { return stop.stop_requested(); })) {
        std::fprintf(stderr, "%s%5.1f s  %.54s  (Ctrl-C stops)", wipe, Seconds(Clock::now() - start).count(),
                     m_status.c_str());
    }
    std::fputs(wipe, stderr);
}

std::string statusOf(const Progress &progress)
{
    if (!progress.score.isComplete())
        return formatCount(progress.score.piecesMissing, "piece", "pieces") + " still left behind";
    std::string status = "best " + formatNumber(progress.score.objective.toDouble());
    if (progress.bound) {
        status += ", bound " + formatNumber(progress.bound->toDouble()) + ", gap "
                  + formatNumber(100 * relativeGap(progress.score.objective, *progress.bound), 2) + "%";
    }
    return status;
}

} // namespace loadwright::cli
