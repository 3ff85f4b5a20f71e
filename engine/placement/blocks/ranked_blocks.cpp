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
Coord headroomOf(const FillInstance &instance, const Block &block)
{
    const Orientation &orientation = instance.orientations[block.orientation];
    const BoxType &type = instance.types[orientation.type];
    if (type.isFragile())
        return 0;
    if (type.maxLoadKg == noLimit || instance.kg == 0)
        return longestSide;
    const double spareKg = type.maxLoadKg - type.kg * (1.0 * block.size[up] / orientation.size[up] - 1);
    const double kgPerStep = instance.kg / instance.volume * orientation.size[along] * orientation.size[across];
    return static_cast<Coord>(std::clamp<double>(spareKg / kgPerStep, 0, longestSide));
}

/// By falling merit, and else in their order. A radix sort, as floats that are not negative order like their bits.
void sortByMerit(std::vector<RankedBlocks::Entry> &entries)
{
    constexpr unsigned digitBits = 8;
    std::vector<RankedBlocks::Entry> sorted(entries.size());
    for (unsigned shift = 0; shift < 32; shift += digitBits) {
        const auto digitOf = [shift](const RankedBlocks::Entry &entry) {
            return static_cast<std::uint8_t>(~std::bit_cast<std::uint32_t>(entry.merit) >> shift);
        };
        std::array<std::size_t, 1U << digitBits> next{};
        for (const RankedBlocks::Entry &entry : entries)
            ++next[digitOf(entry)];
        std::exclusive_scan(next.begin(), next.end(), next.begin(), std::size_t{0});
        for (const RankedBlocks::Entry &entry : entries)
            sorted[next[digitOf(entry)]++] = entry;
        entries.swap(sorted);
    }
}

} // namespace

RankedBlocks::RankedBlocks(const FillInstance &instance, const BlockSet &blocks, const Scarcity &scarcity,
                           const BlockWeights &weights)
    : m_blocks(blocks)
    , m_words(blocks.all().size() / wordBits + 1)
    , m_fitFilter(instance)
{
    rank(instance, scarcity, weights);
    indexSizes(instance);
    for (int axis = 0; axis < 3; ++axis)
        tabulateWaste(instance, axis);
    indexUsers(instance);
    sortIntoTiers(instance, scarcity, weights);
}

