#include "app/cli/command.h"
#include "app/cli/output.h"
#include "app/cli/problem_options.h"
#include "app/cli/solution_json.h"
#include "app/cli/summary.h"
#include "engine/io/plan_reader.h"
#include "engine/model/text.h"

namespace loadwright::cli {
namespace {

struct CheckRequest {
    ProblemOptions problem;
    std::string planFile;
    bool json = false;
};

/// The plan file, else the project's plan, else nothing.
std::optional<io::PlanFile> planOf(const CheckRequest &request, const Input &input)
{
    if (!request.planFile.empty())
        return io::readPlan(io::readFile(request.planFile), input.problem, request.problem.reading().common());
    if (const std::shared_ptr<const Solution> &saved = input.project.solution)
        return io::PlanFile{io::carriedOver(input.problem, saved->problem, saved->plan)};
    return std::nullopt;
}

ExitCode reportInput(const CheckRequest &request, const Input &input)
{
    const Problem &problem = input.problem;
    std::vector<std::string> warnings = input.warnings;
    warnings.insert(warnings.end(), problem.warnings().begin(), problem.warnings().end());
    printWarnings(warnings);
    if (request.json) {
        printJson({{"valid", true},
                   {"violations", QJsonArray()},
                   {"goal", toJson(nameOf(problem.goal()))},
                   {"layout", toJson(nameOf(problem.layout()))},
                   {"warnings", toJson(warnings)}});
    } else {
        print("The input is valid: " + formatCount(std::ssize(problem.packages()), "row", "rows") + " of packages and "
              + formatCount(std::ssize(problem.compartments()), "row", "rows") + " of vehicles; goal "
              + std::string(nameOf(problem.goal())) + ", layout " + std::string(nameOf(problem.layout()))
              + ". No plan was given.\n");
    }
    return ExitCode::Success;
}

void printVerdict(const Solution &solution, bool asJson)
{
    const std::vector<Violation> &violations = solution.report.violations;
    if (asJson) {
        QJsonArray list;
        for (const Violation &violation : violations)
            list.append(toJson(violation, solution));
        QJsonObject object = toJson(solution);
        for (const char *ofRun : {"algorithm", "seconds", "cancelled", "bound", "gap"})
            object.remove(QLatin1String(ofRun));
        object["valid"] = violations.empty();
        object["violations"] = list;
        printJson(object);
        return;
    }
    std::vector<std::vector<std::string>> rows;
    rows.reserve(violations.size());
    for (const Violation &violation : violations)
        rows.push_back({std::string(nameOf(violation.rule)), violation.message});
    const std::string verdict =
        violations.empty() ? "The plan is valid."
                           : "The plan has " + formatCount(std::ssize(violations), "violation:", "violations:");
    print(verdict + "\n" + aligned(rows, "  ") + "\n" + summaryOf(solution));
}

ExitCode runCheck(const CheckRequest &request)
{
    const Input input = request.problem.read();
    std::optional<io::PlanFile> file = planOf(request, input);
    if (!file)
        return reportInput(request, input);

    Solution solution = assess(input.problem, std::move(file->plan));
    std::vector<Violation> &violations = solution.report.violations;
    violations.insert(violations.end(), file->miscounts.begin(), file->miscounts.end());
    if (!file->miscounts.empty())
        solution.status = Status::Invalid;
    solution.warnings.insert(solution.warnings.begin(), input.warnings.begin(), input.warnings.end());
    printWarnings(warningsOf(solution));
    printVerdict(solution, request.json);
    return violations.empty() ? ExitCode::Success : ExitCode::Incomplete;
}

Action declareCheck(Arguments &arguments)
{
    const auto request = std::make_shared<CheckRequest>();
    arguments.text({"--plan", "FILE", "The plan; without it the project's plan, else the input alone"},
                   request->planFile);
    arguments.flag("--json", "Print one JSON object", request->json);
    request->problem.declare(arguments);
    return [request] { return runCheck(*request); };
}

} // namespace

Command checkCommand() { return {"check", "Check the input, and a plan against every rule", declareCheck}; }

} // namespace loadwright::cli
