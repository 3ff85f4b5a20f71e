#include "ui/compare/variant_dialog.h"

#include "engine/solve/catalogue.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/parameter_form.h"
#include "ui/widgets/plain.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QVBoxLayout>

namespace loadwright::ui::charts {

VariantDialog::VariantDialog(Offer offer, const AlgorithmVariant &start, QWidget *parent)
    : QDialog(parent)
    , m_offer(std::move(offer))
    , m_method(new QComboBox(this))
    , m_form(new ParameterForm(this))
{
    setWindowTitle(tr("Add a Variant"));
    m_method->setAccessibleName(tr("Method"));
    for (const Method &method : m_offer.methods) {
        const QString id = QString::fromStdString(method.variant.algorithm);
        if (m_method->findData(id) < 0)
            m_method->addItem(method.owner.name, id);
    }
    m_method->setCurrentIndex(m_method->findData(QString::fromStdString(start.algorithm)));
    QLabel *description = plainLabel({}, this);
    description->setWordWrap(true);
    description->setMinimumWidth(24 * fontMetrics().height());

    auto *layout = new QVBoxLayout(this);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    layout->addWidget(m_method);
    layout->addWidget(description);
    layout->addWidget(m_form);
    for (const std::string &limit : m_offer.limits) {
        auto *box = new QCheckBox(tr("Ignore the %1 limit").arg(plainMenuText(QString::fromStdString(limit))), this);
        box->setToolTip(tr("Its plan is still checked against this limit, and cannot be used if it breaks it."));
        box->setChecked(std::ranges::count(start.limitsOff, limit) > 0);
        layout->addWidget(m_limitsOff.emplace_back(box));
    }
    layout->addWidget(dialogButtons(this));

    const auto showMethod = [this, description](const ParameterTexts &texts) {
        const Algorithm &algorithm = *findAlgorithm(m_method->currentData().toString().toStdString());
        description->setText(QString::fromStdString(algorithm.description));
        m_form->setParameters(algorithm.parameters, texts);
    };
    showMethod(start.parameters);
    connect(m_method, &QComboBox::currentIndexChanged, this, [showMethod] { showMethod({}); });
}

AlgorithmVariant VariantDialog::variant() const
{
    AlgorithmVariant variant{m_method->currentData().toString().toStdString(), m_form->texts()};
    for (std::size_t limit = 0; limit < m_limitsOff.size(); ++limit) {
        if (m_limitsOff[limit]->isChecked())
            variant.limitsOff.push_back(m_offer.limits[limit]);
    }
    return variant;
}

} // namespace loadwright::ui::charts
