#include "tests/support/registry.h"
#include "tests/ui/window_driver.h"
#include "ui/load/load_list_model.h"
#include "ui/window/examples.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QStandardItemModel>
#include <QUndoStack>

namespace loadwright::test {
namespace {

/// A point on the first colour of a compartment's first bar.
QPoint barOf(const QTableView *loads, int row)
{
    const QRect cell = loads->visualRect(loads->model()->index(row, 1));
    return {cell.left() + 10, cell.center().y() + 8};
}

} // namespace

class PlanningTest : public QObject {
    Q_OBJECT

private slots:
    void goingToThePlacementGivesTheKeysToTheDrawing()
    {
        WindowDriver driver;
        driver.load("id,weight,length,width,height\nA,10,500,400,300\n",
                    "id,length,width,height\nvan,3000,1700,1800\n");
        driver.plan();
        driver.press("Ctrl+2");
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Home);
        QCOMPARE(driver.document().selection().item, 0U);
    }

    void takesThreeActionsToAPlan()
    {
        WindowDriver driver;
        driver.drop({driver.write("order.csv", "name,quantity,weight\nSteel coil,9,5000\n")});
        driver.settle();
        pickFromMenu(driver.find<QPushButton>("pickVehicle"), "curtainsider");
        driver.plan();
        QVERIFY2(driver.headline().startsWith("All 9 pieces fit in 3 × "), qPrintable(driver.headline()));
        QCOMPARE(driver.find<QLabel>("detail")->text(), "No plan uses fewer.");
        QCOMPARE(driver.rows("loads"), 3);
        QCOMPARE(driver.document().undoStack()->count(), 3);
    }

    void opensEveryExample()
    {
        WindowDriver driver;
        QVERIFY(!ui::examples().empty());
        for (const ui::Example &example : ui::examples()) {
            click(driver.find<QPushButton>(qPrintable(example.folder)));
            driver.settle();
            QCOMPARE(driver.headline(), "Ready to plan.");
            QVERIFY(!driver.window.isWindowModified());
            driver.press("Ctrl+N");
        }
    }

    void marksTheTightestLimitAndSwitchesItOff()
    {
        WindowDriver driver;
        driver.load("id,weight,volume,quantity\nA,50,1,4\n", "id,max_weight,max_volume,count\nvan,100,8,5\n");
        driver.plan();
        QCOMPARE(driver.text("loads", 0, 1), "100 of 100 kg, 100%, the tightest limit");
        QCOMPARE(driver.text("loads", 0, 2), "2 of 8 m³, 25%");

        driver.find<QAction>("rules")->trigger();
        auto *rules = driver.dialog<QDialog>();
        QTest::keyClick(rules->findChild<QCheckBox *>("weight"), Qt::Key_Space);
        QTest::keyClick(rules, Qt::Key_Return);
        QVERIFY(driver.document().isStale());
        driver.plan();
        QCOMPARE(driver.rows("loads"), 1);
        QCOMPARE(driver.text("loads", 0, 1), "200 of 100 kg, 200%");
        QCOMPARE(driver.view("loads")->model()->headerData(1, Qt::Horizontal), "Weight (limit off)");
    }

    void setsLayoutAndSupportAndShowsTheFloor()
    {
        WindowDriver driver;
        driver.load("id,length,width,height,weight,quantity\nP,1200,800,500,100,3\n",
                    "id,length,width,height,max_weight\nT,4000,2400,2000,1000\n");
        driver.find<QAction>("rules")->trigger();
        auto *rules = driver.dialog<QDialog>();
        pick(rules->findChild<QComboBox *>("layout"), "Floor");
        QTest::keyClick(rules->findChild<QDoubleSpinBox *>("support"), Qt::Key_Down);
        QTest::keyClick(rules, Qt::Key_Return);
        QVERIFY(driver.document().settings().layout == Layout::Floor);
        QCOMPARE(driver.document().settings().support.toString(), "0.95");
        driver.plan();
        QVERIFY2(driver.text("loads", 0, 3).startsWith("2.88 m² · 1.2 ldm, 30%"),
                 qPrintable(driver.text("loads", 0, 3)));
        QCOMPARE(driver.text("loads", 0, 4), "Needs securing");
    }

