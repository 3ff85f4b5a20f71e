// Song et al. (2021), figures 2, 3 and 5 and tables 4 to 10, with the paper's figures in brackets.
#include "engine/model/text.h"
#include "engine/study/study.h"
#include "tests/benchmarks/benchmark.h"

namespace loadwright::bench {
namespace {

template <class T>
using ByMethod = std::array<T, 3>;

const ByMethod<std::string> methods{"partial-dp", "fair-supply", "greedy-supply"};

struct SizeRow {
    const char *gurobiSeconds;
    ByMethod<const char *> seconds;
    ByMethod<const char *> gaps;
};

constexpr std::array<SizeRow, 5> paperBySize{{{"0.048", {"0.425", "0.001", "0.001"}, {"1.28", "5.45", "0.00"}},
                                              {"0.066", {"4.78", "0.025", "0.002"}, {"0.62", "2.12", "0.00"}},
                                              {"0.052", {"31.66", "0.353", "0.002"}, {"1.22", "7.41", "0.97"}},
                                              {"0.5", {"116.73", "1.82", "0.004"}, {"0.76", "1.72", "0.41"}},
                                              {"0.627", {"266.76", "6.67", "0.004"}, {"0.63", "4.88", "0.35"}}}};

struct CaseRow {
    const char *table;
    const char *name;
    ByMethod<const char *> timesBest;
    ByMethod<const char *> gaps;
};

constexpr std::array<CaseRow, 4> paperByCase{
    {{"7", "uneven-compartments", {"42", "17", "55"}, {"0.65", "3.22", "0.88"}},
     {"8", "uneven-products", {"19", "31", "76"}, {"0.84", "2.41", "0.49"}},
     {"9", "uneven-demand", {"37", "0", "64"}, {"0.997", "17.2", "0.872"}},
     {"10", "small-compartments", {"45", "1", "56"}, {"4.26", "40.1", "4.42"}}}};

/// The paper's three methods come first, then the `others`.
Study studied(ParameterTexts parameters, int instances, const std::vector<std::string> &others = {})
{
    StudyOptions options{.family = "replenishment",
                         .parameters = std::move(parameters),
                         .instances = instances,
                         .conditions = {.timeLimit = Seconds(0.2), .threads = 1}};
    for (const std::string &method : methods)
        options.contenders.push_back({method});
    for (const std::string &method : others)
        options.contenders.push_back({method});
    Study study = prepareStudy(options);
    runStudy(study);
    return study;
}

std::string beside(const std::string &ours, const std::string &paper) { return ours + " (" + paper + ")"; }
std::string percent(double share) { return formatNumber(100 * share, 2); }
std::string meanSeconds(const Standing &standing) { return formatNumber(standing.seconds.mean(), 5); }

std::string provedOf(const Study &study)
{
    return std::to_string(study.countOf(ReferenceKind::Optimum)) + " of " + std::to_string(study.instances.size());
}

void printSeeds()
{
    const Study study = studied({}, 200);
    printHeader({"200 seeds", "Mean gap %", "Worst gap %", "No gap", "Optima proved"});
    for (std::size_t method = 0; method < methods.size(); ++method) {
        const Standing standing = study.standingOf(method);
        printRow({'`' + methods[method] + '`', percent(standing.gap.mean()), percent(standing.gap.max()),
                  std::to_string(standing.atReference), provedOf(study)});
    }
}

/// Size 16 has ten times the rows of the paper's largest.
void printSizes()
{
    constexpr SizeRow beyondThePaper{"-", {"-", "-", "-"}, {"-", "-", "-"}};
    printHeader({"Size", "Optima proved", "`auto` s (Gurobi)", "`milp` s", "`milp` gap %", "`partial-dp` s", "gap %",
                 "`fair-supply` s", "gap %", "`greedy-supply` s", "gap %"});
    for (const std::size_t size : {1, 2, 3, 4, 5, 16}) {
        const SizeRow &paper = size <= paperBySize.size() ? paperBySize[size - 1] : beyondThePaper;
        const Study study = studied({{"size", std::to_string(size)}}, 10, {"auto", "milp"});
        const Standing milp = study.standingOf(4);
        std::vector<std::string> row{std::to_string(size), provedOf(study),
                                     beside(meanSeconds(study.standingOf(3)), paper.gurobiSeconds), meanSeconds(milp),
                                     percent(milp.gap.mean())};
        for (std::size_t method = 0; method < methods.size(); ++method) {
            row.push_back(beside(meanSeconds(study.standingOf(method)), paper.seconds[method]));
            row.push_back(beside(percent(study.standingOf(method).gap.mean()), paper.gaps[method]));
        }
        printRow(row);
    }
}

void printWorstCases()
{
    printHeader({"Table", "Case", "Optima proved", "`partial-dp` best", "gap %", "`fair-supply` best", "gap %",
                 "`greedy-supply` best", "gap %"});
    for (const CaseRow &paper : paperByCase) {
        const Study study = studied({{"case", paper.name}}, 100);
        std::vector<std::string> row{paper.table, paper.name, provedOf(study)};
        for (std::size_t method = 0; method < methods.size(); ++method) {
            row.push_back(beside(std::to_string(study.standingOf(method).timesBest), paper.timesBest[method]));
            row.push_back(beside(percent(study.standingOf(method).gap.mean()), paper.gaps[method]));
        }
        printRow(row);
    }
}

const Benchmark song("song", "Song et al.'s tables 4 to 10, with the paper's figures in brackets", [](const Context &) {
    printSeeds();
    printSizes();
    printWorstCases();
});

} // namespace
} // namespace loadwright::bench
