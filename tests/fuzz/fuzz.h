// What the libFuzzer targets share. Input may be refused with an InputError; anything else is a finding.
#pragma once

#include "engine/io/import.h"
#include "engine/io/problem_tables.h"

#include <algorithm>
#include <cstdlib>

namespace loadwright::fuzz {

inline io::Source sourceOf(const std::uint8_t *data, std::size_t size) { return {"input", {data, data + size}}; }

inline void require(bool holds)
{
    if (!holds)
        std::abort();
}

/// Imports a table, and requires that no bad cell can pass as a good one.
inline void importAndCheck(const io::Source &source)
{
    try {
        const io::Import import = io::importTable(source);
        const io::Table &table = import.table;
        require(table.lines.size() == table.rowCount());
        for (const io::TableColumn &column : table.columns)
            require(column.cells.size() == table.rowCount());
        const std::vector<ValidationError> faults = io::faultsOf(table);
        for (const io::BadCell &bad : import.badCells)
            require(bad.fault.column.empty() || std::ranges::count(faults, bad.fault.row, &ValidationError::row) > 0);
    } catch (const io::InputError &refusal) {
        require(!refusal.messages().empty());
    }
}

} // namespace loadwright::fuzz
