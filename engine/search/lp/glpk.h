// Linear programs on GLPK's simplex method, kept between solves so that each starts from the last basis.
// All of it is floating point: round and re-check what comes out before it becomes a plan or a bound.
// For whole-number variables see glpk_integer.h.
#pragma once

#include "engine/search/budget.h"

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

struct glp_prob;

namespace loadwright::lp {

using RowIndex = std::size_t;    ///< from 0
using ColumnIndex = std::size_t; ///< from 0

inline constexpr double infinity = std::numeric_limits<double>::infinity();

enum class Sense : std::uint8_t { Minimise, Maximise };

/// The values that a column, or a row's sum, may take.
struct Range {
    double min = 0;
    double max = infinity;
};

[[nodiscard]] constexpr Range atMost(double max) { return {-infinity, max}; }
[[nodiscard]] constexpr Range atLeast(double min) { return {min, infinity}; }
[[nodiscard]] constexpr Range equalTo(double value) { return {value, value}; }

/// A coefficient. In a row, `index` names a column; in a column, a row. No index may occur twice in one list.
struct Term {
    std::size_t index = 0;
    double coefficient = 0;
};

enum class ProgramStatus : std::uint8_t {
    Optimal,
    Infeasible,
    Unbounded,
    Stopped, ///< by the budget or a limit; nothing is proved
};

/// Create, use and destroy it on one thread. An error inside GLPK throws SolverFailure, and so does every later
/// call on any program that the thread held at the time.
class LinearProgram {
public:
    enum class Method : std::uint8_t {
        Primal, ///< best after new columns or costs
        Dual,   ///< best after new rows or bounds
    };

    explicit LinearProgram(Sense sense);
    ~LinearProgram();
    LinearProgram(const LinearProgram &) = delete;
    LinearProgram &operator=(const LinearProgram &) = delete;

    RowIndex addRow(Range range, std::span<const Term> terms = {});
    ColumnIndex addColumn(double cost, Range range = {}, std::span<const Term> terms = {});
    /// Those that remain keep their order and are numbered anew. Removing only non-basic ones keeps the warm start.
    void removeColumns(std::span<const ColumnIndex> columns);
    void setRowRange(RowIndex row, Range range);
    void setColumnRange(ColumnIndex column, Range range);
    /// Equilibrates rows and columns, for coefficients of very different magnitudes. Results keep their units.
    void scale();

    [[nodiscard]] std::size_t rowCount() const;
    [[nodiscard]] std::size_t columnCount() const;

    /// Looks at the budget between slices of iterations, which are counted and not timed, so that it is repeatable.
    ProgramStatus solve(const Budget &budget, Method method = Method::Primal);
    /// One short try of the dual method, after a few ranges have changed. Where it stalls or breaks down, it is
    /// Stopped.
    ProgramStatus reoptimise(const Budget &budget);

    /// These describe the last solve, and are meaningful when it was Optimal.
    [[nodiscard]] double objective() const;
    [[nodiscard]] std::vector<double> values() const;
    [[nodiscard]] double reducedCost(ColumnIndex column) const;
    [[nodiscard]] bool isBasic(ColumnIndex column) const;
    /// By row: the objective's change for one more unit of the row's binding bound.
    [[nodiscard]] std::vector<double> duals() const;
    /// After Infeasible: by row, the multipliers that GLPK holds to show it, up to their sign. Empty when it has none.
    [[nodiscard]] std::vector<double> dualRay() const;

private:
    friend class BranchAndCut;

    [[nodiscard]] glp_prob *handle() const;
    ProgramStatus simplex(const Budget &budget, Method method, int sliceIterations);
    void stage(std::span<const Term> terms);
    void stage(std::span<const std::size_t> indices);

    glp_prob *m_problem = nullptr;
    std::uint64_t m_generation = 0;
    std::vector<int> m_indices; ///< from 1, as GLPK wants them
    std::vector<double> m_coefficients;
};

} // namespace loadwright::lp
