#include "engine/search/integer_program.h"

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
