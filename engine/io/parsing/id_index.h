#pragma once

#include <bit>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace loadwright::io {

/// Finds rows by id, in one flat array: a million ids take a few hundredths of a second. The texts must outlive it.
class IdIndex {
public:
    explicit IdIndex(std::size_t capacity)
        : m_slots(std::bit_ceil(2 * capacity + 1))
    {
        m_entries.reserve(capacity);
    }

    /// Returns the row that first had this id, which is `row` for a new one. Takes `capacity` ids at most.
    std::size_t add(std::string_view id, std::size_t row)
    {
        std::uint32_t &slot = m_slots[slotOf(id)];
        if (slot == 0) {
            m_entries.push_back({id, row});
            slot = static_cast<std::uint32_t>(m_entries.size());
        }
        return m_entries[slot - 1].row;
    }

    [[nodiscard]] std::optional<std::size_t> find(std::string_view id) const
    {
        const std::uint32_t slot = m_slots[slotOf(id)];
        return slot == 0 ? std::nullopt : std::optional(m_entries[slot - 1].row);
    }

private:
    struct Entry {
        std::string_view id;
        std::size_t row;
    };

    [[nodiscard]] std::size_t slotOf(std::string_view id) const
    {
        const std::size_t mask = m_slots.size() - 1;
        std::size_t at = std::hash<std::string_view>{}(id)&mask;
        while (m_slots[at] != 0 && m_entries[m_slots[at] - 1].id != id)
            at = (at + 1) & mask;
        return at;
    }

    std::vector<std::uint32_t> m_slots; ///< in m_entries, from 1; 0 is free
    std::vector<Entry> m_entries;
};

/// An index of packages or compartments.
template <class Row>
[[nodiscard]] IdIndex indexOf(const std::vector<Row> &rows)
{
    IdIndex index(rows.size());
    for (std::size_t row = 0; row < rows.size(); ++row)
        index.add(rows[row].id, row);
    return index;
}

} // namespace loadwright::io
