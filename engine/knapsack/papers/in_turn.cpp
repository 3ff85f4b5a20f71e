#include "engine/knapsack/papers/in_turn.h"

#include "engine/knapsack/useful_bins.h"
#include "engine/search/partial_packing.h"

#include <numeric>

namespace loadwright::knapsack {

void fillInTurn(const Run &run, const CapacityModel &model, const std::function<Fill(const Turn &)> &method)
{
    PartialPacking partial = PartialPacking::of(model);
    partial.spare = usefulBins(model);
    const bool alone = std::reduce(partial.spare.begin(), partial.spare.end()) <= 1;
    bool isBest = true;
    for (BinIndex type = 0; type < model.bins().size(); ++type) {
        while (partial.spare[type] > 0) {
            if (run.budget.expired()) {
                isBest = false;
                break;
            }
            Knapsack knapsack = knapsackFor(model, type, partial.unpacked);
            const Count turns = std::min(std::reduce(partial.spare.begin() + std::ptrdiff_t(type), partial.spare.end()),
                                         std::ssize(knapsack.items) + std::ssize(partial.spare));
            Turn turn{model, std::move(knapsack), run.budget.share(1 / static_cast<double>(turns)), {}};
            turn.preview = [&](const std::vector<Count> &copies) {
                if (alone)
                    run.incumbent.offer(model.toPlan({{type, lotsOf(turn.knapsack, {copies})}}));
            };
            if (turn.knapsack.items.empty())
                break;
            Fill fill = method(turn);
            isBest = isBest && fill.isBest;
            Bin bin{type, lotsOf(turn.knapsack, {std::move(fill.copies)})};
            if (bin.lots.empty())
                break;
            bin.repeat = partial.mostRepeats(bin);
            partial.load(std::move(bin));
        }
    }
    run.incumbent.offer(model.toPlan(partial.packing));
    if (alone && isBest && model.isExact())
        run.incumbent.prove(model.toScore(partial.packing));
}

Knapsack knapsackFor(const CapacityModel &model, BinIndex type, std::span<const Count> unpacked)
{
    Knapsack knapsack = Knapsack::within(model, residualOf(model.capacity(type)));
    for (ItemTypeIndex k = 0; k < unpacked.size(); ++k) {
        if (unpacked[k] > 0 && model.fits(k, type))
            knapsack.add(model, {k, copiesIn(knapsack.capacity, model.size(k), unpacked[k])},
                         model.itemTypes()[k].value);
    }
    return knapsack;
}

double shareOf(std::span<const Scaled> size, std::span<const Scaled> capacity)
{
    double share = 0;
    for (std::size_t d = 0; d < size.size(); ++d)
        share += static_cast<double>(size[d]) / static_cast<double>(std::max<Scaled>(capacity[d], 1));
    return share;
}

Algorithm mostValueAlgorithm(std::string id, std::string title, std::string description)
{
    return {std::move(id), std::move(title), std::move(description), {Goal::MostValue}, {Layout::None}};
}

} // namespace loadwright::knapsack
