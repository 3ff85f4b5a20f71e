// The small texts that the drawings, the Placement view and the loading sheet share.
#pragma once

#include "engine/model/plan.h"
#include "ui/drawing/display_units.h"

#include <QCoreApplication>

namespace loadwright::ui {

/// The translation context of ui/drawing, which has no QObject.
class Words {
    Q_DECLARE_TR_FUNCTIONS(Words)

public:
    /// A user's or the engine's text on one line, and cut short where it is longer than any message.
    [[nodiscard]] static QString line(std::string_view text);
    /// Its name, or else its id.
    [[nodiscard]] static QString name(const Package &package);
    /// Its id, with its name where that differs.
    [[nodiscard]] static QString fullName(const Package &package);
    [[nodiscard]] static QString number(Count count);
    [[nodiscard]] static QString decimal(double number, int decimals);
    [[nodiscard]] static QString pieces(Count count);
    /// Whole percent, but "0%" and "100%" only for shares that are exactly so.
    [[nodiscard]] static QString percent(double share);
    /// Amounts joined with their unit once: "7,200 / 8,000 kg".
    [[nodiscard]] static QString joined(const QStringList &amounts, const QString &separator);
    [[nodiscard]] static QString outOf(const QString &amount, const QString &limit);
    /// "1,200 × 800 × 950 mm", without the sizes that the package lacks.
    [[nodiscard]] static QString size(const Package &package, const Extent &placed, DisplayUnits units);
    /// Along the vehicle: "2.4 m".
    [[nodiscard]] static QString distance(Length length, DisplayUnits units);
    /// Across and up: "400 mm from the left, on the floor".
    [[nodiscard]] static QString place(const PerAxis<Length> &corner, DisplayUnits units);
    [[nodiscard]] static QString measure(const Problem &problem, MeasureIndex measure);
};

} // namespace loadwright::ui
