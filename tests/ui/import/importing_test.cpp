#include "engine/io/import.h"
#include "tests/support/registry.h"
#include "tests/ui/window_driver.h"
#include "ui/import/export_dialog.h"
#include "ui/import/import_dialog.h"

#include <QClipboard>
#include <QSettings>
#include <QSpinBox>
#include <QUndoStack>

namespace loadwright::test {
namespace {

QPushButton *importButton(const QDialog *dialog) { return dialog->findChild<QPushButton *>("import"); }

void waitUntilReady(const QDialog *dialog)
{
    waitUntil([dialog] { return importButton(dialog)->isEnabled(); }, "the preview");
}

void map(QDialog *dialog, const char *box, const QString &entry)
{
    pick(dialog->findChild<QComboBox *>(box), entry);
    waitUntil([dialog] { return dialog->findChild<QWidget *>("preview")->cursor().shape() != Qt::BusyCursor; },
              "the preview");
}

std::string cellOf(const WindowDriver &driver, std::size_t row, const char *column)
{
    return driver.document().table(TableKind::Packages).row(row).at(column);
}

} // namespace

class ImportTest : public QObject {
    Q_OBJECT

private slots:
    void init() { QSettings().clear(); }

    void previewsAFileFromTheMenu()
    {
        WindowDriver driver;
        driver.press("Ctrl+I");
        driver.chooseFile(
            driver.write("auftrag.csv", "Auftrag 17\nArtikel;Gewicht (t);Menge;Farbe\nKiste;0,25;2;rot\n"));
        auto *dialog = driver.dialog<ui::ImportDialog>();
        const QAbstractItemModelTester tester(dialog->findChild<QTableView *>("preview")->model());
        QCOMPARE(dialog->findChild<QComboBox *>("separator")->currentText(), "Semicolon");
        QVERIFY(dialog->findChild<QComboBox *>("decimalMark")->currentText().startsWith("Comma"));
        QCOMPARE(dialog->findChild<QSpinBox *>()->value(), 2);
        QCOMPARE(dialog->findChild<QComboBox *>("unit1")->currentText(), "t");
        QCOMPARE(dialog->findChild<QComboBox *>("target3")->currentText(), "(ignored)");
        const QList<QLabel *> labels = dialog->findChildren<QLabel *>();
        QCOMPARE(std::ranges::count(labels, QString("1 row. 2 pieces · 500 kg."), &QLabel::text), 1);
        map(dialog, "target3", "Group");
        click(importButton(dialog));
        QCOMPARE(cellOf(driver, 0, "weight"), "250");
        QCOMPARE(cellOf(driver, 0, "group"), "rot");
    }

    void takesAPathThatIsTypedInFull()
    {
        WindowDriver driver;
        const QString file = driver.write("order.csv", threeParcels);
        driver.press("Ctrl+I");
        const auto *chooser = driver.dialog<QFileDialog>();
        auto *name = chooser->findChild<QLineEdit *>("fileNameEdit");
        name->clearFocus(); // as while its list of completions is open
        for (const QChar character : file)
            name->insert(character);
        QCOMPARE(chooser->selectedFiles(), QStringList{file});
    }

    void asksWhereNothingDecides()
    {
        WindowDriver driver;
        driver.drop({driver.write("order.csv", "id\tweight\nA\t1,200\n")});
        auto *dialog = driver.dialog<ui::ImportDialog>();
        QVERIFY(!importButton(dialog)->isEnabled());
        for (QPushButton *answer : dialog->findChildren<QPushButton *>("answer")) {
            if (answer->text().endsWith("1200"))
                click(answer);
        }
        waitUntilReady(dialog);
        click(importButton(dialog));
        QCOMPARE(cellOf(driver, 0, "weight"), "1200");
    }

    void mapsAFileWithNoHeader()
    {
        WindowDriver driver;
        driver.drop({driver.write("order.csv", "crate,40\ndrum,55\n")});
        auto *dialog = driver.dialog<ui::ImportDialog>();
        map(dialog, "target0", "Name");
        map(dialog, "target1", "Weight");
        map(dialog, "unit1", "lb");
        waitUntilReady(dialog);
        click(importButton(dialog));
        QCOMPARE(driver.rows("packages"), 2);
        QCOMPARE(cellOf(driver, 0, "weight"), "18.1436948");
    }

    void remembersAMapping()
    {
        {
            WindowDriver driver;
            driver.drop({driver.write("monday.csv", "id,quantity,ZX9\nA,1,40\n")});
            auto *dialog = driver.dialog<ui::ImportDialog>();
            map(dialog, "target2", "Weight");
            map(dialog, "unit2", "t");
            click(importButton(dialog));
        }
        WindowDriver driver;
        driver.drop({driver.write("tuesday.csv", "id,quantity,ZX9\nB,2,3\n")});
        driver.settle();
        QVERIFY(!QApplication::activeModalWidget());
        QCOMPARE(cellOf(driver, 0, "weight"), "3000");
    }

