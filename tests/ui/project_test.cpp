#include "tests/support/registry.h"
#include "tests/ui/window_driver.h"
#include "ui/document/recovery.h"
#include "ui/window/appearance.h"
#include "ui/window/project_files.h"

#include <QStandardPaths>
#include <QUndoStack>

namespace loadwright::test {
namespace {

QDir recoveryFolder()
{
    return {QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/loadwright/recovery"};
}

void saveAs(WindowDriver &driver, const QString &name)
{
    driver.press("Ctrl+Shift+S");
    driver.chooseFile(driver.path(name));
    driver.settle();
}

} // namespace

class ProjectTest : public QObject {
    Q_OBJECT

private slots:
    void reopensToAnIdenticalPlan()
    {
        WindowDriver driver;
        driver.load("id,length,width,height,weight,quantity\n007,1200,800,500,100.5,3\n",
                    "id,length,width,height,max_weight\nT,4000,2400,2000,1000\n");
        driver.plan();
        clickCell(driver.view("contents"), 0, 5);
        QVERIFY(driver.window.isWindowModified());
        saveAs(driver, "monday");
        QVERIFY(!driver.window.isWindowModified());
        QCOMPARE(driver.notice(), "Saved " + driver.path("monday.loadwright"));
        QVERIFY(driver.window.windowTitle().startsWith("monday"));
        QCOMPARE(ui::ProjectFiles::recentPaths().first(), driver.path("monday.loadwright"));

        WindowDriver later;
        later.press("Ctrl+O");
        later.chooseFile(driver.path("monday.loadwright"));
        later.settle();
        QVERIFY(later.document().solution()->plan == driver.document().solution()->plan);
        QVERIFY(later.document().solution()->plan.loads[0].items[0].pinned);
        QVERIFY(later.document().table(TableKind::Packages).columns
                == driver.document().table(TableKind::Packages).columns);
        QCOMPARE(later.headline(), driver.headline());
        QVERIFY(later.document().isEditable() && !later.window.isWindowModified());
    }

    void offersToSaveBesideTheDroppedOrder()
    {
        WindowDriver driver;
        driver.load();
        driver.press("Ctrl+S");
        QCOMPARE(driver.dialog<QFileDialog>()->selectedFiles(), QStringList{driver.path("packages.loadwright")});
    }

    void thePlanButtonFollowsTheAppearance()
    {
        const WindowDriver driver;
        for (const ui::Appearance appearance : {ui::Appearance::Light, ui::Appearance::Dark}) {
            ui::applyAppearance(appearance);
            QApplication::processEvents();
            const QImage face = driver.find<QPushButton>("planButton")->grab().toImage();
            QCOMPARE(face.pixelColor(10, face.height() / 2).lightness() < 128, appearance == ui::Appearance::Dark);
        }
    }

    void asksBeforeClosing()
    {
        WindowDriver driver;
        driver.load();
        driver.press("Ctrl+Q");
        driver.answer(QMessageBox::Cancel);
        QVERIFY(driver.window.isVisible());
        driver.press("Ctrl+Q");
        driver.answer(QMessageBox::Save);
        driver.chooseFile(driver.path("kept.loadwright"));
        driver.settle();
        QVERIFY(!driver.window.isVisible());
        QVERIFY(driver.read("kept.loadwright").find("Anvils") != std::string::npos);
    }

    void staysOpenWhenTheSaveFails()
    {
        WindowDriver driver;
        driver.load();
        QVERIFY(QDir().mkpath(driver.path("share")));
        saveAs(driver, "share/load.loadwright");
        driver.typeInto("packages", 0, 3, "61");
        QVERIFY(QDir(driver.path("share")).removeRecursively());
        driver.press("Ctrl+Q");
        driver.answer(QMessageBox::Save);
        QVERIFY(driver.answer().contains("not saved"));
        QVERIFY(driver.window.isVisible() && driver.window.isWindowModified());
    }

    void staysModifiedByAnEditDuringTheSave()
    {
        WindowDriver driver;
        driver.load();
        saveAs(driver, "load.loadwright");
        driver.find<QAction>("save")->trigger();
        driver.document().setCells(TableKind::Packages, 0, {{"weight", "61"}}, {});
        driver.settle();
        QVERIFY(driver.window.isWindowModified());
    }

    void asksAboutTheCellThatIsBeingTyped()
    {
        WindowDriver driver;
        driver.load();
        saveAs(driver, "load.loadwright");
        driver.activate();
        clickCell(driver.view("packages"), 0, 3);
        QTest::keyClick(driver.view("packages"), Qt::Key_7);
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_N, Qt::ControlModifier);
        QCOMPARE(driver.text("packages", 0, 3), "7");
        QVERIFY(driver.answer(QMessageBox::Cancel).startsWith("Save the changes"));
    }

    void aLateImportStaysOutOfTheNextProject()
    {
        WindowDriver driver;
        driver.drop({driver.write("order.csv", threeParcels)});
        driver.find<QAction>("new")->trigger();
        driver.settle();
        QCOMPARE(driver.rows("packages"), 0);
    }

    void refusesADamagedFileAndKeepsWhatIsOpen()
    {
        WindowDriver driver;
        driver.load();
        driver.drop({driver.write("damaged.loadwright", "{\"version\": 1, ")});
        driver.answer(QMessageBox::Discard);
        QVERIFY(driver.answer().contains("damaged.loadwright"));
        QCOMPARE(driver.rows("packages"), 3);
        QVERIFY(driver.window.isWindowModified());
    }

    void recoversWorkAfterACrash()
    {
        recoveryFolder().removeRecursively();
        {
            WindowDriver crashing; // destroyed without being closed
            crashing.load();
            waitUntil([] { return !recoveryFolder().entryList({"*.origin"}).isEmpty(); }, "the recovery copy");
            QVERIFY2(!ui::Recovery::findOrphan(), "the copy of a running window is not offered");
        }
        {
            WindowDriver driver;
            driver.window.offerRecovery();
            driver.answer(QMessageBox::Yes);
            driver.settle();
            QCOMPARE(driver.text("packages", 0, 1), "Anvils");
            QVERIFY(driver.window.isWindowModified());
            driver.press("Ctrl+Q");
            driver.answer(QMessageBox::Discard);
        }
        QCOMPARE(recoveryFolder().entryList(QDir::Files), QStringList());
    }
};

const Registered<ProjectTest> projectTest;

} // namespace loadwright::test

#include "project_test.moc"
