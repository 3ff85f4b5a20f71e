#include "engine/study/records.h"

#include "engine/model/text.h"

namespace loadwright {
namespace {

using Row = std::vector<std::string>;

constexpr int decimals = 9;

std::string cell(const Objective &objective) { return formatNumber(objective.toDouble(), decimals); }
std::string percentCell(std::optional<double> share) { return share ? formatNumber(100 * *share, decimals) : ""; }

Row extended(Row row, const Row &more)
{
    row.insert(row.end(), more.begin(), more.end());
    return row;
}

const Row planColumns{"objective",         "bound",          "seconds",        "loaded", "left",
                      "compartments_used", "weight_percent", "volume_percent", "safe"};

Row planCells(const PlanFigures &figures)
{
    return {cell(figures.score.objective),
            figures.bound ? cell(*figures.bound) : "",
            formatNumber(figures.elapsed.count(), 6),
            std::to_string(figures.piecesLoaded),
            std::to_string(figures.piecesLeft),
            std::to_string(figures.compartmentsUsed),
            percentCell(figures.weightShare),
            percentCell(figures.volumeShare),
            figures.isSafe() ? "yes" : "no"};
}

const Row handlingColumns{"toppling", "out_of_reach", "adrift", "heavy_stacked", "fetches"};

Row handlingCells(const Trial &trial)
{
    if (!trial.figures || !trial.figures->handling)
        return Row(handlingColumns.size());
    const Handling &handling = *trial.figures->handling;
    return {std::to_string(handling.toppling), std::to_string(handling.outOfReach), std::to_string(handling.adrift),
            std::to_string(handling.heavyStacked), formatNumber(handling.fetchesPerRow(), decimals)};
}

Row runColumns()
{
    return extended(extended({"seed", "algorithm", "status"}, planColumns),
                    extended({"gap_percent", "gap_to", "reference", "best", "reason"}, handlingColumns));
}

Row runCells(const Trial &trial, const AlgorithmVariant &variant, const std::optional<Reference> &reference)
{
    const Row run{std::to_string(trial.seed), nameOf(variant), std::string(statusNameOf(trial))};
    return extended(extended(run, trial.figures ? planCells(*trial.figures) : Row(planColumns.size())),
                    extended({percentCell(trial.gap), trial.gap ? std::string(nameOf(reference->kind)) : "",
                              trial.gap ? cell(reference->objective) : "", trial.best ? "yes" : "no", trial.remark()},
                             handlingCells(trial)));
}

} // namespace

Records recordsOf(const Comparison &comparison)
{
    Records records{extended({"repeat"}, runColumns())};
    for (const Trial &trial : comparison.trials())
        records.push_back(extended({std::to_string(trial.repeat + 1)},
                                   runCells(trial, comparison.variants()[trial.variant], comparison.reference())));
    return records;
}

Records recordsOf(const Study &study)
{
    Records records{extended({"family", "size"}, runColumns())};
    for (const StudyInstance &instance : study.instances) {
        for (const Trial &trial : instance.trials)
            records.push_back(extended({study.options.family, std::to_string(instance.size)},
                                       runCells(trial, study.options.variants[trial.variant], instance.reference)));
    }
    return records;
}

} // namespace loadwright
