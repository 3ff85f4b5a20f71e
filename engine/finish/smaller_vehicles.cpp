#include "engine/finish/passes.h"
#include "engine/finish/reload.h"

#include <algorithm>
#include <numeric>

namespace loadwright::finish {
namespace {

/// Pieces laid again, and pairs of a load and a vehicle looked at, over all tries.
constexpr Count mostDownsizingWork = 20'000;

class Downsizer {
public:
    Downsizer(const Problem &problem, std::vector<Load> &loads, const Budget &budget)
        : m_problem(problem)
        , m_loads(loads)
        , m_budget(budget)
        , m_used(problem.compartments().size())
        , m_bySize(problem.compartments().size())
    {
        for (const Load &load : loads) {
            ++m_used[load.compartment];
            m_amounts.push_back(amountsOf(load));
        }
        std::iota(m_bySize.begin(), m_bySize.end(), CompartmentIndex{0});
        std::ranges::stable_sort(m_bySize, {}, [&](CompartmentIndex c) { return sizeOf(c); });
    }

    void run()
    {
        std::vector<std::size_t> open;
        for (std::size_t load = 0; load < m_loads.size(); ++load) {
            if (!m_loads[load].pinned)
                open.push_back(load);
        }
        std::ranges::stable_sort(open, {}, [&](std::size_t load) { return m_amounts[load]; });
        for (std::size_t at = 0; at < open.size() && m_allowance > 0 && !m_budget.expired(); ++at) {
            if (std::ranges::none_of(m_loads[open[at]].items, &Item::pinned))
                downsize(open[at], open[at + 1 < open.size() ? at + 1 : 0]);
        }
    }

private:
    using Amounts = std::array<double, 3>; ///< space, volume and weight

    [[nodiscard]] Amounts sizeOf(CompartmentIndex c) const
    {
        const auto limitOf = [&](MeasureIndex m) {
            const std::optional<Amount> limit = m_problem.limit(c, m);
            return limit ? limit->toDouble() : std::numeric_limits<double>::infinity();
        };
        return {m_problem.hasPositions() ? spaceIn(m_problem, c) : 0, limitOf(volumeMeasure), limitOf(weightMeasure)};
    }

    [[nodiscard]] Amounts amountsOf(const Load &load) const
    {
        Amounts amounts{m_problem.hasPositions() ? spaceTaken(m_problem, load) : 0};
        for (const Item &item : load.items) {
            amounts[1] += (m_problem.use(item.package, volumeMeasure) * item.quantity).toDouble();
            amounts[2] += (m_problem.use(item.package, weightMeasure) * item.quantity).toDouble();
        }
        return amounts;
    }

    [[nodiscard]] bool mayReplace(CompartmentIndex smaller, CompartmentIndex larger) const
    {
        const MeasureIndex waste = m_problem.wasteMeasure();
        return m_used[smaller] < m_problem.vehicleOf(smaller).count
               && m_problem.vehicleOf(smaller).cost <= m_problem.vehicleOf(larger).cost
               && (m_problem.goal() != Goal::LeastWaste
                   || m_problem.limit(smaller, waste) <= m_problem.limit(larger, waste));
    }

    /// Alone, or else after the partner has taken what it can.
    void downsize(std::size_t index, std::size_t partner)
    {
        Load &load = m_loads[index];
        const CompartmentIndex larger = load.compartment;
        const Count unit = load.unit;
        for (const CompartmentIndex smaller : m_bySize) {
            if (sizeOf(smaller) >= sizeOf(larger) || --m_allowance < 0)
                break;
            if (!mayReplace(smaller, larger))
                continue;
            load.compartment = smaller;
            load.unit = 0;
            if (refill({index}) || (partner != index && refill({partner, index}))) {
                --m_used[larger];
                ++m_used[smaller];
                return;
            }
        }
        load.compartment = larger;
        load.unit = unit;
    }

    bool refill(const std::vector<std::size_t> &chosen)
    {
        constexpr double rounding = 1 + 1e-9;
        for (std::size_t m = 0; m < Amounts().size(); ++m) {
            double spare = 0;
            for (const std::size_t load : chosen)
                spare += sizeOf(m_loads[load].compartment)[m] * rounding - m_amounts[load][m];
            if (spare < 0)
                return false;
        }
        for (const std::size_t load : chosen) {
            for (const Item &item : m_loads[load].items)
                m_allowance -= item.quantity;
        }
        if (m_allowance < 0 || !reload(m_problem, m_loads, chosen, std::nullopt, m_budget))
            return false;
        for (const std::size_t load : chosen)
            m_amounts[load] = amountsOf(m_loads[load]);
        return true;
    }

    const Problem &m_problem;
    std::vector<Load> &m_loads;
    const Budget &m_budget;
    std::vector<Count> m_used; ///< by compartment
    std::vector<CompartmentIndex> m_bySize;
    std::vector<Amounts> m_amounts; ///< by load
    Count m_allowance = mostDownsizingWork;
};

} // namespace

void takeSmallerVehicles(const Problem &problem, Plan &plan, const Budget &budget)
{
    if (problem.compartments().size() > 1)
        Downsizer(problem, plan.loads, budget).run();
}

} // namespace loadwright::finish
