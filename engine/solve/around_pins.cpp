#include "engine/solve/around_pins.h"

#include "engine/check/check.h"
#include "engine/check/steps.h"
#include "engine/search/conflict_set.h"

namespace loadwright {
namespace {

Compartment remainderOf(const Problem &problem, const Load &load, std::string id)
{
    const auto spare = [&](MeasureIndex m) {
        std::optional<Amount> left = problem.limit(load.compartment, m);
        for (std::size_t at = 0; left && at < load.items.size(); ++at)
            *left -= problem.use(load.items[at].package, m) * load.items[at].quantity;
        return left;
    };
    Compartment compartment{.id = std::move(id), .count = load.pinned ? 0 : 1, .cost = Money()};
    if (const std::optional<Amount> weight = spare(weightMeasure))
        compartment.maxWeight = Mass::fromRaw(weight->raw());
    if (const std::optional<Amount> volume = spare(volumeMeasure))
        compartment.maxVolume = Volume::fromRaw(volume->raw());
    for (MeasureIndex m = volumeMeasure + 1; m < problem.measureCount(); ++m)
        compartment.maxUses.push_back(spare(m));
    return compartment;
}

void restrictAccess(const Problem &problem, const Load &load, const std::string &id, std::vector<Package> &packages)
{
    const Separation &separation = problem.separation();
    ConflictSet conflicts(separation);
    for (const Item &item : load.items)
        conflicts.add(separation.classOf(item.package));
    for (PackageIndex p = 0; p < packages.size(); ++p) {
        if (!problem.allows(p, load.compartment) || !conflicts.admits(separation.classOf(p)))
            packages[p].notIn.push_back(id);
        else if (!packages[p].onlyIn.empty())
            packages[p].onlyIn.push_back(id);
    }
}

/// The problem's compartments, and after them one for each pinned load.
Problem theRest(const Problem &problem, const Plan &pinned)
{
    ProblemData data = problem.data();
    // A pinned compartment's capacity is counted whether or not it gets more, which least-cost can express.
    const bool forWaste = problem.goal() == Goal::LeastWaste;
    data.settings.goal = forWaste ? Goal::LeastCost : problem.goal();
    data.settings.layout = Layout::None;
    for (CompartmentIndex c = 0; forWaste && c < data.compartments.size(); ++c)
        data.compartments[c].cost = Money::fromRaw(problem.limit(c, problem.wasteMeasure())->raw());

    const std::vector<Count> onBoard = loadedCounts(problem, pinned);
    for (PackageIndex p = 0; p < onBoard.size(); ++p) {
        if (problem.quantity(p) != unlimited)
            data.packages[p].quantity = problem.quantity(p) - onBoard[p];
    }
    for (const Load &load : pinned.loads) {
        if (Count &count = data.compartments[load.compartment].count; count != unlimited)
            --count;
        const std::string id = "|pinned|" + std::to_string(data.compartments.size()); // no id from a list holds a bar
        data.compartments.push_back(remainderOf(problem, load, id));
        restrictAccess(problem, load, id, data.packages);
    }
    return Problem(std::move(data));
}

Plan joinedWithPins(const Plan &rest, Plan plan, std::size_t types)
{
    for (const Load &load : rest.loads) {
        if (load.compartment < types) {
            plan.loads.push_back({.compartment = load.compartment, .items = load.items});
        } else {
            std::vector<Item> &items = plan.loads[load.compartment - types].items;
            items.insert(items.end(), load.items.begin(), load.items.end());
        }
    }
    return plan;
}

void numberUnitsAndSteps(const Problem &problem, Plan &plan)
{
    numberUnits(plan);
    if (problem.hasPositions())
        std::ranges::for_each(plan.loads, assignSteps);
}

/// Further cargo can carry a piece or be its counterweight, unless the load is closed to it.
std::optional<Violation> lastingViolation(const Problem &problem, const Plan &plan)
{
    constexpr std::array mendable{Rule::Support, Rule::Tipping, Rule::Balance, Rule::Axles};
    for (Violation &violation : check(problem, plan).violations) {
        const bool mends = std::ranges::count(mendable, violation.rule) > 0 && !plan.loads[*violation.load].pinned;
        if (violation.rule != Rule::Required && !mends)
            return std::move(violation);
    }
    return std::nullopt;
}

} // namespace

Plan markedAsPins(const Problem &problem, Plan pinned)
{
    numberUnitsAndSteps(problem, pinned);
    for (Load &load : pinned.loads) {
        for (Item &item : load.items)
            item.pinned = item.pinned || !load.pinned;
    }
    return pinned;
}

Plan startingPlan(const Problem &problem, const Plan &pinned, Plan earlier)
{
    if (pinned.loads.empty())
        return pinned;
    if (markedAsPins(problem, pinnedPart(earlier)) == pinned) {
        for (Load &load : earlier.loads) {
            if (!load.pinned && !checkLoad(problem, load).isValid())
                std::erase_if(load.items, [](const Item &item) { return !item.pinned; });
        }
        numberUnitsAndSteps(problem, earlier);
        if (!lastingViolation(problem, earlier))
            return earlier;
    }
    if (const std::optional<Violation> violation = lastingViolation(problem, pinned))
        throw Refusal("the pinned pieces break a rule on their own. " + violation->message);
    return pinned;
}

void solveAroundPins(const Run &run, const std::function<void(const Run &)> &solver)
{
    const Problem rest = theRest(run.problem, run.pinned);
    Incumbent incumbent(rest, run.budget.token(), [&](const Progress &progress) {
        run.incumbent.offer(joinedWithPins(*progress.plan, run.pinned, run.problem.compartments().size()));
    });
    solver({rest, incumbent, run.budget.withToken(incumbent.token()), run.threads, run.seed});
    if (incumbent.isProved() && (incumbent.isFull() || run.problem.goal() != Goal::LeastWaste))
        run.incumbent.prove(run.incumbent.best().score);
}

} // namespace loadwright
