// Shows text as it is. Qt takes anything that looks like HTML for markup, and an ampersand for a shortcut.
#pragma once

#include "engine/model/amount.h"

#include <QString>

class QLabel;
class QWidget;

namespace loadwright::ui {

[[nodiscard]] QString plainToolTip(const QString &text);
/// For menus, tabs and buttons.
[[nodiscard]] QString plainMenuText(QString text);
[[nodiscard]] QLabel *plainLabel(const QString &text, QWidget *parent);
/// A bold label, at this multiple of the usual size.
[[nodiscard]] QLabel *headingLabel(const QString &text, QWidget *parent, double scale = 1);

/// Opens a message box over the window, and returns at once.
void showError(QWidget *parent, const QString &headline, const QString &cause);

/// In the user's locale: "12,500".
[[nodiscard]] QString countText(Count count);
/// Picks the wording, and puts the count for its `%1`.
[[nodiscard]] QString countText(Count count, const QString &singular, const QString &plural);
/// "91%". It reads 100% only when full, and 0% only when empty.
[[nodiscard]] QString percentText(double share);

} // namespace loadwright::ui
