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
            pattern.push_back({first.shape, {first.low[along] + x, first.low[across] + y}, first.size});
    }
}

} // namespace

BlockTable::BlockTable(const Sheet &sheet, Scales scales, Worth known)
    : m_sheet(sheet)
    , m_scales(std::move(scales))
    , m_known(known)
    , m_worth(m_scales[along].size() * m_scales[across].size())
    , m_cuts(m_worth.size())
{
    tryGrids(whole());
}

void BlockTable::improve(Corner corner, Worth worth, const Cut &cut)
{
    const std::size_t cell = cellOf(corner);
    if (worth > m_worth[cell]) {
        m_worth[cell] = worth;
        m_cuts[cell] = cut;
    }
}

void BlockTable::tryGrids(Corner corner)
{
    const Spans room = sizeOf(corner);
    for (std::size_t index = 0; index < m_sheet.shapes.size(); ++index) {
        const Shape &shape = m_sheet.shapes[index];
        if (shape.size[along] <= room[along] && shape.size[across] <= room[across]) {
            const Worth worth = shape.worth * (room[along] / shape.size[along]) * (room[across] / shape.size[across]);
            improve(corner, worth, {.kind = Cut::Kind::Grid, .shape = static_cast<std::uint16_t>(index)});
        }
    }
}

Worth BlockTable::trySplitting(Corner corner, Direction direction, const std::vector<Block> &parts, std::size_t &steps)
{
    const Scale &scale = m_scales[direction];
    const Span size = scale[corner[direction]];
    Corner first = corner;
    first[direction] = 0;
    const Worth *line = &m_worth[cellOf(first)];
    const std::size_t stride = direction == along ? m_scales[across].size() : 1;
    first[direction] = static_cast<PointIndex>(corner[direction] - 1);
    Worth best = line[first[direction] * stride];
    for (const Block &part : parts) {
        const Worth worth = part.worth + line[scale.below(size - part.size) * stride];
        if (worth > best) {
            best = worth;
            first[direction] = part.point;
        }
        ++steps;
        // The smallest part of any row of parts ends by the first point past the middle.
        if (2 * part.size >= size)
            break;
    }
    improve(corner, best, {.kind = Cut::Kind::Guillotine, .direction = direction, .first = first});
    return best;
}

void BlockTable::tryHalves(PointIndex length)
{
    const Corner first{length, whole()[across]};
    const PointIndex rest = m_scales[along].rest(whole()[along], length);
    if (rest <= length && first != whole())
        improve(whole(), worth(first) + worth({rest, first[across]}), {.kind = Cut::Kind::Guillotine, .first = first});
}

template <class More>
bool BlockTable::sweep(Effort &effort, const More &more)
{
    const StripBound bound(m_sheet, m_scales);
    const bool boundHolds = isComplete();
    std::vector<std::vector<Block>> columns(m_scales[across].size()); // by breadth
    for (PointIndex i = 1; i <= m_scales[along].last(); ++i) {
        const Worth wanted = std::max(m_known, worth(whole()));
        std::vector<Block> rows;
        for (PointIndex j = 1; j <= m_scales[across].last(); ++j) {
            const Corner corner{i, j};
            const Spans size = sizeOf(corner);
            const Worth needed = boundHolds ? wanted - bound.around(size) : 0;
            std::size_t steps = 8;
            if (!boundHolds || bound.of(corner) >= needed) {
                const Worth sideBySide = trySplitting(corner, along, columns[j], steps);
                const Worth oneOnAnother = trySplitting(corner, across, rows, steps);
                more(corner);
                const Worth best = worth(corner);
                if (best > sideBySide && best >= needed)
                    columns[j].push_back({size[along], best, i});
                if (best > oneOnAnother && best >= needed)
                    rows.push_back({size[across], best, j});
            }
            if (!effort.spend(steps))
                return false;
        }
        tryHalves(i);
    }
    return true;
}

bool BlockTable::tryGuillotineCuts(Effort &effort)
{
    if (!isComplete()) {
        return sweep(effort, [&](Corner corner) {
            tryGrids(corner);
            effort.spend(4 * m_sheet.shapes.size());
        });
    }
    // Complete scales build every grid from cuts, so each shape need only enter the least rectangle that holds it.
    for (const Shape &shape : m_sheet.shapes) {
        const auto above = [&](Direction direction) {
            return static_cast<PointIndex>(m_scales[direction].below(shape.size[direction] - 1) + 1);
        };
        tryGrids({above(along), above(across)});
    }
    return sweep(effort, [](Corner) {});
}

bool BlockTable::tryOuterFiveBlockCut(Effort &effort)
{
    const auto [worth, cut] = FiveBlockSearch(*this).best(whole(), effort);
    improve(whole(), worth, cut);
    return !effort.isOver();
}

bool BlockTable::tryFiveBlockCuts(Effort &effort)
{
    FiveBlockSearch search(*this);
    // When the steps run out, guillotine cuts still carry what was found up to the whole sheet.
    Effort carrying(effort.budget());
    return sweep(carrying,
                 [&](Corner corner) {
                     if (effort.isOver())
                         return;
                     const auto [worth, cut] = search.best(corner, effort);
                     improve(corner, worth, cut);
                 })
           && !effort.isOver();
}

Pattern BlockTable::pattern(Corner corner) const
{
    struct Place {
        Corner corner;
        Spans low;
    };
    Pattern pattern;
    std::vector<Place> open{{corner, {}}};
    while (!open.empty() && pattern.size() < mostTiles) {
        const Place block = open.back();
        open.pop_back();
        const auto addPart = [&](Corner from, Corner to) {
            const Spans offset = sizeOf(from);
            open.push_back(
                {{m_scales[along].rest(to[along], from[along]), m_scales[across].rest(to[across], from[across])},
                 {block.low[along] + offset[along], block.low[across] + offset[across]}});
        };
        const Cut &cut = m_cuts[cellOf(block.corner)];
        if (cut.kind == Cut::Kind::Grid) {
            addGrid(pattern, {cut.shape, block.low, m_sheet.shapes[cut.shape].size}, sizeOf(block.corner));
        } else if (cut.kind == Cut::Kind::Guillotine) {
            Corner from{};
            from[cut.direction] = cut.first[cut.direction];
            addPart(from, block.corner);
            addPart({}, cut.first);
        } else if (cut.kind == Cut::Kind::FiveBlock) {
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
