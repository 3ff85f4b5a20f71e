#pragma once

#include <QColor>

class QPalette;

namespace loadwright::ui {

/// The colours that drawings use, apart from those of the packages.
struct Theme {
    QColor background;
    QColor text;
    QColor faint; ///< secondary text
    QColor floor; ///< the inside of a compartment
    QColor grid;
    QColor wall;
    QColor accent; ///< the selection
    QColor good;
    QColor caution;
    QColor bad;

    [[nodiscard]] static Theme of(const QPalette &palette);
    [[nodiscard]] static Theme paper();
};

/// `from`, moved this share of the way to `to`.
[[nodiscard]] QColor blend(const QColor &from, const QColor &to, double share);
/// Near-black or white, whichever reads better on the fill.
[[nodiscard]] QColor inkOn(const QColor &fill);

} // namespace loadwright::ui
