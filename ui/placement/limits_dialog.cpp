#include "ui/placement/limits_dialog.h"

#include "ui/document/document.h"
#include "ui/document/rechecking.h"
#include "ui/drawing/words.h"
#include "ui/widgets/plain.h"

#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QUndoStack>

namespace loadwright::ui {

bool LimitsDialog::Field::isChanged() const { return box->value() != initial; }

std::string LimitsDialog::Field::text(double factor) const
{
    return QString::number(box->value() * factor, 'g', 6).toStdString();
}

LimitsDialog::LimitsDialog(Document *document, CompartmentIndex compartment, QWidget *parent)
    : QDialog(parent)
    , m_document(document)
    , m_compartment(compartment)
    , m_fault(plainLabel({}, this))
    , m_buttons(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel, this))
{
    setWindowTitle(tr("Balance and Support"));
    const Compartment &row = document->problem()->compartment(compartment);
    const QString name =
        fontMetrics().elidedText(Words::line(row.name.empty() ? row.id : row.name), Qt::ElideRight, 220);
    auto *form = new QFormLayout(this);
    form->addRow(headingLabel(tr("Centre of gravity in %1").arg(name), this));
    form->addRow(plainLabel(tr("Where it may lie, in percent of the inside size."), this));
    for (const Axis axis : allAxes)
        addEnvelopeRow(form, axis, row.envelope[axis]);

    auto *presets = new QHBoxLayout;
    const auto addPreset = [&](const QString &text, const QString &tip, double spread, double highest) {
        auto *button = new QPushButton(text, this);
        button->setAutoDefault(false);
        button->setToolTip(tip);
        connect(button, &QPushButton::clicked, this, [=, this] { setEnvelope(spread, highest); });
        presets->addWidget(button);
    };
    addPreset(tr("CTU Code"),
              tr("As the packing code for containers advises: within 5% of the middle, and below half height"), 5, 50);
    addPreset(tr("Anywhere"), tr("No limit on the centre of gravity"), 50, 100);
    form->addRow(QString(), presets);
    form->addRow(plainLabel(tr("Axles and their limits are columns of the vehicles table."), this));

    form->addItem(new QSpacerItem(0, 8));
    form->addRow(headingLabel(tr("Support in all vehicles"), this));
    form->addRow(plainLabel(tr("0% turns the support and tipping rules off."), this));
    m_support = addField(tr("Support share"), 100 * document->settings().support.toDouble());
    form->addRow(tr("Share of the &base"), m_support.box);
    form->addRow(m_fault);
    form->addRow(m_buttons);
    setTabOrder(m_support.box, m_buttons);

    connect(m_buttons, &QDialogButtonBox::accepted, this, &LimitsDialog::accept);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(document, &Document::problemChanged, this, &QDialog::reject);
}

LimitsDialog::Field LimitsDialog::addField(const QString &name, double percent)
{
    auto *box = new QDoubleSpinBox(this);
    box->setAccessibleName(name);
    box->setRange(0, 100);
    box->setDecimals(1);
    box->setSuffix(tr("%"));
    box->setValue(percent);
    connect(box, &QDoubleSpinBox::valueChanged, this, &LimitsDialog::validate);
    return {box, box->value()};
}

void LimitsDialog::addEnvelopeRow(QFormLayout *form, Axis axis, const Envelope &envelope)
{
    const std::array titles{tr("From the front"), tr("From the left"), tr("From the floor")};
    m_least[axis] = addField(tr("%1, at least").arg(titles[static_cast<std::size_t>(axis)]), envelope.min.toDouble());
    m_most[axis] = addField(tr("%1, at most").arg(titles[static_cast<std::size_t>(axis)]), envelope.max.toDouble());
    auto *range = new QHBoxLayout;
    range->addWidget(m_least[axis].box, 1);
    range->addWidget(plainLabel(tr("to"), this));
    range->addWidget(m_most[axis].box, 1);
    form->addRow(titles[static_cast<std::size_t>(axis)], range);
}

void LimitsDialog::setEnvelope(double middleSpread, double highest)
{
    for (const Axis axis : allAxes) {
        m_least[axis].box->setValue(axis == Axis::Z ? 0 : 50 - middleSpread);
        m_most[axis].box->setValue(axis == Axis::Z ? highest : 50 + middleSpread);
    }
}

void LimitsDialog::validate()
{
    const bool ordered = std::ranges::all_of(
        allAxes, [this](Axis axis) { return m_least[axis].box->value() <= m_most[axis].box->value(); });
    m_fault->setText(ordered ? QString() : tr("A range starts above its end."));
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(ordered);
}

void LimitsDialog::accept()
{
    std::map<std::string, std::string> cells;
    for (const Axis axis : allAxes) {
        const std::string column = std::string("cog_") + "xyz"[static_cast<int>(axis)];
        if (m_least[axis].isChanged())
            cells[column + "_min"] = m_least[axis].text();
        if (m_most[axis].isChanged())
            cells[column + "_max"] = m_most[axis].text();
    }
    Settings settings = m_document->settings();
    if (m_support.isChanged())
        settings.support = Share::parse(m_support.text(0.01)).value();
    disconnect(m_document, nullptr, this, nullptr);
    QDialog::accept();
    if (cells.empty() && settings == m_document->settings())
        return;

    const SolutionPtr before = m_document->isEditable() ? m_document->solution() : nullptr;
    const QString undoText = tr("Change Balance and Support");
    m_document->undoStack()->beginMacro(undoText);
    m_document->setCells(TableKind::Compartments, m_compartment, cells, undoText);
    m_document->setSettings(settings, undoText);
    if (before && m_document->problem()) {
        auto after = judgedAgain(*before, *m_document->problem(), before->plan);
        m_document->setSolution(std::move(after), undoText);
    }
    m_document->undoStack()->endMacro();
}

} // namespace loadwright::ui
