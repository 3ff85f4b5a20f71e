#include "engine/placement/planar/sheet.h"

#include <algorithm>
#include <map>

namespace loadwright::planar {

double Sheet::bestDensity() const
{
    double best = 0;
    for (const TileType &type : types)
        best = std::max(best, static_cast<double>(type.profit) / areaOf(type.size));
    return best;
}

bool pushTogether(Pattern &pattern, Direction direction)
{
    const Direction sideways = otherThan(direction);
    std::ranges::sort(pattern, {}, [&](const Tile &tile) { return Spans{tile.low[direction], tile.low[sideways]}; });
    // How far the tiles so far reach, from each key up to the next.
    std::map<Span, Span> reach{{0, 0}};
    const auto splitAt = [&](Span place) {
        const auto after = reach.upper_bound(place);
        return reach.try_emplace(after, place, std::prev(after)->second);
    };
    bool moved = false;
    for (Tile &tile : pattern) {
        const auto first = splitAt(tile.low[sideways]);
        const auto last = splitAt(tile.high(sideways));
        Span rest = 0;
        for (auto part = first; part != last; ++part)
            rest = std::max(rest, part->second);
        moved = moved || rest != tile.low[direction];
        tile.low[direction] = rest;
        first->second = tile.high(direction);
        reach.erase(std::next(first), last);
    }
    return moved;
}

void pushIntoCorner(Pattern &pattern)
{
    pushTogether(pattern, along);
    while (pushTogether(pattern, across) && pushTogether(pattern, along)) {
    }
}

} // namespace loadwright::planar
