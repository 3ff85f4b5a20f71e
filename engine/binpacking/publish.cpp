#include "engine/binpacking/publish.h"

#include "engine/search/keeper.h"

namespace loadwright::binpacking {

CheapestPacking::Listener publishTo(Keeper &keeper, const Instance &instance, Bounds bounds)
{
    const CapacityModel &model = instance.model();
    CheapestPacking::Listener listener;
    listener.onPacking = [&](const Packing &packing) { keeper.offer(model.toPlan(instance.toModel(packing))); };
    if (bounds == Bounds::Offer && model.isExact())
        listener.onBound = [&](Units bound) { keeper.offerBound(model.toObjective(bound)); };
    return listener;
}

} // namespace loadwright::binpacking
