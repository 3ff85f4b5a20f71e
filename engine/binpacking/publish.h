#pragma once

#include "engine/binpacking/cheapest_packing.h"

namespace loadwright {
class Incumbent;
}

namespace loadwright::binpacking {

/// Bounds may be offered only for an instance with all of the model's pieces, under `least-cost` or `least-waste`.
enum class Bounds : std::uint8_t { Offer, Keep };

/// Passes the cheapest packings on to the incumbent as plans.
[[nodiscard]] CheapestPacking::Listener publishTo(Incumbent &incumbent, const Instance &instance, Bounds bounds);

} // namespace loadwright::binpacking
