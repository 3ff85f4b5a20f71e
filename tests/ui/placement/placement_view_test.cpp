#include "tests/support/registry.h"
#include "tests/ui/placement/desk.h"
#include "ui/drawing/colours.h"
#include "ui/placement/checklist_panel.h"
#include "ui/placement/printing.h"

#include <QComboBox>
#include <QFileInfo>
#include <QMessageBox>
#include <QProgressDialog>
#include <QSlider>
#include <QTemporaryDir>
#include <QTextDocument>
#include <QToolTip>
#include <QUndoStack>

namespace loadwright::test {

using enum ui::ViewMode;

class PlacementViewTest : public QObject {
    Q_OBJECT

    static QRgb colourAt(const Desk &desk, ui::ViewMode mode, const ui::Point3 &point)
    {
        return desk.pane(mode)->grab().toImage().pixel(desk.at(mode, point) * desk.view.devicePixelRatio());
    }

private slots:
    void aClickInAnyViewSelectsTheNearestPiece()
    {
        const Desk desk;
        desk.click(Top, {300, 200, 0});
        QCOMPARE(desk.document.selection(), (ui::Selection{1, 0, 1}));
        desk.click(Door, {0, 200, 300});
        QCOMPARE(desk.document.selection().item, 2U);
        desk.click(Space, {900, 0, 300});
        QCOMPARE(desk.document.selection().item, 0U);
        QVERIFY(desk.status().contains("1,200 × 800 × 600 mm"));
        desk.click(Side, {3500, 0, 1500});
        QCOMPARE(desk.document.selection(), (ui::Selection{.load = 0}));
    }

    void followsAPackageSelectedElsewhereToItsCompartment()
    {
        const Problem problem(smallOrder());
        Plan plan = planOf({pieceAt(problem, 0, {})});
        plan.loads.push_back(planOf({pieceAt(problem, 1, {}), pieceAt(problem, 2, mm(900, 0, 0))}).loads[0]);
        plan.loads[1].unit = 2;
        Desk desk(smallOrder(), plan);
        desk.document.select({.package = 2});
        auto *picker = desk.named<QComboBox>("Vehicle on show");
        QCOMPARE(picker->currentText(), "van 2");
        QCOMPARE(desk.scene().pieces[0].emphasis, ui::Emphasis::Faded);
        QCOMPARE(desk.scene().pieces[1].emphasis, ui::Emphasis::Strong);
        QTest::keyClick(picker, Qt::Key_Up);
        QCOMPARE(desk.document.selection().load, 0U);
    }

