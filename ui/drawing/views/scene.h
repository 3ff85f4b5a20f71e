// One compartment as it is drawn: plain boxes in mm, with the checker's findings on them. The flat views and the 3D
// view paint it, on the screen and on paper alike.
#pragma once

#include "engine/solve/solution.h"
#include "ui/drawing/colouring.h"
#include "ui/drawing/display_units.h"

namespace loadwright::ui {

struct Theme;

/// In mm.
using Point3 = PerAxis<double>;

struct Bounds {
    Point3 low;
    Point3 high;

    [[nodiscard]] double size(Axis axis) const { return high[axis] - low[axis]; }
    [[nodiscard]] double centre(Axis axis) const { return (low[axis] + high[axis]) / 2; }
};

enum class Emphasis : std::uint8_t { Normal, Strong, Faded };

struct Piece {
    std::size_t item = 0; ///< in the load's items
    Bounds bounds{};
    QColor colour{};
    QString label{};
    QString shortLabel{}; ///< for where the label does not fit
    Emphasis emphasis = Emphasis::Normal;
    bool offends = false;
    bool pinned = false;
    bool fragile = false;

    [[nodiscard]] QColor fill(const Theme &theme) const;
};

struct AxleMark {
    double x = 0;
    QString text{}; ///< its load against its limit
    bool overloaded = false;
};

struct Scene {
    Bounds room{};
    Bounds extent{}; ///< the room and whatever sticks out of it
    /// False along an axis for which a flat layout's input gives no sizes; those drawn there are stand-ins.
    PerAxis<bool> measured{true, true, true};
    std::vector<Piece> pieces{};     ///< those on show
    std::optional<Piece> selected{}; ///< on show or not
    std::optional<Point3> centreOfGravity{};
    std::optional<Bounds> envelope{};
    bool balanced = true;
    bool stale = false;                        ///< the input has changed since the plan was judged
    std::vector<AxleMark> axles{};             ///< none, or front and rear
    std::optional<Bounds> door{};              ///< the opening, where it is limited
    std::vector<std::vector<Point3>> straps{}; ///< each from the floor's left edge over the load to its right
    std::vector<Bounds> voids{};
    std::vector<LegendEntry> legend{};
    DisplayUnits units = DisplayUnits::Metric;
};

struct SceneOptions {
    Colouring colouring = Colouring::Row;
    DisplayUnits units = DisplayUnits::Metric;
    std::optional<Length> topLayer{};      ///< pieces that stand higher are peeled off
    std::optional<int> lastStep{};         ///< later pieces are not loaded yet
    std::optional<PackageIndex> package{}; ///< its pieces stand out, unless one piece is selected
    std::optional<std::size_t> selected{}; ///< in the load's items
    bool stale = false;                    ///< no limit is then shown as kept
    bool dragging = false;                 ///< the selected piece stays on show wherever it goes
};

/// For a solution with positions.
[[nodiscard]] Scene sceneOf(const Solution &solution, std::size_t load, const SceneOptions &options = {});
[[nodiscard]] Scene emptyScene(const Problem &problem, CompartmentIndex compartment, DisplayUnits units);

} // namespace loadwright::ui
