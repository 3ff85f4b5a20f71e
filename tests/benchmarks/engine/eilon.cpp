// Eilon and Christofides publish neither their problems nor the range of the sizes. These have the same numbers of
// items and measures, with sizes drawn so that about as many boxes are needed.
#include "engine/solve/solve.h"
#include "engine/study/family.h"
#include "tests/benchmarks/benchmark.h"

namespace loadwright::bench {
namespace {

struct Group {
    int problems;
    int items;
    int boxes;
    int measures = 1;
};

struct LoadingCase {
    Problem problem;
    Solution exact;
};

std::vector<LoadingCase> casesOf(const std::vector<Group> &groups)
{
    std::vector<LoadingCase> cases;
    for (const Group &group : groups) {
        const ParameterTexts texts{{"items", std::to_string(group.items)},
                                   {"measures", std::to_string(group.measures)},
                                   {"largest", std::to_string((200 * group.boxes - 100) / group.items)}};
        for (int number = 0; number < group.problems; ++number) {
            const Problem problem(generateProblem("bin-packing", texts, cases.size() + 1));
            cases.push_back({problem, solve(problem, {.algorithm = "zero-one", .timeLimit = Seconds(2)})});
        }
    }
    return cases;
}

std::string countReaching(const std::vector<LoadingCase> &cases, const char *algorithm,
                          const ParameterTexts &parameters)
{
    return std::to_string(std::ranges::count_if(cases, [&](const LoadingCase &one) {
        const Solution solution =
            solve(one.problem, {.algorithm = algorithm, .parameters = parameters, .timeLimit = Seconds(2)});
        return solution.objective() <= one.exact.objective();
    }));
}

/// The paper's counts are for method I, method II without the reshuffle, and method II with it.
void compareWithPaper(const char *table, const std::vector<LoadingCase> &cases,
                      const std::array<const char *, 3> &paper)
{
    const auto proved =
        std::ranges::count_if(cases, [](const LoadingCase &one) { return one.exact.status == Status::Optimal; });
    printRow({table, "`zero-one` ends with a proof", std::to_string(proved), paper[0]});
    printRow({table, "`eilon` without reshuffle", countReaching(cases, "eilon", {{"reshuffle", "false"}}), paper[1]});
    printRow({table, "`eilon` with reshuffle", countReaching(cases, "eilon", {}), paper[2]});
    printRow({table, "`auto`", countReaching(cases, "auto", {}), ""});
}

void runEilon(const Context & /*context*/)
{
    printHeader({"Problems", "Method", "As few boxes as `zero-one`", "In the paper"});
    const std::vector<LoadingCase> single =
        casesOf({{8, 10, 5}, {8, 15, 5}, {8, 20, 6}, {6, 25, 6}, {5, 30, 5}, {5, 35, 4}, {5, 40, 4}, {5, 50, 3}});
    compareWithPaper("Table 1: 50, one measure", single, {"50", "44", "48"});
    for (const auto &[trials, paper] : {std::pair("1", "24"), {"5", "31"}, {"10", "36"}, {"25", "41"}, {"100", "45"}})
        printRow({"Table 2: the same 50", std::string("`random`, trials=") + trials,
                  countReaching(single, "random", {{"trials", trials}}), paper});
    std::vector<Group> groups;
    for (const auto &[items, boxes] : {std::pair(10, 3), {20, 5}, {30, 5}, {40, 4}}) {
        for (const int measures : {2, 4, 6})
            groups.push_back({1, items, boxes, measures});
    }
    compareWithPaper("Table 3: 12, in 2 to 6 measures", casesOf(groups), {"12", "7", "8"});
}

const Benchmark eilon("eilon", "The methods of Eilon and Christofides on problems like those of their tables",
                      runEilon);

} // namespace
} // namespace loadwright::bench
