#include "engine/binpacking/publish.h"

#include "engine/search/incumbent.h"

namespace loadwright::binpacking {

CheapestPacking::Listener publishTo(Incumbent &incumbent, const Instance &instance, Bounds bounds)
{
    const CapacityModel &model = instance.model();
    CheapestPacking::Listener listener;
    listener.onPacking = [&](const Packing &packing) { incumbent.offer(model.toPlan(instance.toModel(packing))); };
    if (bounds == Bounds::Offer && model.isExact())
        listener.onBound = [&](Units bound) { incumbent.offerBound(model.toObjective(bound)); };
    return listener;
}

} // namespace loadwright::binpacking
