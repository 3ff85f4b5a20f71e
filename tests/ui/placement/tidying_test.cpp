#include "tests/support/registry.h"
#include "tests/ui/placement/desk.h"
#include "ui/load/load_list_model.h"
#include "ui/placement/verdict_label.h"

#include <QUndoStack>

namespace loadwright::test {

class TidyingTest : public QObject {
    Q_OBJECT

    static constexpr int patienceMs = 60'000;

    static ProblemData cartonsInAVan()
    {
        return {{carton("box", mm(500, 500, 400), 10, 4), carton("crate", mm(1200, 800, 600), 300)},
                {hold("van", mm(4000, 2000, 2000))}};
    }

    /// The boxes in a free tower, and the crate by the door.
    static Plan towerPlan()
    {
        const Problem problem(cartonsInAVan());
        std::vector<Item> items{pieceAt(problem, 1, mm(2700, 100, 0))};
        for (int layer = 0; layer < 4; ++layer)
            items.push_back(pieceAt(problem, 0, mm(1500, 700, 400 * layer)));
        return planOf(std::move(items));
    }

    static QString verdictIn(Desk &desk)
    {
        const ui::LoadListModel loads(&desk.document, nullptr);
        return loads.index(0, loads.verdictColumn()).data().toString();
    }

    static bool tidies(const Desk &desk)
    {
        QTest::mouseClick(desk.button("Tidy"), Qt::LeftButton);
        return QTest::qWaitFor([&] { return desk.status() != u"Tidying…"; }, patienceMs);
    }

private slots:
    void tidyingIsOneUndoStep()
    {
        Desk desk(cartonsInAVan(), towerPlan());
        QCOMPARE(verdictIn(desk), "May topple");
        QVERIFY(std::ranges::count(desk.view.findChildren<QLabel *>(), "May topple", &QLabel::text) == 1);
        QVERIFY(tidies(desk));
        QVERIFY(desk.solution().report.isValid() && desk.solution().edited);
        QCOMPARE(desk.solution().report.handling.value(), (Handling{.fetches = 2, .rows = 2}));
        QCOMPARE(verdictIn(desk), "Needs securing");

        QCOMPARE(desk.document.undoStack()->undoText(), "Tidy");
        desk.document.undoStack()->undo();
        QVERIFY(desk.solution().plan == towerPlan());
    }

    void aPinnedPieceStays()
    {
        const Desk desk(cartonsInAVan(), towerPlan());
        desk.click(ui::ViewMode::Top, {3300, 500, 600});
        desk.press(Qt::Key_P);
        QVERIFY(tidies(desk));
        QVERIFY(desk.solution().report.isValid() && !desk.solution().report.loads[0].mayTopple());
        const std::vector<Item> &items = desk.solution().plan.loads[0].items;
        QVERIFY(std::ranges::any_of(items,
                                    [](const Item &item) { return item.pinned && item.box.low == mm(2700, 100, 0); }));
    }

    void aPinnedVehicleIsLeftAlone()
    {
        Plan plan = towerPlan();
        plan.loads[0].pinned = true;
        const Desk desk(cartonsInAVan(), plan);
        QVERIFY(tidies(desk));
        QVERIFY(desk.status().contains("pinned") && desk.solution().plan == plan);
    }

    void anEditMeanwhileWins()
    {
        Desk desk(cartonsInAVan(), towerPlan());
        desk.click(ui::ViewMode::Top, {3300, 500, 600});
        QTest::mouseClick(desk.button("Tidy"), Qt::LeftButton);
        desk.pane(ui::ViewMode::Top)->setFocus();
        desk.press(Qt::Key_P);
        // Jobs run in turn, so the first has ended when the second has.
        QVERIFY(tidies(desk));
        QVERIFY(std::ranges::any_of(desk.solution().plan.loads[0].items, &Item::pinned));
        desk.document.undoStack()->undo();
        QCOMPARE(desk.document.undoStack()->undoText(), "Pin Piece");
    }
};

const Registered<TidyingTest> tidyingTest;

} // namespace loadwright::test

#include "tidying_test.moc"
