#include "engine/placement/planar/scale.h"

#include <cmath>

namespace loadwright::planar {
namespace {

constexpr Span longestLookUp = 1 << 20;

/// The sums of the given points and any number of one more size.
std::vector<Span> withMultiples(const std::vector<Span> &points, Span size, Span room)
{
    std::vector<Span> sums{0};
    std::size_t nextOld = 1;
    std::size_t nextNew = 0;
    while (sums.size() <= mostPoints) {
        const Span old = nextOld < points.size() ? points[nextOld] : room + 1;
        const Span longer = sums[nextNew] + size;
        const Span next = std::min(old, longer);
        if (next > room)
            return sums;
        sums.push_back(next);
        nextOld += old == next ? 1 : 0;
        nextNew += longer == next ? 1 : 0;
    }
    return {};
}

} // namespace

std::vector<Span> discretisationPoints(const Sheet &sheet, Direction direction)
{
    std::vector<Span> sizes;
    sizes.reserve(sheet.types.size());
    for (const TileType &type : sheet.types)
        sizes.push_back(type.size[direction]);
    std::ranges::sort(sizes);
    std::vector<Span> points{0};
    for (const Span size : sizes) {
        if (!points.empty() && !std::ranges::binary_search(points, size))
            points = withMultiples(points, size, sheet.size[direction]);
    }
    return points;
}

std::vector<Span> rasterPoints(const std::vector<Span> &discretisation)
{
    std::vector<Span> points;
    std::size_t fitting = 0;
    for (auto taken = discretisation.rbegin(); taken != discretisation.rend(); ++taken) {
        while (fitting + 1 < discretisation.size() && discretisation[fitting + 1] + *taken <= discretisation.back())
            ++fitting;
        if (points.empty() || points.back() != discretisation[fitting])
            points.push_back(discretisation[fitting]);
    }
    return points;
}

Scale::Scale(std::vector<Span> points, Span room, std::size_t limit)
    : m_complete(!points.empty() && points.size() <= limit)
{
    if (m_complete) {
        m_points = std::move(points);
    } else {
        const std::size_t gaps = std::clamp<std::size_t>(limit, 2, mostPoints) - 1;
        for (std::size_t k = 0; k <= gaps; ++k) {
            m_points.push_back(points.empty() ? static_cast<Span>(Int128{room} * k / gaps)
                                              : points[(points.size() - 1) * k / gaps]);
        }
        m_points.erase(std::unique(m_points.begin(), m_points.end()), m_points.end());
    }
    if (m_points.back() > longestLookUp)
        return;
    for (std::size_t index = 1; index < m_points.size(); ++index)
        m_below.resize(static_cast<std::size_t>(m_points[index]), static_cast<PointIndex>(index - 1));
    m_below.push_back(last());
}

std::vector<PointIndex> Scale::cutsOf(PointIndex whole) const
{
    std::vector<PointIndex> cuts;
    for (std::size_t part = whole + 1U; part-- > 0;) {
        const PointIndex cut = rest(whole, part);
        if (cuts.empty() || cuts.back() != cut)
            cuts.push_back(cut);
    }
    return cuts;
}

Points rasterPointsOf(const Sheet &sheet)
{
    return {rasterPoints(discretisationPoints(sheet, along)), rasterPoints(discretisationPoints(sheet, across))};
}

Scales scalesWithin(const Sheet &sheet, const Points &points, std::size_t cells)
{
    const auto side = static_cast<std::size_t>(std::sqrt(static_cast<double>(cells)));
    const auto scale = [&](Direction direction) {
        const std::vector<Span> &others = points[otherThan(direction)];
        return Scale(points[direction], sheet.size[direction],
                     cells / (others.empty() ? side : std::min(side, others.size())));
    };
    return {scale(along), scale(across)};
}

} // namespace loadwright::planar
