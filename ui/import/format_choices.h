// The lists that import and export share. Read and set them with ui/widgets/combo_values.h.
#pragma once

#include "engine/io/units.h"

#include <QComboBox>

namespace loadwright::ui {

[[nodiscard]] QComboBox *separatorBox(QWidget *parent);
[[nodiscard]] QComboBox *decimalMarkBox(QWidget *parent);
[[nodiscard]] QComboBox *unitBox(io::CellKind kind, QWidget *parent);
void listUnits(QComboBox *box, io::CellKind kind);

} // namespace loadwright::ui
