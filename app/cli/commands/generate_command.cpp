#include "app/cli/command.h"
#include "app/cli/contest_options.h"
#include "app/cli/output.h"
#include "app/cli/output_files.h"
#include "engine/io/export/export.h"
#include "engine/io/files.h"
#include "engine/io/problem_tables.h"
#include "engine/model/text.h"
#include "engine/study/family.h"

namespace loadwright::cli {
namespace {

struct GenerateRequest {
    FamilyOptions family;
    Seed seed = 1;
    std::string packagesFile;
    std::string compartmentsFile;
};

ExitCode runGenerateCommand(const GenerateRequest &request)
{
    const ProblemData data = generateProblem(request.family.family, request.family.parameters, request.seed);
    requireOutputs({request.packagesFile, request.compartmentsFile});
    io::writeFile(request.packagesFile, io::tableToCsv(io::toTable(data, TableKind::Packages)));
    io::writeFile(request.compartmentsFile, io::tableToCsv(io::toTable(data, TableKind::Compartments)));

    std::string summary = "Wrote " + formatCount(std::ssize(data.packages), "package", "packages") + " and "
                          + formatCount(std::ssize(data.compartments), "vehicle", "vehicles") + '.';
    if (data.settings.goal)
        summary += " Solve them with --goal " + std::string(nameOf(*data.settings.goal)) + '.';
    print(summary + '\n');
    return ExitCode::Success;
}

Action declareGenerate(Arguments &arguments)
{
    const auto request = std::make_shared<GenerateRequest>();
    request->family.declare(arguments);
    arguments.add({"--seed", "N", "Which instance (1)"},
                  [request](const std::string &text) { request->seed = seedFrom(text); });
    arguments.text({"--packages", "FILE", "Write the packages as CSV", true}, request->packagesFile);
    arguments.text({"--compartments", "FILE", "Write the vehicles as CSV", true}, request->compartmentsFile);
    return [request] { return runGenerateCommand(*request); };
}

} // namespace

Command generateCommand() { return {"generate", "Write a generated load as two tables", declareGenerate}; }

} // namespace loadwright::cli
