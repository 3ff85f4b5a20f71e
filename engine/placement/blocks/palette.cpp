#include "engine/placement/blocks/palette.h"

#include <cmath>
#include <map>

namespace loadwright::blocks {
namespace {

/// Blocks of few, large pieces go first, and keep the small pieces for the gaps (Araya, Guerrero and Nuñez 2017).
constexpr double piecesPower = 0.2;
/// The gaps inside a composite block are lost for good, so they count for many times their size.
constexpr double gapCost = 25;
constexpr std::size_t mostWordsPerTable = 1U << 18U;
constexpr Coord mostSizeClasses = 256;
constexpr Coord mostWasteEntries = 4096;

/// Takes the cargo on the block to be of average density.
Coord headroomOf(const Cargo &cargo, const Block &block)
{
    const Shape &shape = cargo.shapes[block.shape];
    const Kind &kind = cargo.kinds[shape.kind];
    if (kind.isFragile())
        return 0;
    if (kind.maxLoadKg == noLimit || cargo.kg == 0)
        return longestSide;
    const double spareKg = kind.maxLoadKg - kind.kg * (1.0 * block.size[up] / shape.size[up] - 1);
    const double kgPerStep = cargo.kg / cargo.volume * shape.size[along] * shape.size[across];
    return static_cast<Coord>(std::clamp<double>(spareKg / kgPerStep, 0, longestSide));
}

} // namespace

Palette::Palette(const Cargo &cargo, const BlockSet &blocks, const Scarcity &scarcity, const Taste &taste)
    : m_blocks(blocks)
    , m_words(blocks.all().size() / wordBits + 1)
    , m_sieve(cargo)
{
    rank(cargo, scarcity, taste);
    indexSizes(cargo);
    for (int axis = 0; axis < 3; ++axis)
        tabulateWaste(cargo, axis);
    indexStock(cargo);
    sortIntoTiers(cargo, scarcity, taste);
}

void Palette::rank(const Cargo &cargo, const Scarcity &scarcity, const Taste &taste)
{
    std::vector<double> appeal;
    for (std::size_t k = 0; k < cargo.kinds.size(); ++k) {
        const Kind &kind = cargo.kinds[k];
        const double density = cargo.kg > 0 ? kind.kg / kind.volume / (cargo.kg / cargo.volume) : 1;
        const double factor =
            std::pow(scarcity.yield[k], taste.yieldPower) * std::pow(density + 0.05, taste.densityPower);
        appeal.push_back(kind.volume / volumeOf(cargo.room) * std::clamp(factor, 1e-12, 1e24));
    }
    m_entries.reserve(m_blocks.all().size());
    for (const Block &block : m_blocks.all()) {
        double merit = 0;
        for (const Need &need : m_blocks.needsOf(block))
            merit += appeal[need.kind] * need.pieces;
        merit *= std::pow(static_cast<float>(block.pieces), static_cast<float>(-piecesPower));
        merit /= 1 + gapCost * (1 - block.volume / volumeOf(block.size));
        m_entries.push_back({block.size, static_cast<float>(merit), headroomOf(cargo, block),
                             static_cast<BlockIndex>(m_entries.size())});
    }
    std::ranges::stable_sort(m_entries, std::greater{}, &Entry::merit);

    m_leastVolume.assign(m_words, 0);
    double least = noLimit;
    for (std::size_t e = 0; e < m_entries.size(); ++e) {
        least = std::min(least, volumeOf(m_entries[e].size));
        m_leastVolume[e / wordBits] = least;
    }
}

void Palette::indexSizes(const Cargo &cargo)
{
    const auto classes = static_cast<Coord>(std::clamp<std::size_t>(mostWordsPerTable / m_words, 32, mostSizeClasses));
    std::vector<Size> sizes(m_entries.size());
    std::ranges::transform(m_entries, sizes.begin(), &Entry::size);
    m_sizes = SizeTable(cargo.room, sizes, classes);
}

void Palette::indexStock(const Cargo &cargo)
{
    const auto mostLevels =
        static_cast<std::int32_t>(mostWordsPerTable / m_words / std::max<std::size_t>(cargo.kinds.size(), 1));
    std::size_t size = 0;
    for (const Kind &kind : cargo.kinds) {
        m_stock.push_back({size, std::min(kind.quantity, mostLevels)});
        size += m_stock.back().levels * m_words;
    }
    m_makeable.assign(size, ~Word{0});
    for (std::size_t e = 0; e < m_entries.size(); ++e) {
        for (const Need &need : m_blocks.needsOf(m_blocks[m_entries[e].block])) {
            const Stock &stock = m_stock[need.kind];
            if (stock.levels > 0)
                m_makeable[stock.start + (std::min(need.pieces, stock.levels) - 1) * m_words + e / wordBits] &=
                    ~bitOf(e);
        }
    }
    for (const Stock &stock : m_stock) {
        for (std::size_t w = std::max(stock.levels - 1, 0) * m_words; w-- > 0;)
            m_makeable[stock.start + w] &= m_makeable[stock.start + w + m_words];
    }
}

void Palette::tabulateWaste(const Cargo &cargo, int axis)
{
    const int shift = m_wasteShift[axis] = shiftToFit(cargo.room[axis], mostWasteEntries);
    const Coord last = cargo.room[axis] >> shift;
    std::map<Coord, Count> sides;
    for (const Shape &shape : cargo.shapes)
        sides[std::max(shape.size[axis] >> shift, 1)] += cargo.kinds[shape.kind].quantity;
    std::vector<char> reached(last + 1);
    reached[0] = 1;
    for (const auto &[side, pieces] : sides) {
        if (pieces == 0 || side > last || reached[side] != 0)
            continue;
        for (Coord length = side; length <= last; ++length)
            reached[length] = static_cast<char>(reached[length] | reached[length - side]);
    }
    m_waste[axis].assign(last + 1, 0);
    for (Coord length = 1; length <= last; ++length)
        m_waste[axis][length] = reached[length] != 0 ? 0 : m_waste[axis][length - 1] + (1 << shift);
}

void Palette::sortIntoTiers(const Cargo &cargo, const Scarcity &scarcity, const Taste &taste)
{
    int lastStop = 0;
    for (const Kind &kind : cargo.kinds)
        lastStop = std::max(lastStop, kind.quantity > 0 ? kind.stop.value_or(0) : 0);
    std::map<std::pair<bool, int>, std::vector<std::uint32_t>> tiers;
    for (std::uint32_t e = 0; e < m_entries.size(); ++e) {
        const Block &block = m_blocks[m_entries[e].block];
        const bool waits = taste.selective && std::ranges::any_of(m_blocks.needsOf(block), [&](const Need &need) {
                               return scarcity.yield[need.kind] < 1;
                           });
        tiers[{waits, -cargo.kindOf(block.shape).stop.value_or(lastStop)}].push_back(e);
    }
    for (auto &[key, entries] : tiers)
        m_tiers.push_back(std::move(entries));
}

std::size_t Palette::firstWord(const Size &space) const
{
    return std::ranges::lower_bound(m_leastVolume, volumeOf(space), std::greater{}) - m_leastVolume.begin();
}

void Palette::restrict(std::vector<Word> &usable, KindIndex kind, std::int32_t left) const
{
    const Stock &stock = m_stock[kind];
    if (left >= stock.levels)
        return;
    const Word *makeable = &m_makeable[stock.start + left * m_words];
    std::transform(usable.begin(), usable.end(), makeable, usable.begin(), std::bit_and{});
}

} // namespace loadwright::blocks
