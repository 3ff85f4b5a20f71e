#pragma once

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QToolButton;

namespace loadwright::ui {

class Document;
class Worker;

/// The toolbar's goal, rules, method and time limit. A method that does not apply is greyed out, with the reason.
class PlanSettings : public QWidget {
    Q_OBJECT

public:
    PlanSettings(Document *document, QWidget *parent);

    void editRules();
    void editParameters();
    /// Takes over a time that is still being typed.
    void commitEdit();

private:
    void fillLists();
    void refresh();
    void judgeMethods();
    void chooseGoal();
    void chooseMethod();

    Document *m_document;
    Worker *m_judge;
    QComboBox *m_goal;
    QToolButton *m_rules;
    QComboBox *m_method;
    QToolButton *m_parameters;
    QDoubleSpinBox *m_time;
};

} // namespace loadwright::ui
