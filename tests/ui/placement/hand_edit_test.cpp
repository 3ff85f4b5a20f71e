#include "engine/solve/solve.h"
#include "tests/support/registry.h"
#include "tests/ui/placement/desk.h"
#include "ui/placement/checklist_panel.h"

#include <QApplication>
#include <QDialog>
#include <QDoubleSpinBox>
#include <QMenu>
#include <QUndoStack>

namespace loadwright::test {

using enum ui::ViewMode;

class HandEditTest : public QObject {
    Q_OBJECT

    static constexpr ui::Point3 onCase{300, 200, 800};
    static constexpr ui::Point3 onDrum{2250, 250, 450};

    static void chooseFirstEntry()
    {
        QWidget *menu = QApplication::activePopupWidget();
        QVERIFY(menu);
        QTest::keyClick(menu, Qt::Key_Down);
        QTest::keyClick(menu, Qt::Key_Return);
    }

private slots:
    void draggingOffItsSupportShowsTheViolationLiveAndUndoes()
    {
        Desk desk;
        const Plan before = desk.solution().plan;
        const int steps = desk.document.undoStack()->count();
        desk.hold(Top, onCase, {1250, 200, 0});
        QVERIFY(desk.breaks(Rule::Support) && desk.breaks(Rule::Tipping));
        QVERIFY2(desk.status().contains("case"), qPrintable(desk.status()));
        QVERIFY(desk.scene().selected->offends);
        QCOMPARE(desk.view.findChild<ui::ChecklistPanel *>()->lines().front().title, "Support");
        QCOMPARE(desk.document.undoStack()->count(), steps);

        desk.release(Top);
        QCOMPARE(desk.document.undoStack()->count(), steps + 1);
        QVERIFY(desk.solution().edited);
        QCOMPARE(desk.solution().status, Status::Invalid);
        desk.document.undoStack()->undo();
        QCOMPARE(desk.solution().plan, before);
        QVERIFY(!desk.scene().selected->offends);
    }

    void aDraggedPieceSnapsAndDrops()
    {
        const Desk desk;
        desk.drag(Top, onCase, {1530, 220, 0});
        QCOMPARE(desk.item(1).box.low.z, mm(0));
        QCOMPARE(desk.item(1).box.low, mm(1200, 0, 0));
        desk.drag(Side, {1500, 0, 200}, {880, 0, 1500});
        QCOMPARE(desk.item(1).box.low, mm(600, 0, 600));
        desk.drag(Door, {0, 200, 950}, {0, 590, 950});
        QCOMPARE(desk.item(1).box.low, mm(600, 400, 600));
        QVERIFY(desk.solution().report.isValid());
    }

    void shiftKeepsADragStraightAndControlStopsSnapping()
    {
        const Desk desk;
        desk.drag(Top, onDrum, {3000, 600, 0}, Qt::ShiftModifier);
        QCOMPARE(desk.item(2).box.low.y, mm(0));
        desk.document.undoStack()->undo();
        desk.drag(Top, onDrum, {1490, 250, 0}, Qt::ControlModifier);
        QVERIFY(desk.item(2).box.low.x > mm(1200) && desk.item(2).box.low.x < mm(1280));
    }

    void escapeAnUndoOrASolveEndsADrag()
    {
        Desk desk;
        const ui::SolutionPtr before = desk.document.solution();
        desk.hold(Top, onCase, {3000, 1000, 0});
        desk.press(Qt::Key_Escape);
        desk.release(Top);
        QCOMPARE(desk.document.solution(), before);

        desk.hold(Top, onCase, {3000, 1000, 0});
        desk.document.setSolving(true);
        desk.release(Top);
        desk.drag(Top, onCase, {3000, 1000, 0});
        desk.press(Qt::Key_Delete);
        QCOMPARE(desk.document.solution(), before);
        desk.document.setSolving(false);

        desk.hold(Top, onCase, {3000, 1000, 0});
        desk.document.undoStack()->undo();
        desk.moveTo(Top, {50, 50});
        desk.release(Top);
        QVERIFY(!desk.document.solution());
    }

    void closingTheViewDuringADragGivesTheDragUp()
    {
        Desk desk;
        const ui::SolutionPtr before = desk.document.solution();
        desk.hold(Top, onCase, {3000, 1000, 0});
        QVERIFY(desk.document.solution() != before);
        std::destroy_at(&desk.view);
        std::construct_at(&desk.view, &desk.document);
        QCOMPARE(desk.document.solution(), before);
    }

    void theKeyboardSelectsNudgesTurnsAndTips()
    {
        const Desk desk;
        desk.pane(Top)->setFocus();
        desk.press(Qt::Key_PageDown);
        desk.press(Qt::Key_PageDown);
        QCOMPARE(desk.document.selection().item, 1U);
        desk.press(Qt::Key_Right);
        desk.press(Qt::Key_Up, Qt::ShiftModifier);
        desk.press(Qt::Key_Right, Qt::ControlModifier);
        desk.press(Qt::Key_R);
        QCOMPARE(desk.item(1).box, (Box{mm(11, 100, 600), mm(400, 600, 400)}));
        desk.press(Qt::Key_T);
        QVERIFY(desk.status().contains("no other way"));

        desk.pane(Side)->setFocus();
        desk.press(Qt::Key_End);
        desk.press(Qt::Key_T);
        QCOMPARE(desk.item(2).box.size.z, mm(500));
        desk.press(Qt::Key_Up);
        QVERIFY(desk.breaks(Rule::Support));
        desk.press(Qt::Key_D);
        QVERIFY(desk.solution().report.isValid());
    }

