#include "ui/widgets/parameter_form.h"

#include "engine/model/errors.h"
#include "ui/widgets/plain.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QSpinBox>

namespace loadwright::ui {
namespace {

/// Shows no more decimals than its value has.
class NumberBox : public QDoubleSpinBox {
public:
    NumberBox(const Parameter &parameter, int decimals, double value, QWidget *parent)
        : QDoubleSpinBox(parent)
    {
        constexpr double largestExactWhole = 0x1p53;
        setDecimals(decimals);
        setRange(std::max(parameter.min, -largestExactWhole), std::min(parameter.max, largestExactWhole));
        setSingleStep(decimals > 0 && parameter.max <= 1 ? 0.01 : 1);
        setValue(value);
    }

    [[nodiscard]] QString textFromValue(double value) const override
    {
        return locale().toString(value, 'f', QLocale::FloatingPointShortest).remove(locale().groupSeparator());
    }
};

Parameters valueOf(const Parameter &parameter, const ParameterTexts &texts)
{
    const auto text = texts.find(parameter.name);
    try {
        return {{parameter}, text == texts.end() ? ParameterTexts{} : ParameterTexts{*text}};
    } catch (const Refusal &) {
        return {{parameter}, {}};
    }
}

} // namespace

ParameterForm::ParameterForm(QWidget *parent)
    : QWidget(parent)
    , m_form(new QFormLayout(this))
{
    m_form->setContentsMargins({});
}

void ParameterForm::setParameters(const std::vector<Parameter> &parameters, const ParameterTexts &texts)
{
    m_fields.clear();
    while (m_form->rowCount() > 0)
        m_form->removeRow(0);
    for (const Parameter &parameter : parameters) {
        Field field = fieldFor(parameter, valueOf(parameter, texts));
        const QString title = QString::fromStdString(parameter.title);
        field.widget->setObjectName(QString::fromStdString(parameter.name));
        field.widget->setAccessibleName(title);
        field.widget->setToolTip(plainToolTip(QString::fromStdString(parameter.description)));
        m_form->addRow(tr("%1:").arg(title), field.widget);
        m_fields.push_back(std::move(field));
    }
}

ParameterForm::Field ParameterForm::fieldFor(const Parameter &parameter, const Parameters &values)
{
    if (std::holds_alternative<bool>(parameter.defaultValue)) {
        auto *box = new QCheckBox(this);
        box->setChecked(values.flag(parameter.name));
        return {parameter, box, [box] { return box->isChecked(); }};
    }
    if (std::holds_alternative<std::int64_t>(parameter.defaultValue)) {
        auto *box = new NumberBox(parameter, 0, static_cast<double>(values.whole(parameter.name)), this);
        return {parameter, box, [box] { return static_cast<std::int64_t>(box->value()); }};
    }
    if (std::holds_alternative<double>(parameter.defaultValue)) {
        auto *box = new NumberBox(parameter, 9, values.number(parameter.name), this);
        return {parameter, box, [box] { return box->value(); }};
    }
    auto *box = new QComboBox(this);
    for (const std::string &choice : parameter.choices)
        box->addItem(QString::fromStdString(choice));
    box->setCurrentText(QString::fromStdString(values.choice(parameter.name)));
    return {parameter, box, [box] { return box->currentText().toStdString(); }};
}

ParameterTexts ParameterForm::texts() const
{
    ParameterTexts texts;
    for (const Field &field : m_fields) {
        if (const ParameterValue value = field.value(); value != field.parameter.defaultValue)
            texts[field.parameter.name] = toText(value);
    }
    return texts;
}

} // namespace loadwright::ui
