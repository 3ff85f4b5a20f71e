#include "engine/io/import.h"
#include "tests/support/registry.h"
#include "tests/ui/window_driver.h"
#include "ui/tables/cell_blocks.h"

#include <QClipboard>
#include <QInputDialog>
#include <QTextDocumentFragment>
#include <QToolButton>
#include <QUndoStack>

namespace loadwright::test {
namespace {

enum PackageColumn : std::uint8_t { Id, Name, Quantity, Weight };

QToolButton *toolButton(const WindowDriver &driver, const QString &accessibleName)
{
    const QList<QToolButton *> buttons = driver.window.findChildren<QToolButton *>();
    const auto found = std::ranges::find(buttons, accessibleName, &QWidget::accessibleName);
    if (found == buttons.end())
        throw std::runtime_error("no button " + accessibleName.toStdString());
    return *found;
}

} // namespace

class TablesTest : public QObject {
    Q_OBJECT

private slots:
    void marksThePlanStaleUntilTheEditIsUndone()
    {
        WindowDriver driver;
        driver.load();
        driver.plan();
        driver.typeInto("packages", 0, Weight, "0.07 t");
        QCOMPARE(driver.text("packages", 0, Weight), "70");
        QVERIFY(driver.headline().contains("no longer matches"));
        QCOMPARE(driver.text("loads", 0, 2), "Outdated");
        driver.press("Ctrl+Z");
        QCOMPARE(driver.text("packages", 0, Weight), "60");
        QCOMPARE(driver.headline(), "All 6 pieces fit in 2 × Van.");
        driver.press("Ctrl+Z");
        QVERIFY(!driver.document().solution());
        driver.press("Ctrl+Z");
        QCOMPARE(driver.rows("packages") + driver.rows("compartments"), 0);
    }

    void theFocusAloneSelectsNoPackage()
    {
        WindowDriver driver;
        driver.load();
        driver.press("Ctrl+5");
        driver.press("Ctrl+4");
        QVERIFY(!driver.document().selection().package);
        clickCell(driver.view("packages"), 0, Name);
        QCOMPARE(driver.document().selection().package, 0U);
        QTest::keyClick(driver.view("packages"), Qt::Key_Down);
        QCOMPARE(driver.document().selection().package, 1U);
    }

    void marksABadCellAndGoesToIt()
    {
        WindowDriver driver;
        driver.load();
        driver.typeInto("packages", 1, Weight, "-5");
        QVERIFY(driver.text("packages", 1, Weight, Qt::ToolTipRole).contains("negative"));
        QVERIFY(!driver.find<QPushButton>("planButton")->isEnabled());
        clickCell(driver.view("packages"), 0, Id);
        clickCell(driver.view("issues"), 0, 1);
        QCOMPARE(driver.view("packages")->currentIndex(), driver.view("packages")->model()->index(1, Weight));
    }

    void plansWithTheCellThatIsBeingTyped()
    {
        WindowDriver driver;
        driver.load();
        clickCell(driver.view("packages"), 0, Quantity);
        QTest::keyClick(driver.view("packages"), Qt::Key_3);
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_F5);
        driver.settle();
        QCOMPARE(driver.document().solution()->report.piecesLoaded, 8);
    }

    void showsAndReadsImperialUnitsExactly()
    {
        WindowDriver driver;
        driver.load();
        driver.document().setUnits(ui::DisplayUnits::Imperial);
        QCOMPARE(driver.text("packages", 0, Weight), "132.28");
        driver.typeInto("packages", 0, Weight, "");
        driver.typeInto("packages", 1, Weight, "100");
        const std::vector<std::string> &weights = driver.document().table(TableKind::Packages).find("weight")->cells;
        QCOMPARE(weights[0], "60");
        QCOMPARE(weights[1], "45.359237");
    }

