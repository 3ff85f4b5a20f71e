#include "engine/rules/core/sight.h"

#include <algorithm>

namespace loadwright {
namespace {

constexpr ItemIndex nobody = std::numeric_limits<ItemIndex>::max();
constexpr std::size_t usualPatches = 16; ///< in one cell

/// In µm, on the two axes across the sweep.
struct Rectangle {
    std::int64_t u0, u1, v0, v1;

    [[nodiscard]] bool isEmpty() const { return u0 >= u1 || v0 >= v1; }
    /// Neither is empty.
    [[nodiscard]] bool meets(const Rectangle &other) const
    {
        return u0 < other.u1 && other.u0 < u1 && v0 < other.v1 && other.v0 < v1;
    }
    [[nodiscard]] Rectangle within(const Rectangle &other) const
    {
        return {std::max(u0, other.u0), std::min(u1, other.u1), std::max(v0, other.v0), std::min(v1, other.v1)};
    }
};

Rectangle faceOf(const Box &box, Axis sweep)
{
    const Axis u = sweep == Axis::X ? Axis::Y : Axis::X;
    const Axis v = sweep == Axis::Z ? Axis::Y : Axis::Z;
    return {box.low[u].raw(), box.high(u).raw(), box.low[v].raw(), box.high(v).raw()};
}

/// What is in view from the sweep's present position. Each patch carries a Mark.
template <class Mark>
class View {
public:
    struct Patch {
        Rectangle area;
        Mark mark;
    };

    View(const Load &load, const std::vector<ItemIndex> &items, Axis sweep)
        : m_all(faceOf(load.items[items.front()].box, sweep))
    {
        double sumU = 0;
        double sumV = 0;
        for (const ItemIndex index : items) {
            const Rectangle face = faceOf(load.items[index].box, sweep);
            m_all = {std::min(m_all.u0, face.u0), std::max(m_all.u1, face.u1), std::min(m_all.v0, face.v0),
                     std::max(m_all.v1, face.v1)};
            sumU += static_cast<double>(face.u1 - face.u0);
            sumV += static_cast<double>(face.v1 - face.v0);
        }
        const auto count = static_cast<double>(items.size());
        m_cellU = static_cast<std::int64_t>(2 * sumU / count);
        m_cellV = static_cast<std::int64_t>(2 * sumV / count);
        while (static_cast<double>(columns()) * static_cast<double>(rows()) > 2 * count) {
            m_cellU *= 2;
            m_cellV *= 2;
        }
        m_cells.resize(static_cast<std::size_t>(columns() * rows()));
    }

    /// Takes the part under `face` out of every patch, handing it to `covered(part, mark, out)`; then calls
    /// `finish(part of the face, out)` for each cell. Both may add patches to `out` that lie within the face.
    template <class Covered, class Finish>
    void cover(const Rectangle &face, const Mark &background, Covered covered, Finish finish)
    {
        const std::int64_t lastColumn = (face.u1 - 1 - m_all.u0) / m_cellU;
        const std::int64_t firstRow = (face.v0 - m_all.v0) / m_cellV;
        const std::int64_t lastRow = (face.v1 - 1 - m_all.v0) / m_cellV;
        const std::int64_t stride = rows();
        for (std::int64_t column = (face.u0 - m_all.u0) / m_cellU; column <= lastColumn; ++column) {
            for (std::int64_t row = firstRow; row <= lastRow; ++row) {
                const std::int64_t u = m_all.u0 + column * m_cellU;
                const std::int64_t v = m_all.v0 + row * m_cellV;
                const Rectangle bounds{u, u + m_cellU, v, v + m_cellV};
                std::vector<Patch> &cell = m_cells[static_cast<std::size_t>(column * stride + row)];
                if (cell.empty()) {
                    cell.reserve(usualPatches);
                    cell.push_back({bounds, background});
                }
                m_next.clear();
                std::erase_if(cell, [&](const Patch &patch) {
                    const bool isMet = patch.area.meets(face);
                    if (isMet)
                        split(patch, face, covered);
                    return isMet;
                });
                finish(face.within(bounds), m_next);
                cell.insert(cell.end(), m_next.begin(), m_next.end());
            }
        }
    }

private:
    [[nodiscard]] std::int64_t columns() const { return (m_all.u1 - m_all.u0 - 1) / m_cellU + 1; }
    [[nodiscard]] std::int64_t rows() const { return (m_all.v1 - m_all.v0 - 1) / m_cellV + 1; }

