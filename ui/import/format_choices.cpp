#include "ui/import/format_choices.h"

#include "ui/tables/column_titles.h"

#include <QCoreApplication>

namespace loadwright::ui {

QComboBox *separatorBox(QWidget *parent)
{
    auto *box = new QComboBox(parent);
    box->setObjectName(QStringLiteral("separator"));
    box->addItem(QCoreApplication::translate("Formats", "Comma"), int{','});
    box->addItem(QCoreApplication::translate("Formats", "Semicolon"), int{';'});
    box->addItem(QCoreApplication::translate("Formats", "Tab"), int{'\t'});
    box->addItem(QCoreApplication::translate("Formats", "Bar"), int{'|'});
    return box;
}

QComboBox *decimalMarkBox(QWidget *parent)
{
    auto *box = new QComboBox(parent);
    box->setObjectName(QStringLiteral("decimalMark"));
    box->addItem(QCoreApplication::translate("Formats", "Point: 412.5"), static_cast<int>(io::DecimalMark::Point));
    box->addItem(QCoreApplication::translate("Formats", "Comma: 412,5"), static_cast<int>(io::DecimalMark::Comma));
    return box;
}

QComboBox *unitBox(io::CellKind kind, QWidget *parent)
{
    auto *box = new QComboBox(parent);
    listUnits(box, kind);
    return box;
}

void listUnits(QComboBox *box, io::CellKind kind)
{
    box->clear();
    for (const io::Unit unit : io::unitsOf(kind))
        box->addItem(unitText(unit), static_cast<int>(unit));
}

} // namespace loadwright::ui
