#include "ui/drawing/flat_pieces.h"

#include "ui/drawing/marks.h"

#include <cstring>

namespace loadwright::ui {
namespace {

/// Which whole units of the plot the nearer pieces cover.
class Cover {
public:
    explicit Cover(const QRectF &plot)
        : m_area(plot.toAlignedRect())
        , m_covered(static_cast<std::size_t>(m_area.width()) * m_area.height())
    {}

    /// Covers the face, and returns a part of it that was open: the largest band of rows that were open alike. Empty
    /// when it was all covered.
    QRect cover(const QRectF &face)
    {
        const QPoint corner(qRound(face.left()), qRound(face.top()));
        const QSize size(qRound(face.right()) - corner.x(), qRound(face.bottom()) - corner.y());
        const QRect cells = QRect(corner, size.expandedTo({1, 1})) & m_area;
        QRect best;
        QRect band;
        for (int y = cells.top(); y <= cells.bottom(); ++y) {
            char *row = &m_covered[(y - m_area.top()) * m_area.width() + cells.left() - m_area.left()];
            const char *open = static_cast<char *>(std::memchr(row, 0, cells.width()));
            if (!open)
                continue;
            const char *end = static_cast<const char *>(std::memchr(open, 1, row + cells.width() - open));
            const QRect run(cells.left() + static_cast<int>(open - row), y,
                            static_cast<int>((end ? end : row + cells.width()) - open), 1);
            const bool continues = run.left() == band.left() && run.width() == band.width() && y == band.bottom() + 1;
            band = continues ? band | run : run;
            if (band.width() * band.height() > best.width() * best.height())
                best = band;
            std::memset(row, 1, cells.width());
        }
        return best;
    }

private:
    QRect m_area;
    std::vector<char> m_covered;
};

struct Face {
    const Piece *piece = nullptr;
    QRectF whole;
    QRectF open;
};

/// From the farthest to the nearest.
std::vector<Face> facesOnShow(const FlatView &view, const Scene &scene)
{
    std::vector<std::pair<double, const Piece *>> order;
    order.reserve(scene.pieces.size());
    for (const Piece &piece : scene.pieces)
        order.emplace_back(view.nearness(piece.bounds), &piece);
    std::ranges::sort(order, std::greater{});

    const QRectF reach = view.plot().adjusted(-6, -6, 6, 6);
    Cover cover(view.plot());
    std::vector<Face> faces;
    for (const auto &[nearness, piece] : order) {
        const QRectF whole = view.map(piece->bounds) & reach;
        if (const QRect open = cover.cover(whole); !open.isEmpty())
            faces.push_back({piece, whole, open});
    }
    std::ranges::reverse(faces);
    return faces;
}

void paintBadges(QPainter &painter, const Face &face, const QColor &ink)
{
    const double side = std::min({11.0, face.open.width() - 3, face.open.height() - 3});
    if (side < 5)
        return;
    if (face.piece->pinned)
        paintPin(painter, {face.open.left() + 1.5, face.open.top() + 2, side, side}, ink);
    if (face.piece->fragile && face.open.height() > 2.2 * side)
        paintFragile(painter, {face.open.left() + 1.5, face.open.bottom() - side - 1.5, side, side}, ink);
}

/// The label if it fits, on one line or wrapped; else the short label; else as much of the label as is of use.
void paintLabel(QPainter &painter, const QFontMetricsF &metrics, const Face &face)
{
    const QRectF room = face.open.adjusted(1, 0, -1, 0);
    if (room.height() < metrics.ascent() || room.width() < metrics.averageCharWidth())
        return;
    const Piece &piece = *face.piece;
    constexpr int wrapped = Qt::AlignCenter | Qt::TextWordWrap;
    constexpr int single = Qt::AlignCenter | Qt::TextDontClip;
    const double length = metrics.horizontalAdvance(piece.label);
    if (length <= room.width()) {
        painter.drawText(room, single, piece.label);
    } else if (length * metrics.height() < room.width() * room.height()
               && room.contains(metrics.boundingRect(room, wrapped, piece.label))) {
        painter.drawText(room, wrapped, piece.label);
    } else if (metrics.horizontalAdvance(piece.shortLabel) <= room.width()) {
        painter.drawText(room, single, piece.shortLabel);
    } else if (room.height() > 1.3 * room.width() && room.width() >= metrics.ascent()
               && room.height() > 4 * metrics.averageCharWidth()) {
        const PainterScope scope(painter);
        painter.translate(room.center());
        painter.rotate(-90);
        const QString &text = length <= room.height() - 2 ? piece.label : piece.shortLabel;
        painter.drawText(QRectF(), single, metrics.elidedText(text, Qt::ElideRight, room.height() - 2));
    } else if (room.width() > 4 * metrics.averageCharWidth()) {
        painter.drawText(room, single, metrics.elidedText(piece.shortLabel, Qt::ElideRight, room.width()));
    }
}

} // namespace

void paintFlatPieces(QPainter &painter, const FlatView &view, const Scene &scene, const Theme &theme)
{
    const PainterScope scope(painter);
    painter.setFont(scaledFont(painter.font(), 0.92));
    const QFontMetricsF metrics(painter.font());
    for (const Face &face : facesOnShow(view, scene)) {
        const Piece &piece = *face.piece;
        const QColor fill = piece.fill(theme);
        const QColor ink = piece.emphasis == Emphasis::Faded ? theme.faint : inkOn(fill);
        const bool tiny = std::min(face.whole.width(), face.whole.height()) < 6;
        const bool strong = piece.emphasis == Emphasis::Strong && !tiny;
        painter.setBrush(fill);
        painter.setPen(QPen(blend(fill, Qt::black,
                                  strong ? 0.9
                                  : tiny ? 0.25
                                         : 0.55),
                            strong ? 2 : 0.8, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        painter.drawRect(strong ? face.whole.adjusted(1, 1, -1, -1) : face.whole);
        if (piece.offends)
            paintHatching(painter, face.whole, blend(fill, Theme::paper().bad, 0.85));
        painter.setPen(ink);
        paintLabel(painter, metrics, face);
        paintBadges(painter, face, ink);
    }
}

} // namespace loadwright::ui