void RankedBlocks::rank(const FillInstance &instance, const Scarcity &scarcity, const BlockWeights &weights)
{
    std::vector<double> appeal;
    for (std::size_t k = 0; k < instance.types.size(); ++k) {
        const BoxType &type = instance.types[k];
        const double density = instance.kg > 0 ? type.kg / type.volume / (instance.kg / instance.volume) : 1;
        const double factor =
            std::pow(scarcity.yield[k], weights.yieldPower) * std::pow(density + 0.05, weights.densityPower);
        appeal.push_back(type.volume / volumeOf(instance.room) * std::clamp(factor, 1e-12, 1e24));
    }
    m_entries.reserve(m_blocks.all().size());
    for (const Block &block : m_blocks.all()) {
        double merit = 0;
        for (const Need &need : m_blocks.needsOf(block))
            merit += appeal[need.type] * need.pieces;
        merit *= std::pow(static_cast<float>(block.pieces), static_cast<float>(-piecesPower));
        merit /= 1 + gapCost * (1 - block.volume / volumeOf(block.size));
        m_entries.push_back({block.size, static_cast<float>(merit), headroomOf(instance, block),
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

void RankedBlocks::indexSizes(const FillInstance &instance)
{
    const auto classes = static_cast<Coord>(std::clamp<std::size_t>(mostWordsPerTable / m_words, 32, mostSizeClasses));
    std::vector<Size> sizes(m_entries.size());
    std::ranges::transform(m_entries, sizes.begin(), &Entry::size);
    m_sizes = SizeTable(instance.room, sizes, classes);
}

void RankedBlocks::layOutUsers(const FillInstance &instance)
{
    m_usersOf.resize(instance.types.size());
    for (const Block &block : m_blocks.all()) {
        for (const Need &need : m_blocks.needsOf(block))
            ++m_usersOf[need.type].users;
    }
    const auto mostLevels =
        static_cast<std::int32_t>(mostWordsPerTable / m_words / std::max<std::size_t>(instance.types.size(), 1));
    std::size_t users = 0;
    std::size_t words = 0;
    for (std::size_t k = 0; k < m_usersOf.size(); ++k) {
        TypeUsers &usersOf = m_usersOf[k];
        usersOf.levels = 2 * usersOf.users <= m_words ? 0 : std::min(instance.types[k].quantity, mostLevels);
        usersOf.start = usersOf.levels == 0 ? std::exchange(users, users + usersOf.users)
                                            : std::exchange(words, words + usersOf.levels * m_words);
    }
    m_users.resize(users);
    m_makeable.assign(words, ~Word{0});
}

void RankedBlocks::indexUsers(const FillInstance &instance)
{
    layOutUsers(instance);
    std::vector<std::size_t> listed(m_usersOf.size());
    for (BlockIndex b = 0; b < std::ssize(m_entryOf); ++b) {
        const std::uint32_t e = m_entryOf[b];
        for (const Need &need : m_blocks.needsOf(m_blocks[b])) {
            const TypeUsers &usersOf = m_usersOf[need.type];
            if (usersOf.levels == 0)
                m_users[usersOf.start + listed[need.type]++] = {e, need.pieces};
            else
                m_makeable[usersOf.start + (std::min(need.pieces, usersOf.levels) - 1) * m_words + e / wordBits] &=
                    ~bitOf(e);
        }
    }
    for (const TypeUsers &usersOf : m_usersOf) {
        for (std::size_t w = std::max(usersOf.levels - 1, 0) * m_words; w-- > 0;)
            m_makeable[usersOf.start + w] &= m_makeable[usersOf.start + w + m_words];
    }
}

void RankedBlocks::tabulateWaste(const FillInstance &instance, int axis)
{
    const int shift = m_wasteShift[axis] = shiftToFit(instance.room[axis], mostWasteEntries);
    const Coord last = instance.room[axis] >> shift;
    std::map<Coord, Count> sides;
    for (const Orientation &orientation : instance.orientations)
        sides[std::max(orientation.size[axis] >> shift, 1)] += instance.types[orientation.type].quantity;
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

void RankedBlocks::sortIntoTiers(const FillInstance &instance, const Scarcity &scarcity, const BlockWeights &weights)
{
    int lastStop = 0;
    double lightest = noLimit;
    for (const BoxType &type : instance.types) {
        lastStop = std::max(lastStop, type.quantity > 0 ? type.stop.value_or(0) : 0);
        lightest = std::min(lightest, type.kg);
    }
    std::map<std::tuple<bool, int, int>, std::vector<std::uint32_t>> tiers;
    for (BlockIndex b = 0; b < std::ssize(m_entryOf); ++b) {
        const Block &block = m_blocks[b];
        const bool waits = weights.selective && std::ranges::any_of(m_blocks.needsOf(block), [&](const Need &need) {
                               return scarcity.yield[need.type] < 1;
                           });
        const BoxType &type = instance.typeOf(block.orientation);
        const int weightClass =
            overweightKg(type.kg, lightest) > instance.mostOverweightKg ? std::ilogb(type.kg + 2) : 0;
        tiers[{waits, -type.stop.value_or(lastStop), -weightClass}].push_back(m_entryOf[b]);
    }
    for (auto &[key, entries] : tiers)
        m_tiers.push_back(std::move(entries));
}

std::size_t RankedBlocks::firstWord(const Size &space) const
{
    return std::ranges::lower_bound(m_leastVolume, volumeOf(space), std::greater{}) - m_leastVolume.begin();
}

void RankedBlocks::restrict(std::vector<Word> &usable, BoxTypeIndex type, std::int32_t left) const
{
    const TypeUsers &usersOf = m_usersOf[type];
    if (usersOf.levels == 0) {
        for (const User &user : std::span(m_users).subspan(usersOf.start, usersOf.users))
            usable[user.entry / wordBits] &= ~(user.pieces > left ? bitOf(user.entry) : 0);
    }
    if (left >= usersOf.levels)
        return;
    const Word *makeable = &m_makeable[usersOf.start + left * m_words];
    std::transform(usable.begin(), usable.end(), makeable, usable.begin(), std::bit_and{});
}

} // namespace loadwright::blocks
