#include "engine/placement/blocks/fit_filter.h"

#include <numeric>

namespace loadwright::blocks {

PieceSieve::PieceSieve(const Cargo &cargo)
    : m_smallest(cargo.smallest)
{
    std::vector<Size> sizes;
    if (cargo.shapes.size() < mostShapes) {
        m_firstShape.resize(cargo.kinds.size() + 1);
        for (const Shape &shape : cargo.shapes) {
            sizes.push_back(shape.size);
            ++m_firstShape[shape.kind + 1];
        }
        std::partial_sum(m_firstShape.begin(), m_firstShape.end(), m_firstShape.begin());
    }
    m_table = SizeTable(cargo.room, sizes, 1024);
}

PieceSieve::Shapes PieceSieve::shapesOf(const std::vector<std::int32_t> &quantities) const
{
    Shapes shapes{};
    shapes.fill(~Word{0});
    for (KindIndex kind = 0; kind < std::ssize(quantities); ++kind) {
        if (quantities[kind] == 0)
            remove(shapes, kind);
    }
    return shapes;
}

void PieceSieve::remove(Shapes &shapes, KindIndex kind) const
{
    if (m_firstShape.empty())
        return;
    for (std::size_t shape = m_firstShape[kind]; shape < m_firstShape[kind + 1]; ++shape)
        shapes[shape / wordBits] &= ~bitOf(shape);
}

} // namespace loadwright::blocks
