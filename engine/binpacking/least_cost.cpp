// `auto` for `least-cost` and `least-waste`: packs everything at the least cost, or else the most value that will go.
#include "engine/binpacking/algorithms.h"
#include "engine/binpacking/cheapest_packing.h"
#include "engine/binpacking/portfolio.h"
#include "engine/binpacking/shortfall.h"

namespace loadwright {
namespace binpacking {
namespace {

/// Of the time left: for finding any packing of everything, and then for choosing what to leave behind.
constexpr double shareForAnyPacking = 0.5;
constexpr double shareForChoosing = 0.8;

/// Seeks the cheapest packing of these pieces, from the one given, if any. Returns whether that was settled.
bool packCheaply(const Run &run, const CapacityModel &model, std::vector<Count> pieces, Packing start, bool whole)
{
    const Instance instance(model, std::move(pieces));
    CheapestPacking cheapest(instance, run.budget,
                             publishTo(run.incumbent, instance, whole ? Bounds::Offer : Bounds::Keep));
    if (!start.empty())
        cheapest.offer(instance.fromModel(std::move(start)));
    startSearch(cheapest, run.seed);
    finishSearch(cheapest, run.threads, run.seed);
    return cheapest.isSettled();
}

void packWhatGoes(const Run &run, const CapacityModel &model)
{
    LoadedPieces selection = loadMostValue(run.within(run.budget.share(shareForChoosing)), model);
    const bool whole = selection.pieces == allPieces(model);
    bool proved = packCheaply(run, model, selection.pieces, std::move(selection.packing), whole) && model.isExact();
    const bool costIsFixed = run.problem.goal() == Goal::LeastCost && model.hasOneBin();
    if (!proved || !(whole || selection.proved))
        return;
    if (!whole && !costIsFixed) {
        const auto others = equalSelections(model, selection.pieces);
        if (!others)
            return;
        for (const std::vector<Count> &pieces : *others)
            proved = proved && packCheaply(run, model, pieces, {}, false);
    }
    if (proved)
        run.incumbent.prove(run.incumbent.best().score);
}

} // namespace
} // namespace binpacking

void solveForCost(const Run &run)
{
    using namespace binpacking;
    const CapacityModel model(run.problem);
    {
        const Instance instance(model, allPieces(model));
        CheapestPacking cheapest(instance, run.budget, publishTo(run.incumbent, instance, Bounds::Offer));
        if (const Packing partial = startSearch(cheapest, run.seed); !partial.empty() && !cheapest.hasPacking())
            run.incumbent.offer(model.toPlan(instance.toModel(partial)));
        finishSearch(cheapest, run.threads, run.seed, run.budget.share(shareForAnyPacking));
        if (cheapest.hasPacking())
            return publishProof(run.incumbent, cheapest);
    }
    if (!run.budget.expired())
        packWhatGoes(run, model);
}

} // namespace loadwright
