#pragma once

#include "engine/placement/blocks/beam.h"

#include <atomic>
#include <mutex>

namespace loadwright::blocks {

/// What the greedy completion of a load came to.
struct Outlook {
    double score = -1;
    std::uint64_t contents = 0;
};

/// Judges finished loads and keeps the best. Of equals it keeps the one with the lowest ticket, whichever thread is
/// first.
class Judge {
public:
    explicit Judge(const Pass &pass)
        : m_pass(pass)
    {}

    Outlook judge(const Packing &packing, std::size_t ticket);
    [[nodiscard]] bool isDoneBefore(std::size_t ticket) const { return m_doneTicket < ticket; }
    [[nodiscard]] PassResult result(bool isExhaustive)
    {
        if (m_balanced.draft.worth >= m_best.draft.worth)
            return {std::move(m_balanced.draft), {}, isExhaustive};
        return {std::move(m_best.draft), std::move(m_balanced.draft), isExhaustive};
    }

private:
    struct Record {
        Draft draft;
        std::size_t ticket = 0;

        void offer(std::span<const Placement> placements, double worth, double score, std::size_t newTicket)
        {
            if (score > draft.score || (score == draft.score && newTicket < ticket))
                *this = {{{placements.begin(), placements.end()}, worth, score}, newTicket};
        }
    };

    const Pass &m_pass;
    std::mutex m_mutex;
    Record m_best;
    Record m_balanced;
    std::atomic<std::size_t> m_doneTicket = std::numeric_limits<std::size_t>::max();
};

} // namespace loadwright::blocks
