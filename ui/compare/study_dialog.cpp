#include "ui/compare/study_dialog.h"

#include "engine/study/family.h"
#include "ui/drawing/words.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/parameter_form.h"
#include "ui/widgets/plain.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
#include <QLocale>
#include <QSpinBox>

namespace loadwright::ui::charts {

StudyDialog::StudyDialog(StudyOptions options, QWidget *parent)
    : QDialog(parent)
    , m_options(std::move(options))
    , m_form(new ParameterForm(this))
    , m_paperSizes(new QCheckBox(this))
    , m_seed(new QSpinBox(this))
{
    const Family &family = familyNamed(m_options.family);
    setWindowTitle(QString::fromStdString(family.title));
    QLabel *description = plainLabel(QString::fromStdString(family.description), this);
    description->setWordWrap(true);
    m_form->setParameters(family.parameters, m_options.parameters);

    QStringList sizes;
    for (const std::int64_t size : family.paperSizes)
        sizes << Words::number(size);
    m_paperSizes->setText(tr("Run at the &paper's sizes: %1").arg(QLocale().createSeparatedList(sizes)));
    m_paperSizes->setChecked(!m_options.sizes.empty());
    m_seed->setRange(0, 1'000'000'000);
    m_seed->setValue(static_cast<int>(m_options.conditions.seed));

    auto *layout = new QFormLayout(this);
    layout->addRow(description);
    layout->addRow(m_form);
    layout->addRow(m_paperSizes);
    layout->addRow(tr("First &seed:"), m_seed);
    layout->addRow(dialogButtons(this));
}

StudyOptions StudyDialog::options() const
{
    StudyOptions options = m_options;
    options.parameters = m_form->texts();
    options.sizes = m_paperSizes->isChecked() ? familyNamed(options.family).paperSizes : std::vector<std::int64_t>();
    options.conditions.seed = static_cast<Seed>(m_seed->value());
    return options;
}

} // namespace loadwright::ui::charts
