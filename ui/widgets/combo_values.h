// For a combo box whose items hold their value, such as an enum's, as an int.
#pragma once

#include <QComboBox>

namespace loadwright::ui {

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
