#include "engine/io/distinct_ids.h"

#include "engine/model/id_index.h"

#include <unordered_map>

namespace loadwright::io {
namespace {

/// For each repeated id, the ids of its later rows.
using Repeats = std::unordered_map<std::string, std::vector<std::string>>;

template <class Row>
Repeats renameRepeats(std::vector<Row> &rows)
{
    IdIndex index = indexOf(rows);
    std::vector<std::size_t> repeated = index.repeats();
    // Rows without an id come second, so that a typed id is never the one to give way to a row number.
    for (std::size_t row = 0; row < rows.size(); ++row) {
        if (!rows[row].id.empty())
            continue;
        rows[row].id = rows[row].name.empty() ? std::to_string(row + 1) : rows[row].name;
        if (!index.add(row))
            repeated.push_back(row);
    }

    Repeats repeats;
    std::unordered_map<std::string, std::size_t> used;
    for (const std::size_t row : repeated) {
        const std::string shared = rows[row].id;
        std::size_t &number = used.try_emplace(shared, 1).first->second;
        do
            rows[row].id = shared + " #" + std::to_string(++number);
        while (!index.add(row));
        repeats[shared].push_back(rows[row].id);
    }
    return repeats;
}

/// False when the room has run out.
bool reachRepeats(std::vector<std::string> &list, const Repeats &repeats, std::size_t &room)
{
    for (std::size_t i = 0, named = list.size(); i < named; ++i) {
        const auto found = repeats.find(list[i]);
        if (found == repeats.end())
            continue;
        if (found->second.size() > room)
            return false;
        room -= found->second.size();
        list.insert(list.end(), found->second.begin(), found->second.end());
    }
    return true;
}

} // namespace

void makeIdsDistinct(ProblemData &data, std::vector<ValidationError> &faults)
{
    const Repeats packages = renameRepeats(data.packages);
    const Repeats compartments = renameRepeats(data.compartments);
    if (packages.empty() && compartments.empty())
        return;
    std::size_t room = 5'000'000;
    for (std::size_t row = 0; row < data.packages.size(); ++row) {
        Package &package = data.packages[row];
        const char *column = !reachRepeats(package.apartFrom, packages, room)    ? "apart_from"
                             : !reachRepeats(package.onlyIn, compartments, room) ? "only_in"
                             : !reachRepeats(package.notIn, compartments, room)  ? "not_in"
                                                                                 : nullptr;
        if (column) {
            faults.push_back({TableKind::Packages, row, column,
                              "too many rows share the ids that are listed; use a group or a count instead"});
            return;
        }
    }
}

} // namespace loadwright::io
