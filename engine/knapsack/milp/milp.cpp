#include "engine/knapsack/milp/milp.h"

#include "engine/knapsack/milp/assignment_program.h"
#include "engine/knapsack/milp/starting_packing.h"
#include "engine/knapsack/profit.h"
#include "engine/knapsack/useful_bins.h"
#include "engine/search/lasting.h"
#include "engine/search/run.h"
#include "engine/search/stoppable_budget.h"

#include <cmath>

namespace loadwright::knapsack {
namespace {

constexpr Count maxVariables = 250'000;
constexpr std::size_t maxColumnsForCuts = 3000; ///< on larger programs GLPK's cuts cost more than they give

CapacityModel modelOf(const Problem &problem)
{
    using Rows = CapacityModel::Rows;
    return CapacityModel(problem, problem.goal() == Goal::Replenishment ? Rows::Keep : Rows::Merge);
}

bool isFull(const CapacityModel &model, const Packing &packing)
{
    return profitOf(model, packing).hasSameRequired(requiredProfit(model));
}

/// The bins to model. No better packing of everything costs more than one that is known.
std::vector<Count> unitsFor(const CapacityModel &model, const Packing &known)
{
    std::vector<Count> units = usefulBins(model);
    if (!minimises(model.problem().goal()) || !isFull(model, known))
        return units;
    const Scaled cost = costOf(known, model.bins());
    for (BinIndex type = 0; type < units.size(); ++type) {
        if (model.bins()[type].cost > 0)
            units[type] = std::min(units[type], cost / model.bins()[type].cost);
    }
    return units;
}

std::optional<std::string> sizeObjection(const CapacityModel &model, const Packing &known)
{
    const Count variables = AssignmentProgram::pairsOf(model, unitsFor(model, known));
    if (variables <= maxVariables)
        return std::nullopt;
    return "its model would have " + std::to_string(variables) + " variables, and its limit is "
           + std::to_string(maxVariables);
}

/// Minus the unused capacity, which depends on the pieces when they do not all go.
Criterion leastWaste(const CapacityModel &model)
{
    const Problem &problem = model.problem();
    Criterion criterion;
    for (const ItemType &itemType : model.itemTypes())
        criterion.perPiece.push_back(problem.use(itemType.package, problem.wasteMeasure()).raw());
    for (const BinType &type : model.bins())
        criterion.perBin.push_back(-problem.limit(type.compartment, problem.wasteMeasure())->raw());
    Int128 step = 0;
    for (const std::vector<Int128> *amounts : {&criterion.perPiece, &criterion.perBin}) {
        for (const Int128 amount : *amounts)
            step = greatestCommonDivisor(step, amount < 0 ? -amount : amount);
    }
    for (std::vector<Int128> *amounts : {&criterion.perPiece, &criterion.perBin}) {
        for (Int128 &amount : *amounts)
            amount /= std::max<Int128>(step, 1);
    }
    return criterion;
}

class MilpRun {
public:
    explicit MilpRun(const Run &run)
        : m_run(run)
        , m_model(modelOf(run.problem))
        , m_best(startingPacking(m_model, run.budget))
        , m_mayProve(m_model.isExact())
    {}

    void run()
    {
        m_run.incumbent.offer(m_model.toPlan(m_best));
        if (m_run.budget.expired())
            return;
        if (const std::optional<std::string> reason = sizeObjection(m_model, m_best))
            throw Refusal("milp does not apply: " + *reason);
        for (const bool byValue : {true, false}) {
            if (!isFull(m_model, m_best))
                loadRequired(byValue);
        }
        if (isFull(m_model, m_best)) {
            m_settled.clear();
            m_mayProve = m_model.isExact();
        }
        if (m_run.problem.goal() == Goal::Replenishment)
            maximiseTime();
        else
            maximiseGoal();
    }

private:
    [[nodiscard]] AssignmentProgram assignment() const
    {
        using Required = AssignmentProgram::Required;
        return {m_model, unitsFor(m_model, m_best), isFull(m_model, m_best) ? Required::Forced : Required::Free};
    }

