#pragma once

#include "engine/study/study.h"

#include <QDialog>

class QCheckBox;
class QSpinBox;

namespace loadwright::ui {
class ParameterForm;
}

namespace loadwright::ui::charts {

/// Sets up the instances of a study: its family's parameters, its sizes and its first seed.
class StudyDialog : public QDialog {
    Q_OBJECT

public:
    StudyDialog(StudyOptions options, QWidget *parent);

    [[nodiscard]] StudyOptions options() const;

private:
    StudyOptions m_options;
    ParameterForm *m_form;
    QCheckBox *m_paperSizes;
    QSpinBox *m_seed;
};

} // namespace loadwright::ui::charts
