// What a Problem holds. Its constructor is in engine/rules/core, as it needs the rules' entries.
#pragma once

#include "engine/model/separation.h"

namespace loadwright {

struct Problem::State {
    /// `only_in` and `not_in`, as sorted rows of the compartments table.
    struct Access {
        std::vector<CompartmentIndex> onlyIn;
        std::vector<CompartmentIndex> notIn;
        auto operator<=>(const Access &) const = default;
    };

    ProblemData data;
    Goal goal = Goal::LeastCost;
    Layout layout = Layout::None;
    RuleSet activeRules;
    std::vector<std::string> warnings;

    // By package, apart from the rows, so that a pass over a million of them stays in the cache.
    std::vector<Money> values;
    std::vector<Amount> uses; ///< and then by measure
    std::vector<Count> quantities;
    std::vector<Count> mostPieces;
    std::vector<bool> limitOff; ///< by measure
    MeasureIndex wasteMeasure = weightMeasure;

    std::vector<Access> accessClasses{Access{}};
    std::vector<std::uint32_t> accessClassOf;
    Separation separation;
    std::vector<std::uint32_t> ruleClassOf; ///< empty when all are 0

    std::vector<Extent> orientations;          ///< grouped by package
    std::vector<std::size_t> firstOrientation; ///< with positions: by package, and one past the end

    std::vector<CargoSpace> spaces; ///< by compartment
    std::vector<Vehicle> vehicles;

    /// Works out all that no rule's entry has a part in, from valid data. `problem` has this state.
    void derive(const Problem &problem);

private:
    void applyDefaults();
    void classifyAccess(const Problem &problem);
    void listOrientations();
    void deriveVehicles();
};

/// Problem::mostPieces for every row. Throws InvalidProblem where there is no finite answer, a limit is passed, or a
/// sum could overflow. Uses every part of the problem but mostPieces() itself.
[[nodiscard]] std::vector<Count> boundPieces(const Problem &problem);

} // namespace loadwright
