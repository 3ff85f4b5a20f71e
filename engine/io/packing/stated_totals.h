// The sums of a column on each basis, to hold against the totals that a file states.
#pragma once

#include "engine/io/packing/line_amounts.h"

namespace loadwright::io {

class ColumnSums {
public:
    void add(const LineAmounts &lines, std::size_t row, const UsedColumn &column);

    [[nodiscard]] std::size_t rows() const { return m_rows; }
    /// The bases on which the column adds up to this figure, allowing for rounding.
    [[nodiscard]] std::vector<Basis> basesGiving(double stated, const UsedColumn &column) const;

private:
    std::array<double, 3> m_byBasis{};
    std::size_t m_rows = 0;
};

/// Looks in the titles and footers for the total of each weight and volume that no totals row has settled.
void findTotalsInText(Job &job);

} // namespace loadwright::io
