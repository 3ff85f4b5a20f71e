// The benchmarks' harness. Each benchmark prints Markdown tables, as they stand in the docs.
#pragma once

#include "engine/search/budget.h"

#include <algorithm>
#include <array>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace loadwright::bench {

struct Context {
    /// Holds `bin-packing/`, `containers/` and `planar/` with the public instances. Empty when none was given.
    std::optional<std::filesystem::path> data;
    std::filesystem::path scratch;  ///< an empty folder, removed afterwards
    std::filesystem::path programs; ///< holds `loadwright-cli`
};

/// Define one of these, at namespace scope, for each benchmark. It runs in a process of its own.
struct Benchmark {
    Benchmark(std::string name, std::string summary, std::function<void(const Context &)> run);
};

void printHeader(const std::vector<std::string> &columns);
void printRow(const std::vector<std::string> &cells);

[[nodiscard]] std::string milliseconds(Seconds time);

[[nodiscard]] Seconds timeOf(const std::function<void()> &work);
/// The middle one of three runs, by `time`. For jobs that fill much fresh memory, whose times vary twofold.
template <class Job, class Time>
[[nodiscard]] auto middleRunOf(const Job &job, const Time &time)
{
    std::array runs{job(), job(), job()};
    std::ranges::sort(runs, {}, time);
    return runs[1];
}
/// This process's peak resident memory since it started, or since resetPeakMemory().
[[nodiscard]] double peakMegabytes();
void resetPeakMemory();

struct ProgramCost {
    int exitCode = 0;
    Seconds wall{};
    double peakMegabytes = 0;
    std::string output; ///< its standard output
};

/// Runs `loadwright-cli` with these arguments.
[[nodiscard]] ProgramCost runCommandLine(const Context &context, const std::vector<std::string> &arguments);

} // namespace loadwright::bench
