// The linear relaxation of a knapsack of a few dimensions, by the dual simplex method with long steps on a dense
// inverse. A pivot costs items × dimensions, and a solve from the last basis takes a few: far less than a call to
// GLPK. Its bound is Lagrange's for the prices found, widened by the rounding error, so it holds whatever the
// pivots did.
#pragma once

#include "engine/knapsack/single/knapsack.h"

namespace loadwright::knapsack {

class Relaxation {
public:
    explicit Relaxation(const Knapsack &knapsack);

    /// Takes from 0 to `ranges[item]` copies of each open item into the room. Every other item's range is 0.
    void solve(std::span<const std::size_t> open, std::span<const Count> ranges, std::span<const Scaled> residual,
               WorkLimit &work);

    [[nodiscard]] double bound() const { return m_bound; }
    /// The bound falls by its magnitude for each copy by which an open item departs from the end that it favours.
    [[nodiscard]] double reducedProfit(std::size_t item) const { return m_reduced[item]; }
    /// Of an open item. Within its range, unless the solve was cut short.
    [[nodiscard]] double copies(std::size_t item) const { return m_copies[item]; }
    /// The items that may be fractional; an entry past the items is a dimension's slack.
    [[nodiscard]] const std::vector<std::size_t> &basis() const { return m_basis; }
    /// The profit that one more unit of room would bring.
    [[nodiscard]] double price(std::size_t dimension) const { return m_prices[dimension] * m_scale[dimension]; }

private:
    enum class ColumnStatus : std::uint8_t { Low, High, Basic };
    struct Breakpoint {
        double step = 0;
        double relief = 0; ///< of the leaving variable's excess, once this one has crossed its range
        std::size_t column = 0;
    };

    [[nodiscard]] double dot(const double *vector, std::size_t column) const;
    void resetBasis();
    void evaluate();
    bool pivot();
    void exchange(std::size_t row, std::size_t entering);

    std::size_t m_items;
    std::size_t m_rows;
    std::vector<double> m_scale;   ///< by dimension: 1 ÷ capacity
    std::vector<double> m_columns; ///< the items, then the slacks
    std::vector<double> m_profits;
    std::vector<double> m_ranges;
    std::vector<double> m_reduced;
    std::vector<double> m_copies;
    std::vector<ColumnStatus> m_statuses;
    std::vector<std::size_t> m_open; ///< with the slacks
    std::vector<std::size_t> m_basis;
    std::vector<double> m_inverse; ///< row by row
    std::vector<double> m_prices;
    std::vector<double> m_scratch;
    std::vector<Breakpoint> m_breakpoints;
    double m_bound = 0;
    int m_pivotsSinceReset = 0;
};

} // namespace loadwright::knapsack
