// A compartment seen squarely from above, from the side or from the door, on a ruled grid.
#pragma once

#include "ui/drawing/views/camera.h"
#include "ui/drawing/views/scene.h"

#include <QFont>
#include <QMarginsF>
#include <QRectF>

class QPainter;

namespace loadwright::ui {

class Ruling;

enum class Facing : std::uint8_t { Top, Side, Door };

/// The axes that run to the right and upward in that view.
[[nodiscard]] std::array<Axis, 2> axesOf(Facing facing);
/// Whether the scene has real sizes along both of those axes.
[[nodiscard]] bool canShow(const Scene &scene, Facing facing);
[[nodiscard]] QString titleOf(Facing facing);

/// Maps a scene into a frame, and paints it there. It refers to the scene, so it is made for each use.
class FlatView {
public:
    FlatView(const Scene &scene, Facing facing, const QRectF &frame, const QFont &font, const Camera &camera = {});

    /// The room that the captions, rulers and axles take around the drawing.
    [[nodiscard]] static QMarginsF margins(const Scene &scene, Facing facing, const QFont &font);

    /// The frame less its margins.
    [[nodiscard]] const QRectF &plot() const { return m_plot; }
    /// Painter's units per mm.
    [[nodiscard]] double scale() const { return m_scale; }
    [[nodiscard]] QPointF map(const Point3 &point) const;
    [[nodiscard]] QRectF map(const Bounds &bounds) const;
    /// Greater for a piece whose face is nearer to the eye.
    [[nodiscard]] double nearness(const Bounds &bounds) const;
    /// The item that shows at this point.
    [[nodiscard]] std::optional<std::size_t> itemAt(const QPointF &point) const;

    void paint(QPainter &painter, const Theme &theme) const;

private:
    /// The grid lines along the first or second axis that fall within the plot, in mm.
    [[nodiscard]] std::vector<double> gridLines(const Ruling &ruling, std::size_t direction) const;
    void paintGrid(QPainter &painter, const Ruling &ruling, const Theme &theme) const;
    void paintWalls(QPainter &painter, const Theme &theme) const;
    void paintSecuring(QPainter &painter, const Theme &theme) const;
    void paintOverlays(QPainter &painter, const Theme &theme) const;
    void paintRulers(QPainter &painter, const Ruling &ruling, const QRectF &shown, const Theme &theme) const;
    void paintCaptions(QPainter &painter, const QRectF &shown, const Theme &theme) const;
    void paintAxles(QPainter &painter, const QRectF &shown, const Theme &theme) const;

    const Scene &m_scene;
    Facing m_facing;
    std::array<Axis, 2> m_axes;
    QRectF m_frame;
    QRectF m_plot;
    QFont m_font;
    double m_line; ///< the height of a line of text
    double m_scale;
    QPointF m_origin; ///< where the room's lowest corner falls
};

} // namespace loadwright::ui
