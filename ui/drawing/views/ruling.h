#pragma once

#include "ui/drawing/display_units.h"

namespace loadwright::ui {

/// The spacing of a grid and its rulers: a round number of metres, millimetres, feet or inches.
class Ruling {
public:
    /// The finest ruling whose lines are at least `leastMm` apart, for a room of this length.
    Ruling(double leastMm, double roomMm, DisplayUnits units);

    /// The positions of the lines from `from` to `to`, all in mm.
    [[nodiscard]] std::vector<double> lines(double from, double to) const;
    /// The number alone, in unit().
    [[nodiscard]] QString label(double millimetres) const;
    [[nodiscard]] const QString &unit() const { return m_unit; }

private:
    double m_unitMm = 1;
    double m_stepMm = 1;
    QString m_unit;
};

} // namespace loadwright::ui
