#include "engine/study/study.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/benchmarks/engine/cells.h"

namespace loadwright::bench {
namespace {

constexpr std::array gurobiMilliseconds{"48", "66", "52", "500", "627"};

Count provedBy(const Study &study, std::size_t variant)
{
    return std::ranges::count_if(study.instances, [&](const auto &instance) {
        const std::optional<PlanFigures> &figures = instance.trials[variant].figures;
        return figures && figures->status == Status::Optimal;
    });
}

void measureSupply(std::int64_t size)
{
    constexpr std::size_t exactMethods = 2;
    Study study = prepareStudy({.family = "replenishment",
                                .sizes = {size},
                                .instances = 20,
                                .variants = {{"auto"}, {"milp"}, {"partial-dp"}, {"greedy-supply"}, {"fair-supply"}},
                                .conditions = {.timeLimit = Seconds(1)}});
    runStudy(study);
    std::vector<std::string> row{std::to_string(size), std::to_string(6 * size * size),
                                 size <= std::ssize(gurobiMilliseconds) ? gurobiMilliseconds.at(size - 1) : ""};
    for (std::size_t variant = 0; variant < study.options.variants.size(); ++variant) {
        const Standing standing = study.standingOf(variant);
        const std::string quality = variant < exactMethods ? std::to_string(provedBy(study, variant)) + " proved"
                                                           : percentOf(standing.gap.mean()) + "%";
        row.push_back(quality + ", " + milliseconds(Seconds(standing.seconds.mean())) + " ms");
    }
    printRow(row);
}

void runReplenishment(const Context & /*context*/)
{
    printHeader(
        {"Size", "Rows", "Song's Gurobi ms", "`auto`", "`milp`", "`partial-dp`", "`greedy-supply`", "`fair-supply`"});
    for (const int size : {1, 2, 3, 4, 5, 16})
        measureSupply(size);
}

const Benchmark replenishment(
    "replenishment",
    "The five sizes of Song et al., and one with ten times the rows: 20 instances each, with a limit of 1 s. "
    "A cell has the proofs or the mean gap, and the mean time.",
    runReplenishment);

} // namespace
} // namespace loadwright::bench
