// The best load so far. Partial loads come in as blocks; they are turned into pieces, balanced, checked and finished
// here.
#pragma once

#include "engine/placement/blocks/beam.h"

namespace loadwright::blocks {

class BestLoad {
public:
    BestLoad(const FillInstance &instance, const BalanceEstimate &balance, const FillRequest &request);

    /// Takes what it can of a pass's partial loads, if that has more profit than the load so far, and says whether it
    /// was.
    bool offer(const Pass &pass, const PassResult &result);
    /// Takes a partial load with the same pieces as the load so far, if it lies lower and nearer to the front wall.
    void offerTidier(const Pass &pass, const PartialLoad &partial);

    [[nodiscard]] const Load &load() const { return m_load; }
    [[nodiscard]] double profit() const { return m_profit; }
    /// Pieces on board, by type.
    [[nodiscard]] const std::vector<std::int32_t> &counts() const { return m_counts; }
    [[nodiscard]] bool isComplete() const { return m_counts == m_instance.quantities(); }
    /// The longest that taking in one pass has lasted.
    [[nodiscard]] Seconds longestOffer() const { return m_longestOffer; }

private:
    struct Pieces {
        Load load;
        std::vector<BoxTypeIndex> types; ///< of the items after the fixed ones
    };

    [[nodiscard]] Pieces piecesOf(const Pass &pass, const PartialLoad &partial) const;
    [[nodiscard]] double profitOf(const Pieces &pieces) const;
    [[nodiscard]] bool isImprovement(double profit) const { return profit > m_profit * (1 + 1e-12); }
    void trimToBalance(Pieces &pieces) const;
    [[nodiscard]] bool finish(Load &load, Footing footing) const;
    void take(Pieces pieces);

    const FillInstance &m_instance;
    const BalanceEstimate &m_balance;
    const FillRequest &m_request;
    std::size_t m_fixedFaults = 0; ///< the rules, other than balance and axles, that the fixed items alone break
    Load m_load;
    double m_profit = 0;
    std::vector<std::int32_t> m_counts;
    Seconds m_longestOffer{};
};

} // namespace loadwright::blocks
