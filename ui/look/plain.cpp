#include "ui/look/plain.h"

#include <QCoreApplication>
#include <QLabel>
#include <QLocale>
#include <QMessageBox>

#include <cmath>

namespace loadwright::ui {

QString plainToolTip(const QString &text)
{
    return text.isEmpty() ? text : QStringLiteral("<p style='white-space:pre-wrap'>%1</p>").arg(text.toHtmlEscaped());
}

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

void showError(QWidget *parent, const QString &headline, const QString &cause)
{
    auto *box = new QMessageBox(parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setWindowTitle(QCoreApplication::translate("Messages", "Loadwright"));
    box->setIcon(QMessageBox::Warning);
    box->setTextFormat(Qt::PlainText);
    box->setText(headline + QStringLiteral("\n\n") + cause);
    box->open();
}

QString countText(Count count) { return QLocale().toString(qlonglong{count}); }

QString countText(Count count, const QString &singular, const QString &plural)
{
    return QString(count == 1 ? singular : plural).replace(QStringLiteral("%1"), countText(count));
}

QString percentText(double share)
{
    double percent = std::round(share * 100);
    if (share > 0 && share < 1)
        percent = std::clamp(percent, 1.0, 99.0);
    else if (share > 1)
        percent = std::max(percent, 101.0);
    return QCoreApplication::translate("Messages", "%1%").arg(QLocale().toString(percent, 'f', 0));
}

} // namespace loadwright::ui
