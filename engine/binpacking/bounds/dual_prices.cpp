#include "engine/binpacking/bounds/dual_prices.h"

#include <algorithm>

namespace loadwright::binpacking {

Scaled dearestCost(const Instance &instance)
{
    return std::max<Scaled>(std::ranges::max(instance.types(), {}, &BinType::cost).cost, 1);
}

DualPrices::DualPrices(const Instance &instance, const FleetRelaxation &relaxation, std::span<const double> ofCapacity)
    : m_instance(instance)
    , m_relaxation(relaxation)
    , m_perCost(CapacityModel::maxTotal / dearestCost(instance))
{
    // The dearest bin comes to at most 2^61, so the price on a capacity is at most 2^73 in each dimension.
    const auto dearest = static_cast<double>(m_perCost * dearestCost(instance));
    for (const BinIndex type : relaxation.typeOf) {
        for (const Scaled capacity : instance.capacity(type)) {
            const double share = ofCapacity[m_perUnit.size()];
            const double whole = share > 0 ? std::min(share, highest) * dearest : 0;
            m_perUnit.push_back(static_cast<Int128>(whole) / std::max<Scaled>(capacity, 1));
        }
    }
    for (const Goods &goods : relaxation.goods) {
        for (const ItemTypeIndex k : goods.itemTypes)
            m_need += valueOf(goods, k) * instance.counts()[k];
    }
}

Int128 DualPrices::price(RoleIndex role, std::span<const Scaled> size) const
{
    Int128 sum = 0;
    for (std::size_t d = 0; d < size.size(); ++d)
        sum += m_perUnit[role * size.size() + d] * size[d];
    return sum;
}

Int128 DualPrices::valueOf(const Goods &goods, ItemTypeIndex k) const
{
    std::optional<Int128> least;
    for (RoleIndex role = 0; role < m_relaxation.typeOf.size(); ++role) {
        if (!goods.roles[role])
            continue;
        const Int128 charged = price(role, m_instance.size(k));
        least = std::min(charged, least.value_or(charged));
    }
    return least.value_or(0);
}

/// The least, over the fleets, of their cost plus the value that they fail to hold. Empty when there is no fleet.
std::optional<Int128> DualPrices::lagrangian(const FleetRanges &ranges, Int128 perCost) const
{
    const std::size_t types = m_instance.types().size();
    std::vector<std::pair<Int128, RoleIndex>> losses; // of one bin
    std::vector<Count> bins(types);
    Int128 total = m_need;
    for (RoleIndex role = 0; role < m_relaxation.typeOf.size(); ++role) {
        const BinIndex t = m_relaxation.typeOf[role];
        losses.emplace_back(m_instance.types()[t].cost * perCost - price(role, m_instance.capacity(t)), role);
        bins[t] += ranges[types + role].least;
        total += losses.back().first * ranges[types + role].least;
    }
    std::ranges::sort(losses);
    for (const auto &[loss, role] : losses) {
        const BinIndex t = m_relaxation.typeOf[role];
        const Count wanted = (loss < 0 ? ranges[t].most : ranges[t].least) - bins[t];
        const Count added = std::clamp<Count>(wanted, 0, ranges[types + role].most - ranges[types + role].least);
        bins[t] += added;
        total += loss * added;
    }
    for (BinIndex t = 0; t < types; ++t) {
        if (bins[t] < ranges[t].least || bins[t] > ranges[t].most)
            return std::nullopt;
    }
    return total;
}

Scaled DualPrices::bound(const FleetRanges &ranges) const
{
    const std::optional<Int128> unheld = lagrangian(ranges, 0);
    if (!unheld || *unheld > 0)
        return noPacking;
    const Int128 total = std::max<Int128>(lagrangian(ranges, m_perCost).value_or(0), 0);
    return static_cast<Scaled>(std::min<Int128>(divideUp(total, m_perCost), noPacking));
}

DualValues DualPrices::dualValues() const
{
    constexpr unsigned droppedBits = 30; // rounding down keeps every sum of dual values within what a bin holds
    DualValues dualValues{std::vector<Scaled>(m_instance.itemTypeCount()),
                          std::vector<Scaled>(m_instance.types().size())};
    for (const Goods &goods : m_relaxation.goods) {
        for (const ItemTypeIndex k : goods.itemTypes)
            dualValues.piece[k] = static_cast<Scaled>(valueOf(goods, k) >> droppedBits);
    }
    for (RoleIndex role = 0; role < m_relaxation.typeOf.size(); ++role) {
        const BinIndex t = m_relaxation.typeOf[role];
        dualValues.holds[t] =
            std::max(dualValues.holds[t], static_cast<Scaled>(price(role, m_instance.capacity(t)) >> droppedBits));
    }
    return dualValues;
}

} // namespace loadwright::binpacking
