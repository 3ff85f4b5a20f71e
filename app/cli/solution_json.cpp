#include "app/cli/solution_json.h"

#include "engine/secure/advice.h"

#include <algorithm>
#include <set>

namespace loadwright::cli {
namespace {

QJsonValue strapsJson(double straps) { return std::isfinite(straps) ? QJsonValue(straps) : QJsonValue(); }

QJsonObject blockJson(const LashedBlock &block, const Problem &problem, const Load &load)
{
    std::set<PackageIndex> rows;
    for (const std::size_t item : block.items)
        rows.insert(load.items[item].package);
    QJsonArray packages;
    for (const PackageIndex package : rows)
        packages.append(toJson(problem.package(package).id));
    QJsonArray directions;
    QJsonObject straps;
    for (const Restraint &restraint : block.restraints) {
        directions.append(toJson(nameOf(restraint.direction)));
        straps[directions.last().toString()] = QJsonObject{{"sliding", strapsJson(restraint.strapsAgainstSliding)},
                                                           {"tipping", strapsJson(restraint.strapsAgainstTipping)}};
    }
    return {{"packages", packages},
            {"weight_kg", QString::fromStdString(block.weight.toString()).toDouble()},
            {"from_mm", block.from.toDouble()},
            {"to_mm", block.to.toDouble()},
            {"directions", directions},
            {"straps_by_direction", straps},
            {"lashings", block.lashings ? QJsonValue(static_cast<qint64>(*block.lashings)) : QJsonValue()}};
}

void addSecuring(QJsonObject &object, const Solution &solution)
{
    QJsonArray blocks;
    QJsonArray voids;
    for (std::size_t index = 0; index < solution.securing.size(); ++index) {
        const Load &load = solution.plan.loads[index];
        const auto inLoad = [&](QJsonObject entry) {
            entry["compartment"] = toJson(solution.problem.compartment(load.compartment).id);
            entry["unit"] = static_cast<qint64>(load.unit);
            return entry;
        };
        for (const LashedBlock &block : solution.securing[index].blocks)
            blocks.append(inLoad(blockJson(block, solution.problem, load)));
        for (const auto &[box, axis] : solution.securing[index].voids) {
            voids.append(inLoad({{"x_mm", box.low.x.toDouble()},
                                 {"y_mm", box.low.y.toDouble()},
                                 {"z_mm", box.low.z.toDouble()},
                                 {"length_mm", box.size.x.toDouble()},
                                 {"width_mm", box.size.y.toDouble()},
                                 {"height_mm", box.size.z.toDouble()}}));
        }
    }
    object["securing"] = blocks;
    object["voids"] = voids;
    object["securing_basis"] = toJson(describeSecuringBasis(solution.problem.data().settings).toString());
}

} // namespace

std::vector<std::string> warningsOf(const Solution &solution)
{
    std::vector<std::string> warnings = solution.warnings;
    for (const Warning &warning : solution.report.warnings)
        warnings.push_back(warning.message);
    return warnings;
}

QJsonObject toJson(const Solution &solution)
{
    const auto used = std::ranges::count_if(solution.plan.loads, [](const Load &load) { return !load.items.empty(); });
    const bool hasGap = solution.bound && solution.report.score.isComplete();
    QJsonObject object{
        {"status", toJson(nameOf(solution.status))},
        {"goal", toJson(nameOf(solution.problem.goal()))},
        {"layout", toJson(nameOf(solution.problem.layout()))},
        {"objective", solution.objective().toDouble()},
        {"bound", solution.bound ? QJsonValue(solution.bound->toDouble()) : QJsonValue()},
        {"gap", hasGap ? QJsonValue(relativeGap(solution.objective(), *solution.bound)) : QJsonValue()},
        {"algorithm", toJson(solution.algorithm)},
        {"seconds", solution.elapsed.count()},
        {"cancelled", solution.cancelled},
        {"loaded", static_cast<qint64>(solution.report.piecesLoaded)},
        {"left", static_cast<qint64>(solution.report.piecesLeft)},
        {"compartments_used", static_cast<qint64>(used)},
        {"weight_kg", QString::fromStdString(solution.report.weight.toString()).toDouble()},
        {"warnings", toJson(warningsOf(solution))},
    };
    if (const std::optional<Handling> &handling = solution.report.handling) {
        object["handling"] = QJsonObject{{"toppling", static_cast<qint64>(handling->toppling)},
                                         {"out_of_reach", static_cast<qint64>(handling->outOfReach)},
                                         {"adrift", static_cast<qint64>(handling->adrift)},
                                         {"heavy_stacked", static_cast<qint64>(handling->heavyStacked)},
                                         {"fetches", handling->fetchesPerRow()}};
    }
    if (solution.problem.hasPositions())
        addSecuring(object, solution);
    return object;
}

QJsonObject toJson(const Violation &violation, const Solution &solution)
{
    QJsonArray packages;
    for (const PackageIndex package : violation.packages)
        packages.append(toJson(solution.problem.package(package).id));
    QJsonObject object{
        {"rule", toJson(nameOf(violation.rule))}, {"message", toJson(violation.message)}, {"packages", packages}};
    if (violation.load) {
        const Load &load = solution.plan.loads[*violation.load];
        object["compartment"] = toJson(solution.problem.compartment(load.compartment).id);
        object["unit"] = static_cast<qint64>(load.unit);
    }
    return object;
}

} // namespace loadwright::cli
