#include "ui/import/format_bar.h"

#include "ui/import/format_choices.h"
#include "ui/tables/column_titles.h"
#include "ui/widgets/combo_values.h"

#include <QGridLayout>
#include <QLabel>
#include <QSpinBox>

namespace loadwright::ui {
namespace {

/// A mapping goes by position, so it is void once the columns are other ones.
void forgetColumns(io::ImportOptions &options)
{
    options.mapping.clear();
    options.mappingByHeader.clear();
}

void showTexts(QComboBox *box, std::vector<std::string> texts, const std::string &current)
{
    if (std::ranges::find(texts, current) == texts.end())
        texts.push_back(current);
    box->clear();
    for (const std::string &text : texts)
        box->addItem(QString::fromStdString(text));
    box->setCurrentText(QString::fromStdString(current));
}

} // namespace

FormatBar::FormatBar(std::function<void(const Change &)> changed, QWidget *parent)
    : QWidget(parent)
    , m_changed(std::move(changed))
    , m_grid(new QGridLayout(this))
    , m_kind(new QComboBox(this))
    , m_sheet(new QComboBox(this))
    , m_encoding(new QComboBox(this))
    , m_separator(separatorBox(this))
    , m_header(new QSpinBox(this))
    , m_mark(decimalMarkBox(this))
    , m_length(unitBox(io::CellKind::Length, this))
    , m_weight(unitBox(io::CellKind::Mass, this))
    , m_volume(unitBox(io::CellKind::Volume, this))
{
    using Options = io::ImportOptions;
    m_grid->setContentsMargins({});
    m_grid->setVerticalSpacing(2);
    m_grid->setHorizontalSpacing(12);
    for (const TableKind kind : {TableKind::Packages, TableKind::Compartments})
        m_kind->addItem(tableTitle(kind), static_cast<int>(kind));
    addChoice(tr("&Table"), m_kind, [this](Options &options) {
        options.kind = chosenIn<TableKind>(m_kind);
        forgetColumns(options);
    });
    addChoice(tr("S&heet"), m_sheet, [this](Options &options) {
        options = {.kind = options.kind, .sheet = m_sheet->currentText().toStdString()};
    });
    addChoice(tr("&Encoding"), m_encoding,
              [this](Options &options) { options.encoding = m_encoding->currentText().toStdString(); });
    addChoice(tr("&Separator"), m_separator, [this](Options &options) {
        options.separator = chosenIn<char>(m_separator);
        forgetColumns(options);
    });
    m_header->setRange(static_cast<int>(io::noHeader), 9999);
    m_header->setSpecialValueText(tr("None"));
    m_header->setKeyboardTracking(false);
    addField(tr("Header r&ow"), m_header);
    connect(m_header, &QSpinBox::valueChanged, this,
            [this](int line) { m_changed([line](Options &options) { options.headerLine = line; }); });
    addChoice(tr("&Decimal mark"), m_mark,
              [this](Options &options) { options.decimalMark = chosenIn<io::DecimalMark>(m_mark); });
    addChoice(tr("Default &length"), m_length,
              [this](Options &options) { options.lengthUnit = chosenIn<io::Unit>(m_length); });
    addChoice(tr("Default &weight"), m_weight,
              [this](Options &options) { options.weightUnit = chosenIn<io::Unit>(m_weight); });
    addChoice(tr("Default &volume"), m_volume,
              [this](Options &options) { options.volumeUnit = chosenIn<io::Unit>(m_volume); });
    for (QComboBox *box : {m_length, m_weight, m_volume})
        box->setToolTip(tr("The unit of the columns and cells that name none"));
    m_grid->setColumnStretch(m_grid->columnCount(), 1);
}

void FormatBar::addField(const QString &title, QWidget *field)
{
    const int column = m_grid->count() / 2;
    auto *label = new QLabel(title, this);
    label->setBuddy(field);
    field->setAccessibleName(QString(title).remove(u'&'));
    m_grid->addWidget(label, 0, column);
    m_grid->addWidget(field, 1, column);
}

void FormatBar::addChoice(const QString &title, QComboBox *box, Change change)
{
    addField(title, box);
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(box, &QComboBox::activated, this, [this, change = std::move(change)] { m_changed(change); });
}

void FormatBar::display(const io::Import &result)
{
    const bool isWorkbook = !result.sheets.empty();
    for (QWidget *field : {m_sheet, m_encoding, m_separator}) {
        const bool applies = (field == m_sheet) == isWorkbook;
        field->setVisible(applies);
        m_grid->itemAt(m_grid->indexOf(field) - 1)->widget()->setVisible(applies);
    }
    choose(m_kind, result.table.kind);
    showTexts(m_sheet, result.sheets, result.sheet);
    showTexts(m_encoding, io::commonEncodings(), result.encoding);
    choose(m_separator, result.separator);
    const QSignalBlocker quiet(m_header);
    m_header->setValue(static_cast<int>(result.headerLine));
    choose(m_mark, result.decimalMark);
    choose(m_length, result.units.length);
    choose(m_weight, result.units.weight);
    choose(m_volume, result.units.volume);
}

} // namespace loadwright::ui
