#include "ui/drawing/views/flat_pieces.h"

#include "ui/drawing/views/marks.h"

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

/// Paints the pin and the wine glass in a strip of the room, and returns the rest of it for the label. In a small room
/// the glass gives way to the label, and the label to the pin.
QRectF paintBadges(QPainter &painter, const Piece &piece, const QRectF &room, const QColor &ink)
{
    const double side = std::min({10.0, room.width() - 2, room.height() - 2});
    const bool upright = room.height() >= room.width();
    const bool glass = piece.fragile && std::max(room.width(), room.height()) >= 4 * side
                       && (!piece.pinned || std::min(room.width(), room.height()) >= 2 * side + 2);
    if (side < 5 || (!piece.pinned && !glass))
        return room;
    QRectF badge(room.left() + 1, room.top() + 2, side, side);
    if (piece.pinned) {
        paintPin(painter, badge, ink);
        badge.translate(upright ? QPointF(side, 0) : QPointF(0, side));
    }
    if (glass)
        paintFragile(painter, badge, ink);
    return upright ? room.adjusted(0, side + 1, 0, 0) : room.adjusted(side, 0, 0, 0);
}

/// Paints the text in the middle of the room: on one line, wrapped, or reading upward. Returns false if none fits.
bool paintWhole(QPainter &painter, const QFontMetricsF &metrics, const QRectF &room, const QString &text)
{
    constexpr int wrapped = Qt::AlignCenter | Qt::TextWordWrap;
    constexpr int single = Qt::AlignCenter | Qt::TextDontClip;
    const double length = metrics.horizontalAdvance(text);
    if (length <= room.width()) {
        painter.drawText(room, single, text);
    } else if (length * metrics.height() < room.width() * room.height()
               && room.contains(metrics.boundingRect(room, wrapped, text))) {
        painter.drawText(room, wrapped, text);
    } else if (length <= room.height() - 2 && room.width() >= metrics.ascent()) {
        const PainterScope scope(painter);
        painter.translate(room.center());
        painter.rotate(-90);
        painter.drawText(QRectF(), single, text);
    } else {
        return false;
    }
    return true;
}

/// The label, else the short label, else the start of the label where enough of it fits to be of use.
void paintLabel(QPainter &painter, const QFontMetricsF &metrics, const Piece &piece, const QRectF &room)
{
    constexpr qsizetype leastLetters = 5;
    if (room.height() < metrics.ascent() || room.width() < metrics.averageCharWidth())
        return;
    if (paintWhole(painter, metrics, room, piece.label) || paintWhole(painter, metrics, room, piece.shortLabel))
        return;
    const QString start = metrics.elidedText(piece.label, Qt::ElideRight, std::max(room.width(), room.height() - 2));
    if (start.size() >= leastLetters)
        paintWhole(painter, metrics, room, start);
}

} // namespace

void paintFlatPieces(QPainter &painter, const FlatView &view, const Scene &scene, const Theme &theme)
{
    const PainterScope scope(painter);
    painter.setFont(scaledFont(painter.font(), 0.85));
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
        paintLabel(painter, metrics, piece, paintBadges(painter, piece, face.open.adjusted(1, 0, -1, 0), ink));
    }
}

} // namespace loadwright::ui
