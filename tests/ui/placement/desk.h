// A Placement view over a document, and the mouse and keys to work it with.
#pragma once

#include "tests/ui/placement/plans.h"
#include "ui/placement/pane.h"
#include "ui/placement/placement_view.h"
#include "ui/placement/plan_canvas.h"

#include <QAbstractButton>
#include <QLabel>
#include <QTest>

namespace loadwright::test {

struct Desk {
    ui::Document document;
    ui::PlacementView view{&document};

    Desk(const ProblemData &data, const Plan &plan)
    {
        document.setProblem(data, {});
        document.setSolution(std::make_shared<Solution>(assess(document.problem().value(), plan)), {});
        view.resize(830, 450);
        view.show();
        if (!QTest::qWaitForWindowActive(&view))
            throw std::runtime_error("the view did not become active");
    }
    explicit Desk(const ProblemData &data = smallOrder())
        : Desk(data, smallPlan(Problem(data)))
    {}

    [[nodiscard]] const Solution &solution() const { return *document.solution(); }
    [[nodiscard]] const Item &item(std::size_t index) const { return solution().plan.loads.at(0).items.at(index); }
    [[nodiscard]] bool breaks(Rule rule) const
    {
        return std::ranges::count(solution().report.violations, rule, &Violation::rule) > 0;
    }
    [[nodiscard]] const ui::Scene &scene() const { return *view.findChild<ui::PlacementState *>()->scene(); }
    [[nodiscard]] ui::Pane *pane(ui::ViewMode mode) const { return view.findChild<ui::PlanCanvas *>()->pane(mode); }
    [[nodiscard]] QString status() const { return view.findChild<QLabel *>("placementStatus")->text(); }

    /// The widget with this accessible name.
    template <class Widget>
    [[nodiscard]] Widget *named(const QString &name) const
    {
        const QList<Widget *> all = view.findChildren<Widget *>();
        return all.value(std::ranges::find(all, name, &QWidget::accessibleName) - all.begin());
    }
    [[nodiscard]] QAbstractButton *button(const QString &text) const
    {
        const QList<QAbstractButton *> all = view.findChildren<QAbstractButton *>();
        return all.value(std::ranges::find(all, text, &QAbstractButton::text) - all.begin());
    }

    /// Where a point of the compartment, in mm, is drawn.
    [[nodiscard]] QPoint at(ui::ViewMode mode, const ui::Point3 &point) const
    {
        return pane(mode)->rectOf({point, point}).center().toPoint();
    }
    void click(ui::ViewMode mode, const ui::Point3 &point) const
    {
        QTest::mouseClick(pane(mode), Qt::LeftButton, {}, at(mode, point));
    }
    /// Moves the mouse with its left button held.
    void moveTo(ui::ViewMode mode, const QPoint &point, Qt::KeyboardModifiers modifiers = {}) const
    {
        QMouseEvent move(QEvent::MouseMove, point, pane(mode)->mapToGlobal(point), Qt::NoButton, Qt::LeftButton,
                         modifiers);
        QCoreApplication::sendEvent(pane(mode), &move);
    }
    /// Presses at one point and moves to another, without letting go.
    void hold(ui::ViewMode mode, const ui::Point3 &from, const ui::Point3 &to,
              Qt::KeyboardModifiers modifiers = {}) const
    {
        const QPoint start = at(mode, from);
        const QPoint end = at(mode, to);
        QTest::mousePress(pane(mode), Qt::LeftButton, {}, start);
        moveTo(mode, (start + end) / 2, modifiers);
        moveTo(mode, end, modifiers);
    }
    void release(ui::ViewMode mode) const { QTest::mouseRelease(pane(mode), Qt::LeftButton); }
    void drag(ui::ViewMode mode, const ui::Point3 &from, const ui::Point3 &to,
              Qt::KeyboardModifiers modifiers = {}) const
    {
        hold(mode, from, to, modifiers);
        release(mode);
    }
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) const
    {
        QTest::keyClick(view.focusWidget(), key, modifiers);
    }
};

} // namespace loadwright::test
