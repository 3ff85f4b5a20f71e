#include "engine/search/lp/glpk.h"

#include "engine/model/errors.h"
#include "engine/search/lp/glpk_guard.h"

#include <glpk.h>

namespace loadwright::lp {
namespace {

int fromOne(std::size_t index) { return static_cast<int>(index) + 1; }

int boundType(Range range)
{
    if (range.min == -infinity)
        return range.max == infinity ? GLP_FR : GLP_UP;
    if (range.max == infinity)
        return GLP_LO;
    return range.min == range.max ? GLP_FX : GLP_DB;
}

/// Reads one column's figure.
template <class T>
T read(T (*getter)(glp_prob *, int), glp_prob *problem, std::size_t index)
{
    T result{};
    guarded([&] { result = getter(problem, fromOne(index)); });
    return result;
}

std::vector<double> readAll(double (*getter)(glp_prob *, int), glp_prob *problem, std::size_t count)
{
    std::vector<double> result(count);
    for (std::size_t index = 0; index < count; ++index)
        result[index] = getter(problem, fromOne(index));
    return result;
}

/// Empty while the simplex method has not reached a verdict.
std::optional<ProgramStatus> verdictOf(glp_prob *problem)
{
    switch (glp_get_status(problem)) {
    case GLP_OPT:
        return ProgramStatus::Optimal;
    case GLP_NOFEAS:
        return ProgramStatus::Infeasible;
    case GLP_UNBND:
        return ProgramStatus::Unbounded;
    default:
        return std::nullopt;
    }
}

glp_smcp optionsFor(LinearProgram::Method method, int iterations)
{
    const bool primal = method == LinearProgram::Method::Primal;
    glp_smcp options;
    glp_init_smcp(&options);
    options.msg_lev = GLP_MSG_OFF;
    options.meth = primal ? GLP_PRIMAL : GLP_DUALP;
    options.r_test = primal ? GLP_RT_HAR : GLP_RT_FLIP;
    options.it_lim = iterations;
    return options;
}

} // namespace

LinearProgram::LinearProgram(Sense sense)
    : m_generation(acquireEnvironment())
{
    guarded([&] {
        m_problem = glp_create_prob();
        glp_set_obj_dir(m_problem, sense == Sense::Minimise ? GLP_MIN : GLP_MAX);
    });
}

LinearProgram::~LinearProgram()
{
    if (isAlive(m_generation))
        glp_delete_prob(m_problem);
    releaseEnvironment(m_generation);
}

glp_prob *LinearProgram::handle() const
{
    if (!isAlive(m_generation))
        throw SolverFailure("GLPK failed earlier, and this program was lost with it");
    return m_problem;
}

void LinearProgram::stage(std::span<const Term> terms)
{
    m_indices.resize(1);
    m_coefficients.resize(1);
    for (const Term &term : terms) {
        m_indices.push_back(fromOne(term.index));
        m_coefficients.push_back(term.coefficient);
    }
}

void LinearProgram::stage(std::span<const std::size_t> indices)
{
    m_indices.resize(1);
    for (const std::size_t index : indices)
        m_indices.push_back(fromOne(index));
}

RowIndex LinearProgram::addRow(Range range, std::span<const Term> terms)
{
    stage(terms);
    int row = 0;
    guarded([&, problem = handle()] {
        row = glp_add_rows(problem, 1);
        glp_set_row_bnds(problem, row, boundType(range), range.min, range.max);
        glp_set_mat_row(problem, row, static_cast<int>(terms.size()), m_indices.data(), m_coefficients.data());
    });
    return static_cast<RowIndex>(row - 1);
}

ColumnIndex LinearProgram::addColumn(double cost, Range range, std::span<const Term> terms)
{
    stage(terms);
    int column = 0;
    guarded([&, problem = handle()] {
        column = glp_add_cols(problem, 1);
        glp_set_col_bnds(problem, column, boundType(range), range.min, range.max);
        glp_set_obj_coef(problem, column, cost);
        glp_set_mat_col(problem, column, static_cast<int>(terms.size()), m_indices.data(), m_coefficients.data());
    });
    return static_cast<ColumnIndex>(column - 1);
}

void LinearProgram::removeColumns(std::span<const ColumnIndex> columns)
{
    if (columns.empty())
        return;
    stage(columns);
    guarded([&, problem = handle()] { glp_del_cols(problem, static_cast<int>(columns.size()), m_indices.data()); });
}

void LinearProgram::setRowRange(RowIndex row, Range range)
{
    guarded(
        [&, problem = handle()] { glp_set_row_bnds(problem, fromOne(row), boundType(range), range.min, range.max); });
}

void LinearProgram::setColumnRange(ColumnIndex column, Range range)
{
    guarded([&, problem = handle()] {
        glp_set_col_bnds(problem, fromOne(column), boundType(range), range.min, range.max);
    });
}

void LinearProgram::scale()
{
    guarded([problem = handle()] { glp_scale_prob(problem, GLP_SF_AUTO); });
}

std::size_t LinearProgram::rowCount() const { return static_cast<std::size_t>(glp_get_num_rows(handle())); }

std::size_t LinearProgram::columnCount() const { return static_cast<std::size_t>(glp_get_num_cols(handle())); }

ProgramStatus LinearProgram::solve(const Budget &budget, Method method)
{
    // An iteration's cost grows with the matrix, so the slice shrinks with it.
    constexpr std::size_t workPerSlice = 8'000'000;
    const std::size_t work = 1 + glp_get_num_nz(handle()) + 40 * rowCount() + 4 * columnCount();
    return simplex(budget, method, static_cast<int>(std::clamp<std::size_t>(workPerSlice / work, 60, 5000)));
}

ProgramStatus LinearProgram::reoptimise(const Budget &budget)
{
    glp_prob *problem = handle();
    glp_smcp options = optionsFor(Method::Dual, 200 + 5 * glp_get_num_rows(problem));
    options.tm_lim = millisecondsOf(budget);
    int code = 0;
    guarded([&] {
        code = glp_simplex(problem, &options);
        if (code != 0 && code != GLP_EITLIM)
            glp_std_basis(problem);
    });
    return code == 0 ? verdictOf(problem).value_or(ProgramStatus::Stopped) : ProgramStatus::Stopped;
}

ProgramStatus LinearProgram::simplex(const Budget &budget, Method method, int sliceIterations)
{
    constexpr int mostRestarts = 3;
    constexpr int longestSlice = 100'000'000;
    glp_prob *problem = handle();
    glp_smcp options = optionsFor(method, sliceIterations);

    for (int restarts = 0; !budget.expired();) {
        options.tm_lim = millisecondsOf(budget);
        const double before = objective();
        int code = 0;
        guarded([&] { code = glp_simplex(problem, &options); });
        if (code == GLP_EBOUND)
            return ProgramStatus::Infeasible;
        if (code == GLP_EITLIM || code == GLP_ETMLIM) {
            // Each slice forgets GLPK's guard against stalling, so a slice that gained nothing is made longer.
            if (objective() == before)
                options.it_lim = std::min(options.it_lim + options.it_lim / 2, longestSlice);
            continue;
        }
        if (const std::optional<ProgramStatus> verdict = verdictOf(problem); verdict && code == 0)
            return *verdict;
        if (++restarts > mostRestarts)
            throw SolverFailure("GLPK's simplex method broke down on this problem's numbers");
        options.meth = GLP_PRIMAL;
        options.r_test = GLP_RT_HAR;
        if (code != 0)
            guarded([&] { glp_std_basis(problem); });
    }
    return ProgramStatus::Stopped;
}

double LinearProgram::objective() const { return glp_get_obj_val(handle()); }

std::vector<double> LinearProgram::values() const { return readAll(glp_get_col_prim, handle(), columnCount()); }

double LinearProgram::reducedCost(ColumnIndex column) const { return read(glp_get_col_dual, handle(), column); }

bool LinearProgram::isBasic(ColumnIndex column) const { return read(glp_get_col_stat, handle(), column) == GLP_BS; }

std::vector<double> LinearProgram::duals() const { return readAll(glp_get_row_dual, handle(), rowCount()); }

std::vector<double> LinearProgram::dualRay() const
{
    glp_prob *problem = handle();
    const int rows = glp_get_num_rows(problem);
    const int variable = glp_get_unbnd_ray(problem); // the rows' sums come first, and then the columns
    if (variable == 0 || glp_bf_exists(problem) == 0
        || (variable <= rows ? glp_get_row_stat(problem, variable) : glp_get_col_stat(problem, variable - rows))
               != GLP_BS)
        return {};
    std::vector<double> ray(rowCount() + 1);
    guarded([&] {
        ray[variable <= rows ? glp_get_row_bind(problem, variable) : glp_get_col_bind(problem, variable - rows)] = 1;
        glp_btran(problem, ray.data());
    });
    ray.erase(ray.begin());
    return ray;
}

} // namespace loadwright::lp
