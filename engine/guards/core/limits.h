// What a piece bears and exerts, for every search that stacks.
#pragma once

#include "engine/model/package.h"

namespace loadwright::guards {

inline constexpr double noLimit = std::numeric_limits<double>::infinity();
/// Lets a sum of weights that exactly meets its limit pass after rounding; well within the checker's own tolerance.
inline constexpr double leeway = 1 + 1e-10;

/// 0 for fragile goods.
[[nodiscard]] inline double maxLoadKg(const Package &package)
{
    return package.maxLoad ? package.maxLoad->toDouble() : noLimit;
}

/// In kg/m², as is the next.
[[nodiscard]] inline double maxPressureOn(const Package &package)
{
    return package.maxPressure ? package.maxPressure->toDouble() : noLimit;
}

[[nodiscard]] inline double pressureUnder(const Package &package, const Extent &size)
{
    return package.weight.toDouble() / (size.x * size.y).toDouble();
}

} // namespace loadwright::guards
