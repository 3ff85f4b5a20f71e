// Branch and bound in which GLPK only advises. Its duals and its rays are multipliers for the rows, and any multipliers
// give a valid bound; that bound is worked out here, with an allowance for every rounding (Neumaier and Shcherbina
// 2004). So a wrong answer from GLPK costs nodes, and never the truth. Depth first, with pseudocosts and no cuts.
#pragma once

#include "engine/search/lp/integer_program.h"

#include <array>
#include <functional>
#include <optional>

namespace loadwright::lp {

/// Its bounds also hold when each number of the program is off by a few roundings from the one that was meant.
/// No column may be negative.
class CertifiedSearch {
public:
    using Report = std::function<void(std::vector<double> values, double objective)>;

    /// The relaxation has the program's rows and columns. A search leaves it with other column ranges.
    CertifiedSearch(const IntegerProgram &program, LinearProgram &relaxation);

    /// No solution is better. It is as tight as the relaxation's last solve was good, and may be infinite.
    [[nodiscard]] double rootBound() const;
    /// Takes these values as the ones to beat, if they are a solution and the best so far; and says whether it did.
    bool offer(std::span<const double> values);
    /// Reports each better solution. Optimal when bound() has met the best one, to within its own precision.
    ProgramStatus run(const Budget &budget, std::int64_t maxNodes, const Report &onSolution);
    /// After a run: no solution is better.
    [[nodiscard]] double bound() const;

private:
    /// Inside, the objective is always maximised.
    struct Node {
        double bound = infinity;
        std::size_t depth = 0; ///< of its parent
        ColumnIndex column = 0;
        Range range{};
        double move = 0; ///< from the parent's value of the column into the range
        double parentObjective = 0;
    };
    /// The mean loss of objective for each unit that a column was moved.
    struct Pseudocost {
        double total = 0;
        double branches = 0;
    };

    [[nodiscard]] bool breaksARow(std::span<const Range> ranges) const;
    [[nodiscard]] double lagrangian(std::span<const double> multipliers, double weight, double ofObjective) const;
    [[nodiscard]] double boundFrom(std::span<const double> duals, double weight = 1) const;
    [[nodiscard]] bool isProvedInfeasible() const;
    [[nodiscard]] bool closes(double bound);
    [[nodiscard]] std::optional<ColumnIndex> branchingColumn(std::span<const double> values) const;
    void enter(const Node &node);
    void visit(const Node &node, const Budget &budget, const Report &onSolution);
    void branch(ColumnIndex column, double value, double bound);

    const IntegerProgram &m_program;
    LinearProgram &m_relaxation;
    double m_sign;          ///< turns the objective into one to maximise
    long double m_roundoff; ///< the most that a sum can be off, as a share of its terms' magnitudes
    bool m_isWhole = true;  ///< every solution's objective
    std::vector<Range> m_ranges;
    std::vector<std::pair<ColumnIndex, Range>> m_trail; ///< by depth: the range that its branch replaced
    std::vector<Node> m_open;
    std::vector<std::array<Pseudocost, 2>> m_pseudocosts; ///< by column, down and up; last, of all columns
    std::optional<double> m_best;
    double m_closedBound = -infinity;
};

} // namespace loadwright::lp
