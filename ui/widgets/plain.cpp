#include "ui/widgets/plain.h"

#include <QLabel>

namespace loadwright::ui {

QString plainToolTip(const QString &text)
{
    return text.isEmpty() ? text : QStringLiteral("<p style='white-space:pre-wrap'>%1</p>").arg(text.toHtmlEscaped());
}

QString plainMarkup(const QString &text) { return QStringLiteral("<span>%1</span>").arg(text.toHtmlEscaped()); }

QString plainMenuText(QString text) { return text.replace(u'&', QStringLiteral("&&")).simplified(); }

QLabel *plainLabel(const QString &text, QWidget *parent)
{
    auto *label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

QLabel *headingLabel(const QString &text, QWidget *parent, double scale)
{
    QLabel *label = plainLabel(text, parent);
    QFont font = label->font();
    font.setBold(true);
    font.setPointSizeF(font.pointSizeF() * scale);
    label->setFont(font);
    return label;
}

} // namespace loadwright::ui
