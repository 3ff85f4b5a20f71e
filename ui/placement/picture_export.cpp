#include "ui/placement/picture_export.h"

#include "engine/io/files.h"
#include "ui/drawing/views/marks.h"
#include "ui/drawing/words.h"
#include "ui/placement/placement_state.h"

#include <QBuffer>
#include <QWidget>

namespace loadwright::ui {
namespace {

constexpr int sharpness = 2;

QString warningFor(const PlacementState &state)
{
    if (!state.solution()->report.isSafe())
        return Words::tr("This plan breaks a rule");
    return state.document()->isStale() ? Words::tr("The input has changed since this plan was made") : QString();
}

} // namespace

QImage pictureOf(QWidget &canvas, const PlacementState &state)
{
    const Theme theme = Theme::of(canvas.palette());
    const std::vector<CheckLine> lines = state.checklist();
    const int line = canvas.fontMetrics().height();
    const int row = line + 12;
    const int header = 2 * line + 8;
    const QSize size(canvas.width() + 19 * line,
                     header + std::max(canvas.height(), row * static_cast<int>(lines.size())) + line / 2);

    QImage picture(size * sharpness, QImage::Format_RGB32);
    picture.setDevicePixelRatio(sharpness);
    picture.fill(theme.background);
    QPainter painter(&picture);
    // Without the focus, no pane draws a frame around itself.
    QWidget *focused = canvas.focusWidget() && canvas.focusWidget()->hasFocus() ? canvas.focusWidget() : nullptr;
    if (focused)
        focused->clearFocus();
    canvas.render(&painter, {0, header});
    if (focused)
        focused->setFocus();

    painter.setFont(canvas.font());
    QRectF frame(canvas.width() + line, header, 17 * line, row);
    for (const CheckLine &check : lines) {
        paintCheckLine(painter, frame, check, theme);
        frame.translate(0, row);
    }
    const double half = size.width() / 2.0;
    painter.setFont(scaledFont(canvas.font(), 1.2, true));
    paintText(painter, QRectF(line, 0, half - line, header),
              compartmentTitle(state.solution()->problem, state.instance()), theme.text);
    painter.setFont(scaledFont(canvas.font(), 1, true));
    paintText(painter, QRectF(half, 0, half - line, header), warningFor(state), theme.bad, Qt::AlignRight);
    return picture;
}

void writePng(const QImage &picture, const QString &path)
{
    QBuffer buffer;
    if (!picture.save(&buffer, "PNG"))
        throw io::WriteError(Words::tr("%1: the picture could not be encoded").arg(path).toStdString());
    io::writeFile(path.toStdString(), {buffer.data().constData(), static_cast<std::size_t>(buffer.size())});
}

} // namespace loadwright::ui
