#include "engine/search/lp/integer_program.h"

#include <algorithm>
#include <cmath>

namespace loadwright::lp {

ColumnIndex IntegerProgram::addColumn(double cost, Range range, Domain domain)
{
    m_columns.push_back({cost, range, domain});
    return m_columns.size() - 1;
}

RowIndex IntegerProgram::addRow(Range range, std::span<const Term> terms)
{
    m_rows.push_back(range);
    m_terms.insert(m_terms.end(), terms.begin(), terms.end());
    m_firstTerm.push_back(m_terms.size());
    return m_rows.size() - 1;
}

std::span<const Term> IntegerProgram::terms(RowIndex row) const
{
    return std::span(m_terms).subspan(m_firstTerm[row], m_firstTerm[row + 1] - m_firstTerm[row]);
}

bool IntegerProgram::isWholeWithin(double largest) const
{
    const auto isSmall = [&](double number) { return std::isinf(number) || std::abs(number) <= largest; };
    const auto isWhole = [&](double number) { return isSmall(number) && number == std::round(number); };
    const auto hasSmallEnds = [&](Range range) { return isSmall(range.min) && isSmall(range.max); };
    const auto suits = [&](const Column &column) {
        return column.domain == Domain::Whole && isWhole(column.cost) && hasSmallEnds(column.range);
    };
    return std::ranges::all_of(m_columns, suits) && std::ranges::all_of(m_rows, hasSmallEnds)
           && std::ranges::all_of(m_terms, isWhole, &Term::coefficient);
}

bool IntegerProgram::admits(std::span<const double> values) const
{
    const auto within = [](double value, Range range) {
        const double slack = 1e-9 * (1 + std::abs(value));
        return value >= range.min - slack && value <= range.max + slack;
    };
    if (values.size() != m_columns.size())
        return false;
    for (ColumnIndex index = 0; index < values.size(); ++index) {
        const Column &column = m_columns[index];
        const double value = values[index];
        if (!within(value, column.range) || (column.domain == Domain::Whole && value != std::round(value)))
            return false;
    }
    for (RowIndex row = 0; row < rowCount(); ++row) {
        double sum = 0;
        for (const Term &term : terms(row))
            sum += term.index < values.size() ? term.coefficient * values[term.index] : 0;
        if (!within(sum, m_rows[row]))
            return false;
    }
    return true;
}

} // namespace loadwright::lp
