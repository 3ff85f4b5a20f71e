#pragma once

#include "engine/placement/blocks/beam.h"

#include <atomic>
#include <mutex>

namespace loadwright::blocks {

/// What the greedy completion of a load came to.
struct RolloutScore {
    double score = -1;
    std::uint64_t contents = 0;
};

/// Scores finished loads and keeps the best. Of equals it keeps the one with the lowest ticket, whichever thread is
/// first.
class Evaluator {
public:
    explicit Evaluator(const Pass &pass)
        : m_pass(pass)
    {}

    RolloutScore evaluate(const PackingState &packing, std::size_t ticket);
    [[nodiscard]] bool isDoneBefore(std::size_t ticket) const { return m_doneTicket < ticket; }
    [[nodiscard]] PassResult result(bool isExhaustive)
    {
        if (m_balanced.partial.profit >= m_best.partial.profit)
            return {std::move(m_balanced.partial), {}, isExhaustive};
        return {std::move(m_best.partial), std::move(m_balanced.partial), isExhaustive};
    }

private:
    struct Record {
        PartialLoad partial;
        std::size_t ticket = 0;

        void offer(std::span<const Placement> placements, double profit, double score, std::size_t newTicket)
        {
            if (score > partial.score || (score == partial.score && newTicket < ticket))
                *this = {{{placements.begin(), placements.end()}, profit, score}, newTicket};
        }
    };

    const Pass &m_pass;
    std::mutex m_mutex;
    Record m_best;
    Record m_balanced;
    std::atomic<std::size_t> m_doneTicket = std::numeric_limits<std::size_t>::max();
};

} // namespace loadwright::blocks
