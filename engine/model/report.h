// What the checker finds.
#pragma once

#include "engine/model/message.h"
#include "engine/model/score.h"

namespace loadwright {

struct Violation {
    Rule rule = Rule::Count;
    std::optional<std::size_t> load{};    ///< in Plan::loads
    std::vector<std::size_t> items{};     ///< in that load's items, the offender first; empty for the load as a whole
    std::vector<PackageIndex> packages{}; ///< the rows concerned
    std::string message{};                ///< names the compartment, the packages and the amounts
    Message wording{};                    ///< the same, with typed amounts
};

/// One that lies in no one load.
[[nodiscard]] Violation planViolation(Rule rule, std::vector<PackageIndex> packages, const Message &wording);

/// Something that breaks no rule but needs a planner's eye.
struct Warning {
    std::optional<std::size_t> load{};
    std::vector<std::size_t> items{};
    std::string message{};
    Message wording{}; ///< the same, with typed amounts
};

struct PieceFigures {
    double supportShare = 1;
    double carriedKg = 0;
    double pressureKgPerM2 = 0; ///< the most at any point of its top; 0 unless the load holds a `max_pressure`
};

struct AxleLoads {
    double frontKg = 0;
    double rearKg = 0;
};

/// How a load, or all the loads of a plan, will ride and load. It breaks no rule. Less is better, in this order.
struct Handling {
    Count toppling = 0;     ///< pieces of a stack that stands free too high for its base
    Count outOfReach = 0;   ///< pieces that go in more than 1 m behind an earlier piece in their lane
    Count adrift = 0;       ///< loads that start more than 150 mm from the front wall
    Count heavyStacked = 0; ///< pieces over 100 kg that stand on another
    Count fetches = 0;      ///< runs of one package in the loading order
    Count rows = 0;         ///< packages on board, counted once in each load

    [[nodiscard]] double fetchesPerRow() const;
    Handling &operator+=(const Handling &other);
    auto operator<=>(const Handling &) const = default;
};

struct PlacementFigures {
    std::optional<PerAxis<double>> centreOfGravityMm{}; ///< empty for a weightless load
    std::optional<AxleLoads> axles{};                   ///< empty where the compartment gives no axles
    Area floorArea{};                                   ///< under the pieces that stand on the floor
    double leastSupportShare = 1;
    std::optional<double> worstLoadShare{};     ///< most carried ÷ `max_load`, over the pieces with a positive one
    std::optional<double> worstPressureShare{}; ///< the same for `max_pressure`
    std::vector<PieceFigures> pieces{};         ///< by item
    Handling handling{};

    /// Floor area ÷ 2.4 m.
    [[nodiscard]] double loadingMetres() const { return floorArea.toDouble() / 2.4; }
};

struct LoadFigures {
    Count pieces = 0;
    Money value{};
    std::vector<Amount> used{}; ///< by measure
    std::optional<PlacementFigures> placement{};
    bool safe = true;   ///< it breaks no rule
    bool stable = true; ///< it keeps support, tipping, carried load, pressure, balance and axles

    /// That breaks no rule.
    [[nodiscard]] bool mayTopple() const { return placement && placement->handling.toppling > 0; }
};

struct Report {
    std::vector<Violation> violations{};
    std::vector<Warning> warnings{};
    std::vector<LoadFigures> loads{}; ///< by Plan::loads
    Score score{};
    Count piecesLoaded = 0;
    Count piecesLeft = 0; ///< of the finite quantities
    Mass weight{};
    std::optional<Handling> handling{}; ///< of all the loads; with positions only

    [[nodiscard]] bool isValid() const { return violations.empty(); }
    /// It may leave something required behind, but breaks no other rule.
    [[nodiscard]] bool isSafe() const;
};

} // namespace loadwright
