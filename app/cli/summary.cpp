#include "app/cli/summary.h"

#include "app/cli/output.h"
#include "engine/model/text.h"
#include "engine/secure/advice.h"
#include "ui/drawing/costs.h"

#include <algorithm>
#include <cmath>

namespace loadwright::cli {
namespace {

using Rows = std::vector<std::vector<std::string>>;

constexpr std::size_t mostListed = 25;

std::string pieces(Count count) { return formatCount(count, "piece", "pieces"); }

std::string percent(double share) { return formatNumber(100 * share, 0) + "%"; }

std::string andMore(std::size_t total, std::string_view what)
{
    if (total <= mostListed)
        return {};
    return "  and " + std::to_string(total - mostListed) + " more " + std::string(what) + "; --plan writes them all\n";
}

std::string objectiveText(const Problem &problem, const Objective &objective)
{
    std::string figure = formatNumber(objective.toDouble(), 4);
    if (problem.goal() != Goal::LeastWaste)
        return figure;
    return figure + " " + std::string(Problem::measureUnit(problem.wasteMeasure()));
}

std::string_view objectiveName(const Problem &problem)
{
    switch (problem.goal()) {
    case Goal::LeastCost:
        return ui::countsVehicles(problem) ? "Vehicles used" : "Cost";
    case Goal::LeastWaste:
        return "Unused capacity";
    case Goal::MostValue:
        return "Value";
    case Goal::NetValue:
        return "Value minus cost";
    case Goal::Replenishment:
        return "Periods until the first stock runs out";
    }
    return {};
}

std::string answer(const Solution &solution)
{
    const Report &report = solution.report;
    const std::string where = formatCount(std::ssize(solution.plan.loads), "vehicle", "vehicles");
    std::string text = "Loaded " + pieces(report.piecesLoaded) + " (" + formatNumber(report.weight.toDouble())
                       + " kg) in " + where + "; "
                       + (report.piecesLeft == 0 ? "nothing" : std::to_string(report.piecesLeft)) + " left behind.\n";
    text += std::string(objectiveName(solution.problem)) + ": " + objectiveText(solution.problem, solution.objective())
            + ".";
    if (solution.status == Status::Optimal)
        text += " No plan is better.";
    else if (solution.status == Status::Partial)
        text += " The goal is not met: " + pieces(report.score.piecesMissing) + " that must go did not.";
    else if (solution.bound)
        text += " No plan can beat " + objectiveText(solution.problem, *solution.bound) + " (a gap of "
                + formatNumber(100 * relativeGap(solution.objective(), *solution.bound), 2) + "%).";
    text += "\nGoal " + std::string(nameOf(solution.problem.goal())) + ", layout "
            + std::string(nameOf(solution.problem.layout()));
    if (!solution.algorithm.empty())
        text += ", algorithm " + solution.algorithm + ", " + formatNumber(solution.elapsed.count(), 2) + " s";
    return text + (solution.cancelled ? ", stopped early.\n" : ".\n");
}

std::vector<std::string> fillBar(std::string_view name, double used, double limit, std::string_view unit)
{
    constexpr int width = 20;
    const double share = limit > 0 ? used / limit : used > 0 ? 1 : 0;
    const auto filled = static_cast<std::size_t>(std::lround(std::clamp(share, 0.0, 1.0) * width));
    std::string figure = percent(share);
    figure.insert(0, 4 - std::min<std::size_t>(4, figure.size()), ' ');
    return {std::string(name), '[' + std::string(filled, '#') + std::string(width - filled, '.') + "] " + figure + "  "
                                   + formatNumber(used) + " of " + formatNumber(limit) + " " + std::string(unit)};
}

void addPlacement(Rows &rows, const Problem &problem, const Load &load, const PlacementFigures &figures)
{
    const Compartment &compartment = problem.compartment(load.compartment);
    if (compartment.size.x && compartment.size.y && problem.layout() != Layout::Side) {
        rows.push_back(fillBar("floor", figures.floorArea.toDouble(),
                               (*compartment.size.x * *compartment.size.y).toDouble(), "m²"));
        rows.back().back() += ", " + formatNumber(figures.loadingMetres(), 1) + " loading metres";
    }
    const auto addAxle = [&](std::string_view name, double kilograms, const std::optional<Mass> &limit) {
        rows.push_back(limit ? fillBar(name, std::round(kilograms), limit->toDouble(), "kg")
                             : std::vector{std::string(name), formatNumber(kilograms, 0) + " kg"});
    };
    if (figures.axles) {
        addAxle("front axle", figures.axles->frontKg, compartment.maxFront);
        addAxle("rear axle", figures.axles->rearKg, compartment.maxRear);
    }
    if (figures.centreOfGravityMm) {
        constexpr PerAxis<const char *> directions{" along", " across", " up"};
        std::string centre;
        for (const Axis axis : allAxes) {
            if (compartment.size[axis])
                centre += (centre.empty() ? "" : ", ")
                          + percent((*figures.centreOfGravityMm)[axis] / compartment.size[axis]->toDouble())
                          + directions[axis];
        }
        rows.push_back({"centre", centre});
    }
    if (problem.layout() == Layout::Floor)
        return;
    rows.push_back({"stacking", "least support " + percent(figures.leastSupportShare)});
    if (figures.worstLoadShare)
        rows.back().back() += ", most carried " + percent(*figures.worstLoadShare) + " of max_load";
    if (figures.worstPressureShare)
        rows.back().back() += ", most pressure " + percent(*figures.worstPressureShare) + " of max_pressure";
}

std::string loadText(const Problem &problem, const Load &load, const LoadFigures &figures, const Securing *securing)
{
    Rows rows;
    for (MeasureIndex measure = 0; measure < problem.measureCount(); ++measure) {
        const std::optional<Amount> limit = problem.statedLimit(load.compartment, measure);
        if (!limit)
            continue;
        rows.push_back(fillBar(problem.measureName(measure), figures.used[measure].toDouble(), limit->toDouble(),
                               Problem::measureUnit(measure)));
        if (!problem.limit(load.compartment, measure))
            rows.back().back() += " (limit switched off)";
    }
    if (figures.placement)
        addPlacement(rows, problem, load, *figures.placement);
    if (securing)
        rows.push_back({"securing", describeSecuring(*securing).toString()});
    return "\n" + titleOf(problem, load) + ": " + pieces(figures.pieces) + (figures.safe ? "" : ", BREAKS A RULE")
           + "\n" + aligned(rows, "  ");
}

std::string leftText(const Solution &solution)
{
    Rows rows;
    for (const LeftBehind &left : solution.left.rows) {
        if (rows.size() == mostListed)
            break;
        rows.push_back(
            {solution.problem.package(left.package).id, pieces(left.quantity), solution.left.reasonFor(left)});
    }
    return rows.empty() ? "" : "\nLeft behind\n" + aligned(rows, "  ") + andMore(solution.left.rows.size(), "rows");
}

} // namespace

std::string summaryOf(const Solution &solution)
{
    std::string text = answer(solution);
    const std::vector<Load> &loads = solution.plan.loads;
    for (std::size_t load = 0; load < std::min(loads.size(), mostListed); ++load)
        text += loadText(solution.problem, loads[load], solution.report.loads[load],
                         solution.securing.empty() ? nullptr : &solution.securing[load]);
    if (!solution.securing.empty())
        text += "\n" + describeSecuringBasis(solution.problem.data().settings).toString() + "\n";
    return text + andMore(loads.size(), "vehicles") + leftText(solution);
}

} // namespace loadwright::cli