    void noRuleIsTickedWhileThePlanIsStale()
    {
        Desk desk;
        const auto ticks = [&] {
            return std::ranges::count(desk.view.findChild<ui::ChecklistPanel *>()->lines(), ui::Verdict::Kept,
                                      &ui::CheckLine::verdict);
        };
        QVERIFY(ticks() > 0);
        desk.document.setCells(TableKind::Packages, 0, {{"weight", "90000"}}, {});
        QTRY_COMPARE_WITH_TIMEOUT(ticks(), 0, 60'000);
        desk.document.undoStack()->undo();
        QTRY_VERIFY_WITH_TIMEOUT(ticks() > 0, 60'000);
    }

    void aStalePlanShowsNoOldAxleLoads()
    {
        ProblemData data = smallOrder();
        data.compartments[0].frontAxle = mm(0);
        data.compartments[0].rearAxle = mm(3000);
        data.compartments[0].maxFront = kg(400);
        Desk desk(data);
        QCOMPARE(desk.scene().axles.at(0).text, "301 / 400 kg");
        desk.document.setCells(TableKind::Packages, 0, {{"weight", "900"}}, {});
        QTRY_COMPARE_WITH_TIMEOUT(desk.scene().axles.at(0).text, "not checked", 60'000);
        QCOMPARE(desk.scene().axles.at(1).text, "not checked");
    }

    void theSlidersPeelLayersAndSteps()
    {
        const Desk desk;
        QCOMPARE(colourAt(desk, Top, {80, 60, 0}), ui::packageColour(1).rgb());
        auto *layers = desk.named<QSlider>("Layers on show, from the floor");
        QTest::keyClick(layers, Qt::Key_Left);
        QCOMPARE(colourAt(desk, Top, {80, 60, 0}), ui::packageColour(0).rgb());
        QTest::keyClick(layers, Qt::Key_End);

        auto *steps = desk.named<QSlider>("Loading steps on show");
        const QImage whole = desk.pane(Space)->grab().toImage();
        QTest::keyClick(steps, Qt::Key_Home);
        QVERIFY(desk.scene().pieces.empty());
        QTest::keyClick(steps, Qt::Key_Right);
        QCOMPARE(desk.scene().pieces.size(), 1U);
        QVERIFY(desk.pane(Space)->grab().toImage() != whole);
    }

    void coloursByStopAndByWeight()
    {
        ProblemData data = smallOrder();
        data.packages[0].stop = data.packages[1].stop = 2;
        data.packages[2].stop = 1;
        const Desk desk(data);
        auto *colouring = desk.named<QComboBox>("Colouring");
        QTest::keyClick(colouring, Qt::Key_Down);
        QCOMPARE(desk.scene().pieces[0].colour, desk.scene().pieces[1].colour);
        QCOMPARE(desk.scene().legend.at(0).text, "Stop 1");
        QCOMPARE(desk.scene().legend.at(0).colour.rgb(), desk.scene().pieces[2].colour.rgb());
        QTest::keyClick(colouring, Qt::Key_Down);
        QVERIFY(desk.scene().pieces[0].colour.lightness() < desk.scene().pieces[2].colour.lightness());
        QCOMPARE(desk.scene().legend.back().text, "300 kg");
    }

    void zoomsAboutThePointerPansAndFits()
    {
        const Desk desk;
        ui::Pane *pane = desk.pane(Top);
        const ui::Point3 spot{3000, 1200, 0};
        const QPoint before = desk.at(Top, spot);
        QWheelEvent wheel(before, pane->mapToGlobal(before), {}, {0, 480}, {}, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(pane, &wheel);
        QVERIFY(pane->camera().zoom > 2);
        QVERIFY((desk.at(Top, spot) - before).manhattanLength() <= 3);
        const QPoint zoomed = desk.at(Top, spot);
        QTest::mousePress(pane, Qt::LeftButton, {}, zoomed);
        desk.moveTo(Top, zoomed + QPoint(20, 0));
        desk.release(Top);
        QCOMPARE(desk.at(Top, spot), zoomed + QPoint(20, 0));
        desk.press(Qt::Key_0);
        QCOMPARE(desk.at(Top, spot), before);
    }

    void the3DViewTurnsByMouseAndKeys()
    {
        const Desk desk;
        QTest::mouseClick(desk.button("3D"), Qt::LeftButton);
        QVERIFY(!desk.pane(Top)->isVisible());
        const ui::Camera before = desk.pane(Space)->camera();
        QTest::mousePress(desk.pane(Space), Qt::LeftButton, {}, {200, 200});
        desk.moveTo(Space, {100, 200});
        desk.release(Space);
        desk.press(Qt::Key_Down);
        QVERIFY(desk.pane(Space)->camera().yaw > before.yaw && desk.pane(Space)->camera().pitch > before.pitch);
        QVERIFY(!desk.solution().edited);
    }

    void aFloorPlanWithoutHeightsHasNoSideView()
    {
        ProblemData data = smallOrder();
        data.compartments[0].size.z.reset();
        for (Package &package : data.packages)
            package.size.z.reset();
        const Desk desk(data, planOf({pieceAt(Problem(data), 0, {})}));
        QVERIFY(!desk.button("Side")->isEnabled() && !desk.pane(Side)->isVisible() && desk.pane(Top)->isVisible());
        QVERIFY(desk.scene().pieces[0].bounds.size(Axis::Z) > 100);
        desk.drag(Top, {600, 400, 0}, {3900, 1900, 0});
        QCOMPARE(desk.item(0).box.low, mm(2800, 1200, 0));
    }

    void aBrokenLineOfTheChecklistLeadsToItsPiece()
    {
        Plan plan = smallPlan(Problem(smallOrder()));
        plan.loads[0].items[2].box.low.x = mm(3800);
        const Desk desk(smallOrder(), plan);
        auto *checklist = desk.view.findChild<ui::ChecklistPanel *>();
        QCOMPARE(checklist->item(0)->text(), "Fit and stance: 1 fault, broken");
        QTest::mouseClick(checklist->viewport(), Qt::LeftButton, {},
                          checklist->visualItemRect(checklist->item(0)).center());
        QCOMPARE(desk.document.selection().item, 2U);
        QVERIFY(desk.status().contains("sticks 300 mm"));
        QCOMPARE(desk.scene().extent.high.x, 4300);
    }

    void markupInANameStaysText()
    {
        const QString name = "<b>R&D</b> %1 <img src=x>";
        ProblemData data = smallOrder();
        data.packages[1].name = name.toStdString();
        const Desk desk(data);
        const QPoint point = desk.at(Top, {300, 200, 0});
        QHelpEvent hover(QEvent::ToolTip, point, desk.pane(Top)->mapToGlobal(point));
        QCoreApplication::sendEvent(desk.pane(Top), &hover);
        QTextDocument tip;
        tip.setHtml(QToolTip::text());
        QVERIFY2(tip.toPlainText().contains(name), qPrintable(tip.toPlainText()));
        desk.click(Top, {300, 200, 0});
        QVERIFY(desk.status().startsWith(name));
        tip.setHtml(desk.view.findChild<QLabel *>("placementStatus")->toolTip());
        QVERIFY(tip.toPlainText().startsWith(name));
    }

    void exportsInTheBackgroundAndReportsAFailure()
    {
        Desk desk;
        const QTemporaryDir folder;
        desk.view.exportPicture(folder.filePath("view.png"));
        QTRY_VERIFY_WITH_TIMEOUT(desk.status().startsWith("Saved"), 60'000);
        QVERIFY(QImage(folder.filePath("view.png")).width() > 1500);

        ui::exportLoadingSheet(desk.document, folder.filePath("sheet.pdf"), &desk.view);
        QTRY_VERIFY_WITH_TIMEOUT(!desk.view.findChild<QProgressDialog *>(), 60'000);
        QVERIFY(QFileInfo(folder.filePath("sheet.pdf")).size() > 5000);

        ui::exportLoadingSheet(desk.document, folder.filePath("missing/sheet.pdf"), &desk.view);
        QTRY_VERIFY_WITH_TIMEOUT(desk.view.findChild<QMessageBox *>(), 60'000);
    }
};

const Registered<PlacementViewTest> placementViewTest;

} // namespace loadwright::test

#include "placement_view_test.moc"
