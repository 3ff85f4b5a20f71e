#include "ui/drawing/views/depth_buffer.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace loadwright::ui {
namespace {

/// In pixels: more than rounding can make of two faces in one plane, and too little to see.
constexpr float planeTolerance = 0.05F;

/// The strip between two parallel edges of a face. In the row at y, it runs from `left + y * slope` for `width`.
struct Strip {
    double left = -std::numeric_limits<double>::max() / 2;
    double slope = 0;
    double width = std::numeric_limits<double>::max();

    Strip(const Projected &corner, const Projected &edge, const Projected &across)
    {
        constexpr double level = 1e-6;
        if (std::abs(edge.y) < level)
            return; // the face's top and bottom rows bound it
        slope = edge.x / edge.y;
        const double offset = across.x - across.y * slope;
        left = corner.x - corner.y * slope + std::min(0.0, offset);
        width = std::abs(offset);
    }
};

/// The first pixel whose centre is at or past the coordinate, within 0 to `size`.
int pixelFrom(double coordinate, int size)
{
    return size - static_cast<int>(size + 0.5 - std::clamp(coordinate, 0.0, static_cast<double>(size)));
}

} // namespace

DepthBuffer::DepthBuffer(int width, int height)
    : m_width(width)
    , m_height(height)
    , m_faces(static_cast<std::size_t>(width) * height, noFace)
    , m_nearness(m_faces.size(), std::numeric_limits<float>::lowest())
{}

void DepthBuffer::add(const Projected &corner, const Projected &first, const Projected &second, FaceId face)
{
    constexpr double edgeOn = 1e-4;
    const double area = first.x * second.y - first.y * second.x;
    if (std::abs(area) < edgeOn)
        return;
    const double perX = (first.nearness * second.y - second.nearness * first.y) / area;
    const double perY = (second.nearness * first.x - first.nearness * second.x) / area;
    const Strip one(corner, first, second);
    const Strip two(corner, second, first);

    const int bottom = pixelFrom(corner.y + std::max(0.0, first.y) + std::max(0.0, second.y), m_height);
    for (int y = pixelFrom(corner.y + std::min(0.0, first.y) + std::min(0.0, second.y), m_height); y < bottom; ++y) {
        const double middle = y + 0.5;
        const double leftOne = one.left + middle * one.slope;
        const double leftTwo = two.left + middle * two.slope;
        const int begin = pixelFrom(std::max(leftOne, leftTwo), m_width);
        const int end = pixelFrom(std::min(leftOne + one.width, leftTwo + two.width), m_width);
        float *nearest = &m_nearness[static_cast<std::size_t>(y) * m_width];
        FaceId *faces = &m_faces[static_cast<std::size_t>(y) * m_width];
        double nearness = corner.nearness + (begin + 0.5 - corner.x) * perX + (middle - corner.y) * perY;
        for (int x = begin; x < end; ++x, nearness += perX) {
            if (const auto here = static_cast<float>(nearness); here > nearest[x]) {
                nearest[x] = here + planeTolerance;
                faces[x] = face;
            }
        }
    }
}

DepthBuffer::FaceId DepthBuffer::faceAt(double x, double y) const
{
    const bool inside = x >= 0 && y >= 0 && x < m_width && y < m_height;
    return inside ? row(static_cast<int>(y))[static_cast<int>(x)] : noFace;
}

} // namespace loadwright::ui