    /// Searches on from the best packing, and gives up nothing that an earlier stage won.
    lp::ProgramStatus search(const AssignmentProgram &assignment, lp::IntegerProgram program, const Budget &budget,
                             const std::function<void(double)> &onBound, const std::function<void()> &onBetter = {})
    {
        for (const Criterion &criterion : m_settled)
            program.addRow(lp::atLeast(static_cast<double>(criterion.of(m_best)) - 0.5), assignment.termsOf(criterion));
        lp::SearchOptions options{.start = assignment.valuesOf(m_best)};
        options.cuts = program.columns().size() <= maxColumnsForCuts;
        options.needsProof =
            std::ranges::count(program.columns(), lp::Domain::Real, &lp::IntegerProgram::Column::domain) == 0;
        options.onSolution = [&](std::span<const double> values) {
            Packing packing = assignment.packingOf(values);
            if (m_run.incumbent.offer(m_model.toPlan(packing)) != Incumbent::Verdict::Accepted)
                return;
            m_best = std::move(packing);
            if (onBetter)
                onBetter();
        };
        options.onBound = onBound;
        const lp::IntegerResult result = solveInteger(std::move(program), budget, options);
        if (result.bound)
            onBound(*result.bound); // a solution may have come to meet it
        return result.status;
    }

    void loadRequired(bool byValue)
    {
        Criterion criterion = Criterion::zero(m_model);
        for (ItemTypeIndex k = 0; k < m_model.itemTypes().size(); ++k) {
            const Profit profit = profitOf(m_model.itemTypes()[k], 1);
            criterion.perPiece[k] = byValue ? profit.requiredValue : profit.requiredPieces;
        }
        bool isMet = false;
        const AssignmentProgram program = assignment();
        search(program, program.maximising(criterion), m_run.budget.share(0.6),
               [&](double bound) { isMet = static_cast<Int128>(std::floor(bound)) == criterion.of(m_best); });
        m_mayProve = m_mayProve && isMet;
        m_settled.push_back(std::move(criterion));
    }

    void maximiseGoal()
    {
        const Goal goal = m_run.problem.goal();
        const bool full = isFull(m_model, m_best);
        Criterion criterion = Criterion::netValue(m_model);
        if (goal == Goal::LeastWaste && !full)
            criterion = leastWaste(m_model);
        else if (minimises(goal))
            std::ranges::fill(criterion.perPiece, 0);
        const AssignmentProgram program = assignment();
        search(program, program.maximising(criterion), m_run.budget, [&](double bound) {
            const auto total = static_cast<Int128>(std::floor(bound));
            if (m_mayProve && total == criterion.of(m_best))
                m_run.incumbent.prove(m_model.toScore(m_best));
            else if (m_mayProve && full && total > criterion.of(m_best) && total <= CapacityModel::maxTotal)
                m_run.incumbent.offerBound(m_model.toObjective(static_cast<Scaled>(minimises(goal) ? -total : total)));
        });
    }

    void maximiseTime()
    {
        const Problem &problem = m_run.problem;
        double highest = 0;
        bool isHopeless = false;
        for (PackageIndex p = 0; p < problem.packages().size(); ++p) {
            const Rate demand = problem.package(p).demand.value_or(Rate());
            highest = std::max(highest, demand.toDouble());
            isHopeless = isHopeless || (!demand.isZero() && problem.mostPieces(p) == 0);
        }
        if (isHopeless || highest == 0)
            return offerTimeBound(0);
        while (!m_run.budget.expired() && lengthenTime(highest)) {
        }
    }

