#include "app/cli/command.h"
#include "app/cli/output.h"
#include "app/cli/output_files.h"
#include "app/cli/problem_options.h"
#include "app/cli/progress_line.h"
#include "app/cli/report_file.h"
#include "app/cli/run_options.h"
#include "app/cli/solution_json.h"
#include "app/cli/summary.h"
#include "engine/io/export/export.h"
#include "engine/model/text.h"
#include "engine/platform/terminal.h"

namespace loadwright::cli {
namespace {

struct SolveRequest {
    ProblemOptions problem;
    RunOptions run;
    std::string algorithm;
    ParameterTexts parameters;
    std::string planFile;
    ReportFile report;
    std::string projectFile;
    io::ExportOptions style;
    bool json = false;
};

/// Empty where one was not asked for.
std::vector<std::string> outputsOf(const SolveRequest &request)
{
    return {request.planFile, request.report.path(), request.projectFile};
}

/// Before the search, so that its time is not lost.
void checkOutputs(const SolveRequest &request)
{
    std::vector<std::string> taken = request.problem.tableFiles();
    if (!isSameFile(request.problem.projectFile(), request.projectFile))
        taken.push_back(request.problem.projectFile());
    requireOutputs(outputsOf(request), taken);
}

SolveOptions optionsOf(const SolveRequest &request, const Input &input)
{
    SolveOptions options = request.run.over(input.project.method);
    if (!request.algorithm.empty() && request.algorithm != options.algorithm) {
        options.algorithm = request.algorithm;
        options.parameters.clear();
    }
    for (const auto &[name, value] : request.parameters)
        options.parameters[name] = value;
    if (input.project.solution)
        options.pinned = io::pinsFor(input.problem, *input.project.solution);
    if (!options.pinned.loads.empty())
        options.earlier = io::remainingPlanFor(input.problem, *input.project.solution);
    return options;
}

std::string writtenText(const SolveRequest &request)
{
    std::vector<std::string> files = outputsOf(request);
    std::erase(files, "");
    return files.empty() ? "" : "\nWrote " + joined(files) + ".\n";
}

ExitCode runSolve(const SolveRequest &request)
{
    const auto start = std::chrono::steady_clock::now();
    Input input = request.problem.read();
    checkOutputs(request);
    SolveOptions options = optionsOf(request, input);
    const std::string orderFile = input.project.packages.source;
    if (request.projectFile.empty())
        input.project = {}; // the tables' memory is the search's to use

    const Interrupt interrupt;
    options.cancel = interrupt.token();
    printWarnings(input.warnings);
    const auto solution = [&] {
        ProgressLine line;
        const Observer observer = [&line](const Progress &progress) { line.show(statusOf(progress)); };
        // The limit is the whole command's, and writing the results takes about as long as reading did.
        SolveOptions shortened = options;
        const Seconds reading = std::chrono::steady_clock::now() - start;
        shortened.timeLimit = std::max(options.timeLimit - 2 * reading, options.timeLimit / 10);
        return std::make_shared<Solution>(solve(input.problem, shortened, observer));
    }();
    printWarnings(warningsOf(*solution));

    if (!request.planFile.empty())
        io::writeFile(request.planFile, io::planToCsv(*solution, request.style));
    if (!request.projectFile.empty()) {
        input.project.method = options;
        input.project.solution = solution;
        io::saveProject(request.projectFile, input.project);
    }
    request.report.write(*solution, orderFile);
    solution->warnings.insert(solution->warnings.begin(), input.warnings.begin(), input.warnings.end());
    if (request.json)
        printJson(toJson(*solution));
    else
        print(summaryOf(*solution) + writtenText(request));
    return solution->report.isValid() && solution->status != Status::Partial ? ExitCode::Success : ExitCode::Incomplete;
}

Action declareSolve(Arguments &arguments)
{
    const auto request = std::make_shared<SolveRequest>();
    request->problem.declare(arguments);
    request->run.declare(arguments);
    arguments.text({"--algorithm", "ID", "One of those that the command `algorithms` lists (auto)"},
                   request->algorithm);
    arguments.add({"--param", "NAME=VALUE", "A parameter of the algorithm; may be repeated", false, true},
                  [request](const std::string &text) {
                      const auto [name, value] = nameAndValue(text);
                      request->parameters[name] = value;
                  });
    arguments.group("Results");
    arguments.text({"--plan", "FILE", "Write the plan as CSV"}, request->planFile);
    request->report.declare(arguments);
    arguments.text({"--save", "PROJECT", "Write the tables, the settings and the plan as a project"},
                   request->projectFile);
    arguments.flag("--json", "Print one JSON object in place of the summary", request->json);
    declareExportOptions(arguments, request->style);
    return [request] { return runSolve(*request); };
}

} // namespace

Command solveCommand() { return {"solve", "Plan a load", declareSolve}; }

} // namespace loadwright::cli
