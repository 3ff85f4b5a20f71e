// Whether a problem has a finite answer within the product's limits.
#include "engine/model/problem_state.h"

#include "engine/model/objective.h"
#include "engine/model/space.h"
#include "engine/model/text.h"
#include "engine/platform/memory.h"

#include <algorithm>

namespace loadwright {
namespace {

/// In whole units. Ten such sums still fit an Int128.
constexpr double largestSum = 1e19;
constexpr double mostPiecesInAll = 1e18;

/// How many pieces of a row all compartments could take, were it alone.
Count piecesAlone(const Problem &problem, PackageIndex p)
{
    const Count quantity = problem.quantity(p);
    Int128 total = 0;
    for (CompartmentIndex c = 0; c < problem.compartments().size() && total < quantity; ++c) {
        const Count each = quantity == 1 ? (problem.fits(p, c) ? 1 : 0) : problem.mostPiecesIn(p, c);
        total += Int128{each} * problem.compartment(c).count;
    }
    return static_cast<Count>(std::min<Int128>(total, quantity));
}

/// No row needs to last longer than the row that runs out first.
void capByTime(const Problem &problem, std::vector<Count> &most)
{
    std::optional<Objective> longest;
    for (PackageIndex p = 0; p < most.size(); ++p) {
        const Rate demand = problem.package(p).demand.value_or(Rate());
        if (!demand.isZero() && most[p] != unlimited && (!longest || Objective(most[p], demand) < *longest))
            longest = Objective(most[p], demand);
    }
    for (PackageIndex p = 0; p < most.size(); ++p) {
        const Rate demand = problem.package(p).demand.value_or(Rate());
        if (problem.mustLoad(p))
            continue;
        if (demand.isZero())
            most[p] = 0;
        else if (longest)
            most[p] = std::min(most[p], std::max<Count>(1, piecesLasting(*longest, demand)));
    }
}

void checkSums(const Problem &problem, const std::vector<Count> &most, std::vector<ValidationError> &faults)
{
    double pieces = 0;
    double value = 0;
    std::vector<double> uses(problem.measureCount());
    for (PackageIndex p = 0; p < most.size(); ++p) {
        const auto count = static_cast<double>(problem.quantity(p) == unlimited ? most[p] : problem.quantity(p));
        pieces += count;
        value += count * problem.value(p).toDouble();
        for (MeasureIndex m = 0; m < uses.size(); ++m)
            uses[m] += count * problem.use(p, m).toDouble();
    }
    const auto refuse = [&](std::string_view column, const char *limit) {
        faults.push_back({TableKind::Packages, {}, std::string(column), std::string("adds up to more than ") + limit});
    };
    if (pieces > mostPiecesInAll)
        refuse("quantity", "10^18");
    if (value > largestSum)
        refuse("value", "10^19");
    for (MeasureIndex m = 0; m < uses.size(); ++m) {
        if (uses[m] > largestSum)
            refuse(problem.measureName(m), "10^19");
    }
}

/// The most pieces that could be on board at once, by space alone: the smallest go first.
double mostPlacedPieces(const Problem &problem, const std::vector<Count> &most)
{
    double room = 0;
    for (CompartmentIndex c = 0; c < problem.compartments().size(); ++c)
        room += static_cast<double>(spaceOf(problem.insideSize(c), problem.layout()))
                * static_cast<double>(problem.compartment(c).count);
    std::vector<std::pair<double, Count>> rows;
    for (PackageIndex p = 0; p < most.size(); ++p)
        rows.emplace_back(static_cast<double>(leastSpace(problem, p)), most[p]);
    std::sort(rows.begin(), rows.end());
    double pieces = 0;
    for (const auto &[space, count] : rows) {
        const double taken = std::clamp(room / space, 0.0, static_cast<double>(count));
        pieces += taken;
        room -= taken * space;
    }
    return pieces;
}

/// The fewest compartments that all the pieces would fill, where there are so many.
double compartmentsFilled(const Problem &problem, const std::vector<Count> &most)
{
    double available = 0;
    for (const Compartment &compartment : problem.compartments())
        available += static_cast<double>(compartment.count);
    if (available <= static_cast<double>(maxLoads))
        return available;

    double filled = 0;
    for (MeasureIndex m = 0; m < problem.measureCount(); ++m) {
        Amount largest;
        for (CompartmentIndex c = 0; c < problem.compartments().size(); ++c)
            largest = std::max(largest, problem.limit(c, m).value_or(Amount::whole(unlimited)));
        if (largest.isZero())
            continue;
        double total = 0;
        for (PackageIndex p = 0; p < most.size(); ++p) {
            const Amount use = problem.use(p, m);
            total += use.toDouble() * static_cast<double>(most[p]);
            if (most[p] > maxLoads && !use.isZero()) {
                const Int128 each = largest.raw() / use.raw();
                filled = std::max(filled, static_cast<double>(most[p]) / static_cast<double>(each));
            }
        }
        filled = std::max(filled, total / largest.toDouble());
    }
    return filled;
}

void checkPlanSize(const Problem &problem, const std::vector<Count> &most, std::vector<ValidationError> &faults)
{
    if (problem.hasPositions()) {
        const double pieces = mostPlacedPieces(problem, most);
        if (pieces > static_cast<double>(maxPlacedPieces) + 0.5) {
            faults.push_back(
                {TableKind::Packages,
                 {},
                 "quantity",
                 "up to " + formatNumber(pieces, 0)
                     + " pieces would need a position, and the limit is 200,000; the layout none has no such limit"});
        }
    } else if (const double filled = compartmentsFilled(problem, most); filled > static_cast<double>(maxLoads)) {
        faults.push_back(
            {TableKind::Packages,
             {},
             "quantity",
             "these pieces fill " + formatNumber(filled, 0) + " vehicles or more, and a plan's limit is 1,000,000"});
    }
}

} // namespace

std::vector<Count> boundPieces(const Problem &problem)
{
    const bool forSupply = problem.goal() == Goal::Replenishment;
    std::vector<Count> most;
    resizeLarge(most, problem.packages().size());
    for (PackageIndex p = 0; p < most.size(); ++p) {
        const bool worthless = !forSupply && problem.quantity(p) == unlimited && problem.value(p).isZero();
        most[p] = worthless ? 0 : piecesAlone(problem, p);
    }
    if (forSupply)
        capByTime(problem, most);

    std::vector<ValidationError> faults;
    for (PackageIndex p = 0; p < most.size(); ++p) {
        if (most[p] == unlimited) {
            faults.push_back(
                {TableKind::Packages, p, "quantity",
                 "is unlimited, and no capacity or count of vehicles limits it, so there is no finite answer"});
        }
    }
    if (faults.empty())
        checkSums(problem, most, faults);
    if (faults.empty())
        checkPlanSize(problem, most, faults);
    if (!faults.empty())
        throw InvalidProblem(std::move(faults));
    return most;
}

} // namespace loadwright
