// The best load so far. Drafts come in as blocks; they are turned into pieces, balanced, settled and checked here.
#pragma once

#include "engine/placement/blocks/beam.h"

namespace loadwright::blocks {

class BestLoad {
public:
    BestLoad(const Cargo &cargo, const BalanceGauge &gauge, const FillRequest &request);

    /// Takes what it can of a pass's drafts, if that is worth more than the load so far, and says whether it was.
    bool offer(const Pass &pass, const PassResult &result);
    /// Takes a draft with the same pieces as the load so far, if it lies lower and nearer to the front wall.
    void offerTidier(const Pass &pass, const Draft &draft);

    [[nodiscard]] const Load &load() const { return m_load; }
    [[nodiscard]] double worth() const { return m_worth; }
    /// Pieces on board, by kind.
    [[nodiscard]] const std::vector<std::int32_t> &counts() const { return m_counts; }
    [[nodiscard]] bool isComplete() const { return m_counts == m_cargo.quantities(); }
    /// The longest that taking in one pass has lasted.
    [[nodiscard]] Seconds longestOffer() const { return m_longestOffer; }

private:
    struct Pieces {
        Load load;
        std::vector<KindIndex> kinds; ///< of the items after the fixed ones
    };

    [[nodiscard]] Pieces piecesOf(const Pass &pass, const Draft &draft) const;
    [[nodiscard]] double worthOf(const Pieces &pieces) const;
    [[nodiscard]] bool isImprovement(double worth) const { return worth > m_worth * (1 + 1e-12); }
    void trimToBalance(Pieces &pieces) const;
    [[nodiscard]] bool finish(Load &load, Footing footing) const;
    void take(Pieces pieces);

    const Cargo &m_cargo;
    const BalanceGauge &m_gauge;
    const FillRequest &m_request;
    std::size_t m_fixedFaults = 0; ///< the rules, other than balance and axles, that the fixed items alone break
    Load m_load;
    double m_worth = 0;
    std::vector<std::int32_t> m_counts;
    Seconds m_longestOffer{};
};

} // namespace loadwright::blocks
