#pragma once

#include "engine/search/lp/glpk.h"

namespace loadwright::lp {

enum class Domain : std::uint8_t { Whole, Real };

/// A model as plain data; it holds nothing of GLPK's.
class IntegerProgram {
public:
    struct Column {
        double cost = 0;
        Range range{};
        Domain domain = Domain::Whole;
    };

    explicit IntegerProgram(Sense sense)
        : m_sense(sense)
    {}

    /// The range of a Whole column has whole ends.
    ColumnIndex addColumn(double cost, Range range = {0, 1}, Domain domain = Domain::Whole);
    RowIndex addRow(Range range, std::span<const Term> terms);
    void setCost(ColumnIndex column, double cost) { m_columns[column].cost = cost; }

    [[nodiscard]] Sense sense() const { return m_sense; }
    [[nodiscard]] const std::vector<Column> &columns() const { return m_columns; }
    [[nodiscard]] std::size_t rowCount() const { return m_rows.size(); }
    [[nodiscard]] std::size_t termCount() const { return m_terms.size(); }
    [[nodiscard]] Range range(RowIndex row) const { return m_rows[row]; }
    [[nodiscard]] std::span<const Term> terms(RowIndex row) const;
    /// Whether all columns are Whole, all costs and coefficients are whole, and no finite number is larger than this.
    [[nodiscard]] bool isWholeWithin(double largest) const;
    /// Whether these values, one for each column, meet every row, range and domain.
    [[nodiscard]] bool admits(std::span<const double> values) const;

private:
    Sense m_sense;
    std::vector<Column> m_columns;
    std::vector<Range> m_rows;
    std::vector<Term> m_terms;
    std::vector<std::size_t> m_firstTerm{0}; ///< by row, and one past the end
};

} // namespace loadwright::lp
