// Column generation over whole bin loads (Gilmore and Gomory 1961), with Wentges' smoothing of the duals (1997). This
// is the restricted master program and its pricing loop; the searches for cost and for value each bring their own
// pricer.
#pragma once

#include "engine/search/lp/glpk.h"
#include "engine/search/partial_packing.h"

#include <functional>
#include <set>

namespace loadwright {

/// Its rows are the item types and then the bin types. Use it on one thread.
class PatternMaster {
public:
    enum class Priced : std::uint8_t {
        Added,
        NothingNew, ///< though some pattern may still be missing
        Complete,   ///< no pattern is missing
        RuledOut,   ///< the pricer's bound ends the search
    };
    /// Prices at the duals, drawn by this share toward the prices of its best bound, and adds what improves.
    using Pricer = std::function<Priced(const std::vector<double> &duals, double smoothing)>;
    struct Use {
        Bin bin;
        double times = 0;

        [[nodiscard]] Count whole() const { return static_cast<Count>(times + 1e-6); }
    };

    /// With a cost for leaving a piece out, it covers the pieces at the least cost. Without, it packs the most profit.
    PatternMaster(std::size_t itemTypes, std::size_t binTypes, std::optional<double> slackCost);

    [[nodiscard]] lp::LinearProgram &program() { return m_program; }
    [[nodiscard]] std::size_t size() const { return m_patterns.size(); }
    /// False when it is there already.
    bool add(Bin pattern, double cost);
    /// Turns to the pieces and bins that are left, and to the patterns that pass the test.
    void restrictTo(const PartialPacking &rest, const std::function<bool(const Bin &)> &isUsable);
    /// After a solve, prices with each smoothing in turn until a pattern is added or the search is ruled out.
    Priced price(std::span<const double> smoothings, const Pricer &pricer);
    /// When there are twice as many as `kept`, drops the least promising of the first so many, which have been solved.
    void dropIdle(std::size_t among, std::size_t kept);

    [[nodiscard]] double reducedCost(const Bin &pattern, double cost, const std::vector<double> &duals) const;
    /// The patterns of the last solve.
    [[nodiscard]] std::vector<Use> solution() const;

private:
    struct Pattern {
        Bin bin;
        bool usable = true;
    };

    std::size_t m_itemTypes;
    std::size_t m_slacks; ///< the columns before the patterns
    lp::LinearProgram m_program;
    std::vector<Pattern> m_patterns;
    std::set<std::pair<BinIndex, std::vector<Lot>>> m_known;
};

} // namespace loadwright