    void setsTheTransportAndTheStraps()
    {
        WindowDriver driver;
        driver.load("id,length,width,height,weight,friction\nP,2000,2000,1000,3000,0.55\n",
                    "id,length,width,height,max_weight\nT,6000,2450,2000,9000\n");
        driver.plan();
        QCOMPARE(driver.text("loads", 0, 4), "Stable");
        driver.find<QAction>("rules")->trigger();
        auto *rules = driver.dialog<QDialog>();
        pick(rules->findChild<QComboBox *>("transport"), "Sea area C");
        QTest::keyClick(rules->findChild<QSpinBox *>("strapTension"), Qt::Key_Up);
        QTest::keyClick(rules, Qt::Key_Return);
        QCOMPARE(driver.document().settings().strapTension, Force::whole(450));
        driver.plan();
        QCOMPARE(driver.text("loads", 0, 4), "Needs securing");
        QVERIFY(driver.text("loads", 0, 4, Qt::ToolTipRole).contains("needs 2 straps"));
    }

    void marksAnAxleThatIsTheTightestLimit()
    {
        WindowDriver driver;
        driver.load("id,length,width,height,weight\nP,2000,1000,1000,800\n",
                    "id,length,width,height,max_weight,front_axle,rear_axle,max_front,max_rear\n"
                    "T,2000,1000,2000,1000,0,2000,420,900\n");
        driver.plan();
        QCOMPARE(driver.text("loads", 0, 1), "800 of 1,000 kg, 80%");
        QCOMPARE(driver.text("loads", 0, 4, ui::LoadListModel::SubtitleRole), "Axle ▲95%");
    }

    void checksAStalePlanAsItStands()
    {
        WindowDriver driver;
        driver.load();
        driver.plan();
        const Plan planned = driver.document().solution()->plan;
        auto *recheck = driver.find<QPushButton>("recheck");
        QVERIFY(!recheck->isVisible());
        driver.typeInto("packages", 0, 3, "101");
        click(recheck);
        QCOMPARE(driver.headline(), "This plan is not safe to load.");
        QVERIFY(driver.document().solution()->plan == planned && driver.document().isEditable());

        driver.typeInto("packages", 0, 0, "Z");
        click(recheck);
        QVERIFY(driver.answer().contains("no longer"));
        QVERIFY(driver.document().isStale());

        driver.document().reset({});
        emit recheck->clicked(); // as Alt+K does, after a delay
        QVERIFY(!driver.document().solution());
    }

    void checksAPlanWithPositionsAfterAnyChange_data()
    {
        QTest::addColumn<QString>("column");
        QTest::addColumn<QString>("cell");
        QTest::newRow("fewer pieces") << "quantity" << "1";
        QTest::newRow("longer pieces") << "length" << "1300";
        QTest::newRow("fewer vehicles") << "count" << "1";
    }

    void checksAPlanWithPositionsAfterAnyChange()
    {
        QFETCH(QString, column);
        QFETCH(QString, cell);
        WindowDriver driver;
        driver.load("id,length,width,height,weight,quantity\nP,1200,800,900,100,3\n",
                    "id,length,width,height,count\nT,2400,800,1000,2\n");
        driver.plan();
        driver.document().setCells(column == "count" ? TableKind::Compartments : TableKind::Packages, 0,
                                   {{column.toStdString(), cell.toStdString()}}, {});
        click(driver.find<QPushButton>("recheck"));
        QCOMPARE(driver.headline(), "This plan is not safe to load.");
        for (const char *view : {"Ctrl+1", "Ctrl+2"}) {
            driver.press(view);
            QVERIFY(!driver.window.grab().isNull());
        }
    }

