// A problem with one compartment under `floor` or `side`, as rectangles on a sheet.
#pragma once

#include "engine/model/objective.h"
#include "engine/model/plan.h"
#include "engine/placement/planar/sheet.h"

namespace loadwright::planar {

/// One way to place one package. The tiles of a pattern name these by their `shape`.
struct Stance {
    PackageIndex package = 0;
    Extent extent{};
    Shape shape{};          ///< its worth is the package's value in steps, rounded up
    ShapeIndex outline = 0; ///< the stance of most worth with the same sizes on the sheet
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
    /// Its shapes are the distinct outlines, which are also the first stances.
    [[nodiscard]] const Sheet &sheet() const { return m_sheet; }
    [[nodiscard]] const std::vector<Stance> &stances() const { return m_stances; }
    [[nodiscard]] std::span<const ShapeIndex> stancesOf(PackageIndex p) const { return m_stancesOf[p]; }
    /// No load holds more pieces of the package.
    [[nodiscard]] Count supply(PackageIndex p) const { return m_supply[p]; }
    [[nodiscard]] const BindingRules &rules() const { return m_rules; }
    /// Whether some stance may be unable to carry some other.
    [[nodiscard]] bool limitsStacking() const;

    [[nodiscard]] Axis axisOf(Direction direction) const;
    [[nodiscard]] Box boxOf(const Tile &tile) const;
    [[nodiscard]] Load loadOf(const Pattern &pattern) const;
    [[nodiscard]] double weightKg(const Stance &stance) const;
    /// What it adds to the pressure on those below, in kg/m².
    [[nodiscard]] double pressureOf(const Stance &stance) const;
    /// The goal's objective is no better for a load of this worth. Empty for the goals that load everything.
    [[nodiscard]] std::optional<Objective> objectiveBound(Worth worth) const;

private:
    void collectStances();
    void measureStances();
    void groupByOutline();
    void findBindingRules();

    Problem m_problem;
    CompartmentIndex m_compartment = 0;
    Sheet m_sheet;
    std::vector<Stance> m_stances;
    std::vector<std::vector<ShapeIndex>> m_stancesOf;
    std::vector<Count> m_supply;
    std::array<Length, 2> m_step{}; ///< of a Span, by Direction
    Money m_valueStep{};
    BindingRules m_rules;
};

} // namespace loadwright::planar
