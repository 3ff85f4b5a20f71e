#include "app/cli/command.h"
#include "app/cli/contest_options.h"
#include "app/cli/contest_output.h"
#include "app/cli/output.h"
#include "app/cli/output_files.h"
#include "app/cli/problem_options.h"
#include "app/cli/progress_line.h"
#include "app/cli/solution_json.h"
#include "engine/io/export/records_csv.h"
#include "engine/model/text.h"
#include "engine/platform/terminal.h"
#include "engine/study/records.h"

namespace loadwright::cli {
namespace {

struct CompareRequest {
    ProblemOptions problem;
    ContestOptions contest;
    int repeats = 1;
};

/// What `solve --json` would print, by variant and repeat. Taken as each run ends, as most plans are not kept.
using PlanObjects = std::map<std::pair<std::size_t, int>, QJsonObject>;

std::string meanText(const Spread &spread, std::string (*format)(double))
{
    if (spread.isEmpty())
        return "-";
    return format(spread.mean()) + (spread.min() < spread.max() ? " ± " + format(spread.deviation()) : "");
}

std::string tableOf(const Comparison &comparison, const std::vector<Standing> &standings)
{
    std::vector<std::vector<std::string>> rows{
        {"", "algorithm", "status", "objective", "gap", "seconds", "used", "check"}};
    if (comparison.problem().hasPositions())
        rows.front().insert(rows.front().end(), {"toppling", "out of reach", "adrift", "heavy stacked", "fetches"});
    std::string notes;
    for (std::size_t variant = 0; variant < standings.size(); ++variant) {
        const Trial &lead = comparison.leadOf(variant);
        const Standing &standing = standings[variant];
        const std::string name = nameOf(comparison.variants()[variant]);
        const char *verdict = standing.unsafe > 0 ? "unsafe" : "safe";
        rows.push_back({lead.best ? "*" : "", name, std::string(statusNameOf(lead)),
                        meanText(standing.objective, [](double value) { return formatNumber(value, 6); }),
                        meanText(standing.gap, gapText), meanText(standing.seconds, secondsText),
                        lead.figures ? std::to_string(lead.figures->compartmentsUsed) : "-",
                        lead.figures ? verdict : "-"});
        if (const std::optional<Handling> handling = lead.figures ? lead.figures->handling : std::nullopt) {
            for (const Count count :
                 {handling->toppling, handling->outOfReach, handling->adrift, handling->heavyStacked})
                rows.back().push_back(std::to_string(count));
            rows.back().push_back(formatNumber(handling->fetchesPerRow(), 2));
        }
        if (!lead.remark().empty())
            notes += (lead.remark().starts_with(name + ' ') ? "" : name + ": ") + lead.remark() + '\n';
    }
    if (const std::optional<Reference> &reference = comparison.reference())
        notes += "* is best. Gaps are to " + wordsFor(reference->kind) + ", "
                 + formatNumber(reference->objective.toDouble(), 6) + ".\n";
    return aligned(rows) + '\n' + notes;
}

QJsonObject jsonOf(const Comparison &comparison, const std::vector<Standing> &standings, const PlanObjects &plans)
{
    QJsonArray runs;
    for (const Trial &trial : comparison.trials()) {
        const auto plan = plans.find({trial.variant, trial.repeat});
        QJsonObject run =
            plan == plans.end() ? QJsonObject{{"weight_kg", QJsonValue()}, {"warnings", QJsonArray()}} : plan->second;
        const QJsonObject ranked = toJson(trial, comparison.variants()[trial.variant], comparison.reference());
        for (auto entry = ranked.begin(); entry != ranked.end(); ++entry)
            run[entry.key()] = entry.value();
        runs.append(run);
    }
    QJsonArray algorithms;
    for (std::size_t variant = 0; variant < standings.size(); ++variant)
        algorithms.append(toJson(standings[variant], comparison.variants()[variant]));
    const std::optional<Reference> &reference = comparison.reference();
    return {{"runs", runs},
            {"algorithms", algorithms},
            {"reference", reference ? QJsonValue(reference->objective.toDouble()) : QJsonValue()}};
}

Comparison runAll(const CompareRequest &request, const Input &input, PlanObjects &plans)
{
    const Interrupt interrupt;
    ComparisonOptions options{request.contest.variants, request.repeats,
                              request.contest.conditions(input.project.method, interrupt.token())};
    if (options.variants.empty())
        options.variants = applicableTo(input.problem);
    ProgressLine line;
    return compare(input.problem, options, [&](const Trial &trial) {
        line.show(nameOf(options.variants[trial.variant]) + ", run " + std::to_string(trial.repeat + 1) + " of "
                  + std::to_string(options.repeats));
        if (trial.solution && request.contest.json)
            plans[{trial.variant, trial.repeat}] = toJson(*trial.solution);
    });
}

ExitCode runCompareCommand(const CompareRequest &request)
{
    const Input input = request.problem.read();
    std::vector<std::string> inputs = request.problem.tableFiles();
    inputs.push_back(request.problem.projectFile());
    requireOutputs({request.contest.csvFile}, inputs);
    printWarnings(input.warnings);
    printWarnings(input.problem.warnings());

    PlanObjects plans;
    const Comparison comparison = runAll(request, input, plans);
    std::vector<Standing> standings(comparison.variants().size());
    for (std::size_t variant = 0; variant < standings.size(); ++variant)
        standings[variant] = standingOf(comparison.trialsOf(variant));
    requireAPlan(standings);

    if (!request.contest.csvFile.empty())
        io::writeFile(request.contest.csvFile, io::recordsToCsv(recordsOf(comparison), request.contest.style));
    if (request.contest.json)
        printJson(jsonOf(comparison, standings, plans));
    else
        print(tableOf(comparison, standings));
    const bool met = comparison.reference() && comparison.reference()->best.isComplete();
    return met ? ExitCode::Success : ExitCode::Incomplete;
}

Action declareCompare(Arguments &arguments)
{
    const auto request = std::make_shared<CompareRequest>();
    request->problem.declare(arguments);
    arguments.group("Run");
    arguments.add(
        {"--repeat", "N", "How often to run each algorithm, each time with the next seed (1)"},
        [request](const std::string &text) { request->repeats = static_cast<int>(wholeBetween(text, 1, maxRepeats)); });
    request->contest.declare(arguments);
    return [request] { return runCompareCommand(*request); };
}

} // namespace

Command compareCommand() { return {"compare", "Run several algorithms on one load", declareCompare}; }

} // namespace loadwright::cli
