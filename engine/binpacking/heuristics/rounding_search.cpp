#include "engine/binpacking/heuristics/rounding_search.h"

#include "engine/binpacking/bounds/fleet_tree.h"
#include "engine/binpacking/heuristics/downsize.h"
#include "engine/binpacking/heuristics/overload.h"
#include "engine/binpacking/heuristics/rounding.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace loadwright::binpacking {
namespace {

/// In a tree, before its best fleet so far is tried. A long list of item types gets fewer for the bound, as a plan is
/// more urgent.
constexpr std::size_t mostNodesForBound = 400;
constexpr std::size_t nodesTimesItemTypesForBound = 1'000'000;
constexpr std::size_t nodesWithMargin = 200;
/// Work without progress that ends an attempt to pack a fleet.
constexpr std::int64_t patienceWithFleet = 10'000'000;
constexpr double narrowestMargin = 1e-4;
constexpr double widestMargin = 0.1;

class RoundingSearch : public Strategy {
public:
    RoundingSearch(CheapestPacking &cheapest, FleetRelaxation relaxation, Random random)
        : Strategy(cheapest, random)
        , m_relaxation(std::move(relaxation))
        , m_tightFleets(m_instance, m_relaxation)
        , m_roomyFleets(m_instance, m_relaxation)
    {}

    bool advance() override
    {
        m_allowance += std::llround(slices() * workPerSlice);
        while (work() < m_allowance && !m_cheapest.budget().expired()) {
            if (m_overload)
                goOnPacking();
            else if (m_tree != nullptr)
                goOnChoosing();
            else
                startChoosing();
        }
        return true;
    }

    [[nodiscard]] bool usesLp() const override { return true; }

private:
    [[nodiscard]] std::int64_t work() const
    {
        return m_work + m_tightFleets.work() + m_roomyFleets.work() + (m_overload ? m_overload->work() : 0);
    }

    /// The more pieces a bin takes, the more they are as good as divisible, and the more of its thread this search
    /// gets. Its part shrinks while its attempts gain nothing.
    [[nodiscard]] double slices() const
    {
        const double piecesPerBin =
            static_cast<double>(m_instance.pieces()) / (m_instance.bulkOf(m_instance.totals()) + 1);
        const auto fruitless = static_cast<double>(m_attempts - m_lastGain);
        return std::max(std::clamp(piecesPerBin / 4, 1.0, 16.0) / (1 + fruitless / 2), 0.1);
    }

    /// Every fourth attempt goes to the bound and its fleet, and the others to a margin of some share of the gap.
    void startChoosing()
    {
        m_work += workPerSlice / 100;
        if (m_attempts++ % 4 == 0) {
            m_tree = &m_tightFleets;
            m_nodesLeft = std::min(nodesTimesItemTypesForBound / m_instance.itemTypeCount() + 1, mostNodesForBound);
            return;
        }
        const double gap = static_cast<double>(m_cheapest.cost()) / static_cast<double>(m_cheapest.bound() + 1) - 1;
        m_tree = &m_roomyFleets;
        m_tree->restart(std::clamp(gap, narrowestMargin, widestMargin) * (1 - m_random.unit()));
        m_nodesLeft = nodesWithMargin;
    }

    void goOnChoosing()
    {
        if (m_tree->isFinished() || m_nodesLeft-- == 0)
            return startPacking(std::exchange(m_tree, nullptr)->best());
        const bool hadDualValues = m_tree->rootDualValues().has_value();
        m_tree->step(m_cheapest.cost(), m_cheapest.budget());
        if (const std::optional<DualValues> &dualValues = m_tree->rootDualValues(); dualValues && !hadDualValues)
            m_cheapest.addDualValues(*dualValues);
        if (m_tree->bound() > m_cheapest.bound()) {
            m_cheapest.raiseBound(m_tree->bound());
            m_lastGain = m_attempts;
        }
    }

    void startPacking(const RelaxedFleet &fleet)
    {
        if (fleet.cost >= m_cheapest.cost())
            return;
        m_fleetCost = fleet.cost;
        m_work += 300 * static_cast<std::int64_t>(m_instance.itemTypeCount());
        if (std::optional<Packing> bins = roundToPieces(m_instance, m_relaxation, fleet, m_random, m_cheapest.budget()))
            m_overload.emplace(m_instance, std::move(*bins), m_random);
    }

    void goOnPacking()
    {
        if (m_overload->relieve())
            m_attemptEnd = work() + patienceWithFleet + patienceWithFleet * m_attempts / 16;
        if (m_overload->isResolved()) {
            Packing packing = m_overload->bins();
            downsize(m_instance, packing, m_cheapest.budget());
            m_cheapest.offer(std::move(packing));
            m_lastGain = m_attempts;
        }
        if (work() >= m_attemptEnd || m_cheapest.cost() <= m_fleetCost) {
            m_work += m_overload->work();
            m_overload.reset();
        }
    }

    FleetRelaxation m_relaxation;
    FleetTree m_tightFleets;     ///< goes on where it left off
    FleetTree m_roomyFleets;     ///< starts again for each margin
    FleetTree *m_tree = nullptr; ///< while a fleet is being chosen
    std::size_t m_nodesLeft = 0;
    std::optional<Overload> m_overload; ///< while it is being packed
    Scaled m_fleetCost = 0;
    std::int64_t m_attemptEnd = 0;
    std::int64_t m_attempts = 0;
    std::int64_t m_lastGain = 0; ///< in attempts
    std::int64_t m_work = 0;
    std::int64_t m_allowance = 0; ///< of work, over all slices so far
};

} // namespace

std::unique_ptr<Strategy> roundingSearch(CheapestPacking &cheapest, FleetRelaxation relaxation, Random random)
{
    return std::make_unique<RoundingSearch>(cheapest, std::move(relaxation), random);
}

} // namespace loadwright::binpacking
