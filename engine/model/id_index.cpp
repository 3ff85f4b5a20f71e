#include "engine/model/id_index.h"

#include "engine/platform/memory.h"

#include <algorithm>
#include <array>
#include <bit>

namespace loadwright {
namespace {

std::uint32_t hashOf(std::string_view id) { return static_cast<std::uint32_t>(std::hash<std::string_view>{}(id)); }

} // namespace

IdIndex::IdIndex(std::size_t rows, IdOf idOf)
    : m_idOf(std::move(idOf))
{
    const std::size_t slots = std::bit_ceil(2 * rows + 1);
    resizeLarge(m_slots, slots);

    // Every slot is a cache miss, so a batch of them is fetched side by side.
    std::array<std::optional<std::uint32_t>, 32> hashes;
    for (std::size_t first = 0; first < rows; first += hashes.size()) {
        const std::size_t count = std::min(hashes.size(), rows - first);
        for (std::size_t i = 0; i < count; ++i) {
            const std::string_view id = m_idOf(first + i);
            hashes[i] = id.empty() ? std::nullopt : std::optional(hashOf(id));
            __builtin_prefetch(&m_slots[hashes[i].value_or(0) & (slots - 1)]);
        }
        for (std::size_t i = 0; i < count; ++i) {
            if (hashes[i] && !add(first + i, *hashes[i]))
                m_repeats.push_back(first + i);
        }
    }
}

template <class Test>
std::size_t IdIndex::slotOf(std::uint32_t hash, const Test &matches) const
{
    const std::size_t mask = m_slots.size() - 1;
    std::size_t at = hash & mask;
    while (m_slots[at].row != noRow && (m_slots[at].hash != hash || !matches(m_slots[at].row)))
        at = (at + 1) & mask;
    return at;
}

bool IdIndex::add(std::size_t row) { return add(row, hashOf(m_idOf(row))); }

bool IdIndex::add(std::size_t row, std::uint32_t hash)
{
    Slot &slot = m_slots[slotOf(hash, [&](std::size_t other) { return m_idOf(other) == m_idOf(row); })];
    if (slot.row != noRow)
        return false;
    slot = {hash, static_cast<std::uint32_t>(row)};
    return true;
}

std::optional<std::size_t> IdIndex::find(std::string_view id) const
{
    const Slot &slot = m_slots[slotOf(hashOf(id), [&](std::size_t row) { return m_idOf(row) == id; })];
    return slot.row == noRow ? std::nullopt : std::optional<std::size_t>(slot.row);
}

} // namespace loadwright