    /// Seeks a plan that lasts longer than the best one, and says whether it found one. Such a plan needs a whole
    /// number of pieces in each row, which the relaxation cannot see; without these rows, proofs take very many nodes.
    bool lengthenTime(double highestDemand)
    {
        const Score reached = m_run.incumbent.best().score;
        const AssignmentProgram assigned = assignment();
        lp::IntegerProgram program = assigned.constraints();
        lp::IntegerProgram untimed = assigned.constraints();
        // The time is counted in pieces of the highest demand, so that GLPK's tolerances mean the same on any scale.
        const lp::ColumnIndex time = program.addColumn(1, {}, lp::Domain::Real);
        for (ItemTypeIndex k = 0; k < m_model.itemTypes().size(); ++k) {
            const Rate demand = demandOf(m_model, k);
            if (demand.isZero())
                continue;
            std::vector<lp::Term> terms = assigned.piecesOf(k);
            for (lp::IntegerProgram *each : {&program, &untimed})
                each->addRow(lp::atLeast(static_cast<double>(piecesOutlasting(reached.objective, demand))), terms);
            terms.push_back({time, -demand.toDouble() / highestDemand});
            program.addRow(lp::atLeast(0), terms);
        }
        StoppableBudget untilBetter(m_run.budget);
        const auto stop = [&] { untilBetter.stop(); };
        const auto onBound = [&](double bound) { offerTimeBound(bound / highestDemand * (1 + 1e-12)); };
        lp::ProgramStatus status = search(assigned, std::move(program), untilBetter.budget(), onBound, stop);
        // The time only guides the search. That there is no such plan is proved without it, in whole numbers.
        if (status != lp::ProgramStatus::Stopped && !untilBetter.budget().expired())
            status = search(assigned, std::move(untimed), untilBetter.budget(), [](double) {}, stop);
        else
            status = lp::ProgramStatus::Stopped;
        if (status == lp::ProgramStatus::Infeasible && m_mayProve)
            m_run.incumbent.prove(reached);
        return untilBetter.budget().stopped();
    }

    /// The best time is a whole number of pieces over one of the demands, so the bound comes down to such a number.
    void offerTimeBound(double time)
    {
        Objective bound;
        for (ItemTypeIndex k = 0; k < m_model.itemTypes().size(); ++k) {
            const double pieces = std::min(time * demandOf(m_model, k).toDouble(), 1e18);
            if (!demandOf(m_model, k).isZero())
                bound = std::max(bound, Objective(static_cast<Count>(pieces), demandOf(m_model, k)));
        }
        const Score best = m_run.incumbent.best().score;
        if (m_mayProve && bound == best.objective)
            m_run.incumbent.prove(best);
        else if (m_mayProve && m_settled.empty() && bound > best.objective)
            m_run.incumbent.offerBound(bound);
    }

    const Run &m_run;
    CapacityModel m_model;
    Packing m_best;
    bool m_mayProve;                  ///< the model is exact, and every earlier stage was proved
    std::vector<Criterion> m_settled; ///< of the earlier stages
};

std::optional<std::string> objection(const Problem &problem, const Parameters & /*parameters*/)
{
    const CapacityModel model = modelOf(problem);
    std::optional<std::string> reason = sizeObjection(model, {});
    if (reason && minimises(problem.goal()) && std::ssize(model.itemTypes()) <= maxVariables)
        reason = sizeObjection(model, startingPacking(model, Budget(Seconds(1))));
    return reason;
}

} // namespace

Algorithm milpAlgorithm()
{
    return {.id = "milp",
            .title = "Integer program",
            .description = "The integer programs of Eilon and Christofides (1971), Lalami et al. (2012) and Song et "
                           "al. (2021) with every rule, solved by GLPK from a first-fit plan. Exact on small problems.",
            .goals = {allGoals.begin(), allGoals.end()},
            .layouts = {Layout::None},
            .objection = objection,
            .run = [](const Run &run) { MilpRun(run).run(); }};
}

} // namespace loadwright::knapsack
