// Where a piece ends up when a planner drags, nudges or turns it. Each function proposes a box for one item of a
// load, changes nothing, and takes time near-linear in the number of items.
#pragma once

#include "engine/model/plan.h"

namespace loadwright::edit {

/// Whether the layout lets a piece move along this axis.
[[nodiscard]] bool isFreeAxis(Layout layout, Axis axis);

/// The nearest box within the side and end walls that the layout allows: on the floor under `floor`, centred under
/// `side`. A box too large for the room starts at the front and at y = 0.
[[nodiscard]] Box confined(const Problem &problem, CompartmentIndex compartment, Box box);

/// The box confined, lifted clear of any piece that it runs into, and dropped onto what is below.
[[nodiscard]] Box settled(const Problem &problem, const Load &load, std::size_t item, Box box);

/// The box moved by at most `reach` along each of two axes, so that it lies against a wall, or against or in line
/// with a piece that is near it when seen along the third axis.
[[nodiscard]] Box snapped(const Problem &problem, const Load &load, std::size_t item, Box box, std::array<Axis, 2> axes,
                          Length reach);

/// The piece moved by `distance`, or less where it comes up against another. From there, a further level nudge climbs
/// onto that piece. After a level nudge it is settled; after one upward it stays in the air.
[[nodiscard]] Box nudged(const Problem &problem, const Load &load, std::size_t item, Axis axis, Length distance);

/// The piece after a quarter turn about the vertical, settled. Empty when it may not turn, or is square.
[[nodiscard]] std::optional<Box> turned(const Problem &problem, const Load &load, std::size_t item);
/// The piece in its next allowed orientation of another height, settled. Empty when it has none.
[[nodiscard]] std::optional<Box> tipped(const Problem &problem, const Load &load, std::size_t item);

} // namespace loadwright::edit
