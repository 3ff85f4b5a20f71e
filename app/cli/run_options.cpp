#include "app/cli/run_options.h"

#include "engine/io/parsing/text.h"

namespace loadwright::cli {

void RunOptions::declare(Arguments &arguments)
{
    arguments.group("Run");
    arguments.add({"--time-limit", "SECONDS", "How long to take (5)"}, [this](const std::string &text) {
        const std::optional<Amount> seconds = Amount::parse(text);
        if (!seconds || *seconds < Amount{})
            throw Refusal(io::inQuotes(text) + " is not a number of seconds, 0 or more");
        m_timeLimit = Seconds(seconds->toDouble());
    });
    arguments.add({"--threads", "N", "How many threads to use (all)"}, [this](const std::string &text) {
        m_threads = text == "all" ? 0 : static_cast<int>(wholeBetween(text, 1, 1024));
    });
    arguments.add({"--seed", "N", "Where the random choices start (1)"},
                  [this](const std::string &text) { m_seed = seedFrom(text); });
}

SolveOptions RunOptions::over(SolveOptions base) const
{
    base.timeLimit = m_timeLimit.value_or(base.timeLimit);
    base.threads = m_threads.value_or(base.threads);
    base.seed = m_seed.value_or(base.seed);
    return base;
}

Seed seedFrom(const std::string &text)
{
    return static_cast<Seed>(wholeBetween(text, 0, std::numeric_limits<std::int64_t>::max()));
}

} // namespace loadwright::cli