    void showsAConclusionAndRemembersThatItWasOverruled()
    {
        const auto order = [](WindowDriver &driver, const char *total) {
            driver.drop(
                {driver.write("order.csv", std::string("Item,Qty,Weight\nA-1,2,10\nB-1,3,30\nTotal,5,") + total)});
        };
        for (const auto &[total, weight] : {std::pair{"110", "10"}, {"40", "5"}}) { // another conclusion is shown again
            WindowDriver driver;
            order(driver, total);
            click(importButton(driver.dialog<ui::ImportDialog>()));
            QCOMPARE(cellOf(driver, 0, "weight"), weight);
        }
        QSettings().clear();
        {
            WindowDriver driver;
            order(driver, "40");
            auto *dialog = driver.dialog<ui::ImportDialog>();
            QVERIFY(std::ranges::any_of(dialog->findChildren<QLabel *>(), [](const QLabel *label) {
                return label->text().contains("per line, because it then adds up to the total in line 4");
            }));
            const QList<QPushButton *> buttons = dialog->findChildren<QPushButton *>();
            click(*std::ranges::find_if(buttons,
                                        [](const QPushButton *each) { return each->text().contains("per piece"); }));
            waitUntil([dialog] { return dialog->findChild<QComboBox *>("target2")->currentText() == "Weight"; },
                      "the preview");
            waitUntilReady(dialog);
            click(importButton(dialog));
        }
        WindowDriver driver;
        driver.drop({driver.write("next.csv", "Item,Qty,Weight\nC-1,2,10\n")});
        driver.settle();
        QCOMPARE(cellOf(driver, 0, "weight"), "10");
    }

    void marksBadCellsInThePreviewAndTheTable()
    {
        WindowDriver driver;
        driver.drop({driver.write("order.csv", "id,weight\nA,5\nB,<i>heavy</i>\n")});
        auto *dialog = driver.dialog<ui::ImportDialog>();
        QVERIFY(driver.text("preview", 2, 1, Qt::ToolTipRole).contains("not a number"));
        click(importButton(dialog));
        QVERIFY(driver.text("packages", 1, 1, Qt::ToolTipRole).contains("not a number"));
        QCOMPARE(driver.text("issues", 0, 0), "Packages, row 2");
    }

    void pastesCells()
    {
        WindowDriver driver;
        QApplication::clipboard()->setText("Name\tWeight\nCrate\t40\n");
        driver.press("Ctrl+V");
        driver.settle();
        QCOMPARE(cellOf(driver, 0, "name"), "Crate");
    }

    void opensAWorkbookInOneStep()
    {
        WindowDriver driver;
        driver.drop({sourcePath("tests/ui/import/two_sheets.xlsx")});
        driver.settle();
        QCOMPARE(driver.headline(), "Ready to plan.");
        QCOMPARE(driver.document().undoStack()->count(), 1);
    }

    void leavesTheTablesAloneOnFailureOrCancel()
    {
        WindowDriver driver;
        driver.load();
        const ui::TablePtr before = driver.document().contents().packages;
        driver.drop({driver.write("good.csv", threeParcels), driver.path("missing.csv")});
        QVERIFY(driver.answer().contains("missing.csv"));
        driver.drop({driver.path("good.csv")});
        QTest::keyClick(driver.dialog<ui::ImportDialog>(), Qt::Key_Escape);
        driver.drop({driver.path("good.csv")});
        driver.find<QAction>("cancel")->trigger();
        QTest::qWait(50);
        QVERIFY(!QApplication::activeModalWidget());
        QCOMPARE(driver.document().contents().packages, before);
    }

    void exportsThePlanAndATableAsChosen()
    {
        WindowDriver driver;
        driver.load("id,weight\nA,60.5\n");
        driver.plan();
        driver.press("Ctrl+E");
        auto *dialog = driver.dialog<ui::ExportDialog>();
        pick(dialog->findChild<QComboBox *>("separator"), "Semicolon");
        pick(dialog->findChild<QComboBox *>("decimalMark"), "Comma");
        pick(dialog->findChild<QComboBox *>("weight"), "t");
        QTest::keyClick(dialog, Qt::Key_Return);
        driver.chooseFile(driver.path("plan"));
        driver.settle();
        QVERIFY(driver.read("plan.csv").find("van;1;A;1") != std::string::npos);

        driver.find<QAction>("exportPackages")->trigger();
        QTest::keyClick(driver.dialog<ui::ExportDialog>(), Qt::Key_Return);
        driver.chooseFile(driver.path("out.csv"));
        driver.settle();
        QVERIFY(driver.read("out.csv").find("A;0,0605") != std::string::npos);
        QCOMPARE(io::importTable({"out.csv", driver.read("out.csv")}).table.row(0).at("weight"), "60.5");
    }
};

const Registered<ImportTest> importTest;

} // namespace loadwright::test

#include "importing_test.moc"
