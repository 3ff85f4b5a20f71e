#include "engine/binpacking/bounds/fleet_lp.h"

#include <algorithm>
#include <array>

namespace loadwright::binpacking {
namespace {

constexpr int mostRoutingRounds = 30;
constexpr std::size_t mostRoutingsForRow = 6;

} // namespace

FleetLp::FleetLp(const Instance &instance, const FleetRelaxation &relaxation)
    : m_instance(instance)
    , m_relaxation(relaxation)
    , m_dearest(static_cast<double>(dearestCost(instance)))
{
    for (std::size_t row = 0; row < relaxation.goods.size() + instance.types().size(); ++row)
        m_program.addRow(lp::equalTo(0));
    for (const BinIndex t : relaxation.typeOf) {
        for (const Scaled capacity : instance.capacity(t)) {
            m_program.addRow(lp::atLeast(0));
            m_perUnit.push_back(1 / static_cast<double>(std::max<Scaled>(capacity, 1)));
        }
    }
    addBins();
    for (lp::RowIndex row = capacityRow(0, 0); row < m_program.rowCount(); ++row)
        m_program.addColumn(DualPrices::highest, {}, std::array{lp::Term{row, 1}});
    m_firstRouting = m_program.columnCount();
    for (std::size_t g = 0; g < relaxation.goods.size(); ++g) {
        for (RoleIndex role = 0; role < relaxation.typeOf.size(); ++role) {
            if (relaxation.goods[g].roles[role])
                addRouting({g, std::vector(relaxation.goods[g].itemTypes.size(), static_cast<std::uint8_t>(role))});
        }
    }
    setMargin(0);
}

/// It counts the room to spare, in whole capacities.
lp::RowIndex FleetLp::capacityRow(RoleIndex role, std::size_t dimension) const
{
    return m_relaxation.goods.size() + m_instance.types().size() + role * m_instance.dimensions() + dimension;
}

void FleetLp::addBins()
{
    for (BinIndex t = 0; t < m_instance.types().size(); ++t) {
        m_program.addColumn(static_cast<double>(m_instance.types()[t].cost) / m_dearest, {},
                            std::array{lp::Term{m_relaxation.goods.size() + t, -1}});
    }
    for (RoleIndex role = 0; role < m_relaxation.typeOf.size(); ++role) {
        std::vector<lp::Term> terms{{m_relaxation.goods.size() + m_relaxation.typeOf[role], 1}};
        for (std::size_t d = 0; d < m_instance.dimensions(); ++d)
            terms.push_back({capacityRow(role, d), 1});
        m_program.addColumn(0, {}, terms);
    }
}

void FleetLp::addRouting(Routing routing)
{
    const std::size_t dimensions = m_instance.dimensions();
    const std::vector<ItemTypeIndex> &itemTypes = m_relaxation.goods[routing.goods].itemTypes;
    ResidualCapacity residuals(m_perUnit.size());
    for (std::size_t i = 0; i < itemTypes.size(); ++i) {
        occupy(std::span(residuals).subspan(routing.roles[i] * dimensions), m_instance.size(itemTypes[i]),
               m_instance.counts()[itemTypes[i]]);
    }
    std::vector<lp::Term> terms{{routing.goods, 1}};
    for (std::size_t i = 0; i < residuals.size(); ++i) {
        if (residuals[i] != 0)
            terms.push_back({capacityRow(0, 0) + i, static_cast<double>(residuals[i]) * m_perUnit[i]});
    }
    m_program.addColumn(0, {}, terms);
    m_routings.push_back(std::move(routing));
}

/// Drops the half that would add the most to the cost.
void FleetLp::dropIdleRoutings()
{
    if (m_routings.size() <= mostRoutingsForRow * m_program.rowCount())
        return;
    std::vector<std::pair<double, lp::ColumnIndex>> idle;
    for (std::size_t i = 0; i < m_routings.size(); ++i) {
        if (!m_program.isBasic(columnOf(i)))
            idle.emplace_back(m_program.reducedCost(columnOf(i)), columnOf(i));
    }
    std::ranges::sort(idle, std::greater{});
    std::vector<lp::ColumnIndex> columns;
    for (const auto &[reducedCost, column] : std::span(idle).first(idle.size() / 2)) {
        columns.push_back(column);
        m_routings[column - m_firstRouting].roles.clear();
    }
    m_program.removeColumns(columns);
    std::erase_if(m_routings, [](const Routing &routing) { return routing.roles.empty(); });
}

void FleetLp::setMargin(double margin)
{
    m_demand = 1 + margin;
    for (std::size_t g = 0; g < m_relaxation.goods.size(); ++g)
        m_program.setRowRange(g, lp::equalTo(m_demand));
}

/// Its saving is minus its price.
FleetLp::Routing FleetLp::cheapestRouting(std::size_t g, std::span<const double> pricePerUnit) const
{
    const Goods &goods = m_relaxation.goods[g];
    Routing routing{g};
    for (const ItemTypeIndex k : goods.itemTypes) {
        const std::span<const Scaled> size = m_instance.size(k);
        std::pair<double, RoleIndex> cheapest(lp::infinity, 0);
        for (RoleIndex role = 0; role < m_relaxation.typeOf.size(); ++role) {
            if (!goods.roles[role])
                continue;
            const double price = weightedSum(size, pricePerUnit.subspan(role * size.size()));
            if (price < cheapest.first)
                cheapest = {price, role};
        }
        routing.roles.push_back(static_cast<std::uint8_t>(cheapest.second));
        routing.saving -= cheapest.first * static_cast<double>(m_instance.counts()[k]);
    }
    return routing;
}

std::vector<FleetLp::Routing> FleetLp::cheaperRoutings()
{
    const std::vector<double> duals = m_program.duals();
    std::vector<double> pricePerUnit = m_perUnit;
    for (std::size_t i = 0; i < pricePerUnit.size(); ++i)
        pricePerUnit[i] *= duals[capacityRow(0, 0) + i];
    std::vector<Routing> routings;
    for (std::size_t g = 0; g < m_relaxation.goods.size(); ++g) {
        Routing routing = cheapestRouting(g, pricePerUnit);
        routing.saving = (routing.saving + duals[g]) * m_demand;
        if (routing.saving > 1e-6 + 1e-9 * duals[g])
            routings.push_back(std::move(routing));
    }
    m_work += static_cast<std::int64_t>(m_instance.itemTypeCount() * m_perUnit.size());
    return routings;
}

std::optional<FleetLpSolution> FleetLp::solve(const FleetRanges &ranges, Scaled below, const Budget &budget)
{
    using Method = lp::LinearProgram::Method;
    for (std::size_t i = 0; i < ranges.size(); ++i)
        m_program.setColumnRange(i, {static_cast<double>(ranges[i].least), static_cast<double>(ranges[i].most)});
    for (int round = 0;; ++round) {
        m_work += static_cast<std::int64_t>(20'000 + 500 * m_routings.size());
        if (m_program.solve(budget, round == 0 ? Method::Dual : Method::Primal) != lp::ProgramStatus::Optimal)
            return std::nullopt;
        std::vector<Routing> cheaper = cheaperRoutings();
        const double cost = m_program.objective() * m_dearest;
        double saving = 0;
        for (const Routing &routing : cheaper)
            saving += routing.saving * m_dearest;
        // Half of a margin may be lost to poor routing, as it is only a guess at the room that packing needs.
        const double negligible = 0.1 + (1e-7 + (m_demand - 1) / 2) * cost;
        if (round == mostRoutingRounds || saving < negligible || cost - saving > static_cast<double>(below))
            return solution();
        dropIdleRoutings();
        for (Routing &routing : cheaper)
            addRouting(std::move(routing));
    }
}

FleetLpSolution FleetLp::solution() const
{
    const std::vector<double> values = m_program.values();
    const std::span bins = std::span(values).first(m_instance.types().size() + m_relaxation.typeOf.size());
    const std::span overflows = std::span(values).subspan(bins.size(), m_perUnit.size());
    return {{bins.begin(), bins.end()}, m_program.objective() * m_dearest, std::ranges::max(overflows) > 1e-7};
}

std::vector<double> FleetLp::shares() const
{
    const std::vector<double> values = m_program.values();
    std::vector<double> shares(m_instance.itemTypeCount() * m_relaxation.typeOf.size());
    for (std::size_t r = 0; r < m_routings.size(); ++r) {
        const std::vector<ItemTypeIndex> &itemTypes = m_relaxation.goods[m_routings[r].goods].itemTypes;
        for (std::size_t i = 0; i < itemTypes.size() && values[columnOf(r)] > 0; ++i)
            shares[itemTypes[i] * m_relaxation.typeOf.size() + m_routings[r].roles[i]] +=
                values[columnOf(r)] / m_demand;
    }
    return shares;
}

DualPrices FleetLp::prices() const
{
    const std::vector<double> duals = m_program.duals();
    return {m_instance, m_relaxation, std::span(duals).subspan(capacityRow(0, 0))};
}

} // namespace loadwright::binpacking
