// A compartment seen from any angle, in parallel projection, painted without OpenGL.
#pragma once

#include "ui/drawing/views/camera.h"
#include "ui/drawing/views/depth_buffer.h"
#include "ui/drawing/views/scene.h"

#include <QFont>
#include <QLineF>
#include <QRectF>

class QPainter;

namespace loadwright::ui {

/// Maps a scene into a frame, and paints it there. It refers to the scene, so it is made for each use.
class SpaceView {
public:
    SpaceView(const Scene &scene, const QRectF &frame, const QFont &font, const Camera &camera = {});

    [[nodiscard]] const QRectF &frame() const { return m_frame; }
    /// In the painter's units.
    [[nodiscard]] Projected project(const Point3 &point) const;
    [[nodiscard]] QPointF map(const Point3 &point) const;
    /// The rectangle that a box's picture fills.
    [[nodiscard]] QRectF map(const Bounds &bounds) const;
    /// What one mm along the axis becomes.
    [[nodiscard]] const Projected &step(Axis axis) const { return m_steps[axis]; }
    /// Whether the eye sees a box's high face along this axis, and not its low one.
    [[nodiscard]] bool seesHigh(Axis axis) const { return m_steps[axis].nearness > 0; }
    /// The item that shows at this point.
    [[nodiscard]] std::optional<std::size_t> itemAt(const QPointF &point) const;

    /// The pieces are drawn with `samples` pixels to each of the painter's units: 1 is quick, 2 is smooth.
    void paint(QPainter &painter, const Theme &theme, double samples = 2) const;

private:
    /// With `hidden`, the three edges at the corner farthest from the eye; without, the other nine.
    [[nodiscard]] QList<QLineF> edgesOf(const Bounds &bounds, bool hidden) const;
    void paintFarWalls(QPainter &painter, const Theme &theme) const;
    void paintEnds(QPainter &painter, const Theme &theme) const;
    void paintOverlays(QPainter &painter, const Theme &theme) const;

    const Scene &m_scene;
    QRectF m_frame;
    QFont m_font;
    PerAxis<Projected> m_steps;
    Projected m_origin;
    double m_scale = 1; ///< painter's units per mm
};

} // namespace loadwright::ui
