// Works the Compare view of the main window with the mouse and the keyboard.
#pragma once

#include "engine/study/family.h"
#include "tests/ui/window_driver.h"
#include "ui/compare/charts/figure_view.h"
#include "ui/compare/compare_view.h"
#include "ui/compare/comparison_page.h"
#include "ui/compare/method_model.h"
#include "ui/compare/study_page.h"
#include "ui/compare/variant_dialog.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QListWidget>
#include <QSpinBox>
#include <QTabWidget>

namespace loadwright::test {

/// Types over a field's number.
inline void typeNumber(QAbstractSpinBox *field, const QString &number)
{
    field->setFocus();
    QTest::keySequence(field, QKeySequence::SelectAll);
    QTest::keyClicks(field, number);
    QTest::keyClick(field, Qt::Key_Tab);
}

inline void confirm(QDialog *dialog) { click(dialog->findChild<QDialogButtonBox *>()->button(QDialogButtonBox::Ok)); }

/// The button on show whose text holds this. Throws when there is none.
inline QAbstractButton *buttonIn(const QWidget *parent, const QString &text)
{
    for (QAbstractButton *button : parent->findChildren<QAbstractButton *>()) {
        if (button->isVisible() && button->text().remove(u'&').contains(text))
            return button;
    }
    throw std::runtime_error("no button " + text.toStdString());
}

inline void tickBox(QAbstractButton *box) { QTest::mouseClick(box, Qt::LeftButton, {}, {8, box->height() / 2}); }

class CompareDriver : public WindowDriver {
public:
    /// Opens the problem, and the Compare view on it.
    explicit CompareDriver(const ProblemData &data = generateProblem("one-truck", ParameterTexts(), 1))
    {
        window.resize(1280, 720);
        document().setProblem(data, {});
        press("Ctrl+3");
        waitUntilReady();
    }

    [[nodiscard]] ui::CompareView *compareView() const { return window.findChild<ui::CompareView *>(); }
    /// The one of its kind that is on show; with this accessible name, if one is given.
    template <class Widget>
    [[nodiscard]] Widget *shown(const QString &name = {}) const
    {
        for (Widget *widget : compareView()->findChildren<Widget *>()) {
            if (widget->isVisible()
                && (name.isEmpty() || widget->accessibleName() == name || widget->objectName() == name))
                return widget;
        }
        throw std::runtime_error(std::string("no ") + Widget::staticMetaObject.className() + " is on show");
    }
    [[nodiscard]] QAbstractButton *button(const QString &text) const { return buttonIn(compareView(), text); }
    [[nodiscard]] QPushButton *runButton() const { return shown<QPushButton>("run"); }
    [[nodiscard]] QTableView *table() const { return shown<QTableView>(); }
    [[nodiscard]] QString status() const { return shown<QLabel>("status")->text(); }
    [[nodiscard]] const ui::charts::Figure &figure() const { return shown<ui::charts::FigureView>()->figure(); }
    [[nodiscard]] const Comparison &comparison() const { return *shown<ui::charts::ComparisonPage>()->comparison(); }
    [[nodiscard]] const Study &study() const { return *shown<ui::charts::StudyPage>()->study(); }

    [[nodiscard]] const std::vector<ui::charts::Method> &methods() const
    {
        return shown<ui::charts::ResultsPage>()->findChild<ui::charts::MethodModel *>()->methods();
    }
    /// By the name that parseVariant() reads.
    [[nodiscard]] const ui::charts::Owner &ownerOf(const std::string &name) const
    {
        return methods()
            .at(std::ranges::find(methods(), parseVariant(name), &ui::charts::Method::variant) - methods().begin())
            .owner;
    }
    [[nodiscard]] int rowOf(const std::string &name) const
    {
        const QAbstractItemModel *model = table()->model();
        return model->match(model->index(0, 0), Qt::DisplayRole, ownerOf(name).name, 1, Qt::MatchExactly)
            .value(0)
            .row();
    }
    [[nodiscard]] QString cell(const std::string &name, int column) const
    {
        return table()->model()->index(rowOf(name), column).data().toString();
    }

    void waitUntilReady() const
    {
        waitUntil([this] { return button("Add variant")->isEnabled(); }, "the methods");
    }
    void run() const
    {
        waitUntil([this] { return runButton()->isEnabled(); }, "the run button");
        click(runButton());
    }
    void runToTheEnd() const
    {
        run();
        waitUntil([this] { return !compareView()->isRunning(); }, "the runs");
    }
    void setNumber(const QString &name, const QString &number) const
    {
        typeNumber(shown<QAbstractSpinBox>(name), number);
    }
    /// So long that no run of these tests is cut short, however busy the machine.
    void allowAmpleTime() const { setNumber("Time limit of a run", "3000"); }

    void tickOnly(const std::vector<std::string> &names) const
    {
        for (const ui::charts::Method &method : methods()) {
            const int row = rowOf(nameOf(method.variant));
            const bool ticked = table()->model()->index(row, 0).data(Qt::CheckStateRole).toInt() == Qt::Checked;
            if (ticked != (std::ranges::count(names, nameOf(method.variant)) > 0))
                clickCell(table(), row, 0);
        }
    }

    /// `change` works the dialog, which starts from the named method.
    void addVariant(const std::string &name, const std::function<void(QDialog *)> &change) const
    {
        clickCell(table(), rowOf(name), 1);
        click(button("Add variant"));
        auto *open = dialog<ui::charts::VariantDialog>();
        change(open);
        confirm(open);
        waitUntilReady();
    }

    void showChart(const QString &name) const
    {
        auto *list = shown<QListWidget>();
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {},
                          list->visualItemRect(list->findItems(name, Qt::MatchExactly).at(0)).center());
    }

    void openStudy(const QString &family) const
    {
        tickBox(button("Study"));
        pick(shown<QComboBox>(), family);
        waitUntilReady();
    }
};

} // namespace loadwright::test
