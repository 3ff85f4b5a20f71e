// Finds which face is nearest at each pixel. No order of whole boxes can do that: three boxes may each hide part of
// the next, and those of an edited plan may run through one another. The cost is the faces' area in pixels.
#pragma once

#include <cstdint>
#include <vector>

namespace loadwright::ui {

/// A point or a direction in pixels: x to the right, y downward, and nearness toward the eye.
struct Projected {
    double x = 0;
    double y = 0;
    double nearness = 0;

    Projected operator+(const Projected &other) const { return {x + other.x, y + other.y, nearness + other.nearness}; }
    Projected operator*(double factor) const { return {x * factor, y * factor, nearness * factor}; }
};

class DepthBuffer {
public:
    using FaceId = std::uint32_t;
    static constexpr FaceId noFace = 0;

    DepthBuffer(int width, int height);

    /// Adds the parallelogram that two edges span from a corner. Of two faces in one plane, the first shows.
    void add(const Projected &corner, const Projected &first, const Projected &second, FaceId face);

    [[nodiscard]] int width() const { return m_width; }
    [[nodiscard]] int height() const { return m_height; }
    [[nodiscard]] const FaceId *row(int y) const { return &m_faces[static_cast<std::size_t>(y) * m_width]; }
    /// `noFace` outside the buffer.
    [[nodiscard]] FaceId faceAt(double x, double y) const;

private:
    int m_width;
    int m_height;
    std::vector<FaceId> m_faces;
    std::vector<float> m_nearness;
};

} // namespace loadwright::ui
