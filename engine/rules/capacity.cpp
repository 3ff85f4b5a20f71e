#include "engine/rules/core/rule_info.h"

namespace loadwright {
namespace {

void noteMeasure(const Problem &problem, MeasureIndex m, std::vector<std::string> &cautions)
{
    const std::string name(problem.measureName(m));
    bool stated = false;
    bool applied = false;
    for (CompartmentIndex c = 0; c < problem.compartments().size(); ++c) {
        stated = stated
                 || (m == volumeMeasure ? problem.compartment(c).maxVolume.has_value()
                                        : problem.statedLimit(c, m).has_value());
        applied = applied || problem.limit(c, m);
    }
    bool used = false;
    for (PackageIndex p = 0; p < problem.packages().size() && !used; ++p)
        used = !problem.use(p, m).isZero();

    const std::vector<std::string> &off = problem.data().settings.limitsOff;
    if (std::find(off.begin(), off.end(), name) != off.end())
        cautions.push_back("The " + name + " limit is switched off, so a plan may overload a vehicle.");
    else if (stated && !used && m != volumeMeasure)
        cautions.push_back("No package gives its " + name + ", so the " + name + " limit is not checked.");
    else if (used && !applied && m > volumeMeasure)
        cautions.push_back("No vehicle has max:" + name + ", so uses:" + name + " limits nothing.");
}

void noteMeasures(const Problem &problem, bool /*isGiven*/, std::vector<std::string> &cautions)
{
    for (MeasureIndex m = 0; m < problem.measureCount(); ++m)
        noteMeasure(problem, m, cautions);
}

void checkCapacities(const Inspection &load)
{
    const Problem &problem = load.problem;
    for (MeasureIndex m = 0; m < problem.measureCount(); ++m) {
        const std::optional<Amount> limit = problem.statedLimit(load.load.compartment, m);
        if (!limit || load.figures.used[m] <= *limit)
            continue;
        const Message used = describeAmount(problem, m, load.figures.used[m]);
        const Message most = describeAmount(problem, m, *limit);
        if (problem.limit(load.load.compartment, m))
            load.violate(Rule::Capacity, {}, {"holds %1, over its limit of %2", used, most});
        else
            load.warn({}, {"holds %1, over its limit of %2, which is switched off", used, most});
    }
}

std::vector<RuleLine> capacityLines(const LoadView &load, const RuleLine &usual)
{
    const Problem &problem = load.problem;
    std::vector<RuleLine> lines;
    for (MeasureIndex m = 0; m < problem.measureCount(); ++m) {
        const std::optional<Amount> stated = problem.statedLimit(load.load.compartment, m);
        if (!stated)
            continue;
        const auto shown = [&](Amount amount) {
            return m > volumeMeasure ? amount : describeAmount(problem, m, amount);
        };
        const Amount used = load.figures.used[m];
        const bool applies = problem.limit(load.load.compartment, m).has_value();
        lines.push_back({m == weightMeasure   ? "Weight"
                         : m == volumeMeasure ? "Volume"
                                              : describeMeasure(problem, m),
                         applies ? usual.meaning : "This capacity is switched off.", shown(used), shown(*stated),
                         stated->isZero() ? 0 : used.toDouble() / stated->toDouble(), applies, used > *stated});
    }
    return lines;
}

} // namespace

RuleInfo capacityRule()
{
    return {.rule = Rule::Capacity,
            .name = "capacity",
            .title = "Capacity",
            .meaning = "The load against the vehicle's capacity.",
            .caution = noteMeasures,
            .check = checkCapacities,
            .line = {10, capacityLines}};
}

} // namespace loadwright
