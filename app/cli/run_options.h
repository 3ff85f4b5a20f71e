// The RUN options: --time-limit, --threads and --seed.
#pragma once

#include "app/cli/arguments.h"
#include "engine/solve/solve.h"

namespace loadwright::cli {

class RunOptions {
public:
    /// This object must live until the command has run.
    void declare(Arguments &arguments);
    /// `base` with those that were given in place of its own.
    [[nodiscard]] SolveOptions over(SolveOptions base = {}) const;

private:
    std::optional<Seconds> m_timeLimit;
    std::optional<int> m_threads;
    std::optional<Seed> m_seed;
};

[[nodiscard]] Seed seedFrom(const std::string &text);

} // namespace loadwright::cli
