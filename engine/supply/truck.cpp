#include "engine/supply/truck.h"

namespace loadwright::supply {

Truck::Truck(const CapacityModel &model)
    : m_model(&model)
    , m_loaded(model.itemTypes().size())
{
    for (BinIndex b = 0; b < model.bins().size(); ++b) {
        const Hold empty{b, residualOf(model.capacity(b)), ConflictSet(model)};
        m_holds.insert(m_holds.end(), static_cast<std::size_t>(model.bins()[b].count), empty);
    }
}

Count Truck::mostThatGo(std::size_t compartment, ItemTypeIndex k, Count wanted) const
{
    const Hold &hold = m_holds[compartment];
    const Count most = wanted > 0 ? copiesIn(hold.residual, m_model->size(k), wanted) : 0;
    return most > 0 && m_model->fits(k, hold.type) && hold.conflicts.admits(m_model->itemTypes()[k].separation) ? most
                                                                                                                : 0;
}

Count Truck::load(std::size_t compartment, ItemTypeIndex k, Count wanted)
{
    const Count pieces = mostThatGo(compartment, k, wanted);
    if (pieces > 0) {
        Hold &hold = m_holds[compartment];
        occupy(hold.residual, m_model->size(k), pieces);
        hold.pieces[k] += pieces;
        hold.conflicts.add(m_model->itemTypes()[k].separation);
        m_loaded[k] += pieces;
    }
    return pieces;
}

bool Truck::loadUpTo(ItemTypeIndex k, Count pieces)
{
    for (std::size_t c = 0; c < m_holds.size() && m_loaded[k] < pieces; ++c)
        load(c, k, pieces - m_loaded[k]);
    return m_loaded[k] >= pieces;
}

Plan Truck::toPlan() const
{
    Packing packing;
    for (const Hold &hold : m_holds) {
        Bin &bin = packing.emplace_back(Bin{.type = hold.type});
        for (const auto &[itemType, count] : hold.pieces)
            bin.lots.push_back({itemType, count});
    }
    return m_model->toPlan(packing);
}

} // namespace loadwright::supply
