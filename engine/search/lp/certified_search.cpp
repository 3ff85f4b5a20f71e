#include "engine/search/lp/certified_search.h"

#include <algorithm>
#include <cassert>
#include <cmath>

namespace loadwright::lp {

CertifiedSearch::CertifiedSearch(const IntegerProgram &program, LinearProgram &relaxation)
    : m_program(program)
    , m_relaxation(relaxation)
    , m_sign(program.sense() == Sense::Maximise ? 1 : -1)
    , m_roundoff(4 * std::numeric_limits<double>::epsilon()
                 + static_cast<long double>(program.rowCount() + program.columns().size() + 4)
                       * std::numeric_limits<long double>::epsilon())
    , m_pseudocosts(program.columns().size() + 1)
{
    for (const IntegerProgram::Column &column : program.columns()) {
        assert(column.range.min >= 0);
        m_ranges.push_back(column.range);
        m_isWhole = m_isWhole && column.domain == Domain::Whole && column.cost == std::round(column.cost);
    }
}

/// Whether some row is certainly broken by all values within these ranges.
bool CertifiedSearch::breaksARow(std::span<const Range> ranges) const
{
    for (RowIndex row = 0; row < m_program.rowCount(); ++row) {
        long double least = 0;
        long double most = 0;
        for (const auto &[column, coefficient] : m_program.terms(row)) {
            if (coefficient == 0)
                continue;
            const long double low = coefficient - m_roundoff * std::abs(coefficient);
            const long double high = coefficient + m_roundoff * std::abs(coefficient);
            least += low * (low > 0 ? ranges[column].min : ranges[column].max);
            most += high * (high > 0 ? ranges[column].max : ranges[column].min);
        }
        const auto [min, max] = m_program.range(row);
        if (least > max + m_roundoff * std::abs(max) || most < min - m_roundoff * std::abs(min))
            return true;
    }
    return false;
}

/// With y = weight × multipliers, cx = y(Ax) + (c − yA)x. This is the most that the right side can be within the
/// ranges of the rows and the columns, rounded up. The costs c count `ofObjective` times.
double CertifiedSearch::lagrangian(std::span<const double> multipliers, double weight, double ofObjective) const
{
    const auto raised = [&](long double term) { return term + m_roundoff * std::abs(term); };
    std::vector<long double> reducedCosts;
    reducedCosts.reserve(m_ranges.size());
    for (const IntegerProgram::Column &column : m_program.columns())
        reducedCosts.push_back(raised(ofObjective * column.cost));
    long double total = 0;
    for (RowIndex row = 0; row < multipliers.size(); ++row) {
        const long double multiplier = weight * multipliers[row];
        const double side = multiplier > 0 ? m_program.range(row).max : m_program.range(row).min;
        if (multiplier == 0 || !std::isfinite(multiplier * side))
            continue;
        total += raised(multiplier * side);
        for (const Term &term : m_program.terms(row))
            reducedCosts[term.index] += raised(-multiplier * term.coefficient);
    }
    for (ColumnIndex column = 0; column < m_ranges.size(); ++column)
        total +=
            raised(reducedCosts[column] * (reducedCosts[column] > 0 ? m_ranges[column].max : m_ranges[column].min));
    const auto rounded = static_cast<double>(total);
    return rounded < total ? std::nextafter(rounded, infinity) : rounded;
}

double CertifiedSearch::boundFrom(std::span<const double> duals, double weight) const
{
    const double bound = lagrangian(duals, m_sign * weight, m_sign);
    return m_isWhole ? std::floor(bound) : bound;
}

double CertifiedSearch::rootBound() const
{
    // A column without an upper limit needs a reduced cost that is certainly negative, which larger duals give it.
    const std::vector<double> duals = m_relaxation.duals();
    return m_sign * std::min(boundFrom(duals), boundFrom(duals, 1 + 1e-9));
}

bool CertifiedSearch::isProvedInfeasible() const
{
    const std::vector<double> ray = m_relaxation.dualRay();
    return lagrangian(ray, 1, 0) < 0 || lagrangian(ray, -1, 0) < 0;
}

bool CertifiedSearch::offer(std::span<const double> values)
{
    std::vector<Range> point;
    double objective = 0;
    for (ColumnIndex column = 0; column < values.size(); ++column) {
        point.push_back(equalTo(values[column]));
        objective += m_sign * m_program.columns()[column].cost * values[column];
    }
    if ((m_best && objective <= *m_best) || breaksARow(point))
        return false;
    m_best = objective;
    return true;
}

/// Whether a node with this bound is done with. Its bound is kept, so the tolerance here cannot make bound() false.
bool CertifiedSearch::closes(double bound)
{
    if (!m_best || bound > *m_best + (m_isWhole ? 1e-13 : 1e-7) * (1 + std::abs(*m_best)))
        return false;
    m_closedBound = std::max(m_closedBound, bound);
    return true;
}

ProgramStatus CertifiedSearch::run(const Budget &budget, std::int64_t maxNodes, const Report &onSolution)
{
    visit({}, budget, onSolution);
    for (std::int64_t nodes = 1; !m_open.empty(); ++nodes) {
        if (nodes >= maxNodes || budget.expired())
            return ProgramStatus::Stopped;
        const Node node = m_open.back();
        m_open.pop_back();
        if (!closes(node.bound)) {
            enter(node);
            visit(node, budget, onSolution);
        }
    }
    return m_closedBound == -infinity ? ProgramStatus::Infeasible : ProgramStatus::Optimal;
}

double CertifiedSearch::bound() const
{
    double bound = m_closedBound;
    for (const Node &node : m_open)
        bound = std::max(bound, node.bound);
    return m_sign * bound;
}

void CertifiedSearch::enter(const Node &node)
{
    const auto setRange = [&](ColumnIndex column, Range range) {
        m_ranges[column] = range;
        m_relaxation.setColumnRange(column, range);
    };
    for (; m_trail.size() > node.depth; m_trail.pop_back())
        setRange(m_trail.back().first, m_trail.back().second);
    m_trail.emplace_back(node.column, m_ranges[node.column]);
    setRange(node.column, node.range);
}

void CertifiedSearch::visit(const Node &node, const Budget &budget, const Report &onSolution)
{
    if (breaksARow(m_ranges))
        return;
    const ProgramStatus status = m_relaxation.reoptimise(budget);
    if (status == ProgramStatus::Infeasible && isProvedInfeasible())
        return;
    if (status == ProgramStatus::Optimal && std::abs(node.move) > 1e-6) {
        const double loss =
            std::max(node.parentObjective - m_sign * m_relaxation.objective(), 0.0) / std::abs(node.move);
        for (const ColumnIndex column : {node.column, m_ranges.size()}) {
            m_pseudocosts[column].at(node.move > 0 ? 1 : 0).total += loss;
            ++m_pseudocosts[column].at(node.move > 0 ? 1 : 0).branches;
        }
    }
    const double bound = std::min(node.bound, boundFrom(m_relaxation.duals()));
    if (closes(bound))
        return;

    std::vector<double> values = m_relaxation.values();
    std::vector<double> rounded;
    for (ColumnIndex column = 0; column < values.size(); ++column) {
        values[column] = std::fmin(std::fmax(values[column], m_ranges[column].min), m_ranges[column].max);
        const bool whole = m_program.columns()[column].domain == Domain::Whole;
        rounded.push_back(whole ? std::round(values[column]) : values[column]);
    }
    if (offer(rounded))
        onSolution(std::move(rounded), m_sign * *m_best);
    if (closes(bound))
        return;
    if (const std::optional<ColumnIndex> column = branchingColumn(values))
        branch(*column, values[*column], bound);
    else
        m_closedBound = std::max(m_closedBound, std::min(bound, boundFrom({})));
}

/// GLPK's tolerances can make a solution look whole that is none, so any column that is not fixed may be chosen.
std::optional<ColumnIndex> CertifiedSearch::branchingColumn(std::span<const double> values) const
{
    const auto loss = [&](ColumnIndex column, std::size_t side, double move) {
        const Pseudocost &own = m_pseudocosts[column].at(side);
        const Pseudocost &known = own.branches > 0 ? own : m_pseudocosts.back().at(side);
        return move * (1e-9 + known.total / std::max(known.branches, 1.0));
    };
    std::optional<ColumnIndex> best;
    std::pair bestRank(-1.0, false);
    for (ColumnIndex column = 0; column < values.size(); ++column) {
        if (m_program.columns()[column].domain != Domain::Whole || m_ranges[column].min == m_ranges[column].max)
            continue;
        const double fraction = values[column] - std::floor(values[column]);
        const std::pair rank(loss(column, 0, fraction) * loss(column, 1, 1 - fraction),
                             values[column] > m_ranges[column].min);
        if (rank > bestRank) {
            best = column;
            bestRank = rank;
        }
    }
    return best;
}

void CertifiedSearch::branch(ColumnIndex column, double value, double bound)
{
    const auto [min, max] = m_ranges[column];
    const double below = std::max(min, std::ceil(value) - 1);
    assert(below < max);
    const double objective = m_sign * m_relaxation.objective();
    m_open.push_back({bound, m_trail.size(), column, {min, below}, below - value, objective});
    m_open.push_back({bound, m_trail.size(), column, {below + 1, max}, below + 1 - value, objective});
    if (value - below < 0.5) // the nearer side first
        std::swap(m_open.back(), m_open[m_open.size() - 2]);
}

} // namespace loadwright::lp
