#include "engine/binpacking/eilon/methods.h"
#include "engine/search/run.h"

namespace loadwright::binpacking {
namespace {

constexpr Count mostPiecesToDraw = 100'000;

/// Tries the candidates in random order, without repeats, and leaves them shuffled.
template <class Candidate, class Test>
Candidate *drawUntil(std::vector<Candidate> &candidates, Random &random, Test passes)
{
    for (std::size_t tried = 0; tried < candidates.size(); ++tried) {
        std::swap(candidates[tried], candidates[tried + random.below(candidates.size() - tried)]);
        if (passes(candidates[tried]))
            return &candidates[tried];
    }
    return nullptr;
}

/// Starts with the boxes of the lower bound, and adds one whenever a piece goes into none.
std::vector<OpenBin> trial(const Instance &instance, const std::vector<Count> &start, Random &random,
                           const Budget &budget)
{
    std::vector<OpenBin> boxes;
    std::vector<Count> spare = instance.fleet();
    std::vector<std::size_t> numbers;
    const auto open = [&](BinIndex t) {
        --spare[t];
        numbers.push_back(boxes.size());
        return &boxes.emplace_back(instance, t);
    };
    std::vector<BinIndex> types = indices(spare.size());
    for (const BinIndex t : types) {
        for (Count box = 0; box < start[t]; ++box)
            open(t);
    }
    std::vector<ItemTypeIndex> pieces;
    for (ItemTypeIndex k = 0; k < instance.itemTypeCount(); ++k)
        pieces.insert(pieces.end(), static_cast<std::size_t>(instance.counts()[k]), k);
    random.shuffle(pieces);
    for (const ItemTypeIndex k : pieces) {
        if (budget.expired())
            break;
        const auto hasRoom = [&](std::size_t box) { return boxes[box].takes(k); };
        const auto wouldTake = [&](BinIndex type) { return spare[type] > 0 && instance.fits(k, type); };
        if (const std::size_t *j = drawUntil(numbers, random, hasRoom))
            boxes[*j].append(k, 1);
        else if (const BinIndex *t = drawUntil(types, random, wouldTake))
            open(*t)->append(k, 1);
    }
    return boxes;
}

void runTrials(const Run &run)
{
    LoadingProblem loading(run);
    const Instance &instance = loading.instance();
    const std::vector<Count> start = cheapestFleet(instance, sizeCovers(instance), noPacking)
                                         .fleet.value_or(std::vector<Count>(instance.types().size()));
    Random random(run.seed);
    for (std::int64_t left = run.parameters.whole("trials"); left > 0 && !run.budget.expired(); --left)
        loading.offer(trial(instance, start, random, run.budget));
    loading.finish();
}

} // namespace

Algorithm randomTrialsAlgorithm()
{
    return {
        .id = "random",
        .title = "Random trials",
        .description = "The yardstick of Eilon and Christofides (1971): each piece goes to a vehicle drawn at "
                       "random, and the best of several trials is kept.",
        .goals = {Goal::LeastCost},
        .layouts = {Layout::None},
        .parameters = {{"trials", "Trials", "How many random plans to make.", std::int64_t{100}, 1, 1e9}},
        .objection = [](const Problem &problem,
                        const Parameters &) { return tooManyPieces(problem, mostPiecesToDraw); },
        .run = runTrials,
    };
}

} // namespace loadwright::binpacking
