#pragma once

#include "engine/model/id_index.h"

#include <algorithm>
#include <string>

namespace loadwright::io {

/// Finds the rows of one table in a later state of it, by id. A row whose id is only its row number is matched by its
/// contents first, since deleting a row above it changes that number.
template <class Row>
class RowMatcher {
public:
    RowMatcher(const std::vector<Row> &from, const std::vector<Row> &to)
        : m_from(from)
        , m_to(to)
        , m_byId(indexOf(to))
    {}

    [[nodiscard]] std::optional<std::size_t> find(std::size_t row) const
    {
        if (m_from[row].id == std::to_string(row + 1) && m_from.size() != m_to.size())
            return findMoved(row);
        return m_byId.find(m_from[row].id);
    }

private:
    /// Looks as far to each side as rows have been added or removed, the nearest first.
    [[nodiscard]] std::optional<std::size_t> findMoved(std::size_t row) const
    {
        const std::size_t reach = std::max(m_from.size(), m_to.size()) - std::min(m_from.size(), m_to.size());
        Row wanted = m_from[row];
        for (std::size_t distance = 0; distance <= reach; ++distance) {
            for (const std::size_t candidate : {row - distance, row + distance}) {
                if (candidate >= m_to.size()) // also where the subtraction wrapped round
                    continue;
                wanted.id = m_to[candidate].id;
                if (wanted == m_to[candidate])
                    return candidate;
            }
        }
        const std::optional<std::size_t> found = m_byId.find(m_from[row].id);
        const bool rowsWereAdded = m_to.size() > m_from.size();
        return rowsWereAdded || found != row ? found : std::nullopt;
    }

    const std::vector<Row> &m_from;
    const std::vector<Row> &m_to;
    IdIndex m_byId;
};

} // namespace loadwright::io
