// The accelerations of the CTU Code, and the factors of EN 12195-1.
#pragma once

#include "engine/model/package.h"
#include "engine/model/securing.h"
#include "engine/model/settings.h"

namespace loadwright {

inline constexpr double gravity = 9.81;

[[nodiscard]] constexpr Axis axisOf(ForceDirection direction)
{
    return direction < ForceDirection::Left ? Axis::X : Axis::Y;
}

[[nodiscard]] constexpr bool leadsToZero(ForceDirection direction)
{
    return direction == ForceDirection::Forward || direction == ForceDirection::Left;
}

[[nodiscard]] constexpr ForceDirection oppositeOf(ForceDirection direction)
{
    return static_cast<ForceDirection>(static_cast<unsigned>(direction) ^ 1U);
}

[[nodiscard]] inline double frictionOf(const Package &package)
{
    constexpr double unknownSurface = 0.3;
    return package.friction ? package.friction->toDouble() : unknownSurface;
}

/// In g.
struct Acceleration {
    double level = 0;
    double vertical = 1;    ///< what presses the load down meanwhile
    double whenTipping = 0; ///< the level one, for goods that do not stand under it
    double safetyFactor = 1.1;

    /// The share of a weight that friction does not hold.
    [[nodiscard]] double beyond(double friction) const
    {
        const double excess = level - friction * vertical;
        return excess > 1e-9 ? excess : 0;
    }
};

[[nodiscard]] constexpr Acceleration accelerationOf(Transport transport, ForceDirection direction)
{
    // By Transport.
    constexpr std::array lengthwise{0.5, 0.5, 0.3, 0.3, 0.4};
    constexpr std::array verticalLengthwise{1.0, 1.0, 0.5, 0.3, 0.2};
    constexpr std::array sideways{0.5, 0.5, 0.5, 0.7, 0.8};
    const auto mode = static_cast<std::size_t>(transport);
    if (axisOf(direction) == Axis::Y)
        return {sideways.at(mode), 1, transport == Transport::Road ? 0.6 : sideways.at(mode)};
    if (transport == Transport::Road && direction == ForceDirection::Forward)
        return {0.8, 1, 0.8, 1.25};
    return {lengthwise.at(mode), verticalLengthwise.at(mode), lengthwise.at(mode)};
}

} // namespace loadwright
