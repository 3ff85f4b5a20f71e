#include "ui/placement/verdict_label.h"

#include "ui/drawing/views/marks.h"
#include "ui/widgets/plain.h"

namespace loadwright::ui {

VerdictLabel::VerdictLabel(QWidget *parent)
    : QLabel(parent)
{
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

void VerdictLabel::display(const QString &text, std::optional<Verdict> verdict)
{
    m_verdict = verdict;
    setText(text);
    setToolTip(plainToolTip(text));
    update();
}

void VerdictLabel::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    const Theme theme = Theme::of(palette());
    const bool broken = m_verdict == Verdict::Broken;
    painter.fillRect(rect(), broken ? blend(theme.background, theme.bad, 0.1) : theme.background);
    QRectF frame = rect().adjusted(8, 0, -8, 0);
    if (m_verdict) {
        const double mark = 0.9 * fontMetrics().height();
        paintVerdict(painter, squareAround({frame.left() + mark / 2, frame.center().y()}, mark), *m_verdict, theme);
        frame.setLeft(frame.left() + mark + 6);
    }
    paintText(painter, frame, text(), broken ? theme.bad : m_verdict ? theme.text : theme.faint);
}

} // namespace loadwright::ui
