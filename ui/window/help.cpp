#include "ui/window/help.h"

#include <QApplication>
#include <QMessageBox>

namespace loadwright::ui {
namespace {

void showPage(QWidget *parent, const QString &title, const QString &html)
{
    auto *box = new QMessageBox(QMessageBox::NoIcon, title, html, QMessageBox::Close, parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::RichText);
    box->setIconPixmap(QIcon(QStringLiteral(":/icons/loadwright.png")).pixmap(56));
    box->open();
}

} // namespace

void showQuickGuide(QWidget *parent)
{
    showPage(parent, QApplication::translate("Help", "Quick Guide"),
             QApplication::translate(
                 "Help",
                 "<h3>A first plan</h3><p>Drop your order on the window, pick a vehicle, and press Plan.</p>"
                 "<h3>A late order</h3><p>Pin what is loaded already, drop the new file, add it to the open rows, "
                 "and plan again.</p>"
                 "<h3>Keys</h3><table cellspacing='4'>"
                 "<tr><td><b>F5</b></td><td>Plan</td></tr>"
                 "<tr><td><b>Esc</b></td><td>Cancel, and keep the best plan so far</td></tr>"
                 "<tr><td><b>Ctrl+1, 2, 3</b></td><td>Load, Placement, Compare</td></tr>"
                 "<tr><td><b>Ctrl+4, 5</b></td><td>Packages, Vehicles</td></tr>"
                 "<tr><td><b>Insert, Ctrl+Delete</b></td><td>Add a row, remove rows</td></tr>"
                 "<tr><td><b>Ctrl+R</b></td><td>Sort by the current column</td></tr>"
                 "<tr><td><b>Space</b></td><td>Pin the vehicle or the lot in the Load view</td></tr>"
                 "<tr><td><b>Ctrl+Z</b></td><td>Undo an edit, an import or a plan</td></tr></table>"));
}

void showAbout(QWidget *parent)
{
    showPage(parent, QApplication::translate("Help", "About Loadwright"),
             QApplication::translate(
                 "Help", "<h3>Loadwright %1</h3><p>A load planner for trucks and containers.</p>"
                         "<p>Its checks are for a load at rest. They do not cover lashing, or the "
                         "forces of braking and cornering.</p>"
                         "<p>Free software under the GNU GPL, version 3 or later. Built on Qt and GLPK.</p>")
                 .arg(QApplication::applicationVersion()));
}

} // namespace loadwright::ui
