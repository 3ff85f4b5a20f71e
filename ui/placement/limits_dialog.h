#pragma once

#include "engine/model/problem.h"

#include <QDialog>

class QDialogButtonBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;

namespace loadwright::ui {

class Document;

/// Sets a compartment type's envelope and the support share. Accepting it is one undo step, in which the plan is also
/// judged again by the new limits. The document must have a problem.
class LimitsDialog : public QDialog {
    Q_OBJECT

public:
    LimitsDialog(Document *document, CompartmentIndex compartment, QWidget *parent);

    void accept() override;

private:
    /// A box that remembers what it first showed, so that an untouched value keeps its exact digits.
    struct Field {
        QDoubleSpinBox *box = nullptr;
        double initial = 0;

        [[nodiscard]] bool isChanged() const;
        [[nodiscard]] std::string text(double factor = 1) const;
    };

    Field addField(const QString &name, double percent);
    void addEnvelopeRow(QFormLayout *form, Axis axis, const Envelope &envelope);
    void setEnvelope(double middleSpread, double highest);
    void validate();

    Document *m_document;
    CompartmentIndex m_compartment;
    PerAxis<Field> m_least;
    PerAxis<Field> m_most;
    Field m_support;
    QLabel *m_fault;
    QDialogButtonBox *m_buttons;
};

} // namespace loadwright::ui
