#include "engine/supply/demands.h"

#include "engine/search/lasting.h"
#include "engine/search/residual_capacity.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace loadwright::supply {

Demands::Demands(const Problem &problem)
    : m_model(problem, CapacityModel::Rows::Keep)
{
    for (const ItemType &itemType : m_model.itemTypes()) {
        const Rate demand = problem.package(itemType.package).demand.value_or(Rate());
        if (!demand.isZero())
            m_used.push_back(m_demands.size());
        m_demands.push_back(demand);
        m_floor.push_back(itemType.mustLoad ? itemType.count : 0);
    }
}

void Demands::settleFor(std::vector<Count> pieces) { m_floor = std::move(pieces); }

/// The time at which the first row runs out, given its pieces.
template <class Pieces>
Objective Demands::earliest(Pieces piecesOf) const
{
    std::optional<Objective> least;
    for (const ItemTypeIndex k : m_used) {
        if (const Objective time(piecesOf(k), m_demands[k]); !least || time < *least)
            least = time;
    }
    return least.value_or(Objective());
}

std::vector<Count> Demands::needs(const Objective &time) const
{
    std::vector<Count> pieces = m_floor;
    for (const ItemTypeIndex k : m_used)
        pieces[k] = std::max(pieces[k], piecesLasting(time, m_demands[k]));
    return pieces;
}

Objective Demands::longestByQuantity() const
{
    const auto isUsed = [](const Package &row) { return row.demand > Rate(); };
    if (std::cmp_less(m_used.size(), std::ranges::count_if(m_model.problem().packages(), isUsed)))
        return {}; // the model leaves out the rows that fit nowhere
    return earliest(
        [&](ItemTypeIndex k) { return m_model.itemTypes()[k].mustLoad ? m_floor[k] : m_model.itemTypes()[k].count; });
}

Objective Demands::longestByCapacity(const Budget &budget) const
{
    const auto isWithinCapacity = [&](const std::vector<Count> &pieces) {
        for (std::size_t d = 0; d < m_model.dimensions(); ++d) {
            Scaled total = 0;
            for (ItemTypeIndex k = 0; k < pieces.size(); ++k)
                total += m_model.size(k)[d] * pieces[k];
            if (total > totalCapacity(m_model, d))
                return false;
        }
        return true;
    };
    Objective low;
    Objective high = longestByQuantity();
    while (low < high && !budget.expired()) {
        const Objective time = candidateBetween(low, high);
        if (isWithinCapacity(needs(time)))
            low = time;
        else
            high = candidateBefore(time);
    }
    return high;
}

double Demands::longestRelaxed() const
{
    double longest = longestByQuantity().toDouble();
    for (std::size_t d = 0; d < m_model.dimensions(); ++d) {
        double use = 0;
        for (const ItemTypeIndex k : m_used)
            use += static_cast<double>(m_model.size(k)[d]) * m_demands[k].toDouble();
        if (use > 0)
            longest = std::min(longest, static_cast<double>(totalCapacity(m_model, d)) / use);
    }
    return longest;
}

Objective Demands::candidateFrom(double time) const
{
    return earliest([&](ItemTypeIndex k) {
        return static_cast<Count>(
            std::min(std::ceil(time * m_demands[k].toDouble()), static_cast<double>(m_model.itemTypes()[k].count)));
    });
}

Objective Demands::candidateAfter(const Objective &time) const
{
    return earliest([&](ItemTypeIndex k) { return piecesOutlasting(time, m_demands[k]); });
}

Objective Demands::candidateBefore(const Objective &time) const
{
    Objective latest;
    for (const ItemTypeIndex k : m_used)
        latest = std::max(latest, Objective(piecesLasting(time, m_demands[k]) - 1, m_demands[k]));
    return latest;
}

Objective Demands::candidateBetween(const Objective &low, const Objective &high) const
{
    const Objective middle = std::min(candidateFrom((low.toDouble() + high.toDouble()) / 2), high);
    return middle > low ? middle : candidateAfter(low);
}

} // namespace loadwright::supply
