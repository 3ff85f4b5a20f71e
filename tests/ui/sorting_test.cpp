#include "tests/support/registry.h"
#include "tests/ui/window_driver.h"
#include "ui/tables/row_order.h"

#include <QClipboard>
#include <QScopeGuard>
#include <QUndoStack>

namespace loadwright::test {
namespace {

constexpr int idColumn = 0;
constexpr int weightColumn = 1;
constexpr auto unsortedOrder = "id,weight\nP10,9\np3,80\nP2,10\nÄ,2.5\n";

QString columnShown(const WindowDriver &driver, int column)
{
    QStringList cells;
    for (int row = 0; row < driver.rows("packages"); ++row)
        cells << driver.text("packages", row, column);
    return cells.join(u' ');
}

const std::vector<std::string> &storedCells(const WindowDriver &driver, const char *column)
{
    return driver.document().table(TableKind::Packages).find(column)->cells;
}

} // namespace

class SortingTest : public QObject {
    Q_OBJECT

private slots:
    void sortsUpDownAndBackWithoutTouchingTheProject()
    {
        WindowDriver driver;
        driver.load(unsortedOrder);
        driver.plan();
        const ui::Contents before = driver.document().contents();
        QTableView *view = driver.view("packages");
        clickCell(view, 1, idColumn);
        for (const char *expected : {"2.5 9 10 80", "80 10 9 2.5", "9 80 10 2.5"}) {
            clickHeader(view, weightColumn);
            QCOMPARE(columnShown(driver, weightColumn), expected);
            QCOMPARE(view->currentIndex().data(), "p3");
            QCOMPARE(view->model()->headerData(view->currentIndex().row(), Qt::Vertical).toInt(), 2);
            QCOMPARE(driver.document().selection().package, 1U);
        }
        QVERIFY(!view->horizontalHeader()->isSortIndicatorShown());
        driver.press("Ctrl+R");
        QCOMPARE(columnShown(driver, idColumn), "Ä P2 p3 P10");
        QCOMPARE(driver.document().contents().packages, before.packages);
        QVERIFY(driver.document().solution() == before.solution && !driver.document().isStale());
        QCOMPARE(driver.document().undoStack()->count(), 2);
    }

    void sortsTextAsEnglishWhereNoLanguageIsSet()
    {
        const auto restore = qScopeGuard([before = QLocale()] { QLocale::setDefault(before); });
        QLocale none = QLocale::c();
        none.setNumberOptions(QLocale::DefaultNumberOptions); // as the system's, which then differs from c()
        QLocale::setDefault(none);
        const ui::RowOrder order({"id", {"P10", "P2"}}, io::CellKind::Text, Qt::AscendingOrder);
        QCOMPARE(order.rowAt(0), 1U);
    }

    void editsReachTheRowsOnShow()
    {
        WindowDriver driver;
        driver.load(unsortedOrder);
        QTableView *view = driver.view("packages");
        clickHeader(view, weightColumn);
        driver.typeInto("packages", 0, weightColumn, "99");
        QCOMPARE(columnShown(driver, weightColumn), "99 9 10 80");
        clickCell(view, 2, weightColumn);
        QApplication::clipboard()->setText("11\n81\n");
        driver.press("Ctrl+V");
        QVERIFY(storedCells(driver, "weight") == (std::vector<std::string>{"9", "81", "11", "99"}));
        clickCell(view, 1, weightColumn);
        driver.press("Del");
        QCOMPARE(storedCells(driver, "weight")[0], "");
        clickCell(view, 3, idColumn);
        driver.press("Ctrl+Del");
        QCOMPARE(columnShown(driver, idColumn), "P2 Ä P10");
        for (int step = 0; step < 4; ++step)
            driver.press("Ctrl+Z");
        QVERIFY(storedCells(driver, "weight") == (std::vector<std::string>{"9", "80", "10", "2.5"}));
    }

    void theSelectionAndFaultsFindTheirRows()
    {
        WindowDriver driver;
        driver.load(unsortedOrder);
        QTableView *view = driver.view("packages");
        driver.document().setCells(TableKind::Packages, 0, {{"weight", "heavy"}}, {});
        clickHeader(view, weightColumn);
        QVERIFY(driver.text("packages", 3, weightColumn, Qt::ToolTipRole).contains("not a number"));
        clickCell(driver.view("issues"), 0, 1);
        QCOMPARE(view->currentIndex().data(), "heavy");
        driver.document().selectPackage(3);
        QCOMPARE(view->currentIndex().data(), "Ä");
    }

    void sortsALongTableInTheBackground()
    {
        std::string packages = "id,weight\n";
        for (int row = 0; row < 2500; ++row)
            packages += 'p' + std::to_string(row) + ',' + std::to_string(2500 - row) + '\n';
        WindowDriver driver;
        driver.load(packages, "id,max_weight\nship,9000\n");
        clickHeader(driver.view("packages"), weightColumn);
        waitUntil([&] { return driver.text("packages", 0, idColumn) == "p2499"; }, "the sorted rows");
        driver.document().reset(driver.document().contents());
        QCOMPARE(driver.text("packages", 0, idColumn), "p0");
    }
};

const Registered<SortingTest> sortingTest;

} // namespace loadwright::test

#include "sorting_test.moc"
