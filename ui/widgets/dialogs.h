// What the window's dialogs share. None of them blocks: each reports to a function when it is accepted.
#pragma once

#include <QDialog>
#include <QDialogButtonBox>

#include <functional>

namespace loadwright::ui {

/// Opens the dialog over its parent, and deletes it once it is closed.
void openDialog(QDialog *dialog, const std::function<void()> &accepted);
/// Buttons that accept and reject the dialog.
[[nodiscard]] QDialogButtonBox *dialogButtons(QDialog *dialog,
                                              QDialogButtonBox::StandardButtons buttons = QDialogButtonBox::Ok
                                                                                          | QDialogButtonBox::Cancel);
/// Asks for one line of text, and hands it on without the spaces around it.
void askForText(QWidget *parent, const QString &title, const QString &label, const QString &suggestion,
                const std::function<void(const QString &)> &given);

} // namespace loadwright::ui
