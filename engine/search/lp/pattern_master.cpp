#include "engine/search/lp/pattern_master.h"

#include <array>
#include <cmath>
#include <utility>

namespace loadwright {

PatternMaster::PatternMaster(std::size_t itemTypes, std::size_t binTypes, std::optional<double> slackCost)
    : m_itemTypes(itemTypes)
    , m_slacks(slackCost ? itemTypes : 0)
    , m_program(slackCost ? lp::Sense::Minimise : lp::Sense::Maximise)
{
    for (lp::RowIndex row = 0; row < itemTypes + binTypes; ++row)
        m_program.addRow(row < m_slacks ? lp::atLeast(0) : lp::atMost(0));
    for (lp::RowIndex row = 0; row < m_slacks; ++row)
        m_program.addColumn(*slackCost, {}, std::array{lp::Term{row, 1}});
}

bool PatternMaster::add(Bin pattern, double cost)
{
    pattern.repeat = 1;
    mergeLots(pattern.lots);
    if (!m_known.emplace(pattern.type, pattern.lots).second)
        return false;
    std::vector<lp::Term> terms{{m_itemTypes + pattern.type, 1}};
    for (const Lot &lot : pattern.lots)
        terms.push_back({lot.itemType, static_cast<double>(lot.count)});
    m_program.addColumn(cost, {}, terms);
    m_patterns.push_back({std::move(pattern)});
    return true;
}

void PatternMaster::restrictTo(const PartialPacking &rest, const std::function<bool(const Bin &)> &isUsable)
{
    for (lp::RowIndex row = 0; row < m_itemTypes + rest.spare.size(); ++row) {
        const auto left = static_cast<double>(row < m_itemTypes ? rest.unpacked[row] : rest.spare[row - m_itemTypes]);
        m_program.setRowRange(row, row < m_slacks ? lp::atLeast(left) : lp::atMost(left));
    }
    for (std::size_t i = 0; i < m_patterns.size(); ++i) {
        if (const bool usable = isUsable(m_patterns[i].bin); usable != std::exchange(m_patterns[i].usable, usable))
            m_program.setColumnRange(m_slacks + i, usable ? lp::Range{} : lp::equalTo(0));
    }
}

PatternMaster::Priced PatternMaster::price(std::span<const double> smoothings, const Pricer &pricer)
{
    const std::vector<double> duals = m_program.duals();
    Priced outcome = Priced::NothingNew;
    for (std::size_t i = 0; i < smoothings.size() && outcome != Priced::Added && outcome != Priced::RuledOut; ++i)
        outcome = pricer(duals, smoothings[i]);
    return outcome;
}

void PatternMaster::dropIdle(std::size_t among, std::size_t kept)
{
    if (m_patterns.size() < 2 * kept)
        return;
    std::vector<std::pair<double, std::size_t>> idle;
    for (std::size_t i = 0; i < among; ++i) {
        if (!m_program.isBasic(m_slacks + i))
            idle.emplace_back(std::abs(m_program.reducedCost(m_slacks + i)) + (m_patterns[i].usable ? 0 : 0.002), i);
    }
    std::ranges::stable_sort(idle, std::greater{}, &std::pair<double, std::size_t>::first);
    std::vector<lp::ColumnIndex> columns;
    for (const auto &[cost, i] : std::span(idle).first(std::min(idle.size(), m_patterns.size() - kept))) {
        columns.push_back(m_slacks + i);
        m_known.erase({m_patterns[i].bin.type, m_patterns[i].bin.lots});
        m_patterns[i].bin.repeat = 0;
    }
    std::ranges::sort(columns);
    m_program.removeColumns(columns);
    std::erase_if(m_patterns, [](const Pattern &pattern) { return pattern.bin.repeat == 0; });
}

double PatternMaster::reducedCost(const Bin &pattern, double cost, const std::vector<double> &duals) const
{
    cost -= duals[m_itemTypes + pattern.type];
    for (const Lot &lot : pattern.lots)
        cost -= duals[lot.itemType] * static_cast<double>(lot.count);
    return cost;
}

std::vector<PatternMaster::Use> PatternMaster::solution() const
{
    std::vector<Use> uses;
    const std::vector<double> values = m_program.values();
    for (std::size_t i = 0; i < m_patterns.size(); ++i) {
        if (const double times = values[m_slacks + i]; times > 1e-6 && m_patterns[i].usable)
            uses.push_back({m_patterns[i].bin, times});
    }
    return uses;
}

} // namespace loadwright
