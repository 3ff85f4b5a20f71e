#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>
#include <vector>

namespace loadwright {

/// Finds rows by id, in one flat array, which on a million rows is several times faster than a node-based table.
/// It holds row numbers and hashes only, and asks the table for an id where the hashes agree.
class IdIndex {
public:
    using IdOf = std::function<std::string_view(std::size_t row)>;

    /// Takes in the rows that have an id. A row's id must not change once the row is in the index.
    IdIndex(std::size_t rows, IdOf idOf);

    /// The rows, rising, that were left out at the start because an earlier row has their id.
    [[nodiscard]] const std::vector<std::size_t> &repeats() const { return m_repeats; }
    /// For a row that has been given an id since. False, and nothing is added, when that id is taken.
    bool add(std::size_t row);
    [[nodiscard]] std::optional<std::size_t> find(std::string_view id) const;

private:
    static constexpr std::uint32_t noRow = UINT32_MAX;

    struct Slot {
        std::uint32_t hash = 0;
        std::uint32_t row = noRow;
    };

    bool add(std::size_t row, std::uint32_t hash);
    /// The slot of the row with this hash that `matches`, or else the free slot where such a row belongs.
    template <class Test>
    [[nodiscard]] std::size_t slotOf(std::uint32_t hash, const Test &matches) const;

    IdOf m_idOf;
    std::vector<Slot> m_slots;
    std::vector<std::size_t> m_repeats;
};

/// An index of packages or compartments, which must outlive it.
template <class Row>
[[nodiscard]] IdIndex indexOf(const std::vector<Row> &rows)
{
    return {rows.size(), [&rows](std::size_t row) -> std::string_view { return rows[row].id; }};
}

} // namespace loadwright
