// The lists that import and export share. An item's data is its value as an int.
#pragma once

#include "engine/io/units.h"

#include <QComboBox>

namespace loadwright::ui {

[[nodiscard]] QComboBox *separatorBox(QWidget *parent);
[[nodiscard]] QComboBox *decimalMarkBox(QWidget *parent);
[[nodiscard]] QComboBox *unitBox(io::CellKind kind, QWidget *parent);
void listUnits(QComboBox *box, io::CellKind kind);

template <class Value>
[[nodiscard]] Value chosenIn(const QComboBox *box)
{
    return static_cast<Value>(box->currentData().toInt());
}

template <class Value>
void choose(QComboBox *box, Value value)
{
    box->setCurrentIndex(box->findData(static_cast<int>(value)));
}

} // namespace loadwright::ui
