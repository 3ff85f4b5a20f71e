#include "engine/placement/planar/stacks/stack_grid.h"

#include <algorithm>

namespace loadwright::planar {

Shortlist::Shortlist(std::size_t places, bool asBases)
    : m_places(places)
    , m_asBases(asBases)
{
    m_entries.reserve(places + 1);
}

void Shortlist::offer(const Stack &stack, std::optional<Direction> division, StackId id)
{
    if (stack.profit < m_needed)
        return;
    for (Entry &entry : m_entries) {
        if (entry.stack.covers(stack, m_asBases)) {
            if (division && stack.covers(entry.stack, m_asBases))
                entry.divisible[*division] = true;
            return;
        }
    }
    std::erase_if(m_entries, [&](const Entry &entry) { return stack.covers(entry.stack, m_asBases); });
    const auto place = std::ranges::find_if(m_entries, [&](const Entry &e) { return e.stack.profit < stack.profit; });
    m_entries.insert(place, {stack, id, {division == along, division == across}});
    if (m_entries.size() > m_places)
        dropOne();
}

/// Drops the entry that is nearest in profit to a better one, which keeps a spread of lighter and stronger stacks.
void Shortlist::dropOne()
{
    const auto gapAbove = [&](std::size_t k) { return m_entries[k - 1].stack.profit - m_entries[k].stack.profit; };
    std::size_t nearest = 1;
    for (std::size_t k = 2; k < m_entries.size(); ++k) {
        if (gapAbove(k) <= gapAbove(nearest))
            nearest = k;
    }
    m_entries.erase(m_entries.begin() + static_cast<std::ptrdiff_t>(nearest));
}

void StackGrid::append(Shortlist &shortlist, StackPool &pool)
{
    for (Shortlist::Entry &entry : shortlist.entries()) {
        if (entry.id == Stack::none)
            entry.id = pool.add(entry.stack);
        m_ids.push_back(entry.id);
    }
    m_firstId.push_back(static_cast<std::uint32_t>(m_ids.size()));
    m_bestProfit.push_back(shortlist.bestProfit());
}

} // namespace loadwright::planar
