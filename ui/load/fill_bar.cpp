#include "ui/load/fill_bar.h"

#include "ui/drawing/colours.h"
#include "ui/drawing/words.h"
#include "ui/widgets/tones.h"

#include <QPainter>

namespace loadwright::ui {
namespace {

constexpr int margin = 7;
/// Thinner segments are drawn together, in the colour of the first.
constexpr int leastSegmentWidth = 4;

QString bindingMark() { return QStringLiteral("▲"); }

QFont bold(QFont font)
{
    font.setBold(true);
    return font;
}

QRect trackIn(const QRect &cell, const QFont &font)
{
    const QFontMetrics metrics(bold(font));
    const int percentWidth = metrics.horizontalAdvance(bindingMark() + Words::percent(1)) + 4;
    return {cell.left() + margin, cell.center().y() + 2, cell.width() - 2 * margin - percentWidth, metrics.height()};
}

/// Maps a bar's amounts to pixels and back.
class Scale {
public:
    Scale(const FillBar &bar, const QRect &track)
        : m_bar(bar)
        , m_left(track.left())
        , m_width(std::max(1, qRound(track.width() * std::min(bar.share.value_or(0), 1.0))))
        , m_total(bar.segments.empty() ? 0 : bar.segments.back().end)
    {}

    [[nodiscard]] bool isEmpty() const { return !m_bar.share || m_total <= 0; }
    [[nodiscard]] int end() const { return m_left + m_width; }
    [[nodiscard]] int xOf(double amount) const { return m_left + qRound(amount / m_total * m_width); }
    [[nodiscard]] const FillBar::Segment &segmentAt(int x) const
    {
        const double amount = (x + 0.5 - m_left) / m_width * m_total;
        const auto found = std::ranges::upper_bound(m_bar.segments, amount, {}, &FillBar::Segment::end);
        return found == m_bar.segments.end() ? m_bar.segments.back() : *found;
    }

private:
    const FillBar &m_bar;
    int m_left;
    int m_width;
    double m_total;
};

void paintSegments(QPainter &painter, const FillBar &bar, const QRect &track, const QPalette &palette,
                   std::optional<PackageIndex> selected)
{
    const Scale scale(bar, track);
    if (scale.isEmpty())
        return;
    for (int x = track.left(); x < scale.end();) {
        const FillBar::Segment &segment = scale.segmentAt(x);
        const int end = std::min(scale.end(), std::max(scale.xOf(segment.end), x + leastSegmentWidth));
        painter.fillRect(QRect(x, track.top(), end - x, track.height()), packageColour(segment.package));
        x = end;
    }
    if (!selected)
        return;
    const auto found = std::ranges::lower_bound(bar.segments, *selected, {}, &FillBar::Segment::package);
    if (found == bar.segments.end() || found->package != *selected)
        return;
    const int left = scale.xOf(found == bar.segments.begin() ? 0 : std::prev(found)->end);
    painter.setPen(QPen(palette.color(QPalette::Text), 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    painter.drawRect(QRect(left, track.top(), std::max(2, scale.xOf(found->end) - left), track.height()));
}

} // namespace

void FillBar::paint(QPainter &painter, const QRect &cell, const QPalette &palette, const QFont &font,
                    std::optional<PackageIndex> selected) const
{
    const QRect track = trackIn(cell, font);
    const QRect text(track.left(), track.top() - track.height() - 3, cell.width() - 2 * margin, track.height());
    painter.setFont(font);
    painter.setPen(over ? inkOf(Tone::Bad, palette) : palette.color(QPalette::Text));
    painter.drawText(text, Qt::AlignVCenter, painter.fontMetrics().elidedText(caption, Qt::ElideRight, text.width()));
    if (!share)
        return;
    painter.setFont(binds || over ? bold(font) : font);
    painter.drawText(QRect(track.topLeft(), text.size()), Qt::AlignRight | Qt::AlignVCenter,
                     (binds ? bindingMark() : QString()) + Words::percent(*share));
    painter.fillRect(track, blend(palette.color(QPalette::Base), palette.color(QPalette::Text), 0.13));
    paintSegments(painter, *this, track, palette, selected);
    if (over)
        painter.fillRect(track, QBrush(inkOf(Tone::Bad, palette), Qt::BDiagPattern));
}

std::optional<PackageIndex> FillBar::packageAt(const QRect &cell, const QFont &font, QPoint point) const
{
    const QRect track = trackIn(cell, font);
    const Scale scale(*this, track);
    if (scale.isEmpty() || !track.adjusted(0, -3, 0, 3).contains(point) || point.x() >= scale.end())
        return std::nullopt;
    return scale.segmentAt(point.x()).package;
}

} // namespace loadwright::ui
