// A method's row in the table of results, as plain values.
#pragma once

#include "ui/widgets/tones.h"

#include <optional>
#include <vector>

namespace loadwright::ui::charts {

struct Column {
    QString title{};
    bool numeric = false;
};

struct Cell {
    QString text{};
    std::optional<double> key{}; ///< to sort by, in place of the text
    QString toolTip{};
    std::optional<Tone> tone{};
    std::optional<double> progress{}; ///< 0 to 1, drawn as a bar behind the text
};

struct Result {
    std::vector<Cell> cells{}; ///< from the column after the method's name
    QString remark{};          ///< runs across the columns that are left
    bool best = false;
};

} // namespace loadwright::ui::charts
