#pragma once

#include <QPointF>

namespace loadwright::ui {

/// How a view departs from showing the whole compartment, centred.
struct Camera {
    double zoom = 1;
    QPointF pan{};     ///< in the painter's units
    double yaw = 32;   ///< 3D only, in degrees: 0 looks at the left wall, 90 in at the door
    double pitch = 24; ///< 3D only, in degrees: 0 is level, 90 from above
};

} // namespace loadwright::ui
