#include "engine/platform/child_process.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <fstream>
#include <system_error>

namespace loadwright {
namespace {

constexpr char endMark = '.'; // follows a result that is whole

void limitThisProcess()
{
    constexpr unsigned mostSeconds = 30;
    constexpr rlim_t mostFurtherBytes = 1'000'000'000;
    for (const int number : {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGALRM, SIGINT, SIGTERM})
        std::signal(number, SIG_DFL);
    alarm(mostSeconds);
    const rlimit noCore{};
    setrlimit(RLIMIT_CORE, &noCore);
    if (rlim_t pages = 0; std::ifstream("/proc/self/statm") >> pages) {
        const rlim_t bytes = pages * static_cast<rlim_t>(getpagesize()) + mostFurtherBytes;
        const rlimit addresses{bytes, bytes};
        setrlimit(RLIMIT_AS, &addresses);
    }
}

[[noreturn]] void workAndExit(const std::function<std::string()> &work, int output)
{
    try {
        const int nowhere = open("/dev/null", O_WRONLY);
        dup2(nowhere, STDOUT_FILENO);
        dup2(nowhere, STDERR_FILENO);
        limitThisProcess();
        const std::string result = work() + endMark;
        for (std::string_view rest = result; !rest.empty();) {
            const ssize_t written = write(output, rest.data(), rest.size());
            if (written < 0)
                _exit(1);
            rest.remove_prefix(static_cast<std::size_t>(written));
        }
    } catch (...) {
        _exit(1);
    }
    _exit(0);
}

/// Whether it exited with success.
bool reap(pid_t child, int input)
{
    close(input);
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    return status == 0;
}

} // namespace

std::optional<std::string> runInChildProcess(const std::function<std::string()> &work,
                                             const std::function<void()> &waiting)
{
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0)
        throw std::system_error(errno, std::generic_category(), "cannot open a pipe");
    const auto [input, output] = ends;
    const pid_t child = fork();
    if (child == 0) {
        close(input);
        workAndExit(work, output);
    }
    const int cause = errno;
    close(output);
    if (child < 0) {
        close(input);
        throw std::system_error(cause, std::generic_category(), "cannot start a process");
    }

    std::string result;
    try {
        std::array<char, 1 << 16> block{};
        for (ssize_t got = -1; got != 0;) {
            waiting();
            pollfd ready{.fd = input, .events = POLLIN, .revents = 0};
            got = poll(&ready, 1, 100) > 0 ? read(input, block.data(), block.size()) : -1;
            result.append(block.data(), got > 0 ? static_cast<std::size_t>(got) : 0);
        }
    } catch (...) {
        kill(child, SIGKILL);
        reap(child, input);
        throw;
    }
    if (!reap(child, input) || !result.ends_with(endMark))
        return std::nullopt;
    result.pop_back();
    return result;
}

} // namespace loadwright