    void undoesEveryKindOfTableEdit()
    {
        WindowDriver driver;
        driver.load();
        QTableView *view = driver.view("packages");
        std::vector<std::vector<io::TableColumn>> states;
        const auto record = [&] { states.push_back(driver.document().table(TableKind::Packages).columns); };
        record();
        clickCell(view, 2, Quantity);
        QApplication::clipboard()->setText("7\t1,5\r\n8\t2\r\n");
        driver.press("Ctrl+V");
        QCOMPARE(driver.text("packages", 2, Weight) + '/' + driver.text("packages", 3, Quantity), "1.5/8");
        record();
        driver.press("Del");
        QCOMPARE(driver.text("packages", 2, Quantity), "");
        record();
        driver.press("Ins");
        QCOMPARE(driver.rows("packages"), 5);
        record();
        pickFromMenu(toolButton(driver, "Packages: Package Columns"), "Stop");
        QVERIFY(driver.document().table(TableKind::Packages).find("stop"));
        record();
        driver.activate();
        clickCell(view, 0, Id);
        QTest::mouseClick(view->viewport(), Qt::LeftButton, Qt::ControlModifier,
                          view->visualRect(view->model()->index(2, Id)).center());
        driver.press("Ctrl+Del");
        QCOMPARE(driver.rows("packages"), 3);
        QCOMPARE(driver.text("packages", 0, Id), "B");

        for (; !states.empty(); states.pop_back()) {
            driver.press("Ctrl+Z");
            QVERIFY(driver.document().table(TableKind::Packages).columns == states.back());
        }
    }

    void anUndoStepsNameIsNotMarkup()
    {
        WindowDriver driver;
        driver.load();
        driver.document().setCells(TableKind::Packages, 0, {{"weight", "1"}}, "Edit <b>places");
        QCOMPARE(QTextDocumentFragment::fromHtml(driver.find<QAction>("undo")->toolTip()).toPlainText(),
                 "Undo Edit <b>places");
    }

    void copiesAndFinds()
    {
        WindowDriver driver;
        driver.load();
        driver.press("Ctrl+F");
        QTest::keyClicks(QApplication::focusWidget(), "cups");
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Escape);
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Right, Qt::ShiftModifier);
        driver.press("Ctrl+C");
        QCOMPARE(QApplication::clipboard()->text(), "C\tCups\n");
        const std::vector<QStringList> cells{{"a\t\"b\"\nc", ""}, {"\"12\" pipe", "x"}};
        QVERIFY(ui::splitCells("\"a\t\"\"b\"\"\nc\"\t\n\"12\" pipe\tx") == cells);
    }

    void addsAPalletAndSavesAPreset()
    {
        WindowDriver driver;
        driver.load();
        pickFromMenu(toolButton(driver, "Packages: Add Pallet"), "EUR");
        QCOMPARE(driver.document().table(TableKind::Packages).row(3).at("length"), "1200");

        clickCell(driver.view("compartments"), 0, 0);
        pickFromMenu(toolButton(driver, "Vehicles: Add Vehicle"), "Save Selected Row");
        auto *name = driver.dialog<QInputDialog>()->findChild<QLineEdit *>();
        QTest::keyClicks(name, "Our blue van");
        QTest::keyClick(name, Qt::Key_Return);

        WindowDriver later;
        later.drop({later.write("order.csv", threeParcels)});
        later.settle();
        pickFromMenu(later.find<QPushButton>("pickVehicle"), "Our blue van");
        QCOMPARE(later.document().table(TableKind::Compartments).row(0).at("max_weight"), "100");
    }

    void validatesALargeTableInTheBackground()
    {
        std::string packages = "id,weight\n";
        for (int row = 0; row < 2500; ++row)
            packages += 'p' + std::to_string(row) + ",1\n";
        ui::Document document;
        const auto tableOf = [](const std::string &bytes, TableKind kind) {
            return std::make_shared<io::Table>(io::importTable({"", bytes}, {.kind = kind}).table);
        };
        document.reset({tableOf(packages, TableKind::Packages), tableOf(someVans, TableKind::Compartments)});
        document.setCells(TableKind::Packages, 0, {{"weight", "heavy"}}, {});
        document.setCells(TableKind::Packages, 0, {{"weight", "7"}}, {});
        QVERIFY(document.isValidating() && !document.problem());
        waitUntil([&] { return !document.isValidating(); }, "validation");
        QVERIFY(document.faults().empty());
        QCOMPARE(document.problem()->package(0).weight.toString(), "7");
    }
};

const Registered<TablesTest> tablesTest;

} // namespace loadwright::test

#include "tables_test.moc"
