// What the window tells and asks the planner, always as plain text.
#pragma once

#include <QMessageBox>

namespace loadwright::ui {

/// Opens a message box over the window, and returns at once.
void showError(QWidget *parent, const QString &headline, const QString &cause);
/// Confirms something for a while, in the status bar of the main window that the widget belongs to.
void showNotice(QWidget *widget, const QString &text);
/// A box to be opened, which deletes itself once it is answered.
[[nodiscard]] QMessageBox *questionBox(QWidget *parent, const QString &text, QMessageBox::StandardButtons buttons);

} // namespace loadwright::ui