    void showsWhatRunsOutFirst()
    {
        WindowDriver driver;
        driver.load("id,destination,demand,weight,quantity\nmilk,North,2,1,10\nbread,South,4,1,8\n",
                    "id,max_weight\ntruck,100\n");
        driver.plan();
        QVERIFY(driver.view("stock")->isVisible());
        QVERIFY2(driver.headline().contains(" 2 "), qPrintable(driver.headline()));
        const int bread =
            driver.text("stock", 0, 0) == "South" ? 1 : 3; // North ties with it when it gets no more than it needs
        QCOMPARE(driver.text("stock", bread, 1), "8");
        QCOMPARE(driver.text("stock", bread, 3), "2");
        QCOMPARE(driver.text("stock", bread, 4), "Runs out first");
    }

    void explainsAndLoadsWhatIsLeftBehind()
    {
        WindowDriver driver;
        driver.load("id,weight\nlight,10\n<b>piano</b>,500\n");
        driver.plan();
        QCOMPARE(driver.headline(), "1 of 2 pieces fits in 1 × Van.");
        QCOMPARE(driver.text("issues", 0, 0), "1 × <b>piano</b>");
        QVERIFY(driver.text("issues", 0, 0, Qt::ToolTipRole).contains("&lt;b&gt;"));
        QVERIFY(driver.text("issues", 0, 1).contains("heavy"));
        driver.view("issues")->setFocus();
        QVERIFY2(!driver.document().selection().package, "the focus alone selects nothing");
        clickCell(driver.view("issues"), 0, 1);
        QCOMPARE(driver.view("packages")->currentIndex().row(), 1);
        pickFromMenu(driver.find<QPushButton>("loadInto"), "(empty)");
        QCOMPARE(driver.headline(), "This plan is not safe to load.");
    }

    void greysOutAMethodAndTakesParameters()
    {
        WindowDriver driver;
        driver.load();
        auto *method = driver.find<QComboBox>("method");
        const QStandardItem *gridMilp =
            static_cast<QStandardItemModel *>(method->model())->item(method->findData("grid-milp"));
        waitUntil([&] { return !gridMilp->isEnabled(); }, "the methods");
        QVERIFY(gridMilp->toolTip().contains("Does not apply"));

        pick(method, method->itemText(method->findData("eilon")));
        driver.find<QAction>("parameters")->trigger();
        auto *form = driver.dialog<QDialog>();
        QTest::keyClick(form->findChild<QCheckBox *>("reshuffle"), Qt::Key_Space);
        QTest::keyClick(form, Qt::Key_Return);
        QVERIFY(driver.document().solveOptions().parameters.contains("reshuffle"));
        driver.plan();
        QCOMPARE(driver.document().solution()->algorithm, "eilon");
    }

    void dragsALotBetweenBars()
    {
        WindowDriver driver;
        driver.load("id,weight\nA,60\nB,60\nC,30\nD,30\n");
        driver.plan();
        const ui::SolutionPtr planned = driver.document().solution();
        QTableView *loads = driver.view("loads");
        QTest::mousePress(loads->viewport(), Qt::LeftButton, {}, barOf(loads, 0));
        QTest::mouseMove(loads->viewport(), barOf(loads, 1));
        QCOMPARE(driver.text("loads", 1, 2), "Unsafe");
        QCOMPARE(driver.document().keptSolution(), planned);
        QTest::mouseRelease(loads->viewport(), Qt::LeftButton, {}, barOf(loads, 1));
        QVERIFY(driver.document().keptSolution()->status == Status::Invalid);
        QCOMPARE(driver.text("issues", 0, 0), "Broken rule");
        driver.press("Ctrl+Z");
        QCOMPARE(driver.document().solution(), planned);

        QTest::mousePress(loads->viewport(), Qt::LeftButton, {}, barOf(loads, 0));
        QTest::mouseMove(loads->viewport(), barOf(loads, 1));
        QTest::keyClick(loads, Qt::Key_Escape);
        QTest::mouseRelease(loads->viewport(), Qt::LeftButton, {}, barOf(loads, 1));
        QCOMPARE(driver.document().solution(), planned);
    }
};

const Registered<PlanningTest> planningTest;

} // namespace loadwright::test

#include "planning_test.moc"
