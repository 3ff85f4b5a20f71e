#include "ui/window/plan_button.h"

#include "ui/drawing/theme.h"

#include <QPainter>

namespace loadwright::ui {

PlanButton::PlanButton(QWidget *parent)
    : QPushButton(parent)
{
    QFont bold = font();
    bold.setBold(true);
    setFont(bold);
    setObjectName(QStringLiteral("planButton"));
    setAttribute(Qt::WA_Hover);
    setFixedSize(7 * fontMetrics().height(), fontMetrics().height() + 12);
}

void PlanButton::setSolving(bool solving)
{
    setText(solving ? tr("Cancel") : tr("Plan"));
    setToolTip(solving ? tr("Stop, and keep the best plan so far (Esc)") : tr("Plan the load (F5)"));
}

void PlanButton::paintEvent(QPaintEvent * /*event*/)
{
    const auto colour = [this](QPalette::ColorRole role) { return palette().color(QPalette::Active, role); };
    const QColor fill =
        isEnabled() ? colour(QPalette::Highlight) : blend(colour(QPalette::Window), colour(QPalette::Text), 0.12);
    const bool lit = isEnabled() && (hasFocus() || underMouse());
    const QRectF face = QRectF(rect()).adjusted(1, 1, -7, -1);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(lit ? colour(QPalette::Text) : fill, 2));
    painter.setBrush(isDown() ? fill.darker(120) : fill);
    painter.drawRoundedRect(face, 4, 4);
    painter.setPen(isEnabled() ? colour(QPalette::HighlightedText) : blend(fill, colour(QPalette::Text), 0.5));
    painter.drawText(face, Qt::AlignCenter, text());
}

} // namespace loadwright::ui
