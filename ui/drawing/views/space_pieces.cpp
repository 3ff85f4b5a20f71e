#include "ui/drawing/views/space_pieces.h"

#include "ui/drawing/views/marks.h"

namespace loadwright::ui {
namespace {

using FaceId = DepthBuffer::FaceId;

/// How much darker than its top a piece's end and side are.
constexpr PerAxis<double> shadeOf{0.27, 0.13, 0};

FaceId faceId(std::size_t piece, Axis normal) { return static_cast<FaceId>(1 + 3 * piece + static_cast<int>(normal)); }

struct FaceColours {
    QRgb fill = 0;
    QRgb edge = 0;
    QRgb stripe = 0; ///< the fill, unless the piece offends
};

/// The pieces' faces, sampled over a rectangle of the view.
class Raster {
public:
    Raster(const SpaceView &view, const Scene &scene, const QRect &area, double samples)
        : m_view(view)
        , m_scene(scene)
        , m_corner(area.topLeft())
        , m_samples(samples)
        , m_buffer(qRound(area.width() * samples), qRound(area.height() * samples))
    {
        // The nearest go first, so that most of the others' pixels are only read.
        std::vector<std::pair<double, std::size_t>> order;
        for (std::size_t index = 0; index < scene.pieces.size(); ++index) {
            if (view.map(scene.pieces[index].bounds).intersects(area))
                order.emplace_back(-view.project(scene.pieces[index].bounds.low).nearness, index);
        }
        std::ranges::sort(order);
        for (const auto &[distance, index] : order)
            addPiece(index);
    }

    [[nodiscard]] QImage image(const Theme &theme) const
    {
        QImage image(m_buffer.width(), m_buffer.height(), QImage::Format_ARGB32_Premultiplied);
        if (image.isNull())
            return image;
        std::vector<std::optional<FaceColours>> colours(1 + 3 * m_scene.pieces.size());
        colours[DepthBuffer::noFace] = FaceColours{};
        for (int y = 0; y < image.height(); ++y)
            shadeRow(reinterpret_cast<QRgb *>(image.scanLine(y)), y, colours, theme);
        return image;
    }

    /// The middle of a face of the piece on which a rectangle of this size is in plain sight.
    [[nodiscard]] std::optional<QPointF> roomFor(std::size_t piece, const QSizeF &size) const
    {
        for (const Axis normal : {Axis::Y, Axis::X, Axis::Z}) {
            const QPointF middle = middleOf(piece, normal);
            const auto shows = [&](double right, double down) {
                return isSeen(piece, normal, middle + QPointF(right * size.width(), down * size.height()) / 2);
            };
            if (shows(0, 0) && shows(-1, -1) && shows(1, -1) && shows(-1, 1) && shows(1, 1))
                return middle;
        }
        return std::nullopt;
    }

private:
    [[nodiscard]] QPointF middleOf(std::size_t piece, Axis normal) const
    {
        const Bounds &bounds = m_scene.pieces[piece].bounds;
        Point3 middle{bounds.centre(Axis::X), bounds.centre(Axis::Y), bounds.centre(Axis::Z)};
        middle[normal] = m_view.seesHigh(normal) ? bounds.high[normal] : bounds.low[normal];
        return m_view.map(middle);
    }

    [[nodiscard]] bool isSeen(std::size_t piece, Axis normal, const QPointF &point) const
    {
        const QPointF pixel = (point - m_corner) * m_samples;
        return m_buffer.faceAt(pixel.x(), pixel.y()) == faceId(piece, normal);
    }

    void addPiece(std::size_t index)
    {
        const Bounds &bounds = m_scene.pieces[index].bounds;
        const Projected low = (m_view.project(bounds.low) + Projected{-m_corner.x(), -m_corner.y(), 0}) * m_samples;
        PerAxis<Projected> edges;
        for (const Axis axis : allAxes)
            edges[axis] = m_view.step(axis) * (bounds.size(axis) * m_samples);
        for (const Axis normal : allAxes) {
            m_buffer.add(m_view.seesHigh(normal) ? low + edges[normal] : low, normal == Axis::X ? edges.y : edges.x,
                         normal == Axis::Z ? edges.y : edges.z, faceId(index, normal));
        }
    }

