// A problem with one compartment under `floor` or `side`, as rectangles on a sheet.
#pragma once

#include "engine/guards/core/limits.h"
#include "engine/model/objective.h"
#include "engine/model/plan.h"
#include "engine/placement/planar/sheet.h"

namespace loadwright::planar {

/// One way to place one package. The tiles of a pattern name these by their `type`.
struct FlatOrientation {
    PackageIndex package = 0;
    Extent extent{};
    TileType type{};           ///< its profit is the package's value in steps, rounded up
    TileTypeIndex outline = 0; ///< the orientation of most profit with the same sizes on the sheet
};

/// The rules beyond geometry and capacity that some arrangement might break.
struct BindingRules {
    bool support = false;
    bool pressure = false;
    bool carriedLoad = false;
    bool balance = false; ///< an envelope or an axle limit
    bool stops = false;

    [[nodiscard]] bool bearing() const { return pressure || carriedLoad; }
    [[nodiscard]] bool any() const { return support || bearing() || balance || stops; }
};

class FlatProblem {
public:
    /// Why the problem cannot be seen as one sheet, or nothing.
    [[nodiscard]] static std::optional<std::string> objection(const Problem &problem);

    /// There must be no objection.
    explicit FlatProblem(Problem problem);

    [[nodiscard]] const Problem &problem() const { return m_problem; }
    [[nodiscard]] CompartmentIndex compartment() const { return m_compartment; }
    /// Its tile types are the distinct outlines, which are also the first orientations.
    [[nodiscard]] const Sheet &sheet() const { return m_sheet; }
    [[nodiscard]] const std::vector<FlatOrientation> &orientations() const { return m_orientations; }
    [[nodiscard]] std::span<const TileTypeIndex> orientationsOf(PackageIndex p) const { return m_orientationsOf[p]; }
    /// No load holds more pieces of the package.
    [[nodiscard]] Count supply(PackageIndex p) const { return m_supply[p]; }
    [[nodiscard]] const BindingRules &rules() const { return m_rules; }
    /// Whether some orientation may be unable to carry some other.
    [[nodiscard]] bool limitsStacking() const;

    [[nodiscard]] Axis axisOf(Direction direction) const;
    [[nodiscard]] Box boxOf(const Tile &tile) const;
    [[nodiscard]] Load loadOf(const Pattern &pattern) const;
    [[nodiscard]] double weightKg(const FlatOrientation &orientation) const;
    /// What it adds to the pressure on those below, in kg/m².
    [[nodiscard]] double pressureOf(const FlatOrientation &orientation) const;
    /// The goal's objective is no better for a load of this profit. Empty for the goals that load everything.
    [[nodiscard]] std::optional<Objective> objectiveBound(TileProfit profit) const;

private:
    void collectOrientations();
    void measureOrientations();
    void groupByOutline();
    void findBindingRules();

    Problem m_problem;
    CompartmentIndex m_compartment = 0;
    Sheet m_sheet;
    std::vector<FlatOrientation> m_orientations;
    std::vector<std::vector<TileTypeIndex>> m_orientationsOf;
    std::vector<Count> m_supply;
    std::array<Length, 2> m_step{}; ///< of a Span, by Direction
    Money m_valueStep{};
    BindingRules m_rules;
};

} // namespace loadwright::planar
