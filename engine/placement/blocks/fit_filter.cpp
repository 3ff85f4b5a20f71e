#include "engine/placement/blocks/fit_filter.h"

#include <numeric>

namespace loadwright::blocks {

FitFilter::FitFilter(const FillInstance &instance)
    : m_smallest(instance.smallest)
{
    std::vector<Size> sizes;
    if (instance.orientations.size() < mostOrientations) {
        m_firstOrientation.resize(instance.types.size() + 1);
        for (const Orientation &orientation : instance.orientations) {
            sizes.push_back(orientation.size);
            ++m_firstOrientation[orientation.type + 1];
        }
        std::partial_sum(m_firstOrientation.begin(), m_firstOrientation.end(), m_firstOrientation.begin());
    }
    m_table = SizeTable(instance.room, sizes, 1024);
}

FitFilter::Orientations FitFilter::orientationsOf(const std::vector<std::int32_t> &quantities) const
{
    Orientations orientations{};
    orientations.fill(~Word{0});
    for (BoxTypeIndex type = 0; type < std::ssize(quantities); ++type) {
        if (quantities[type] == 0)
            remove(orientations, type);
    }
    return orientations;
}

void FitFilter::remove(Orientations &orientations, BoxTypeIndex type) const
{
    if (m_firstOrientation.empty())
        return;
    for (std::size_t orientation = m_firstOrientation[type]; orientation < m_firstOrientation[type + 1]; ++orientation)
        orientations[orientation / wordBits] &= ~bitOf(orientation);
}

} // namespace loadwright::blocks
