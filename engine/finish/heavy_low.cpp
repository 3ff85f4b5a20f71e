#include "engine/guards/heavy_low.h"
#include "engine/finish/finish.h"
#include "engine/finish/passes.h"
#include "engine/finish/reload.h"
#include "engine/rules/core/sight.h"

#include <algorithm>

namespace loadwright {
namespace finish {
namespace {

/// Over all tries. A cap on the work, unlike one on the time, keeps a run repeatable.
constexpr Count mostPiecesRelaid = 10'000;

class Reloader {
public:
    Reloader(const Problem &problem, Plan &plan, const Budget &budget)
        : m_problem(problem)
        , m_loads(plan.loads)
        , m_budget(budget)
    {}

    void run()
    {
        const std::size_t emptiest = emptiestLoad();
        for (std::size_t load = 0; load < m_loads.size() && m_allowance > 0 && !m_budget.expired(); ++load) {
            if (!m_loads[load].pinned)
                lower(load, emptiest);
        }
    }

private:
    [[nodiscard]] std::size_t emptiestLoad() const
    {
        std::vector<double> fills;
        for (const Load &load : m_loads)
            fills.push_back(load.pinned ? 1 : spaceTaken(m_problem, load) / spaceIn(m_problem, load.compartment));
        return std::ranges::min_element(fills) - fills.begin();
    }

    /// Alone, or else with the partner's room; and where that fails, for the worst offenders only.
    void lower(std::size_t load, std::size_t partner)
    {
        const double worst = worstOverweightKg(m_problem, m_loads[load]);
        const bool hasPartner = partner != load && !m_loads[partner].pinned;
        const auto lowersTo = [&](double most) {
            return reload({load}, most) || (hasPartner && reload({load, partner}, most));
        };
        if (worst > harmlessOverweightKg && !lowersTo(harmlessOverweightKg) && worst / 2 > harmlessOverweightKg)
            lowersTo(worst / 2);
    }

    bool reload(const std::vector<std::size_t> &indices, double mostOverweightKg)
    {
        for (const std::size_t index : indices)
            m_allowance -= std::ssize(m_loads[index].items);
        return m_allowance >= 0 && finish::reload(m_problem, m_loads, indices, mostOverweightKg, m_budget);
    }

    const Problem &m_problem;
    std::vector<Load> &m_loads;
    const Budget &m_budget;
    Count m_allowance = mostPiecesRelaid;
};

} // namespace

double worstOverweightKg(const Problem &problem, const Load &load)
{
    const auto weightOf = [&](ItemIndex item) { return problem.package(load.items[item].package).weight.toDouble(); };
    double worst = 0;
    for (const auto &[below, above] : facingPairs(load, solidItems(load), Axis::Z)) {
        if (!load.items[above].pinned && load.items[below].box.high(Axis::Z) == load.items[above].box.low.z)
            worst = std::max(worst, guards::overweightKg(weightOf(above), weightOf(below)));
    }
    return worst;
}

void putHeavyPiecesLow(const Problem &problem, Plan &plan, const Budget &budget)
{
    Reloader(problem, plan, budget).run();
}

} // namespace finish

bool mayBeTopHeavy(const Problem &problem)
{
    double lightestKg = guards::noLimit;
    double heaviestKg = 0;
    for (PackageIndex p = 0; p < problem.packages().size(); ++p) {
        if (problem.mostPieces(p) > 0) {
            lightestKg = std::min(lightestKg, problem.package(p).weight.toDouble());
            heaviestKg = std::max(heaviestKg, problem.package(p).weight.toDouble());
        }
    }
    return problem.layout() != Layout::Floor
           && guards::overweightKg(heaviestKg, lightestKg) > finish::harmlessOverweightKg;
}

} // namespace loadwright
