// The pattern LP for the least cost. No bound rests on floating point: the duals are rounded to whole dual values, the
// most that a bin holds of them is found exactly, and the result is a cover like any other.
#pragma once

#include "engine/binpacking/bounds/cover.h"
#include "engine/binpacking/bounds/pair_branches.h"
#include "engine/binpacking/bounds/pricing.h"
#include "engine/binpacking/subproblem.h"
#include "engine/search/lp/pattern_master.h"

namespace loadwright::binpacking {

class PatternLp {
public:
    enum class Outcome : std::uint8_t {
        Solved,
        RuledOut,   ///< proved: no packing of the subproblem costs less than the allowance
        Unfinished, ///< iterate again
    };
    using Use = PatternMaster::Use;

    /// Whether the LP is small enough to be of use.
    [[nodiscard]] static bool suits(const Instance &instance);

    PatternLp(const Instance &instance, Budget budget);

    void addPatterns(const Packing &bins);
    /// Turns to the packings of what the subproblem has left that cost less than the allowance.
    /// The subproblem must stay as it is during the iterations.
    /// Branches are for a subproblem with nothing fixed.
    void restrictTo(const Subproblem &subproblem, Scaled allowance, const std::vector<PairBranch> &branches = {});
    /// One solve and one round of pricing. Without pricing, the solve counts as the last.
    Outcome iterate(bool withPricing);

    /// The instance with the branches applied.
    [[nodiscard]] const Instance &branched() const { return m_branched; }
    /// The best so far; they hold for those packings. With several types, they hold for any fleet.
    [[nodiscard]] const DualValues &dualValues() const { return m_dualValues; }
    /// The patterns of the last solve. Each can be made at least once.
    [[nodiscard]] std::vector<Use> solution() const { return m_master.solution(); }
    /// Steps taken so far, each of about a nanosecond.
    [[nodiscard]] std::int64_t work() const { return m_work + m_pricing.work(); }

private:
    [[nodiscard]] bool isUsable(const Bin &bin);
    bool resolve();
    /// Finds the bins that these prices favour, and keeps the prices as the centre if their bound is better.
    Packing price(const std::vector<double> &prices, const std::vector<double> &duals);
    [[nodiscard]] double relaxedCost(const Cover &cover) const;

    const Instance &m_instance;
    Budget m_budget;
    Instance m_branched;
    std::vector<PairBranch> m_branches;
    std::vector<Lot> m_branchedLots; ///< scratch
    PatternMaster m_master;
    Pricing m_pricing;
    std::vector<double> m_costs; ///< by type; the largest is 1

    const Subproblem *m_subproblem = nullptr;
    Scaled m_allowance = noPacking;
    Scaled m_mostWaste = noPacking;
    bool m_fresh = true; ///< not yet solved for this subproblem
    bool m_ruledOut = false;
    std::vector<double> m_centre; ///< the prices that gave the best bound, by item type
    double m_centreBound = 0;
    DualValues m_dualValues;
    std::int64_t m_work = 0;
};

} // namespace loadwright::binpacking
