#include "engine/placement/planar/patterns/block_table.h"

#include "engine/model/problem.h"
#include "engine/placement/planar/patterns/five_block.h"

namespace loadwright::planar {
namespace {

constexpr auto mostTiles = static_cast<std::size_t>(maxPlacedPieces);

void addGrid(Pattern &pattern, const Tile &first, const Spans &room)
{
    for (Span x = 0; x + first.size[along] <= room[along] && pattern.size() < mostTiles; x += first.size[along]) {
        for (Span y = 0; y + first.size[across] <= room[across] && pattern.size() < mostTiles; y += first.size[across])
            pattern.push_back({first.type, {first.low[along] + x, first.low[across] + y}, first.size});
    }
}

} // namespace

BlockTable::BlockTable(const Sheet &sheet, Scales scales, TileProfit known)
    : m_sheet(sheet)
    , m_scales(std::move(scales))
    , m_known(known)
    , m_profit(m_scales[along].size() * m_scales[across].size())
    , m_cuts(m_profit.size())
{
    tryGrids(whole());
}

void BlockTable::improve(PointPair corner, TileProfit profit, const BlockCut &cut)
{
    const std::size_t cell = cellOf(corner);
    if (profit > m_profit[cell]) {
        m_profit[cell] = profit;
        m_cuts[cell] = cut;
    }
}

void BlockTable::tryGrids(PointPair corner)
{
    const Spans room = sizeOf(corner);
    for (std::size_t index = 0; index < m_sheet.types.size(); ++index) {
        const TileType &type = m_sheet.types[index];
        if (type.size[along] <= room[along] && type.size[across] <= room[across]) {
            const TileProfit profit =
                type.profit * (room[along] / type.size[along]) * (room[across] / type.size[across]);
            improve(corner, profit, {.kind = BlockCut::Kind::Grid, .type = static_cast<std::uint16_t>(index)});
        }
    }
}

TileProfit BlockTable::trySplitting(PointPair corner, Direction direction, const std::vector<Block> &parts,
                                    std::size_t &steps)
{
    const Scale &scale = m_scales[direction];
    const Span size = scale[corner[direction]];
    PointPair first = corner;
    first[direction] = 0;
    const TileProfit *line = &m_profit[cellOf(first)];
    const std::size_t stride = direction == along ? m_scales[across].size() : 1;
    first[direction] = static_cast<PointIndex>(corner[direction] - 1);
    TileProfit best = line[first[direction] * stride];
    for (const Block &part : parts) {
        const TileProfit profit = part.profit + line[scale.below(size - part.size) * stride];
        if (profit > best) {
            best = profit;
            first[direction] = part.point;
        }
        ++steps;
        // The smallest part of any row of parts ends by the first point past the middle.
        if (2 * part.size >= size)
            break;
    }
    improve(corner, best, {.kind = BlockCut::Kind::Guillotine, .direction = direction, .first = first});
    return best;
}

void BlockTable::tryHalves(PointIndex length)
{
    const PointPair first{length, whole()[across]};
    const PointIndex rest = m_scales[along].rest(whole()[along], length);
    if (rest <= length && first != whole())
        improve(whole(), profit(first) + profit({rest, first[across]}),
                {.kind = BlockCut::Kind::Guillotine, .first = first});
}

template <class More>
bool BlockTable::sweep(WorkLimit &work, const More &more)
{
    const StripBound bound(m_sheet, m_scales);
    const bool boundHolds = isComplete();
    std::vector<std::vector<Block>> columns(m_scales[across].size()); // by breadth
    for (PointIndex i = 1; i <= m_scales[along].last(); ++i) {
        const TileProfit wanted = std::max(m_known, profit(whole()));
        std::vector<Block> rows;
        for (PointIndex j = 1; j <= m_scales[across].last(); ++j) {
            const PointPair corner{i, j};
            const Spans size = sizeOf(corner);
            const TileProfit needed = boundHolds ? wanted - bound.around(size) : 0;
            std::size_t steps = 8;
            if (!boundHolds || bound.of(corner) >= needed) {
                const TileProfit sideBySide = trySplitting(corner, along, columns[j], steps);
                const TileProfit oneOnAnother = trySplitting(corner, across, rows, steps);
                more(corner);
                const TileProfit best = profit(corner);
                if (best > sideBySide && best >= needed)
                    columns[j].push_back({size[along], best, i});
                if (best > oneOnAnother && best >= needed)
                    rows.push_back({size[across], best, j});
            }
            if (!work.spend(steps))
                return false;
        }
        tryHalves(i);
    }
    return true;
}

bool BlockTable::tryGuillotineCuts(WorkLimit &work)
{
    if (!isComplete()) {
        return sweep(work, [&](PointPair corner) {
            tryGrids(corner);
            work.spend(4 * m_sheet.types.size());
        });
    }
    // Complete scales build every grid from cuts, so each tile type need only enter the least rectangle that holds it.
    for (const TileType &type : m_sheet.types) {
        const auto above = [&](Direction direction) {
            return static_cast<PointIndex>(m_scales[direction].below(type.size[direction] - 1) + 1);
        };
        tryGrids({above(along), above(across)});
    }
    return sweep(work, [](PointPair) {});
}

bool BlockTable::tryOuterFiveBlockCut(WorkLimit &work)
{
    const auto [profit, cut] = FiveBlockSearch(*this).best(whole(), work);
    improve(whole(), profit, cut);
    return !work.isSpent();
}

bool BlockTable::tryFiveBlockCuts(WorkLimit &work)
{
    FiveBlockSearch search(*this);
    // When the steps run out, guillotine cuts still carry what was found up to the whole sheet.
    WorkLimit carrying(work.budget());
    return sweep(carrying,
                 [&](PointPair corner) {
                     if (work.isSpent())
                         return;
                     const auto [profit, cut] = search.best(corner, work);
                     improve(corner, profit, cut);
                 })
           && !work.isSpent();
}

Pattern BlockTable::pattern(PointPair corner) const
{
    struct Place {
        PointPair corner;
        Spans low;
    };
    Pattern pattern;
    std::vector<Place> open{{corner, {}}};
    while (!open.empty() && pattern.size() < mostTiles) {
        const Place block = open.back();
        open.pop_back();
        const auto addPart = [&](PointPair from, PointPair to) {
            const Spans offset = sizeOf(from);
            open.push_back(
                {{m_scales[along].rest(to[along], from[along]), m_scales[across].rest(to[across], from[across])},
                 {block.low[along] + offset[along], block.low[across] + offset[across]}});
        };
        const BlockCut &cut = m_cuts[cellOf(block.corner)];
        if (cut.kind == BlockCut::Kind::Grid) {
            addGrid(pattern, {cut.type, block.low, m_sheet.types[cut.type].size}, sizeOf(block.corner));
        } else if (cut.kind == BlockCut::Kind::Guillotine) {
            PointPair from{};
            from[cut.direction] = cut.first[cut.direction];
            addPart(from, block.corner);
            addPart({}, cut.first);
        } else if (cut.kind == BlockCut::Kind::FiveBlock) {
            addPart({}, {cut.second[along], cut.first[across]});
            addPart({cut.second[along], 0}, {block.corner[along], cut.second[across]});
            addPart({cut.first[along], cut.second[across]}, block.corner);
            addPart({0, cut.first[across]}, {cut.first[along], block.corner[across]});
            addPart(cut.first, cut.second);
        }
    }
    return pattern;
}

} // namespace loadwright::planar
