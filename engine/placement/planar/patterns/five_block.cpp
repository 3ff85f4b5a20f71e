#include "engine/placement/planar/patterns/five_block.h"

namespace loadwright::planar {

FiveBlockSearch::FiveBlockSearch(const BlockTable &table)
    : m_table(table)
    , m_bound(table.sheet(), table.scales())
    , m_density(table.sheet().bestDensity())
{}

double FiveBlockSearch::wasteOf(PointPair corner, TileProfit profit) const
{
    return m_density * areaOf(m_table.sizeOf(corner)) - static_cast<double>(profit);
}

void FiveBlockSearch::listBlocks()
{
    const std::vector<PointIndex> &lengths = m_cuts[along];
    const std::vector<PointIndex> &breadths = m_cuts[across];
    m_lying.resize(std::max(m_lying.size(), lengths.size()));
    m_standingWaste.assign(lengths.size() * breadths.size(), std::numeric_limits<double>::infinity());
    for (std::size_t l = 1; l + 1 < lengths.size(); ++l) {
        m_lying[l].clear();
        for (std::size_t b = 1; b + 1 < breadths.size(); ++b) {
            const TileProfit profit = m_table.profit({lengths[l], breadths[b]});
            const double waste = wasteOf({lengths[l], breadths[b]}, profit);
            if (waste > m_allowedWaste)
                continue;
            if (profit > m_table.profit({lengths[l], breadths[b - 1]}))
                m_lying[l].push_back({b, profit, waste});
            if (profit > m_table.profit({lengths[l - 1], breadths[b]}))
                m_standingWaste[l * breadths.size() + b] = waste;
        }
    }
}

void FiveBlockSearch::listHalves(std::size_t lying, std::size_t standing, std::vector<Blocks> &halves) const
{
    const std::vector<PointIndex> &breadths = m_cuts[across];
    halves.clear();
    for (const Blocks &block : m_lying[lying]) {
        const std::size_t rest = breadths.size() - 1 - block.breadth;
        const double waste = block.waste + m_standingWaste[standing * breadths.size() + rest];
        if (waste <= m_allowedWaste) {
            const TileProfit beyond = m_table.profit({m_cuts[along][standing], breadths[rest]});
            halves.push_back({block.breadth, block.profit + beyond, waste});
        }
    }
}

void FiveBlockSearch::joinHalves(std::size_t first, std::size_t second, std::pair<TileProfit, BlockCut> &best)
{
    const std::vector<PointIndex> &lengths = m_cuts[along];
    const std::vector<PointIndex> &breadths = m_cuts[across];
    const PointIndex middleLength = m_table.scales()[along].rest(lengths[second], lengths[first]);
    for (const Blocks &low : m_lowHalves) {
        for (const Blocks &high : m_highHalves) {
            const std::size_t top = breadths.size() - 1 - high.breadth;
            if (top <= low.breadth)
                break;
            if (low.waste + high.waste > m_allowedWaste)
                continue;
            const PointIndex middleBreadth = m_table.scales()[across].rest(breadths[top], breadths[low.breadth]);
            const TileProfit profit = low.profit + high.profit + m_table.profit({middleLength, middleBreadth});
            if (profit > best.first) {
                best = {profit,
                        {.kind = BlockCut::Kind::FiveBlock,
                         .first = {lengths[first], breadths[low.breadth]},
                         .second = {lengths[second], breadths[top]}}};
            }
        }
    }
}

std::pair<TileProfit, BlockCut> FiveBlockSearch::best(PointPair corner, WorkLimit &work)
{
    std::pair<TileProfit, BlockCut> best{m_table.profit(corner), {}};
    const PointPair whole = m_table.whole();
    const double rounding = 1e-12 * wasteOf(whole, 0);
    m_allowedWaste = std::min(wasteOf(corner, best.first + 1), wasteOf(whole, m_table.profit(whole) + 1)) + rounding;
    const TileProfit bound = m_bound.of(corner);
    if (best.first >= bound || wasteOf(corner, bound) > m_allowedWaste)
        return best;

    for (const Direction direction : bothDirections)
        m_cuts[direction] = m_table.scales()[direction].cutsOf(corner[direction]);
    listBlocks();
    work.spend(2 * m_standingWaste.size() + corner[along] + corner[across]);
    const std::size_t last = m_cuts[along].size() - 1;
    for (std::size_t first = 1; 2 * first < last && best.first < bound; ++first) {
        for (std::size_t second = first + 1; first + second <= last; ++second) {
            listHalves(second, first, m_lowHalves);
            std::size_t steps = 2 + m_lying[second].size();
            if (!m_lowHalves.empty()) {
                listHalves(last - first, last - second, m_highHalves);
                joinHalves(first, second, best);
                steps += m_lying[last - first].size() + m_lowHalves.size() * m_highHalves.size();
            }
            if (!work.spend(steps))
                return best;
        }
    }
    return best;
}

} // namespace loadwright::planar
