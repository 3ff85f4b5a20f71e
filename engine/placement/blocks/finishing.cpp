#include "engine/placement/blocks/finishing.h"

#include "engine/check/check.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace loadwright::blocks {
namespace {

constexpr int mostSettlingRounds = 4;

/// The boxes over each cell of a grid on the floor, by rising top.
class Columns {
public:
    Columns(const Extent &room, const std::vector<Item> &items)
    {
        for (const Item &item : items) {
            m_cellLength += item.box.size.x;
            m_cellWidth += item.box.size.y;
        }
        const Count count = std::ssize(items);
        const auto mostCells = static_cast<Count>(std::sqrt(count)) + 1;
        m_cellLength = std::max(m_cellLength / count, room.x / mostCells) + Length::fromRaw(1);
        m_cellWidth = std::max(m_cellWidth / count, room.y / mostCells) + Length::fromRaw(1);
    }

    [[nodiscard]] Length highestTopUnder(const Box &box)
    {
        Length top;
        forCells(box, [&](const std::vector<Box> &cell) {
            for (auto other = cell.rbegin(); other != cell.rend() && other->high(Axis::Z) > top; ++other) {
                if (other->meets(box, Axis::X) && other->meets(box, Axis::Y))
                    top = other->high(Axis::Z);
            }
        });
        return top;
    }

    void add(const Box &box)
    {
        const auto topOf = [](const Box &other) { return other.high(Axis::Z); };
        forCells(box, [&](std::vector<Box> &cell) {
            cell.insert(std::ranges::upper_bound(cell, topOf(box), {}, topOf), box);
        });
    }

private:
    template <class Visit>
    void forCells(const Box &box, Visit visit)
    {
        for (Count x = box.low.x.raw() / m_cellLength.raw(); m_cellLength * x < box.high(Axis::X); ++x) {
            for (Count y = box.low.y.raw() / m_cellWidth.raw(); m_cellWidth * y < box.high(Axis::Y); ++y)
                visit(m_cells[{x, y}]);
        }
    }

    Length m_cellLength;
    Length m_cellWidth;
    std::map<std::pair<Count, Count>, std::vector<Box>> m_cells;
};

Load dropped(const Problem &problem, Load load, const std::vector<bool> &held)
{
    std::vector<std::size_t> order(load.items.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t i) { return load.items[i].box.low.z; });
    Columns columns(problem.insideSize(load.compartment), load.items);
    for (const std::size_t i : order) {
        Box &box = load.items[i].box;
        if (!held[i])
            box.low.z = columns.highestTopUnder(box);
        columns.add(box);
    }
    return load;
}

} // namespace

void settle(const Problem &problem, Load &load, std::size_t fixed)
{
    if (load.items.size() == fixed)
        return;
    std::vector<bool> held(load.items.size());
    std::fill_n(held.begin(), fixed, true);
    for (int round = 0; round < mostSettlingRounds; ++round) {
        Load settled = dropped(problem, load, held);
        if (settled == load)
            return;
        const Report report = checkLoad(problem, settled);
        if (report.isValid()) {
            load = std::move(settled);
            return;
        }
        for (const Violation &violation : report.violations) {
            for (const std::size_t item : violation.items)
                held[item] = true;
        }
    }
}

void putHeavyBelowLight(const Problem &problem, Load &load, std::size_t fixed)
{
    std::map<std::pair<Extent, std::optional<int>>, std::vector<std::size_t>> alike;
    for (std::size_t i = fixed; i < load.items.size(); ++i) {
        const Package &package = problem.package(load.items[i].package);
        if (package.maxLoad != Mass{})
            alike[{load.items[i].box.size, package.stop}].push_back(i);
    }
    Load sorted = load;
    const auto weightOf = [&](std::size_t i) { return problem.package(load.items[i].package).weight; };
    for (auto &[key, places] : alike) {
        // Only within one stack, which moves the centre of gravity straight down.
        const auto spotOf = [&](std::size_t i) { return std::pair(load.items[i].box.low.x, load.items[i].box.low.y); };
        std::ranges::sort(places, {}, [&](std::size_t i) { return load.items[i].box.low; });
        std::vector<std::size_t> pieces = places;
        std::ranges::stable_sort(pieces, {}, [&](std::size_t i) { return std::pair(spotOf(i), -weightOf(i)); });
        for (std::size_t n = 0; n < places.size(); ++n)
            sorted.items[places[n]].package = load.items[pieces[n]].package;
    }
    if (sorted != load && checkLoad(problem, sorted).isValid())
        load = std::move(sorted);
}

} // namespace loadwright::blocks
