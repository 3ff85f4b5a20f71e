#include "engine/platform/terminal.h"

#include <semaphore.h>
#include <unistd.h>

#include <atomic>
#include <chrono>
#include <csignal>

namespace loadwright {
namespace {

// A handler may post a semaphore but not stop a token, so a thread waits to do that for it.
sem_t woken;
std::atomic<std::chrono::steady_clock::rep> firstSignalAt = 0;

void onSignal(int number)
{
    // `timeout` and some shells send one request twice, to the program and to its group.
    constexpr std::chrono::steady_clock::duration echo = std::chrono::milliseconds(250);
    const auto now = std::chrono::steady_clock::now().time_since_epoch().count();
    if (std::chrono::steady_clock::rep first = 0; firstSignalAt.compare_exchange_strong(first, now)) {
        sem_post(&woken);
    } else if (now - first > echo.count()) {
        std::signal(number, SIG_DFL);
        std::raise(number);
    }
}

void handleSignals(void (*handler)(int))
{
    std::signal(SIGINT, handler);
    std::signal(SIGTERM, handler);
}

} // namespace

Interrupt::Interrupt()
{
    sem_init(&woken, 0, 0);
    firstSignalAt = 0;
    m_watcher = std::thread([this] {
        while (sem_wait(&woken) != 0)
            continue; // a signal broke off the wait
        if (firstSignalAt != 0)
            m_source.request_stop();
    });
    handleSignals(onSignal);
}

Interrupt::~Interrupt()
{
    handleSignals(SIG_DFL);
    sem_post(&woken);
    m_watcher.join();
}

bool isStandardErrorATerminal() { return isatty(STDERR_FILENO) != 0; }

void surviveFileSizeLimit() { std::signal(SIGXFSZ, SIG_IGN); }

} // namespace loadwright
