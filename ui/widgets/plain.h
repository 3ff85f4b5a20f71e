// Shows text as it is. Qt takes anything that looks like HTML for markup, and an ampersand for a shortcut.
#pragma once

#include <QString>

class QLabel;
class QWidget;

namespace loadwright::ui {

[[nodiscard]] QString plainToolTip(const QString &text);
/// For the titles and labels of Qt Charts.
[[nodiscard]] QString plainMarkup(const QString &text);
/// For menus, tabs and buttons.
[[nodiscard]] QString plainMenuText(QString text);
[[nodiscard]] QLabel *plainLabel(const QString &text, QWidget *parent);
/// A bold label, at this multiple of the usual size.
[[nodiscard]] QLabel *headingLabel(const QString &text, QWidget *parent, double scale = 1);

} // namespace loadwright::ui
