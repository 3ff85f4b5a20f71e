#pragma once

#include "engine/model/problem.h"

#include <QColor>
#include <QString>

namespace loadwright::ui {

enum class Colouring : std::uint8_t { Row, Stop, Weight };
enum class DisplayUnits : std::uint8_t;

struct LegendEntry {
    QColor colour;
    QString text;
};

/// The fill of each package. It depends on the whole problem, so it is the same in every compartment.
class ColourScale {
public:
    ColourScale(const Problem &problem, Colouring colouring);

    [[nodiscard]] QColor colourOf(PackageIndex package) const;
    /// Empty when coloured by row: the packages table is that legend.
    [[nodiscard]] std::vector<LegendEntry> legend(DisplayUnits units) const;

private:
    Problem m_problem;
    Colouring m_colouring;
    std::vector<int> m_stops; ///< sorted and distinct
    bool m_someLackStop = false;
    double m_lightestKg = 0;
    double m_heaviestKg = 0;
};

} // namespace loadwright::ui
