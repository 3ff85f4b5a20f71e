// Branch and price on the pattern LP, with Ryan and Foster's branching on the bulkiest pair that the LP splits. Pairs
// whose both branches failed quickly are taken first from then on, after da Silva and Schouery (2023). It finds the
// tight packings that diving misses, and proves optima that lie above the LP's bound. Exponential.
#include "engine/binpacking/strategy.h"

#include "engine/binpacking/bounds/pattern_lp.h"
#include "engine/binpacking/exact/completion.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace loadwright::binpacking {
namespace {

constexpr std::size_t mostItemTypesToBranchOn = 500;
/// In nodes; each later restart comes a fifth later.
constexpr int firstRestart = 300;
constexpr int mostRoundsToProve = 400;
constexpr std::int64_t stepsToRoundOff = 100'000;

class BranchAndPrice : public Strategy {
public:
    BranchAndPrice(CheapestPacking &cheapest, Random random)
        : Strategy(cheapest, random)
        , m_program(m_instance, cheapest.budget())
        , m_completion(cheapest)
        , m_whole(m_instance)
    {
        m_program.addPatterns(cheapest.packing());
        enter();
    }

    bool advance() override
    {
        const std::int64_t end = m_program.work() + workPerSlice;
        while (!m_finished && m_program.work() < end && !m_cheapest.budget().expired())
            iterate();
        return !m_finished;
    }

    [[nodiscard]] bool usesLp() const override { return true; }

private:
    using Pair = std::pair<ItemTypeIndex, ItemTypeIndex>;

    void enter()
    {
        m_rounds = 0;
        ++m_nodes;
        m_program.restrictTo(m_whole, m_cheapest.cost(), m_branches);
    }

    void iterate()
    {
        const PatternLp::Outcome outcome = m_program.iterate(++m_rounds < mostRoundsToProve);
        if (outcome == PatternLp::Outcome::Unfinished)
            return;
        if (outcome == PatternLp::Outcome::Solved) {
            const std::vector<PatternLp::Use> uses = m_program.solution();
            if (const std::optional<Pair> pair = choosePair(uses)) {
                m_branches.push_back({pair->first, pair->second, true});
                m_nodesBefore.push_back(m_nodes);
                return enter();
            }
            const Scaled before = m_cheapest.cost();
            roundOff(uses);
            if (m_cheapest.cost() < before)
                return enter();
            m_exhaustive = false;
        }
        backtrack();
    }

    /// Nothing when the LP splits no pair that has a single piece in it.
    std::optional<Pair> choosePair(const std::vector<PatternLp::Use> &uses)
    {
        const Instance &branched = m_program.branched();
        std::map<Pair, double> shared;
        for (const PatternLp::Use &use : uses) {
            std::vector<Lot> lots = use.bin.lots;
            if (!applyBranches(m_branches, lots))
                continue;
            std::ranges::sort(lots);
            for (std::size_t i = 0; i < lots.size(); ++i) {
                for (std::size_t j = 0; j < i; ++j) {
                    if (branched.counts()[lots[j].itemType] == 1)
                        shared[{lots[j].itemType, lots[i].itemType}] += use.times;
                    else if (branched.counts()[lots[i].itemType] == 1)
                        shared[{lots[i].itemType, lots[j].itemType}] += use.times;
                }
            }
        }
        std::optional<Pair> best;
        std::pair bestRank(0.0, 0.0);
        for (const auto &[pair, times] : shared) {
            const auto failed = m_failures.find(pair);
            const double noise = m_restarts == 0 ? 0 : 0.1 * m_random.unit();
            const std::pair rank(failed == m_failures.end() ? 0 : failed->second,
                                 branched.bulk(pair.first) + branched.bulk(pair.second) + noise);
            if (times < 1 - 1e-5 && (!best || rank > bestRank)) {
                best = pair;
                bestRank = rank;
            }
        }
        return best;
    }

    /// Keeps the whole part of the LP's solution, and leaves the rest to bin completion.
    void roundOff(const std::vector<PatternLp::Use> &uses)
    {
        Subproblem subproblem(m_instance);
        for (const PatternLp::Use &use : uses) {
            if (const Count times = std::min(use.whole(), subproblem.mostRepeats(use.bin)); times > 0)
                subproblem.load({use.bin.type, use.bin.lots, times});
        }
        m_completion.search(std::move(subproblem), {}, stepsToRoundOff);
    }

    void backtrack()
    {
        for (; !m_branches.empty() && !m_branches.back().together; m_branches.pop_back(), m_nodesBefore.pop_back()) {
            m_failures[{m_branches.back().single, m_branches.back().other}] +=
                m_bump / static_cast<double>(m_nodes - m_nodesBefore.back());
            m_bump = std::min(m_bump * 1.05, 1e200);
        }
        if (m_branches.empty() && m_exhaustive) {
            m_cheapest.raiseBound(m_cheapest.cost());
            m_finished = true;
            return;
        }
        if (m_branches.empty() || m_nodes > m_restartAt) {
            m_restartAt =
                m_nodes + static_cast<std::int64_t>(firstRestart * std::pow(1.2, std::min(++m_restarts, 100)));
            m_branches.clear();
            m_nodesBefore.clear();
            m_exhaustive = true;
        } else {
            m_branches.back().together = false;
        }
        enter();
    }

    PatternLp m_program;
    Completion m_completion;
    Subproblem m_whole;
    std::vector<PairBranch> m_branches;      ///< from the root; together is tried first
    std::vector<std::int64_t> m_nodesBefore; ///< by decision
    std::map<Pair, double> m_failures;       ///< the more recent and the quicker, the more
    double m_bump = 1;
    std::int64_t m_nodes = 0;
    std::int64_t m_restartAt = firstRestart;
    int m_restarts = 0;
    int m_rounds = 0;         ///< of pricing, at this node
    bool m_exhaustive = true; ///< every node closed since the restart was ruled out by a proof
    bool m_finished = false;
};

} // namespace

bool suitsBranchAndPrice(const Instance &instance)
{
    const auto singles = static_cast<std::size_t>(std::ranges::count(instance.counts(), 1));
    return instance.types().size() == 1 && !instance.hasAccessRules() && !instance.hasSeparation()
           && instance.itemTypeCount() <= mostItemTypesToBranchOn && 3 * singles >= instance.itemTypeCount();
}

std::unique_ptr<Strategy> branchAndPrice(CheapestPacking &cheapest, Random random)
{
    return std::make_unique<BranchAndPrice>(cheapest, random);
}

} // namespace loadwright::binpacking
