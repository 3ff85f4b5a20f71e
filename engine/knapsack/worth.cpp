#include "engine/knapsack/worth.h"

namespace loadwright::knapsack {

Units chargeFor(const CapacityModel &model, BinIndex type)
{
    const Goal goal = model.problem().goal();
    return goal == Goal::MostValue || goal == Goal::Replenishment ? 0 : model.bins()[type].cost;
}

Worth worthOf(const CapacityModel &model, const Bin &bin)
{
    Worth worth{.net = bin.lots.empty() ? 0 : -chargeFor(model, bin.type)};
    for (const Lot &lot : bin.lots)
        worth += worthOf(model.itemTypes()[lot.itemType], lot.count);
    return worth;
}

Worth worthOf(const CapacityModel &model, const Packing &packing)
{
    Worth worth;
    for (const Bin &bin : packing)
        worth += worthOf(model, bin) * bin.repeat;
    return worth;
}

Worth worthOfRequired(const CapacityModel &model)
{
    Worth worth;
    for (const ItemType &itemType : model.itemTypes())
        worth += worthOf(itemType, itemType.mustLoad ? itemType.count : 0);
    return worth;
}

Tariff Tariff::forAnyPacking(const CapacityModel &model)
{
    const Worth required = worthOfRequired(model);
    Int128 perPiece = 1; // more than the optional pieces and the bins can ever change
    for (const ItemType &itemType : model.itemTypes())
        perPiece += itemType.mustLoad ? 0 : itemType.value * itemType.count;
    for (BinIndex type = 0; type < model.bins().size(); ++type)
        perPiece += chargeFor(model, type) * model.bins()[type].count;

    Tariff tariff;
    tariff.m_forcesRequired = false;
    const Int128 ranks = Int128{required.requiredValue + 1} * (required.requiredPieces + 1);
    tariff.m_faithful = required.requiredPieces == 0 || ranks <= CapacityModel::maxTotal / perPiece;
    if (tariff.m_faithful && required.requiredPieces > 0) {
        tariff.m_perPiece = static_cast<Units>(perPiece);
        tariff.m_perValue = tariff.m_perPiece * (required.requiredPieces + 1);
    }
    return tariff;
}

Units Tariff::total(const Worth &worth) const
{
    if (!m_faithful)
        return worth.requiredValue + worth.requiredPieces;
    return worth.requiredValue * m_perValue + worth.requiredPieces * m_perPiece + (worth.net - worth.requiredValue);
}

} // namespace loadwright::knapsack
