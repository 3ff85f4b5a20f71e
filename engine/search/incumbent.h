#pragma once

#include "engine/search/progress.h"

#include <atomic>
#include <mutex>

namespace loadwright {

/// The one gate for a run's plans and bounds. Any thread may call it. It starts with the pinned pieces or none, takes a
/// plan only when it is better and the checker finds it safe, and stops its token once the plan is proved best.
///
/// A plan is *full* when it loads every piece that must go, except those that fit no compartment at all.
class Incumbent {
public:
    enum class Verdict : std::uint8_t { Accepted, NotBetter, Unsafe };
    enum class OnTie : std::uint8_t { Keep, Replace };

    explicit Incumbent(Problem problem, const std::stop_token &cancel = {}, Observer observer = {}, Plan start = {});

    /// Numbers the plan's units and steps. Takes time linear in the problem's size, so offer only improvements.
    Verdict offer(Plan plan, OnTie onTie = OnTie::Keep);
    /// No full plan has a better objective than this. A weaker bound than the present one is ignored.
    void offerBound(const Objective &bound);
    /// No plan has a better Score than this. That is a proof only when the best plan has this Score, and no better one
    /// was turned away as unsafe: a search that counted on such a plan has pruned safe ones in its favour.
    void prove(const Score &score);
    /// Something the user should know about this run. Repeats are dropped.
    void warn(std::string message);

    [[nodiscard]] Progress best() const;
    [[nodiscard]] bool isFull() const { return isFull(best().score); }
    [[nodiscard]] bool isFull(const Score &score) const { return score.piecesMissing == m_impossiblePieces; }
    [[nodiscard]] bool isProved() const;
    [[nodiscard]] std::vector<std::string> warnings() const;
    /// How many plans were turned away as unsafe.
    [[nodiscard]] Count unsafeOffers() const;
    /// How long it took to number and check the latest plan.
    [[nodiscard]] Seconds latestCheck() const { return m_latestCheck; }
    /// Stopped by a proof or by the `cancel` token.
    [[nodiscard]] std::stop_token token() const { return m_stop.get_token(); }
    /// Stopped by that alone, for the work that follows a proof.
    [[nodiscard]] const std::stop_token &cancelToken() const { return m_cancel; }

private:
    [[nodiscard]] bool improves(const Score &score, OnTie onTie) const;
    void publish();

    Problem m_problem;
    Observer m_observer;
    Clock::time_point m_start = Clock::now();
    std::stop_token m_cancel;
    std::stop_source m_stop;
    std::stop_callback<std::function<void()>> m_forwardCancel;
    Count m_impossiblePieces = 0;
    std::atomic<Seconds> m_latestCheck{};

    mutable std::mutex m_mutex;
    Progress m_best;
    bool m_startsUnsafe = false; ///< pinned pieces that are out of balance until more is loaded
    bool m_proved = false;
    Count m_unsafeOffers = 0;
    std::optional<Score> m_bestUnsafe;
    std::vector<std::string> m_warnings;
};

} // namespace loadwright
