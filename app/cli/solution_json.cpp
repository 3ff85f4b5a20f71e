#include "app/cli/solution_json.h"

#include <algorithm>

namespace loadwright::cli {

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
