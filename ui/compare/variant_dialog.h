#pragma once

#include "ui/compare/methods.h"

#include <QDialog>

class QCheckBox;
class QComboBox;

namespace loadwright::ui {
class ParameterForm;
}

namespace loadwright::ui::charts {

/// Sets up a method to enter a second time: with other parameters, or with limits switched off.
class VariantDialog : public QDialog {
    Q_OBJECT

public:
    VariantDialog(Offer offer, const AlgorithmVariant &start, QWidget *parent);

    [[nodiscard]] AlgorithmVariant variant() const;

private:
    Offer m_offer;
    QComboBox *m_method;
    ParameterForm *m_form;
    std::vector<QCheckBox *> m_limitsOff; ///< by Offer::limits
};

} // namespace loadwright::ui::charts
