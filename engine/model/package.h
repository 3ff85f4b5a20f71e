#pragma once

#include "engine/model/geometry.h"

#include <vector>

namespace loadwright {

/// The ways that a package may stand. Each stance may also turn about the vertical, unless `fixed`.
struct Rotation {
    bool fixed = false; ///< exactly as typed; the stances are then ignored
    bool upright = true;
    bool onSide = false; ///< width vertical
    bool onEnd = false;  ///< length vertical

    [[nodiscard]] static constexpr Rotation any() { return {false, true, true, true}; }
    [[nodiscard]] static constexpr Rotation none() { return {true, true, false, false}; }
    constexpr auto operator<=>(const Rotation &) const = default;
};

/// One row of the packages table, as typed. Amounts are per piece. Problem gives the values with defaults applied.
struct Package {
    std::string id{};
    std::string name{};
    std::optional<Count> quantity{}; ///< may be `unlimited`
    Mass weight{};
    std::optional<Volume> volume{};
    std::vector<Amount> uses{}; ///< by ProblemData::extraMeasures; a missing one is 0
    PerAxis<std::optional<Length>> size{};
    std::optional<Money> value{};
    bool required = false;
    Rotation rotation{};
    std::optional<Mass> maxLoad{}; ///< 0 is fragile: nothing anywhere above it
    std::optional<Pressure> maxPressure{};
    std::optional<int> stop{}; ///< 1 is unloaded first
    std::string group{};
    std::vector<std::string> apartFrom{}; ///< groups or package ids
    std::vector<std::string> onlyIn{};    ///< compartment ids
    std::vector<std::string> notIn{};
    std::string destination{};
    std::optional<Rate> demand{};
    std::optional<int> maxLayers{};  ///< the most pieces of this row that stand one on another
    std::optional<Share> friction{}; ///< on what is under it

    bool operator==(const Package &) const = default;
};

} // namespace loadwright
