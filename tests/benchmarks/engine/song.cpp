// Song et al. (2021), figures 2, 3 and 5 and tables 4 to 10, with the paper's figures in brackets.
#include "engine/study/study.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/benchmarks/engine/cells.h"

namespace loadwright::bench {
namespace {

template <class T>
using ByMethod = std::array<T, 3>;

const ByMethod<std::string> methods{"partial-dp", "fair-supply", "greedy-supply"};

struct SizeRow {
    ByMethod<const char *> milliseconds;
    ByMethod<const char *> gaps;
};

constexpr std::array<SizeRow, 5> paperBySize{{{{"425", "1", "1"}, {"1.28", "5.45", "0.00"}},
                                              {{"4780", "25", "2"}, {"0.62", "2.12", "0.00"}},
                                              {{"31660", "353", "2"}, {"1.22", "7.41", "0.97"}},
                                              {{"116730", "1820", "4"}, {"0.76", "1.72", "0.41"}},
                                              {{"266760", "6670", "4"}, {"0.63", "4.88", "0.35"}}}};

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

Study studied(ParameterTexts parameters, int instances)
{
    StudyOptions options{.family = "replenishment",
                         .parameters = std::move(parameters),
                         .instances = instances,
                         .conditions = {.timeLimit = Seconds(0.2), .threads = 1}};
    for (const std::string &method : methods)
        options.variants.push_back({method});
    Study study = prepareStudy(options);
    runStudy(study);
    return study;
}

std::string provedOf(const Study &study)
{
    return outOf(study.countOf(ReferenceKind::Optimum), std::ssize(study.instances));
}

void printSeeds()
{
    const Study study = studied({}, 200);
    printHeader({"200 seeds", "Mean gap %", "Worst gap %", "No gap", "Optima proved"});
    for (std::size_t method = 0; method < methods.size(); ++method) {
        const Standing standing = study.standingOf(method);
        printRow({'`' + methods[method] + '`', percentOf(standing.gap.mean()), percentOf(standing.gap.max()),
                  std::to_string(standing.atReference), provedOf(study)});
    }
}

void printSizes()
{
    printHeader({"Size", "Optima proved", "`partial-dp` ms", "gap %", "`fair-supply` ms", "gap %", "`greedy-supply` ms",
                 "gap %"});
    for (std::size_t size = 1; size <= paperBySize.size(); ++size) {
        const SizeRow &paper = paperBySize[size - 1];
        const Study study = studied({{"size", std::to_string(size)}}, 10);
        std::vector<std::string> row{std::to_string(size), provedOf(study)};
        for (std::size_t method = 0; method < methods.size(); ++method) {
            const Standing standing = study.standingOf(method);
            row.push_back(beside(milliseconds(Seconds(standing.seconds.mean())), paper.milliseconds[method]));
            row.push_back(beside(percentOf(standing.gap.mean()), paper.gaps[method]));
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
            row.push_back(beside(percentOf(study.standingOf(method).gap.mean()), paper.gaps[method]));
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