    void unloadsLoadsAndMovesToAnotherCompartment()
    {
        const Desk desk;
        desk.click(Top, onDrum);
        desk.press(Qt::Key_Delete);
        QCOMPARE(desk.solution().report.piecesLeft, 2);
        desk.press(Qt::Key_L);
        chooseFirstEntry();
        QCOMPARE(desk.solution().report.piecesLeft, 1);
        QCOMPARE(desk.document.selection(), (ui::Selection{2, 0, 2}));

        desk.press(Qt::Key_M);
        chooseFirstEntry();
        QCOMPARE(desk.document.selection(), (ui::Selection{2, 1, 0}));
        QCOMPARE(desk.scene().pieces.size(), 1U);
        QVERIFY(desk.solution().report.isValid());
        desk.press(Qt::Key_Delete);
        QCOMPARE(desk.solution().plan.loads.size(), 1U);
        QCOMPARE(desk.scene().pieces.size(), 2U);
    }

    void aPinnedPieceStaysThroughANewPlan()
    {
        const Desk desk;
        desk.click(Top, onDrum);
        desk.press(Qt::Key_P);
        QVERIFY(desk.button("Pin")->isChecked());
        const Box place = desk.item(2).box;
        const Solution again =
            solve(desk.solution().problem,
                  {.timeLimit = Seconds(2), .threads = 1, .pinned = pinnedPart(desk.solution().plan)});
        QCOMPARE(again.report.piecesLeft, 0);
        QCOMPARE(std::ranges::count(again.plan.loads.at(0).items, place, &Item::box), 1);

        desk.press(Qt::Key_P);
        QVERIFY(pinnedPart(desk.solution().plan).loads.empty());
        desk.press(Qt::Key_P, Qt::ShiftModifier);
        QVERIFY(desk.solution().plan.loads[0].pinned);
    }

    void anEnvelopeSetInTheDialogIsMetByBalancing()
    {
        const Desk desk;
        const int steps = desk.document.undoStack()->count();
        QTest::mouseClick(desk.button("Limits…"), Qt::LeftButton);
        QTest::mouseClick(desk.button("CTU Code"), Qt::LeftButton);
        auto *support = desk.named<QDoubleSpinBox>("Support share");
        support->selectAll();
        QTest::keyClicks(support, "70");
        QTest::keyClick(support, Qt::Key_Return);
        QCOMPARE(desk.document.undoStack()->count(), steps + 1);
        QCOMPARE(desk.solution().problem.support(), exactly<Share>("0.7"));
        QCOMPARE(desk.solution().problem.compartment(0).envelope.x, (Envelope{Percent::whole(45), Percent::whole(55)}));
        QVERIFY(!desk.document.isStale() && desk.breaks(Rule::Balance) && !desk.scene().balanced);

        QTest::mouseClick(desk.button("Balance Load"), Qt::LeftButton);
        QVERIFY(desk.solution().report.isValid());
        QTest::mouseClick(desk.button("Balance Load"), Qt::LeftButton);
        QVERIFY(desk.status().contains("already"));
        QCOMPARE(desk.document.undoStack()->count(), steps + 2);
    }

    void balancingDoesNotPassOverAnotherFault()
    {
        ProblemData data = smallOrder();
        data.compartments[0].envelope.x = {Percent::whole(45), Percent::whole(55)};
        Plan plan = smallPlan(Problem(data));
        plan.loads[0].items[2].box.low.z = mm(100);
        const Desk desk(data, plan);
        QTest::mouseClick(desk.button("Balance Load"), Qt::LeftButton);
        QVERIFY(!desk.breaks(Rule::Balance) && desk.status().contains("still breaks"));
    }

    void anArrowSelectsTheFirstPiece()
    {
        const Desk desk;
        desk.pane(Top)->setFocus();
        desk.press(Qt::Key_Right);
        QCOMPARE(desk.document.selection().item, 0U);
        QVERIFY(!desk.solution().edited);
    }

    void anEditedPlanIsNotOptimal()
    {
        Desk desk;
        Solution best = desk.solution();
        best.status = Status::Optimal;
        best.bound = best.objective();
        desk.document.setSolution(std::make_shared<Solution>(best), {});
        desk.click(Top, onDrum);
        desk.press(Qt::Key_Right);
        QCOMPARE(desk.solution().status, Status::Feasible);
        QVERIFY(!desk.solution().bound);
    }
};

const Registered<HandEditTest> handEditTest;

} // namespace loadwright::test

#include "hand_edit_test.moc"
