#include "ui/import/export_dialog.h"

#include "ui/import/format_choices.h"
#include "ui/widgets/combo_values.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/plain.h"

#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QSettings>

namespace loadwright::ui {

ExportDialog::ExportDialog(const QString &title, const QString &notice, const io::Units &usualUnits, QWidget *parent)
    : QDialog(parent)
    , m_separator(separatorBox(this))
    , m_mark(decimalMarkBox(this))
    , m_length(unitBox(io::CellKind::Length, this))
    , m_weight(unitBox(io::CellKind::Mass, this))
    , m_volume(unitBox(io::CellKind::Volume, this))
{
    setWindowTitle(title);
    setMinimumWidth(22 * fontMetrics().height());
    auto *form = new QFormLayout(this);
    if (!notice.isEmpty()) {
        QLabel *label = headingLabel(notice, this);
        label->setWordWrap(true);
        form->addRow(label);
    }
    const auto addChoice = [this, form](const QString &label, QComboBox *box, const QString &key, auto usual) {
        form->addRow(label, box);
        box->setObjectName(key);
        choose(box, QSettings().value("export/" + key, static_cast<int>(usual)).toInt());
        if (box->currentIndex() < 0)
            choose(box, usual);
        connect(this, &QDialog::accepted, box,
                [box, key] { QSettings().setValue("export/" + key, box->currentData()); });
    };
    // Where the decimal mark is a comma, spreadsheets expect semicolons.
    const bool comma = locale().decimalPoint() == u',';
    addChoice(tr("&Separator:"), m_separator, "separator", comma ? ';' : ',');
    addChoice(tr("&Decimal mark:"), m_mark, "decimalMark", comma ? io::DecimalMark::Comma : io::DecimalMark::Point);
    addChoice(tr("&Length:"), m_length, "length", usualUnits.length);
    addChoice(tr("&Weight:"), m_weight, "weight", usualUnits.weight);
    addChoice(tr("&Volume:"), m_volume, "volume", usualUnits.volume);

    auto *buttons = dialogButtons(this, QDialogButtonBox::Cancel);
    buttons->addButton(tr("&Export…"), QDialogButtonBox::AcceptRole)->setDefault(true);
    form->addRow(buttons);
}

io::ExportOptions ExportDialog::options() const
{
    return {chosenIn<char>(m_separator),
            chosenIn<io::DecimalMark>(m_mark),
            {chosenIn<io::Unit>(m_length), chosenIn<io::Unit>(m_weight), chosenIn<io::Unit>(m_volume)}};
}

} // namespace loadwright::ui
