// Works the main window as a planner does, with the mouse and the keyboard.
#pragma once

#include "engine/io/files.h"
#include "ui/window/main_window.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QComboBox>
#include <QDropEvent>
#include <QFileDialog>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QStatusBar>
#include <QTableView>
#include <QTemporaryDir>
#include <QTest>
#include <QTimer>

namespace loadwright::test {

inline constexpr auto threeParcels = "id,name,weight,quantity\nA,Anvils,60,1\nB,Books,40,2\nC,Cups,10,3\n";
inline constexpr auto someVans = "id,name,max_weight,count\nvan,Van,100,5\n";

/// Generous, for a loaded machine under sanitizers. Throws, so that the test ends instead of going on in a wrong state.
inline void waitUntil(const std::function<bool()> &condition, const char *what)
{
    if (!QTest::qWaitFor(condition, 60'000))
        throw std::runtime_error(std::string("timed out waiting for ") + what);
}

inline void click(QWidget *widget) { QTest::mouseClick(widget, Qt::LeftButton); }

inline void clickCell(QTableView *view, int row, int column)
{
    const QModelIndex index = view->model()->index(row, column);
    view->scrollTo(index);
    const QRect cell = view->visualRect(index);
    QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, {cell.left() + 10, cell.center().y()});
}

inline void clickHeader(QTableView *view, int column)
{
    const QHeaderView *header = view->horizontalHeader();
    QTest::mouseClick(header->viewport(), Qt::LeftButton, {}, {header->sectionViewportPosition(column) + 15, 8});
}

/// Goes to an entry with the arrow keys, in the open list.
inline void pick(QComboBox *box, const QString &text)
{
    const int wanted = box->findText(text, Qt::MatchStartsWith);
    box->showPopup();
    for (int step = 0; step < box->count() && box->view()->currentIndex().row() != wanted; ++step)
        QTest::keyClick(box->view(), box->view()->currentIndex().row() < wanted ? Qt::Key_Down : Qt::Key_Up);
    QTest::keyClick(box->view(), Qt::Key_Return);
}

/// Clicks a button that opens a menu, and then the entry that has this text in it.
inline void pickFromMenu(QWidget *button, const QString &text)
{
    QTimer whileOpen;
    QObject::connect(&whileOpen, &QTimer::timeout, [&text] {
        auto *menu = qobject_cast<QMenu *>(QApplication::activePopupWidget());
        if (!menu)
            return;
        for (QAction *action : menu->actions()) {
            if (action->text().contains(text) && !action->isSeparator()) {
                menu->setActiveAction(action);
                QTest::keyClick(menu, Qt::Key_Return);
                return;
            }
        }
        menu->close();
        QFAIL(qPrintable("no menu entry " + text));
    });
    whileOpen.start(0);
    click(button);
}

class WindowDriver {
public:
    explicit WindowDriver(ui::Planner::Solver solver = solve)
        : window(std::move(solver))
    {
        for (const char *name : {"packages", "compartments", "loads", "contents", "stock", "issues"})
            new QAbstractItemModelTester(view(name)->model(), &window);
        window.show();
        activate();
    }

    template <class Widget>
    [[nodiscard]] Widget *find(const char *name) const
    {
        auto *found = window.findChild<Widget *>(QLatin1String(name));
        if (!found)
            throw std::runtime_error(std::string("the window has no ") + name);
        return found;
    }
    [[nodiscard]] QTableView *view(const char *name) const { return find<QTableView>(name); }
    [[nodiscard]] QString text(const char *name, int row, int column, int role = Qt::DisplayRole) const
    {
        return view(name)->model()->index(row, column).data(role).toString();
    }
    [[nodiscard]] int rows(const char *name) const { return view(name)->model()->rowCount(); }
    [[nodiscard]] QString headline() const { return find<QLabel>("headline")->text(); }
    [[nodiscard]] QString notice() const { return window.statusBar()->currentMessage(); }
    [[nodiscard]] ui::Document &document() const { return *window.document(); }

    /// Waits for a dialog of this type to be open.
    template <class Dialog>
    [[nodiscard]] Dialog *dialog() const
    {
        waitUntil([] { return qobject_cast<Dialog *>(QApplication::activeModalWidget()) != nullptr; },
                  Dialog::staticMetaObject.className());
        return qobject_cast<Dialog *>(QApplication::activeModalWidget());
    }

    /// Presses a button of the message box, and returns what the box said.
    QString answer(QMessageBox::StandardButton button = QMessageBox::Ok)
    {
        auto *box = dialog<QMessageBox>();
        const QString said = box->text();
        click(box->button(button));
        return said;
    }

    void chooseFile(const QString &file)
    {
        auto *chooser = dialog<QFileDialog>();
        auto *field = chooser->findChild<QLineEdit *>(QStringLiteral("fileNameEdit"));
        field->selectAll();
        field->insert(file);
        QTest::keyClick(field, Qt::Key_Return);
    }

    void activate()
    {
        window.activateWindow();
        waitUntil([this] { return QApplication::activeWindow() == &window || QApplication::activeModalWidget(); },
                  "the window");
    }
    void settle() const
    {
        waitUntil([this] { return !window.isBusy(); }, "the background jobs");
        QApplication::processEvents();
    }

    void press(const char *keys)
    {
        activate();
        QTest::keySequence(&window, QKeySequence(QLatin1String(keys)));
    }

    void typeInto(const char *table, int row, int column, const QString &typed)
    {
        activate();
        clickCell(view(table), row, column);
        QTest::keyClick(view(table), Qt::Key_F2);
        QTest::keyClicks(QApplication::focusWidget(), typed);
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        QApplication::processEvents();
    }

    [[nodiscard]] QString path(const QString &name) const { return m_folder.filePath(name); }
    [[nodiscard]] QString write(const QString &name, std::string_view bytes) const
    {
        io::writeFile(path(name).toStdString(), bytes);
        return path(name);
    }
    [[nodiscard]] std::string read(const QString &name) const { return io::readFile(path(name).toStdString()).bytes; }

    void drop(const QStringList &files)
    {
        QList<QUrl> urls;
        for (const QString &file : files)
            urls << QUrl::fromLocalFile(file);
        QMimeData data;
        data.setUrls(urls);
        QDragEnterEvent enter({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&window, &enter);
        QDropEvent release({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&window, &release);
    }

    void load(std::string_view packages = threeParcels, std::string_view compartments = someVans)
    {
        drop({write("packages.csv", packages), write("compartments.csv", compartments)});
        settle();
    }

    void plan()
    {
        click(find<QPushButton>("planButton"));
        settle();
    }

private:
    QTemporaryDir m_folder; // outlives the window, whose last jobs may write there

public:
    ui::MainWindow window;
};

} // namespace loadwright::test
