#include "engine/placement/planar/rearrange.h"

#include "engine/check/check.h"
#include "engine/placement/balance/balance.h"

#include <algorithm>

namespace loadwright::planar {
namespace {

constexpr std::size_t mostMoves = 1500;
/// Moves × pieces.
constexpr std::size_t mostWork = 40'000;
/// What a failed attempt to balance costs, in moves.
constexpr std::size_t movesToBalance = 5;

Direction anyDirection(Random &random) { return random.chance(0.5) ? along : across; }

/// Within the tiles' common bounding box.
void mirror(std::span<Tile> tiles, Direction direction)
{
    Span low = std::numeric_limits<Span>::max();
    Span high = 0;
    for (const Tile &tile : tiles) {
        low = std::min(low, tile.low[direction]);
        high = std::max(high, tile.high(direction));
    }
    for (Tile &tile : tiles)
        tile.low[direction] = low + high - tile.high(direction);
}

/// Some neighbouring slices, of those that no tile spans.
std::span<Tile> someSlices(std::span<Tile> tiles, Direction direction, Random &random)
{
    std::ranges::sort(tiles, {},
                      [&](const Tile &tile) { return Spans{tile.low[direction], tile.low[otherThan(direction)]}; });
    std::vector<std::size_t> starts;
    Span reach = 0;
    for (std::size_t index = 0; index < tiles.size(); ++index) {
        if (tiles[index].low[direction] >= reach)
            starts.push_back(index);
        reach = std::max(reach, tiles[index].high(direction));
    }
    const std::size_t one = random.below(starts.size());
    const std::size_t other = random.below(starts.size());
    starts.push_back(tiles.size());
    const std::size_t first = starts[std::min(one, other)];
    return tiles.subspan(first, starts[std::max(one, other) + 1] - first);
}

void move(const FlatProblem &flat, Pattern &pattern, Random &random)
{
    Tile &one = pattern[random.below(pattern.size())];
    Tile &other = pattern[random.below(pattern.size())];
    if (one.type != other.type && one.size == other.size && random.chance(0.7)) {
        std::swap(one.type, other.type);
        return;
    }
    std::span<Tile> part = pattern;
    for (Direction direction = anyDirection(random); random.chance(0.7); direction = otherThan(direction)) {
        if (const std::span<Tile> slices = someSlices(part, direction, random); slices.size() > 1)
            part = slices;
    }
    mirror(part, anyDirection(random));
    if (flat.rules().support)
        pushTogether(pattern, across);
}

struct CheckedLoad {
    Load load;
    std::size_t faults = 0; ///< violations other than of balance and axles
    double imbalance = 0;

    [[nodiscard]] bool isSafe() const { return faults == 0 && imbalance == 0; }
    [[nodiscard]] bool isWorseThan(const CheckedLoad &other) const
    {
        return std::pair(faults, imbalance) > std::pair(other.faults, other.imbalance);
    }
};

CheckedLoad evaluate(const FlatProblem &flat, const Pattern &pattern)
{
    CheckedLoad trial{flat.loadOf(pattern)};
    const Report report = checkLoad(flat.problem(), trial.load);
    trial.faults = faultsBesidesBalance(report);
    if (trial.faults == 0 && !report.isValid() && !balanceLoad(flat.problem(), trial.load))
        trial.imbalance = imbalance(flat.problem(), trial.load);
    return trial;
}

} // namespace

Load rearranged(const FlatProblem &flat, Pattern pattern, const Budget &budget, Random &random)
{
    CheckedLoad best = evaluate(flat, pattern);
    const std::size_t moves = pattern.size() < 2 ? 0 : std::min(mostMoves, mostWork / pattern.size());
    for (std::size_t count = 0; count < moves && !best.isSafe() && !budget.expired(); ++count) {
        Pattern changed = pattern;
        do {
            move(flat, changed, random);
        } while (random.chance(0.4));
        CheckedLoad trial = evaluate(flat, changed);
        count += trial.faults == 0 ? movesToBalance : 0;
        if (!trial.isWorseThan(best)) {
            best = std::move(trial);
            pattern = std::move(changed);
        }
    }
    return best.load;
}

} // namespace loadwright::planar
