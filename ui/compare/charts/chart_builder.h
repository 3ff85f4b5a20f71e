// The one place that uses Qt Charts. A series that stands for a method has the method's name as its object name.
#pragma once

#include "ui/compare/charts/figure.h"

#include <memory>

class QFont;
class QGraphicsWidget;
class QPalette;

namespace loadwright::ui::charts {

/// A QChart for a space of this width, in which long names are shortened.
[[nodiscard]] std::unique_ptr<QGraphicsWidget> buildChart(const Chart &chart, const QPalette &palette,
                                                          const QFont &font, double width);

} // namespace loadwright::ui::charts