    template <class Covered>
    void split(const Patch &patch, const Rectangle &face, Covered &covered)
    {
        const Rectangle &whole = patch.area;
        const Rectangle part = whole.within(face);
        covered(part, patch.mark, m_next);
        for (const Rectangle &rest :
             {Rectangle{whole.u0, part.u0, whole.v0, whole.v1}, Rectangle{part.u1, whole.u1, whole.v0, whole.v1},
              Rectangle{part.u0, part.u1, whole.v0, part.v0}, Rectangle{part.u0, part.u1, part.v1, whole.v1}}) {
            if (!rest.isEmpty())
                m_next.push_back({rest, patch.mark});
        }
    }

    Rectangle m_all;
    std::int64_t m_cellU = 1;
    std::int64_t m_cellV = 1;
    std::vector<std::vector<Patch>> m_cells;
    std::vector<Patch> m_next;
};

void sortAlong(const Load &load, std::vector<ItemIndex> &items, Axis axis)
{
    std::vector<std::pair<Length, ItemIndex>> keyed;
    keyed.reserve(items.size());
    for (const ItemIndex index : items)
        keyed.emplace_back(load.items[index].box.low[axis], index);
    std::sort(keyed.begin(), keyed.end());
    std::transform(keyed.begin(), keyed.end(), items.begin(), [](const auto &entry) { return entry.second; });
}

} // namespace

std::vector<ItemIndex> solidItems(const Load &load)
{
    constexpr Length reach = Length::whole(4'000'000);
    std::vector<ItemIndex> items;
    items.reserve(load.items.size());
    for (ItemIndex index = 0; index < load.items.size(); ++index) {
        const Box &box = load.items[index].box;
        if (std::all_of(allAxes.begin(), allAxes.end(), [&](Axis axis) {
                return box.size[axis] > Length() && box.size[axis] < reach && box.low[axis] > -reach
                       && box.low[axis] < reach;
            }))
            items.push_back(index);
    }
    return items;
}

std::vector<Facing> facingPairs(const Load &load, std::vector<ItemIndex> items, Axis axis)
{
    std::vector<Facing> pairs;
    if (items.size() < 2)
        return pairs;
    sortAlong(load, items, axis);
    View<ItemIndex> view(load, items, axis);
    std::vector<ItemIndex> lastSeenBy(load.items.size(), nobody);
    for (const ItemIndex far : items) {
        view.cover(
            faceOf(load.items[far].box, axis), nobody,
            [&](const Rectangle & /*part*/, ItemIndex near, auto & /*out*/) {
                if (near != nobody && lastSeenBy[near] != far) {
                    lastSeenBy[near] = far;
                    pairs.push_back({near, far});
                }
            },
            [&](const Rectangle &part, auto &out) { out.push_back({part, far}); });
    }
    return pairs;
}

std::vector<double> heaviestAbove(const Load &load, std::vector<ItemIndex> items, const std::vector<double> &amounts)
{
    std::vector<double> heaviest(load.items.size());
    if (items.size() < 2)
        return heaviest;
    sortAlong(load, items, Axis::Z);
    std::reverse(items.begin(), items.end());
    View<double> view(load, items, Axis::Z);
    for (const ItemIndex index : items) {
        view.cover(
            faceOf(load.items[index].box, Axis::Z), 0.0,
            [&](const Rectangle &part, double sum, auto &out) {
                heaviest[index] = std::max(heaviest[index], sum);
                out.push_back({part, sum + amounts[index]});
            },
            [](const Rectangle & /*part*/, auto & /*out*/) {});
    }
    return heaviest;
}

} // namespace loadwright
