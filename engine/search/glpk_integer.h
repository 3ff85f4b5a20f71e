// Integer programs on GLPK's branch and cut. GLPK cannot be interrupted inside a node, so the search runs on a thread
// of its own while the caller waits; when the budget expires the caller returns at once, and that thread ends at its
// next look at the budget. It is floating point: check each solution exactly before it becomes a plan.
#pragma once

#include "engine/search/glpk.h"

#include <functional>
#include <optional>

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
    /// Whether these values, one for each column, meet every row, range and domain.
    [[nodiscard]] bool admits(std::span<const double> values) const;

private:
    Sense m_sense;
    std::vector<Column> m_columns;
    std::vector<Range> m_rows;
    std::vector<Term> m_terms;
    std::vector<std::size_t> m_firstTerm{0}; ///< by row, and one past the end
};

enum class Branching : std::uint8_t { Penalties, PseudoCosts, MostFractional, FirstFractional };
enum class NodeOrder : std::uint8_t { BestBound, BestProjection, DepthFirst };

struct SearchOptions {
    std::vector<double> start{}; ///< a value for each column; ignored unless the program admits it
    Branching branching = Branching::Penalties;
    NodeOrder nodeOrder = NodeOrder::BestBound;
    bool cuts = false; ///< Gomory, rounding, cover and clique cuts
    int maxNodes = std::numeric_limits<int>::max();
    /// Both are called on the caller's thread: with each better solution, and with each tighter IntegerResult::bound.
    std::function<void(std::span<const double> values)> onSolution{};
    std::function<void(double bound)> onBound{};
};

struct IntegerResult {
    Status status = Status::Stopped; ///< Optimal means within GLPK's tolerance; only `bound` is a proof
    std::vector<double> values{};    ///< the best solution, with Whole columns rounded; empty when there is none
    double objective = 0;
    /// No solution is better. It is widened by GLPK's tolerances, so a whole objective may round it inward.
    std::optional<double> bound{};
};

/// Throws SolverFailure on an error inside GLPK.
IntegerResult solveInteger(IntegerProgram program, const Budget &budget, const SearchOptions &options = {});

} // namespace loadwright::lp
