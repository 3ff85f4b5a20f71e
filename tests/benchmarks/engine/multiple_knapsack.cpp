#include "engine/model/text.h"
#include "tests/benchmarks/benchmark.h"

namespace loadwright::bench {
namespace {

/// The text of a field of the command line's JSON, without quotes.
std::string fieldOf(const std::string &json, const std::string &name)
{
    const std::size_t start = json.find_first_not_of("\": ", json.find('"' + name + '"') + name.size() + 1);
    return json.substr(start, json.find_first_of("\",\n", start) - start);
}

void runMultipleKnapsack(const Context &context)
{
    const std::string packages = context.scratch / "packages.csv";
    const std::string compartments = context.scratch / "compartments.csv";
    printHeader({"Values", "Packages", "Status", "Read, solved and written, s", "Peak MB"});
    for (const int items : {100'000, 1'000'000}) {
        for (const char *correlation : {"uncorrelated", "weak", "strong"}) {
            const ProgramCost generated = runCommandLine(
                context, {"generate", "multiple-knapsack", "--param", std::string("correlation=") + correlation,
                          "--param", "knapsacks=100", "--param", "items=" + std::to_string(items), "--packages",
                          packages, "--compartments", compartments});
            const auto solve = [&] {
                return runCommandLine(context,
                                      {"solve", "--packages", packages, "--compartments", compartments, "--goal",
                                       "most-value", "--plan", context.scratch / "plan.csv", "--json"});
            };
            const ProgramCost cost = middleRunOf(solve, &ProgramCost::wall);
            if (generated.exitCode != 0 || cost.exitCode != 0)
                throw std::runtime_error("the command line failed");
            printRow({correlation, std::to_string(items), fieldOf(cost.output, "status"),
                      formatNumber(cost.wall.count(), 2), formatNumber(cost.peakMegabytes, 0)});
        }
    }
}

const Benchmark
    multipleKnapsack("multiple-knapsack",
                     "Many packages into 100 compartments, through the command line; the middle of three runs.",
                     runMultipleKnapsack);

} // namespace
} // namespace loadwright::bench
