#include "engine/guards/heavy_low.h"
#include "engine/finish/finish.h"
#include "engine/finish/passes.h"
#include "engine/model/space.h"
#include "engine/placement/blocks/fill.h"
#include "engine/rules/core/sight.h"

#include <algorithm>
#include <map>

namespace loadwright {
namespace finish {
namespace {

/// About what one person lifts. Up to this, the order of cartons is left to the search.
constexpr double harmlessOverweightKg = 25;
/// Over all tries. A cap on the work, unlike one on the time, keeps a run repeatable.
constexpr Count mostPiecesRelaid = 10'000;
constexpr std::size_t mostPiecesForABeam = 100;
constexpr int reloadingWidth = 3;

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
    [[nodiscard]] double spaceTaken(PackageIndex p) const { return static_cast<double>(leastSpace(m_problem, p)); }

    [[nodiscard]] std::size_t emptiestLoad() const
    {
        std::vector<double> fills;
        for (const Load &load : m_loads) {
            const Int128 room = spaceOf(m_problem.space(load.compartment).size, m_problem.layout());
            double space = 0;
            for (const Item &item : load.items)
                space += spaceTaken(item.package);
            fills.push_back(load.pinned ? 1 : space / static_cast<double>(room));
        }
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

    /// Fills the loads in turn from their own pieces, and keeps the result only if all are on board again.
    bool reload(const std::vector<std::size_t> &indices, double mostOverweightKg)
    {
        std::vector<Load> loads;
        std::map<PackageIndex, Count> waiting;
        for (const std::size_t index : indices) {
            Load &load = loads.emplace_back(m_loads[index]);
            for (const Item &item : load.items)
                waiting[item.package] += item.pinned ? 0 : 1;
            m_allowance -= std::ssize(load.items);
        }
        for (Load &load : loads) {
            if (m_allowance < 0 || m_budget.expired())
                return false;
            refill(load, waiting, mostOverweightKg);
            if (worstOverweightKg(m_problem, load) > mostOverweightKg)
                return false; // balancing has undone the order
        }
        if (std::ranges::any_of(waiting, [](const auto &entry) { return entry.second > 0; }))
            return false;
        for (std::size_t at = 0; at < indices.size(); ++at)
            m_loads[indices[at]] = std::move(loads[at]);
        return true;
    }

    void refill(Load &load, std::map<PackageIndex, Count> &waiting, double mostOverweightKg) const
    {
        FillRequest request{.compartment = load.compartment,
                            .maxBeamWidth = load.items.size() <= mostPiecesForABeam ? reloadingWidth : 1,
                            .mostOverweightKg = mostOverweightKg,
                            .finish = finishLoad};
        std::ranges::copy_if(load.items, std::back_inserter(request.fixed), &Item::pinned);
        for (const auto &[package, pieces] : waiting)
            request.offers.push_back({package, pieces, spaceTaken(package)});
        load.items = fillCompartment(m_problem, request, m_budget).items;
        for (const Item &item : load.items)
            waiting[item.package] -= item.pinned ? 0 : 1;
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
