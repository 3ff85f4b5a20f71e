#pragma once

#include "engine/model/problem.h"

#include <QColor>

#include <cmath>

namespace loadwright::ui {

/// The one colour of a package row, in every view and report. Black text is readable on it, and it stands out from a
/// light or a dark background. Neighbouring rows are a golden angle apart in hue.
[[nodiscard]] inline QColor packageColour(PackageIndex package)
{
    const double hue = std::fmod(0.58 + static_cast<double>(package) * 0.381966, 1.0);
    return QColor::fromHslF(static_cast<float>(hue), 0.58F, 0.62F + 0.06F * static_cast<float>(package % 3));
}

} // namespace loadwright::ui
