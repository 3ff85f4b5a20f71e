// The words and units that the comparison's and the study's tables and charts share.
#pragma once

#include "engine/study/ranking.h"
#include "engine/study/statistics.h"
#include "ui/compare/charts/figure.h"
#include "ui/drawing/display_units.h"

#include <QCoreApplication>

namespace loadwright::ui::charts {

/// How the objective of a problem is shown.
struct ObjectiveUnit {
    QString title{};    ///< with its unit, for an axis
    QString brief{};    ///< for a column
    double perUnit = 1; ///< of the engine's units in one of those shown

    [[nodiscard]] double shown(const Objective &objective) const { return objective.toDouble() / perUnit; }
};

class Wording {
    Q_DECLARE_TR_FUNCTIONS(Wording)

public:
    using Format = std::function<QString(double)>;

    [[nodiscard]] static ObjectiveUnit objectiveUnit(const Problem &problem, DisplayUnits units);
    /// Such as "the proven optimum".
    [[nodiscard]] static QString reference(ReferenceKind kind);
    [[nodiscard]] static QString status(const Trial &trial);

    /// For an objective, in the unit shown.
    [[nodiscard]] static Format objectiveFormat(const ObjectiveUnit &unit);
    /// A share, as a percentage with three significant digits.
    [[nodiscard]] static QString share(double share);
    /// The mean, and the standard deviation where the values differ. Empty for no values.
    [[nodiscard]] static QString meanOf(const Spread &spread, const Format &format);
    /// The number of values, their mean, deviation and range.
    [[nodiscard]] static QString detailOf(const Spread &spread, const Format &format);
    /// A chart's row for the mean and range of the values, which are multiplied by `factor` for the axis.
    [[nodiscard]] static Row rowOf(const Owner &owner, const Spread &spread, const Format &format, double factor = 1);
};

/// The values that the rows' dots and whiskers reach.
[[nodiscard]] Scale::Values valuesOf(const std::vector<Row> &rows);

} // namespace loadwright::ui::charts