    [[nodiscard]] FaceColours coloursOf(FaceId face, const Theme &theme) const
    {
        const Piece &piece = m_scene.pieces[(face - 1) / 3];
        const bool faded = piece.emphasis == Emphasis::Faded;
        const QColor fill = blend(piece.fill(theme), Qt::black, shadeOf[allAxes[(face - 1) % 3]] * (faded ? 0.4 : 1));
        const bool tiny = m_view.map(piece.bounds).height() < 12;
        const double edge = piece.emphasis == Emphasis::Strong && !tiny ? 0.9 : tiny || faded ? 0.25 : 0.5;
        const QColor alarm = Theme::paper().bad;
        return {fill.rgb(), piece.offends ? alarm.rgb() : blend(fill, Qt::black, edge).rgb(),
                piece.offends ? alarm.rgb() : fill.rgb()};
    }

    /// A pixel is on an edge where a neighbour shows another face: on one side of it in a draft, else on both.
    void shadeRow(QRgb *pixels, int y, std::vector<std::optional<FaceColours>> &colours, const Theme &theme) const
    {
        const int back = m_samples >= 2 ? 1 : 0;
        const int stripe = std::max(1, qRound(2 * m_samples));
        const int width = m_buffer.width();
        const FaceId *faces = m_buffer.row(y);
        const FaceId *above = m_buffer.row(std::max(0, y - back));
        const FaceId *below = m_buffer.row(std::min(m_buffer.height() - 1, y + 1));
        for (int begin = 0, end = 0; begin < width; begin = end) {
            const FaceId face = faces[begin];
            std::optional<FaceColours> &known = colours[face];
            if (!known)
                known = coloursOf(face, theme);
            const FaceColours colour = *known;
            for (; end < width && faces[end] == face; ++end)
                pixels[end] = above[end] == face && below[end] == face ? colour.fill : colour.edge;
            for (int x = begin; colour.stripe != colour.fill && x < end; ++x) {
                if ((x + y) / stripe % 4 == 0)
                    pixels[x] = colour.stripe;
            }
            pixels[back == 1 ? begin : end - 1] = pixels[end - 1] = colour.edge;
        }
    }

    const SpaceView &m_view;
    const Scene &m_scene;
    QPointF m_corner;
    double m_samples;
    DepthBuffer m_buffer;
};

void paintLabels(QPainter &painter, const Raster &raster, const Scene &scene, const Theme &theme)
{
    painter.setFont(scaledFont(painter.font(), 0.92));
    const QFontMetricsF metrics(painter.font());
    const double height = metrics.capHeight() + 2;
    for (std::size_t index = 0; index < scene.pieces.size(); ++index) {
        const Piece &piece = scene.pieces[index];
        if (piece.emphasis == Emphasis::Faded || !raster.roomFor(index, {metrics.averageCharWidth(), height}))
            continue;
        for (const QString &text : {piece.label, piece.shortLabel}) {
            const double width = metrics.horizontalAdvance(text);
            if (const std::optional<QPointF> middle = raster.roomFor(index, {width + 2, height})) {
                painter.setPen(inkOn(piece.fill(theme)));
                painter.drawText(*middle + QPointF(-width, metrics.capHeight()) / 2, text);
                break;
            }
        }
    }
}

} // namespace

void paintSpacePieces(QPainter &painter, const SpaceView &view, const Scene &scene, const Theme &theme, double samples)
{
    const QRect area =
        ((view.map(scene.extent) | view.map(scene.room)).adjusted(-1, -1, 1, 1) & view.frame()).toAlignedRect();
    if (area.isEmpty() || scene.pieces.empty())
        return;
    const PainterScope scope(painter);
    const Raster raster(view, scene, area, samples);
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setRenderHints(QPainter::SmoothPixmapTransform | QPainter::LosslessImageRendering);
    painter.drawImage(QRectF(area), raster.image(theme));
    paintLabels(painter, raster, scene, theme);
}

} // namespace loadwright::ui
