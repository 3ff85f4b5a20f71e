#include "engine/placement/planar/patterns/l_shape.h"

#include "engine/placement/planar/patterns/l_division.h"

#include <span>

namespace loadwright::planar {
namespace {

constexpr std::size_t mostBytes = 600'000'000;

/// By Direction. A rectangle has equal arms in both.
using Ell = std::array<Arms, 2>;

PointPair outerOf(const Ell &ell) { return {ell[along].outer, ell[across].outer}; }
bool isRectangle(const Ell &ell) { return ell[along].inner == ell[along].outer; }

/// An L with no notch, or with an arm of no thickness, is a rectangle.
Ell normalised(Arms length, Arms breadth)
{
    if (length.inner == 0)
        breadth.outer = breadth.inner;
    if (breadth.inner == 0)
        length.outer = length.inner;
    if (length.inner == length.outer || breadth.inner == breadth.outer)
        return {{{length.outer, length.outer}, {breadth.outer, breadth.outer}}};
    return {length, breadth};
}

/// Arms in order, from 0.
std::size_t rankOf(Arms arms) { return arms.outer * (arms.outer + std::size_t{1}) / 2 + arms.inner; }

class LShapeSearch {
public:
    LShapeSearch(const BlockTable &table, WorkLimit &work, const std::function<void(const Pattern &)> &onBetter)
        : m_table(table)
        , m_work(work)
        , m_onBetter(onBetter)
        , m_bound(table.sheet(), table.scales())
        , m_whole{{{table.whole()[along], table.whole()[along]}, {table.whole()[across], table.whole()[across]}}}
        , m_notes(rankOf(m_whole[along]) + 1)
    {
        for (const Direction direction : bothDirections)
            m_splits[direction].resize(rankOf(m_whole[direction]) + 1);
    }

    bool run()
    {
        solve(m_whole, m_table.profit(m_table.whole()) + 1);
        return !isCutShort();
    }

private:
    static constexpr std::uint8_t undivided = 255;

    struct Note {
        TileProfit bound = -1; ///< negative until it is first asked for
        std::uint32_t lengthSplit = 0;
        std::uint16_t breadthSplit = 0;
        std::uint8_t division = undivided; ///< undivided: the table's pattern, or nothing in a true L
        bool reached = false;              ///< the division gives the bound
    };

    static std::span<const Division> divisionsOf(const Ell &ell)
    {
        if (isRectangle(ell))
            return divisionsOfARectangle;
        return divisionsOfAnL;
    }

    [[nodiscard]] bool isCutShort() const { return m_work.isSpent() || m_bytes > mostBytes; }

    Note &noteOf(const Ell &ell)
    {
        std::vector<Note> &row = m_notes[rankOf(ell[along])];
        if (row.empty()) {
            row.resize(m_splits[across].size());
            m_bytes += row.size() * sizeof(Note);
            m_work.spend(4 * row.size());
        }
        Note &note = row[rankOf(ell[across])];
        if (note.bound < 0)
            note.bound = m_bound.of(outerOf(ell), {ell[along].inner, ell[across].inner});
        return note;
    }

    const std::vector<PartPair> &splits(const Ell &ell, const Division &division, Direction direction)
    {
        std::vector<PartPair> &known =
            m_splits[direction][rankOf(ell[direction])][static_cast<std::size_t>(division[direction])];
        if (known.empty()) {
            known = splitsOf(m_table.scales()[direction], ell[direction], division[direction]);
            m_bytes += known.capacity() * sizeof(PartPair);
            m_work.spend(8 * known.size());
        }
        return known;
    }

    /// The most that the L holds, if that is at least `need`; else some bound below `need`.
    TileProfit solve(const Ell &ell, TileProfit need)
    {
        Note &note = noteOf(ell);
        if (note.reached || note.bound < need)
            return note.bound;
        TileProfit best = std::max(need - 1, isRectangle(ell) ? m_table.profit(outerOf(ell)) : 0);
        for (std::size_t division = 0; division < divisionsOf(ell).size(); ++division)
            best = tryDivision(ell, note, division, best);
        note.bound = best;
        note.reached = best >= need;
        return best;
    }

