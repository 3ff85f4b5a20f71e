// The search's innermost loop: scoring the blocks for one space.
#include "engine/placement/blocks/packer.h"

#include <bit>

namespace loadwright::blocks {
namespace {

/// These bound the work of one step where there are very many types.
constexpr std::size_t mostBlocksSeen = 2000;
constexpr std::size_t mostBlocksScored = 600;
/// Once the guards have refused so many blocks a space, each refusal also skips the rest of its word.
constexpr std::size_t mostRefusals = 200;

float fourthPower(float value) { return value * value * (value * value); }

/// The volume of the space that the block and rows of further pieces could fill.
float usableVolume(const RankedBlocks &ranked, const RankedBlocks::Entry &entry, const Size &space)
{
    const Size &size = entry.size;
    const Coord length = size[along] + ranked.fillable(along, space[along] - size[along]);
    const Coord width = size[across] + ranked.fillable(across, space[across] - size[across]);
    const Coord height = size[up] + ranked.fillable(up, std::min(space[up] - size[up], entry.headroom));
    return static_cast<float>(length) * static_cast<float>(width) * static_cast<float>(height);
}

} // namespace

void Packer::rankBlocks(PackingState &packing, const Cuboid &space, Corner corner, std::size_t most)
{
    const Size room = space.size();
    const auto perVolume = static_cast<float>(1 / volumeOf(room));
    const SizeTable::Rows fitting = m_ranked.sizes().within(room);
    const RankedBlocks::Entry *entries = m_ranked.entries().data();
    m_surroundings.moveTo(space, corner, packing.boxes);

    m_guard.moveTo(space);
    const SizeTable::Rows loose = m_ranked.sizes().shorterThan(m_surroundings.snugSize());
    const float mostWhenLoose = fourthPower(0.5F); // it touches only the three sides at the corner

    float toBeat = -1;
    std::size_t seen = 0;
    std::size_t scored = 0;
    std::size_t refused = 0;
    for (std::size_t w = m_ranked.firstWord(room); w < m_ranked.words(); ++w) {
        Word candidates = packing.usable[w] & fitting[0][w] & fitting[1][w] & fitting[2][w];
        if (candidates == 0)
            continue;
        if (entries[w * wordBits].merit * mostWhenLoose <= toBeat)
            candidates &= ~(loose[0][w] & loose[1][w] & loose[2][w]);
        for (; candidates != 0; candidates &= candidates - 1) {
            const int bit = std::countr_zero(candidates);
            const RankedBlocks::Entry &entry = entries[w * wordBits + bit];
            const bool hasSeenEnough = ++seen > mostBlocksSeen || scored > mostBlocksScored;
            if (entry.merit <= toBeat || (hasSeenEnough && m_moves.size() == most))
                return;
            const float mostContact = fourthPower(m_surroundings.mostContact(entry.size));
            if (entry.merit * mostContact <= toBeat || !fitsIn(entry.size, room))
                continue;
            const float usable = usableVolume(m_ranked, entry, room) * perVolume;
            // On a top, a strip that is left unused is lost up to the ceiling.
            const float merit = entry.merit * (m_strategy.footing == Footing::Free ? usable : fourthPower(usable));
            if (merit * mostContact <= toBeat)
                continue;
            ++scored;
            const float score = merit * fourthPower(m_surroundings.contact(entry.size));
            if (score <= toBeat)
                continue;
            if (!isAvailable(packing, m_blocks[entry.block])) {
                packing.usable[w] &= ~(Word{1} << bit);
                continue;
            }
            const Move move{{entry.block, corner, space.inCorner(corner, entry.size)}, score};
            if (m_guard.isNeeded() && !m_guard.allows(packing.guarded, append(packing, move.placement))) {
                if (++refused > mostRefusals)
                    break;
                continue;
            }
            if (m_moves.size() == most)
                m_moves.pop_back();
            m_moves.insert(std::ranges::upper_bound(m_moves, score, std::greater{}, &Move::score), move);
            if (m_moves.size() == most)
                toBeat = m_moves.back().score;
        }
    }
}

} // namespace loadwright::blocks
