#include "engine/placement/blocks/build_strategy.h"

namespace loadwright::blocks {
namespace {

constexpr double overriding = 1000;
/// Filling low spaces first lets more tops be merged before they are built on.
constexpr double pullToFloor = 20;

/// From the corners inward, which gathers the free space in the middle (Zhu and Lim 2012). Stops need the front first.
Style cornersFirst(const Cargo &cargo, Footing footing)
{
    Style style{footing, cargo.room, {!cargo.rules.stops, true, footing == Footing::Free}};
    if (footing != Footing::Free)
        style.pull = {1, 1, cargo.rules.stops ? 1 : pullToFloor};
    return style;
}

} // namespace

Style frontFirst(const Cargo &cargo)
{
    return {
        cargo.flatAxis == up ? Footing::Free : Footing::Solid, cargo.room, {false, true, false}, {overriding, 1, 2}};
}

Style floorFirst(const Cargo &cargo, Coord height)
{
    Style style = frontFirst(cargo);
    style.room[up] = std::clamp(height, cargo.smallest[up], cargo.room[up]);
    style.pull = {2, 1, overriding};
    style.taste.densityPower = 1;
    return style;
}

std::vector<Style> stylesFor(const Cargo &cargo, const Scarcity &scarcity)
{
    const ActiveRules &rules = cargo.rules;
    std::vector<Style> styles{frontFirst(cargo), cornersFirst(cargo, rules.support ? Footing::Solid : Footing::Free)};
    if (rules.heavyLow)
        styles.push_back(floorFirst(cargo, cargo.room[up]));
    if (rules.overhang)
        styles.push_back(cornersFirst(cargo, Footing::Overhang));
    if (rules.carriedLoad || rules.pressure || rules.fragile) {
        styles.push_back(styles[rules.stops ? 0 : 1]);
        styles.back().taste.densityPower = 1;
    }
    if (scarcity.isEven)
        return styles;
    const Style plain = styles[rules.stops ? 0 : 1];
    for (const Taste &taste : {Taste{0, 0, false}, Taste{4, 0, false}, Taste{1, 0, true}, Taste{12, 0, true}}) {
        if (!taste.selective || scarcity.isSelective) {
            styles.push_back(plain);
            styles.back().taste = taste;
        }
    }
    return styles;
}

std::vector<Style> spreadingStyles(const Cargo &cargo)
{
    std::vector<Style> styles{floorFirst(cargo, cargo.room[up])};
    if (cargo.flatAxis != up) {
        // An even load up to twice the highest centre of gravity just keeps it.
        const double highestCentre = cargo.problem.compartment(cargo.compartment).envelope.z.max.toDouble() / 100;
        const double ceiling = std::min(1.0, 2 * highestCentre) * cargo.room[up];
        for (const double share : {1.0, 0.7, 0.45, 0.25}) {
            const Style style = floorFirst(cargo, static_cast<Coord>(share * ceiling));
            if (style.room != styles.back().room)
                styles.push_back(style);
        }
    }
    // Light goods first leave the dense ones for the middle, or for the door end.
    for (Style style : {cornersFirst(cargo, styles.front().footing), frontFirst(cargo)}) {
        style.taste.densityPower = -1;
        styles.push_back(style);
    }
    return styles;
}

} // namespace loadwright::blocks