    /// Returns the greater of `best` and what the division gives.
    TileProfit tryDivision(const Ell &ell, Note &note, std::size_t division, TileProfit best)
    {
        const std::vector<PartPair> &lengths = splits(ell, divisionsOf(ell)[division], along);
        const std::vector<PartPair> &breadths = splits(ell, divisionsOf(ell)[division], across);
        for (std::size_t l = 0; l < lengths.size() && best < note.bound && !isCutShort(); ++l) {
            m_work.spend(4 * breadths.size());
            for (std::size_t b = 0; b < breadths.size(); ++b) {
                const TileProfit profit = solveBoth(ell, normalised(lengths[l][0].arms, breadths[b][0].arms),
                                                    normalised(lengths[l][1].arms, breadths[b][1].arms), best + 1);
                if (profit <= best)
                    continue;
                best = profit;
                note.lengthSplit = static_cast<std::uint32_t>(l);
                note.breadthSplit = static_cast<std::uint16_t>(b);
                note.division = static_cast<std::uint8_t>(division);
                if (ell == m_whole)
                    m_onBetter(pattern());
            }
        }
        return best;
    }

    /// What two parts hold together if that is at least `need`, else 0. The smaller is the quicker to refute.
    TileProfit solveBoth(const Ell &parent, const Ell &first, const Ell &second, TileProfit need)
    {
        const TileProfit firstBound = noteOf(first).bound;
        const TileProfit secondBound = noteOf(second).bound;
        if (firstBound + secondBound < need || first == parent || second == parent)
            return 0;
        const bool inOrder = firstBound <= secondBound;
        const TileProfit largerBound = std::max(firstBound, secondBound);
        const TileProfit smaller = solve(inOrder ? first : second, need - largerBound);
        if (smaller + largerBound < need)
            return 0;
        const TileProfit total = smaller + solve(inOrder ? second : first, need - smaller);
        return total < need ? 0 : total;
    }

    Pattern pattern()
    {
        Pattern pattern;
        addTiles(pattern, {Part{.arms = m_whole[along]}, Part{.arms = m_whole[across]}});
        return pattern;
    }

    /// The parts are placed on the sheet.
    void addTiles(Pattern &pattern, const std::array<Part, 2> &place)
    {
        const Ell ell = normalised(place[along].arms, place[across].arms);
        const Note &note = noteOf(ell);
        if (note.division != undivided) {
            const Division &division = divisionsOf(ell)[note.division];
            for (std::size_t side = 0; side < 2; ++side) {
                addTiles(pattern, {within(place[along], splits(ell, division, along)[note.lengthSplit][side]),
                                   within(place[across], splits(ell, division, across)[note.breadthSplit][side])});
            }
        } else if (isRectangle(ell)) {
            for (Tile tile : m_table.pattern(outerOf(ell))) {
                for (const Direction d : bothDirections)
                    tile.low[d] = place[d].corner + (place[d].mirrored ? -tile.high(d) : tile.low[d]);
                pattern.push_back(tile);
            }
        }
    }

    static Part within(const Part &parent, const Part &part)
    {
        return {part.arms, parent.mirrored != part.mirrored,
                parent.corner + (parent.mirrored ? -part.corner : part.corner)};
    }

    const BlockTable &m_table;
    WorkLimit &m_work;
    const std::function<void(const Pattern &)> &m_onBetter;
    StripBound m_bound;
    Ell m_whole;
    std::vector<std::vector<Note>> m_notes; ///< by the ranks of the arms; a row is made when first needed
    std::array<std::vector<std::array<std::vector<PartPair>, 9>>, 2> m_splits; ///< by Direction, rank and SplitRule
    std::size_t m_bytes = 0;
};

} // namespace

bool suitsLShapes(const Points &points)
{
    return std::ranges::all_of(
        points, [](const std::vector<Span> &some) { return !some.empty() && some.size() <= mostPointsForLShapes; });
}

bool searchLShapes(const BlockTable &table, WorkLimit &work, const std::function<void(const Pattern &)> &onBetter)
{
    return LShapeSearch(table, work, onBetter).run();
}

} // namespace loadwright::planar
