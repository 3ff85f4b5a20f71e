#include "engine/knapsack/milp/assignment_program.h"

#include "engine/knapsack/profit.h"
#include "engine/search/conflict_set.h"
#include "engine/search/partial_packing.h"
#include "engine/search/residual_capacity.h"

#include <array>
#include <map>
#include <numeric>

namespace loadwright::knapsack {

Criterion Criterion::zero(const CapacityModel &model)
{
    return {std::vector<Int128>(model.itemTypes().size()), std::vector<Int128>(model.bins().size())};
}

Criterion Criterion::netValue(const CapacityModel &model)
{
    Criterion criterion;
    for (const ItemType &itemType : model.itemTypes())
        criterion.perPiece.push_back(itemType.value);
    for (BinIndex type = 0; type < model.bins().size(); ++type)
        criterion.perBin.push_back(-chargeFor(model, type));
    return criterion;
}

Int128 Criterion::of(const Packing &packing) const
{
    Int128 total = 0;
    for (const Bin &bin : packing) {
        total += perBin[bin.type] * bin.repeat;
        for (const Lot &lot : bin.lots)
            total += perPiece[lot.itemType] * lot.count * bin.repeat;
    }
    return total;
}

Count AssignmentProgram::pairsOf(const CapacityModel &model, std::span<const Count> units)
{
    return std::reduce(units.begin(), units.end()) * std::ssize(model.itemTypes());
}

AssignmentProgram::AssignmentProgram(const CapacityModel &model, std::span<const Count> units, Required required)
    : m_model(model)
    , m_firstUnit{0}
    , m_pieces(model.itemTypes().size())
{
    for (BinIndex type = 0; type < units.size(); ++type) {
        for (Count unit = 0; unit < units[type]; ++unit)
            addUnit(type, unit > 0);
        m_firstUnit.push_back(m_units.size());
    }
    for (ItemTypeIndex k = 0; k < m_pieces.size(); ++k) {
        const auto count = static_cast<double>(model.itemTypes()[k].count);
        if (required == Required::Forced && model.itemTypes()[k].mustLoad)
            m_program.addRow(lp::equalTo(count), m_pieces[k]);
        else if (m_pieces[k].size() > 1)
            m_program.addRow(lp::atMost(count), m_pieces[k]);
    }
}

void AssignmentProgram::addUnit(BinIndex type, bool hasTwin)
{
    const std::span<const Scaled> capacity = m_model.capacity(type);
    Unit unit{type};
    std::vector<lp::ColumnIndex> columns;
    for (ItemTypeIndex k = 0; k < m_model.itemTypes().size(); ++k) {
        if (!m_model.fits(k, type))
            continue;
        const Count most = copiesIn(capacity, m_model.size(k), m_model.itemTypes()[k].count);
        columns.push_back(m_program.addColumn(0, {0, static_cast<double>(most)}));
        unit.entries.push_back({k, columns.back()});
        m_pieces[k].push_back({columns.back(), 1});
    }
    if (chargeFor(m_model, type) > 0) {
        unit.used = addIndicator(std::move(columns), Linking::Together);
        if (hasTwin) // bins that are alike are used in order
            m_program.addRow(lp::atMost(0), std::array{lp::Term{*unit.used, 1}, lp::Term{*m_units.back().used, -1}});
    }
    for (std::size_t d = 0; d < capacity.size(); ++d) {
        std::vector<lp::Term> terms;
        for (const Entry &entry : unit.entries)
            terms.push_back({entry.column, static_cast<double>(m_model.size(entry.itemType)[d])});
        if (unit.used)
            terms.push_back({*unit.used, -static_cast<double>(capacity[d])});
        m_program.addRow(lp::atMost(unit.used ? 0 : static_cast<double>(capacity[d])), terms);
    }
    if (m_model.hasSeparation())
        addSeparation(unit);
    m_units.push_back(std::move(unit));
}

lp::ColumnIndex AssignmentProgram::addIndicator(std::vector<lp::ColumnIndex> members, Linking linking)
{
    const lp::ColumnIndex indicator = m_program.addColumn(0);
    std::vector<lp::Term> terms{{indicator, 0}};
    for (const lp::ColumnIndex member : members) {
        terms.push_back({member, 1});
        terms.front().coefficient -= m_program.columns()[member].range.max;
        if (linking == Linking::EachAlone || member == members.back()) {
            m_program.addRow(lp::atMost(0), terms);
            terms = {{indicator, 0}};
        }
    }
    m_indicators.push_back({indicator, std::move(members)});
    return indicator;
}

/// For each label a bin holds one side only: those who bear it, those who avoid it, or one class that does both.
void AssignmentProgram::addSeparation(const Unit &unit)
{
    constexpr std::int64_t bearers = -1;
    constexpr std::int64_t avoiders = -2;
    const Separation &separation = m_model.problem().separation();
    std::map<Separation::Label, std::map<std::int64_t, std::vector<lp::ColumnIndex>>> sides;
    for (const Entry &entry : unit.entries) {
        const Separation::Class own = m_model.itemTypes()[entry.itemType].separation;
        for (const Separation::Label label : separation.bears(own))
            sides[label][std::ranges::binary_search(separation.avoids(own), label) ? own : bearers].push_back(
                entry.column);
        for (const Separation::Label label : separation.avoids(own)) {
            if (!std::ranges::binary_search(separation.bears(own), label))
                sides[label][avoiders].push_back(entry.column);
        }
    }
    for (auto &[label, ofLabel] : sides) {
        if (ofLabel.size() < 2)
            continue;
        std::vector<lp::Term> terms;
        for (auto &[side, columns] : ofLabel)
            terms.push_back({addIndicator(std::move(columns), Linking::EachAlone), 1});
        m_program.addRow(lp::atMost(1), terms);
    }
}

std::vector<lp::Term> AssignmentProgram::termsOf(const Criterion &criterion) const
{
    std::vector<lp::Term> terms;
    for (const Unit &unit : m_units) {
        if (unit.used)
            terms.push_back({*unit.used, static_cast<double>(criterion.perBin[unit.type])});
        for (const Entry &entry : unit.entries)
            terms.push_back({entry.column, static_cast<double>(criterion.perPiece[entry.itemType])});
    }
    return terms;
}

lp::IntegerProgram AssignmentProgram::maximising(const Criterion &criterion) const
{
    lp::IntegerProgram program = m_program;
    for (const lp::Term &term : termsOf(criterion))
        program.setCost(term.index, term.coefficient);
    return program;
}

std::vector<double> AssignmentProgram::valuesOf(const Packing &packing) const
{
    std::vector<double> values(m_program.columns().size());
    std::vector<std::size_t> next = m_firstUnit;
    for (const Bin &bin : packing) {
        for (Count copy = 0; copy < bin.repeat; ++copy) {
            if (next[bin.type] == m_firstUnit[bin.type + 1])
                return {};
            const Unit &unit = m_units[next[bin.type]++];
            for (const Lot &lot : bin.lots)
                values[std::ranges::lower_bound(unit.entries, lot.itemType, {}, &Entry::itemType)->column] +=
                    double(lot.count);
        }
    }
    for (const Indicator &indicator : m_indicators) {
        const auto isPositive = [&](lp::ColumnIndex member) { return values[member] > 0; };
        values[indicator.column] = std::ranges::any_of(indicator.members, isPositive) ? 1 : 0;
    }
    return values;
}

Packing AssignmentProgram::packingOf(std::span<const double> values) const
{
    PartialPacking partial = PartialPacking::of(m_model);
    for (const Unit &unit : m_units) {
        Bin bin{unit.type};
        ResidualCapacity residual = residualOf(m_model.capacity(unit.type));
        ConflictSet conflicts(m_model);
        for (const auto &[itemType, column] : unit.entries) {
            const Count wanted = std::min(static_cast<Count>(values[column]), partial.unpacked[itemType]);
            const Count count = copiesIn(residual, m_model.size(itemType), wanted);
            if (count > 0 && conflicts.join(m_model.itemTypes()[itemType].separation)) {
                bin.lots.push_back({itemType, count});
                occupy(residual, m_model.size(itemType), count);
            }
        }
        partial.load(std::move(bin));
    }
    return std::move(partial.packing);
}

} // namespace loadwright::knapsack
