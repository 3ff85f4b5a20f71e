#include "ui/document/pins.h"

#include <algorithm>
#include <unordered_map>

namespace loadwright::ui {
namespace {

/// Finds the rows of one table in a later state of it.
template <class Row>
class RowMatcher {
public:
    RowMatcher(const std::vector<Row> &from, const std::vector<Row> &to)
        : m_from(from)
        , m_to(to)
    {
        for (std::size_t row = 0; row < to.size(); ++row)
            m_byId.emplace(to[row].id, row);
    }

    [[nodiscard]] std::optional<std::size_t> find(std::size_t row) const
    {
        if (m_from[row].id == std::to_string(row + 1) && m_from.size() != m_to.size())
            return findMoved(row);
        const auto found = m_byId.find(m_from[row].id);
        return found == m_byId.end() ? std::nullopt : std::optional(found->second);
    }

private:
    /// Looks as far to each side as rows have been added or removed, the nearest first.
    [[nodiscard]] std::optional<std::size_t> findMoved(std::size_t row) const
    {
        const std::size_t reach = std::max(m_from.size(), m_to.size()) - std::min(m_from.size(), m_to.size());
        Row wanted = m_from[row];
        for (std::size_t distance = 0; distance <= reach; ++distance) {
            for (const std::size_t candidate : {row - distance, row + distance}) {
                if (candidate >= m_to.size()) // also where the subtraction wrapped round
                    continue;
                wanted.id = m_to[candidate].id;
                if (wanted == m_to[candidate])
                    return candidate;
            }
        }
        const auto found = m_byId.find(m_from[row].id);
        const bool rowsWereAdded = m_to.size() > m_from.size();
        return found != m_byId.end() && (rowsWereAdded || found->second != row) ? std::optional(found->second)
                                                                                : std::nullopt;
    }

    const std::vector<Row> &m_from;
    const std::vector<Row> &m_to;
    std::unordered_map<std::string_view, std::size_t> m_byId;
};

} // namespace

CarriedPlan carryOver(const Plan &plan, const Problem &from, const Problem &to)
{
    if (plan.loads.empty() || &from.data() == &to.data())
        return {plan};
    const RowMatcher packages(from.packages(), to.packages());
    const RowMatcher compartments(from.compartments(), to.compartments());
    std::vector<Count> carriedOf(to.packages().size());
    CarriedPlan carried;
    for (const Load &load : plan.loads) {
        const auto compartment = compartments.find(load.compartment);
        const bool exists =
            compartment && load.unit <= to.compartment(*compartment).count && from.layout() == to.layout();
        Load kept{compartment.value_or(0), load.unit, {}, load.pinned};
        for (Item item : load.items) {
            const auto package = exists ? packages.find(item.package) : std::nullopt;
            const Count pieces = package ? std::min(item.quantity, to.quantity(*package) - carriedOf[*package]) : 0;
            carried.piecesDropped += item.quantity - pieces;
            if (pieces == 0)
                continue;
            item.package = *package;
            item.quantity = pieces;
            carriedOf[*package] += pieces;
            kept.items.push_back(item);
        }
        if (!kept.items.empty())
            carried.plan.loads.push_back(std::move(kept));
    }
    return carried;
}

bool hasPins(const Plan &plan)
{
    return std::ranges::any_of(
        plan.loads, [](const Load &load) { return load.pinned || std::ranges::any_of(load.items, &Item::pinned); });
}

} // namespace loadwright::ui
