#include "engine/knapsack/profit.h"

namespace loadwright::knapsack {

Scaled chargeFor(const CapacityModel &model, BinIndex type)
{
    const Goal goal = model.problem().goal();
    return goal == Goal::MostValue || goal == Goal::Replenishment ? 0 : model.bins()[type].cost;
}

Profit profitOf(const CapacityModel &model, const Bin &bin)
{
    Profit profit{.net = bin.lots.empty() ? 0 : -chargeFor(model, bin.type)};
    for (const Lot &lot : bin.lots)
        profit += profitOf(model.itemTypes()[lot.itemType], lot.count);
    return profit;
}

Profit profitOf(const CapacityModel &model, const Packing &packing)
{
    Profit profit;
    for (const Bin &bin : packing)
        profit += profitOf(model, bin) * bin.repeat;
    return profit;
}

Profit requiredProfit(const CapacityModel &model)
{
    Profit profit;
    for (const ItemType &itemType : model.itemTypes())
        profit += profitOf(itemType, itemType.mustLoad ? itemType.count : 0);
    return profit;
}

ProfitWeights ProfitWeights::forAnyPacking(const CapacityModel &model)
{
    const Profit required = requiredProfit(model);
    Int128 perPiece = 1; // more than the optional pieces and the bins can ever change
    for (const ItemType &itemType : model.itemTypes())
        perPiece += itemType.mustLoad ? 0 : itemType.value * itemType.count;
    for (BinIndex type = 0; type < model.bins().size(); ++type)
        perPiece += chargeFor(model, type) * model.bins()[type].count;

    ProfitWeights weights;
    weights.m_forcesRequired = false;
    const Int128 ranks = Int128{required.requiredValue + 1} * (required.requiredPieces + 1);
    weights.m_faithful = required.requiredPieces == 0 || ranks <= CapacityModel::maxTotal / perPiece;
    if (weights.m_faithful && required.requiredPieces > 0) {
        weights.m_perPiece = static_cast<Scaled>(perPiece);
        weights.m_perValue = weights.m_perPiece * (required.requiredPieces + 1);
    }
    return weights;
}

Scaled ProfitWeights::total(const Profit &profit) const
{
    if (!m_faithful)
        return profit.requiredValue + profit.requiredPieces;
    return profit.requiredValue * m_perValue + profit.requiredPieces * m_perPiece + (profit.net - profit.requiredValue);
}

} // namespace loadwright::knapsack
