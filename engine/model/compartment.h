#pragma once

#include "engine/model/geometry.h"

#include <vector>

namespace loadwright {

/// Where the load's centre of gravity may lie along one axis, in percent of the inside size.
struct Envelope {
    Percent min = Percent::whole(0);
    Percent max = Percent::whole(100);

    [[nodiscard]] bool isLimited() const { return *this != Envelope{}; }
    bool operator==(const Envelope &) const = default;
};

/// One row of the compartments table, as typed: a type of which there are `count`.
struct Compartment {
    std::string id{};
    std::string name{};
    Count count = 1; ///< may be `unlimited`
    Money cost = Money::whole(1);
    std::optional<Mass> maxWeight{};
    std::optional<Volume> maxVolume{};
    std::vector<std::optional<Amount>> maxUses{}; ///< by ProblemData::extraMeasures; a missing one is no limit
    PerAxis<std::optional<Length>> size{};
    std::optional<Length> doorWidth{};
    std::optional<Length> doorHeight{};
    PerAxis<Envelope> envelope{};
    std::optional<Length> frontAxle{}; ///< x of the support; may be negative
    std::optional<Length> rearAxle{};
    std::optional<Mass> maxFront{};
    std::optional<Mass> maxRear{};
    std::optional<Mass> frontWall{}; ///< the push that it takes; 0 for none, as of a curtain
    std::optional<Mass> sideWall{};
    std::optional<Mass> rearWall{};

    bool operator==(const Compartment &) const = default;
};

} // namespace loadwright
