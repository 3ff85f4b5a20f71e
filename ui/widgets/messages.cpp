#include "ui/widgets/messages.h"

#include <QCoreApplication>
#include <QMainWindow>
#include <QStatusBar>

namespace loadwright::ui {
namespace {

constexpr int noticeMilliseconds = 12'000;

QMessageBox *plainBox(QWidget *parent, QMessageBox::Icon icon, const QString &text,
                      QMessageBox::StandardButtons buttons)
{
    auto *box = new QMessageBox(icon, QCoreApplication::translate("Messages", "Loadwright"), {}, buttons, parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    box->setText(text);
    return box;
}

} // namespace

void showError(QWidget *parent, const QString &headline, const QString &cause)
{
    plainBox(parent, QMessageBox::Warning, headline + QStringLiteral("\n\n") + cause, QMessageBox::Ok)->open();
}

void showNotice(QWidget *widget, const QString &text)
{
    for (; widget; widget = widget->parentWidget()) {
        if (const auto *window = qobject_cast<QMainWindow *>(widget))
            window->statusBar()->showMessage(text, noticeMilliseconds);
    }
}

QMessageBox *questionBox(QWidget *parent, const QString &text, QMessageBox::StandardButtons buttons)
{
    return plainBox(parent, QMessageBox::Question, text, buttons);
}

} // namespace loadwright::ui
