#include "engine/binpacking/bounds/cover.h"

#include <algorithm>

namespace loadwright::binpacking {
namespace {

/// Deeper than this, the search would not end anyway.
constexpr std::size_t mostTypesToBranchOn = 500;

class FleetSearch {
public:
    FleetSearch(const Instance &instance, const std::vector<Cover> &covers, Scaled below, std::int64_t steps)
        : m_types(instance.types())
        , m_open(instance.fleet())
        , m_chosen(m_open.size())
        , m_best(below)
        , m_steps(steps)
    {
        for (const Cover &cover : covers) {
            m_prices.emplace_back(m_types, cover.holds);
            m_needs.push_back(cover.need);
        }
    }

    FleetChoice run()
    {
        Scaled relaxed = 0;
        for (std::size_t c = 0; c < m_prices.size(); ++c) {
            if (const Scaled price = m_prices[c].of(m_needs[c], m_open); price > relaxed) {
                relaxed = price;
                m_lead = c;
            }
        }
        if (m_prices.empty() || relaxed >= m_best || m_types.size() > mostTypesToBranchOn)
            return {std::min(relaxed, m_best)};
        m_order = m_prices[m_lead].order();
        for (BinIndex t = 0; t < m_types.size(); ++t) {
            if (m_prices[m_lead].holds(t) == 0)
                m_order.push_back(t);
        }
        m_floor = relaxed;
        branch(0, 0);
        return {m_steps < 0 ? relaxed : m_best, std::move(m_fleet)};
    }

private:
    void choose(BinIndex t, Count count)
    {
        for (std::size_t c = 0; c < m_prices.size(); ++c)
            m_needs[c] -= Int128{m_prices[c].holds(t)} * (count - m_chosen[t]);
        m_chosen[t] = count;
    }

    [[nodiscard]] bool rulesOut(std::size_t c, Scaled cost) const
    {
        return cost + m_prices[c].of(m_needs[c], m_open) >= m_best;
    }

    /// More bins of the type than this would help no cover.
    [[nodiscard]] Count mostUseful(BinIndex t) const
    {
        Int128 most = 0;
        for (std::size_t c = 0; c < m_prices.size(); ++c) {
            if (const Scaled holds = m_prices[c].holds(t); holds > 0 && m_needs[c] > 0)
                most = std::max(most, divideUp(m_needs[c], holds));
        }
        return static_cast<Count>(std::min<Int128>(most, m_types[t].count));
    }

    void branch(std::size_t depth, Scaled cost)
    {
        if (std::ranges::all_of(m_needs, [](Int128 need) { return need <= 0; })) {
            m_best = cost;
            m_fleet = m_chosen;
            return;
        }
        const BinIndex t = m_order[depth];
        m_open[t] = 0;
        Count count = mostUseful(t);
        if (m_types[t].cost > 0)
            count = std::min(count, (m_best - 1 - cost) / m_types[t].cost);
        for (; count >= 0 && m_best > m_floor; --count) {
            m_steps -= static_cast<std::int64_t>(m_prices.size() * (1 + m_types.size() / 16));
            if (m_steps < 0)
                break;
            choose(t, count);
            const Scaled spent = cost + count * m_types[t].cost;
            // The lead cover's types come in order of value for money, so it only gets dearer with fewer of this one.
            if (m_needs[m_lead] >= 0 && rulesOut(m_lead, spent))
                break;
            bool possible = true;
            bool reachable = true;
            for (std::size_t c = 0; c < m_prices.size() && possible; ++c) {
                const Scaled price = m_prices[c].of(m_needs[c], m_open);
                possible = spent + price < m_best;
                reachable = price < noPacking;
            }
            if (!reachable)
                break;
            if (possible)
                branch(depth + 1, spent);
        }
        choose(t, 0);
        m_open[t] = m_types[t].count;
    }

    const std::vector<BinType> &m_types;
    std::vector<CoverPrice> m_prices;
    std::vector<Int128> m_needs;
    std::size_t m_lead = 0; ///< the cover with the highest price
    std::vector<BinIndex> m_order;
    std::vector<Count> m_open; ///< the counts of the types not yet decided
    std::vector<Count> m_chosen;
    std::optional<std::vector<Count>> m_fleet;
    Scaled m_best;
    Scaled m_floor = 0;
    std::int64_t m_steps;
};

} // namespace

CoverPrice::CoverPrice(const std::vector<BinType> &types, std::vector<Scaled> holds)
    : m_types(&types)
    , m_holds(std::move(holds))
{
    for (BinIndex t = 0; t < types.size(); ++t) {
        if (m_holds[t] > 0)
            m_order.push_back(t);
    }
    std::ranges::stable_sort(m_order, [&](BinIndex a, BinIndex b) {
        return Int128{types[a].cost} * m_holds[b] < Int128{types[b].cost} * m_holds[a];
    });
}

Scaled CoverPrice::of(Int128 need, const std::vector<Count> &fleet) const
{
    if (need <= 0)
        return 0;
    Scaled price = 0;
    for (const BinIndex t : m_order) {
        const Scaled cost = (*m_types)[t].cost;
        const Scaled holds = m_holds[t];
        if (const Int128 all = Int128{holds} * fleet[t]; all < need) {
            need -= all;
            price += cost * fleet[t];
        } else {
            // need × cost is at most holds × count × cost, and each of holds and count × cost is below 2^62.
            return price + static_cast<Scaled>(divideUp(need * cost, holds));
        }
    }
    return noPacking;
}

Int128 CoverPrice::leastFill(BinIndex next, Int128 need, const std::vector<Count> &fleet, Scaled below) const
{
    Scaled money = below - 1 - (*m_types)[next].cost;
    for (const BinIndex t : m_order) {
        const Scaled each = (*m_types)[t].cost;
        const Count count = fleet[t] - (t == next ? 1 : 0);
        if (each * count > money)
            return need - Int128{m_holds[t]} * money / each;
        need -= Int128{m_holds[t]} * count;
        money -= each * count;
    }
    return need;
}

bool Cover::isMetBy(const std::vector<Count> &fleet) const
{
    Int128 held = 0;
    for (BinIndex t = 0; t < fleet.size(); ++t)
        held += Int128{holds[t]} * fleet[t];
    return held >= need;
}

Cover DualValues::coverOf(const std::vector<Count> &pieces) const
{
    Cover cover{.holds = holds};
    for (ItemTypeIndex k = 0; k < pieces.size(); ++k)
        cover.need += Int128{piece[k]} * pieces[k];
    return cover;
}

DualValues sizesAsDualValues(const Instance &instance, std::size_t dimension)
{
    DualValues dualValues;
    for (ItemTypeIndex k = 0; k < instance.itemTypeCount(); ++k)
        dualValues.piece.push_back(instance.size(k)[dimension]);
    for (BinIndex t = 0; t < instance.types().size(); ++t)
        dualValues.holds.push_back(instance.capacity(t)[dimension]);
    return dualValues;
}

std::vector<Cover> sizeCovers(const Instance &instance)
{
    std::vector<Cover> covers;
    for (std::size_t d = 0; d < instance.dimensions(); ++d)
        covers.push_back(sizesAsDualValues(instance, d).coverOf(instance.counts()));
    return covers;
}

FleetChoice cheapestFleet(const Instance &instance, const std::vector<Cover> &covers, Scaled below, std::int64_t steps)
{
    return FleetSearch(instance, covers, below, steps).run();
}

} // namespace loadwright::binpacking
