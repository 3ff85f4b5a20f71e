#include "engine/placement/blocks/ranked_blocks.h"

#include <bit>
#include <cmath>
#include <map>
#include <numeric>
#include <utility>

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

/// By falling merit, and else in their order. A radix sort, as floats that are not negative order like their bits.
void sortByMerit(std::vector<Palette::Entry> &entries)
{
    constexpr unsigned digitBits = 8;
    std::vector<Palette::Entry> sorted(entries.size());
    for (unsigned shift = 0; shift < 32; shift += digitBits) {
        const auto digitOf = [shift](const Palette::Entry &entry) {
            return static_cast<std::uint8_t>(~std::bit_cast<std::uint32_t>(entry.merit) >> shift);
        };
        std::array<std::size_t, 1U << digitBits> next{};
        for (const Palette::Entry &entry : entries)
            ++next[digitOf(entry)];
        std::exclusive_scan(next.begin(), next.end(), next.begin(), std::size_t{0});
        for (const Palette::Entry &entry : entries)
            sorted[next[digitOf(entry)]++] = entry;
        entries.swap(sorted);
    }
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
    sortByMerit(m_entries);

    m_entryOf.resize(m_entries.size());
    m_leastVolume.assign(m_words, 0);
    double least = noLimit;
    for (std::size_t e = 0; e < m_entries.size(); ++e) {
        m_entryOf[m_entries[e].block] = static_cast<std::uint32_t>(e);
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

void Palette::layOutStock(const Cargo &cargo)
{
    m_stock.resize(cargo.kinds.size());
    for (const Block &block : m_blocks.all()) {
        for (const Need &need : m_blocks.needsOf(block))
            ++m_stock[need.kind].users;
    }
    const auto mostLevels =
        static_cast<std::int32_t>(mostWordsPerTable / m_words / std::max<std::size_t>(cargo.kinds.size(), 1));
    std::size_t users = 0;
    std::size_t words = 0;
    for (std::size_t k = 0; k < m_stock.size(); ++k) {
        Stock &stock = m_stock[k];
        stock.levels = 2 * stock.users <= m_words ? 0 : std::min(cargo.kinds[k].quantity, mostLevels);
        stock.start = stock.levels == 0 ? std::exchange(users, users + stock.users)
                                        : std::exchange(words, words + stock.levels * m_words);
    }
    m_users.resize(users);
    m_makeable.assign(words, ~Word{0});
}

void Palette::indexStock(const Cargo &cargo)
{
    layOutStock(cargo);
    std::vector<std::size_t> listed(m_stock.size());
    for (BlockIndex b = 0; b < std::ssize(m_entryOf); ++b) {
        const std::uint32_t e = m_entryOf[b];
        for (const Need &need : m_blocks.needsOf(m_blocks[b])) {
            const Stock &stock = m_stock[need.kind];
            if (stock.levels == 0)
                m_users[stock.start + listed[need.kind]++] = {e, need.pieces};
            else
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
    double lightest = noLimit;
    for (const Kind &kind : cargo.kinds) {
        lastStop = std::max(lastStop, kind.quantity > 0 ? kind.stop.value_or(0) : 0);
        lightest = std::min(lightest, kind.kg);
    }
    std::map<std::tuple<bool, int, int>, std::vector<std::uint32_t>> tiers;
    for (BlockIndex b = 0; b < std::ssize(m_entryOf); ++b) {
        const Block &block = m_blocks[b];
        const bool waits = taste.selective && std::ranges::any_of(m_blocks.needsOf(block), [&](const Need &need) {
                               return scarcity.yield[need.kind] < 1;
                           });
        const Kind &kind = cargo.kindOf(block.shape);
        const int weightClass = cargo.outweighs(kind.kg, lightest) ? std::ilogb(kind.kg + 2) : 0;
        tiers[{waits, -kind.stop.value_or(lastStop), -weightClass}].push_back(m_entryOf[b]);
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
    if (stock.levels == 0) {
        for (const User &user : std::span(m_users).subspan(stock.start, stock.users))
            usable[user.entry / wordBits] &= ~(user.pieces > left ? bitOf(user.entry) : 0);
    }
    if (left >= stock.levels)
        return;
    const Word *makeable = &m_makeable[stock.start + left * m_words];
    std::transform(usable.begin(), usable.end(), makeable, usable.begin(), std::bit_and{});
}

} // namespace loadwright::blocks
