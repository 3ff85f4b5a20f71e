#include "engine/placement/algorithms.h"

#include "engine/placement/blocks/fill.h"
#include "engine/placement/planar/algorithms.h"
#include "engine/search/run.h"

namespace loadwright {
namespace {

void fillFirstCompartment(const Run &run)
{
    FillRequest request{
        .threads = run.threads, .seed = run.seed, .onBetter = [&](const Load &load) { run.keeper.offer({{load}}); }};
    for (PackageIndex p = 0; p < run.problem.packages().size(); ++p) {
        if (run.problem.mostPieces(p) > 0)
            request.offers.push_back({p, run.problem.mostPieces(p), run.problem.value(p).toDouble()});
    }
    run.keeper.offer({{fillCompartment(run.problem, request, run.budget)}});
}

} // namespace

std::vector<Algorithm> placementAlgorithms() { return {}; }

void solveWithPositions(const Run &run)
{
    if (run.problem.layout() == Layout::Space)
        fillFirstCompartment(run);
    else
        solvePlanar(run);
}

} // namespace loadwright
