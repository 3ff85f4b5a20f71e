#pragma once

#include "engine/model/problem.h"

#include <QRect>
#include <QString>

class QFont;
class QPainter;
class QPalette;

namespace loadwright::ui {

/// How much of one capacity a load takes, cut into its packages.
struct FillBar {
    struct Segment {
        PackageIndex package = 0;
        double end = 0; ///< the amount up to and with this package
    };

    QString caption{};               ///< the amounts, with their unit
    std::vector<Segment> segments{}; ///< sorted by package
    std::optional<double> share{};   ///< of the capacity; empty where there is none
    bool over = false;               ///< past a limit that applies
    bool binds = false;              ///< the fullest of its compartment's limits

    /// Draws the caption, the bar and the percentage into a cell, and outlines the selected package.
    void paint(QPainter &painter, const QRect &cell, const QPalette &palette, const QFont &font,
               std::optional<PackageIndex> selected) const;
    [[nodiscard]] std::optional<PackageIndex> packageAt(const QRect &cell, const QFont &font, QPoint point) const;
};

} // namespace loadwright::ui
