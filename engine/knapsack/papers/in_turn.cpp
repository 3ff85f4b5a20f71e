#include "engine/knapsack/papers/in_turn.h"

#include "engine/knapsack/holding.h"
#include "engine/knapsack/useful_bins.h"

#include <numeric>

namespace loadwright::knapsack {

void fillInTurn(const Run &run, const CapacityModel &model, const std::function<Fill(const Turn &)> &method)
{
    Holding holding = Holding::of(model);
    holding.spare = usefulBins(model);
    const bool alone = std::reduce(holding.spare.begin(), holding.spare.end()) <= 1;
    bool isBest = true;
    for (BinIndex type = 0; type < model.bins().size(); ++type) {
        while (holding.spare[type] > 0) {
            if (run.budget.expired()) {
                isBest = false;
                break;
            }
            Knapsack knapsack = knapsackFor(model, type, holding.stock);
            const Count turns = std::min(std::reduce(holding.spare.begin() + std::ptrdiff_t(type), holding.spare.end()),
                                         std::ssize(knapsack.items) + std::ssize(holding.spare));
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
            bin.repeat = holding.timesInStock(bin.lots, holding.spare[type]);
            holding.load(std::move(bin));
        }
    }
    run.incumbent.offer(model.toPlan(holding.packing));
    if (alone && isBest && model.isExact())
        run.incumbent.prove(model.toScore(holding.packing));
}

Knapsack knapsackFor(const CapacityModel &model, BinIndex type, std::span<const Count> stock)
{
    Knapsack knapsack = Knapsack::within(model, residualOf(model.capacity(type)));
    for (ItemTypeIndex k = 0; k < stock.size(); ++k) {
        if (stock[k] > 0 && model.fits(k, type))
            knapsack.add(model, {k, copiesIn(knapsack.capacity, model.size(k), stock[k])}, model.itemTypes()[k].value);
    }
    return knapsack;
}

double shareOf(std::span<const Units> size, std::span<const Units> capacity)
{
    double share = 0;
    for (std::size_t d = 0; d < size.size(); ++d)
        share += static_cast<double>(size[d]) / static_cast<double>(std::max<Units>(capacity[d], 1));
    return share;
}

Algorithm mostValueAlgorithm(std::string id, std::string title, std::string description)
{
    return {std::move(id), std::move(title), std::move(description), {Goal::MostValue}, {Layout::None}};
}

} // namespace loadwright::knapsack
