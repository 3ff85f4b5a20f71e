// What Problem derives from the rows of the compartments table. Each row is a vehicle with one plain cargo space.
#pragma once

#include "engine/model/compartment.h"

#include <algorithm>

namespace loadwright {

/// The inside of one compartment. It has a meaning only with positions.
struct CargoSpace {
    Extent size{};              ///< along an axis that is not measured, large enough for every package
    PerAxis<bool> isMeasured{}; ///< whether the table gives that size
    std::optional<Length> doorWidth{};
    std::optional<Length> doorHeight{};
    PerAxis<Envelope> envelope{}; ///< no limit along an axis that is not measured

    /// This and the next two take a piece's size as placed.
    [[nodiscard]] bool contains(const Extent &piece) const
    {
        return piece.x <= size.x && piece.y <= size.y && piece.z <= size.z;
    }
    [[nodiscard]] bool passesDoor(const Extent &piece) const
    {
        return (!doorWidth || std::min(piece.x, piece.y) <= *doorWidth) && (!doorHeight || piece.z <= *doorHeight);
    }
    [[nodiscard]] bool admits(const Extent &piece) const { return contains(piece) && passesDoor(piece); }
};

/// An axle, a group of axles or a kingpin.
struct Axle {
    Length x{};                  ///< from the front wall
    std::optional<Mass> limit{}; ///< of cargo
    double pivotMm = 0;          ///< a weight here puts nothing on it
    double leverMm = 0;          ///< from the pivot to where it carries all of a weight; negative toward the front

    /// By the lever rule, the part that it carries of a weight at this x.
    [[nodiscard]] double shareAt(double xMm) const { return (xMm - pivotMm) / leverMm; }
};

/// What is booked, counted and paid for.
struct Vehicle {
    Count count = 1; ///< may be `unlimited`
    Money cost{};
    std::vector<Axle> axles{}; ///< none, or the front and the rear
};

} // namespace loadwright
