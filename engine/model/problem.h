#pragma once

#include "engine/model/errors.h"
#include "engine/model/package.h"
#include "engine/model/rule.h"
#include "engine/model/settings.h"
#include "engine/model/vehicle.h"

#include <memory>
#include <span>

namespace loadwright {

using PackageIndex = std::size_t;     ///< a row of the packages table
using CompartmentIndex = std::size_t; ///< a row of the compartments table
using MeasureIndex = std::size_t;     ///< weight, volume, then ProblemData::extraMeasures

inline constexpr MeasureIndex weightMeasure = 0;
inline constexpr MeasureIndex volumeMeasure = 1;

inline constexpr Count maxQuantity = 1'000'000'000;
inline constexpr Count maxPlacedPieces = 200'000;
/// Compartments in one plan: each is at least one row of the plan file.
inline constexpr Count maxLoads = 1'000'000;

/// Stands in for a package size that a flat layout does not need and the input lacks.
inline constexpr Length nominalSize = Length::whole(1);

/// The input, before validation.
struct ProblemData {
    std::vector<Package> packages{};
    std::vector<Compartment> compartments{};
    std::vector<std::string> extraMeasures{}; ///< the NAMEs of the `uses:NAME` and `max:NAME` columns
    Settings settings{};
};

class Separation;

/// A valid, finite loading problem. It never changes, is cheap to copy, and may be read from any thread.
/// No sum of amounts over the pieces that can be loaded overflows.
class Problem {
public:
    /// Fills in missing ids. Throws InvalidProblem with every fault.
    explicit Problem(ProblemData data);

    [[nodiscard]] const ProblemData &data() const;
    [[nodiscard]] const std::vector<Package> &packages() const;
    [[nodiscard]] const std::vector<Compartment> &compartments() const;
    [[nodiscard]] const Package &package(PackageIndex p) const { return packages()[p]; }
    [[nodiscard]] const Compartment &compartment(CompartmentIndex c) const { return compartments()[c]; }
    /// What a planner should know, such as rules that this layout does not check.
    [[nodiscard]] const std::vector<std::string> &warnings() const;

    [[nodiscard]] Goal goal() const;
    [[nodiscard]] Layout layout() const;
    [[nodiscard]] bool hasPositions() const { return layout() != Layout::None; }
    [[nodiscard]] Share support() const { return data().settings.support; }
    /// The rules that have a meaning under the layout, and that the tables or settings put to use.
    [[nodiscard]] RuleSet activeRules() const;

    /// May be `unlimited`.
    [[nodiscard]] Count quantity(PackageIndex p) const;
    /// A finite number of pieces that no best plan needs to pass; 0 when no compartment takes the package.
    [[nodiscard]] Count mostPieces(PackageIndex p) const;
    [[nodiscard]] Money value(PackageIndex p) const;
    /// Whether a plan that leaves any of it behind is partial.
    [[nodiscard]] bool mustLoad(PackageIndex p) const { return minimises(goal()) || package(p).required; }

    [[nodiscard]] std::size_t measureCount() const { return 2 + data().extraMeasures.size(); }
    [[nodiscard]] std::string_view measureName(MeasureIndex m) const;
    /// "kg", "m³", or empty.
    [[nodiscard]] static std::string_view measureUnit(MeasureIndex m);
    [[nodiscard]] Amount use(PackageIndex p, MeasureIndex m) const;
    /// The capacity that plans must keep. Empty when there is none, or it is switched off.
    [[nodiscard]] std::optional<Amount> limit(CompartmentIndex c, MeasureIndex m) const;
    /// The capacity in the table, switched off or not. Loading metres, `ldm`, default to those of the inside length.
    [[nodiscard]] std::optional<Amount> statedLimit(CompartmentIndex c, MeasureIndex m) const;
    /// Under `least-waste`, the measure whose unused capacity counts. Every compartment limits it.
    [[nodiscard]] MeasureIndex wasteMeasure() const;

    /// Where a length is the only size that both give, no layout checks it, so it bars the compartment instead.
    [[nodiscard]] bool isTooLong(PackageIndex p, CompartmentIndex c) const;
    /// Whether `only_in`, `not_in` and isTooLong() let the package travel there.
    [[nodiscard]] bool allows(PackageIndex p, CompartmentIndex c) const;
    /// Packages with the same number are allowed in the same compartments. 0 is anywhere.
    [[nodiscard]] std::uint32_t accessClass(PackageIndex p) const;
    /// Whether one piece goes into an empty one: it exists, is allowed, and has the capacity, the room and the door.
    [[nodiscard]] bool fits(PackageIndex p, CompartmentIndex c) const;
    /// At most this many pieces go into one, by each capacity and by space. May be `unlimited`; 0 unless it fits.
    [[nodiscard]] Count mostPiecesIn(PackageIndex p, CompartmentIndex c) const;
    [[nodiscard]] const Separation &separation() const;
    /// Packages with the same number are alike in the columns of every rule that is checked under the layout, apart
    /// from those given by mustLoad(), accessClass(), separation() and orientations(). The numbers rise with the cells.
    [[nodiscard]] std::uint32_t ruleClass(PackageIndex p) const;

    [[nodiscard]] const Vehicle &vehicleOf(CompartmentIndex c) const;
    [[nodiscard]] const CargoSpace &space(CompartmentIndex c) const;
    [[nodiscard]] Extent insideSize(CompartmentIndex c) const { return space(c).size; }
    /// The name of insideSize() in release 1.0.
    [[nodiscard]] Extent room(CompartmentIndex c) const { return insideSize(c); }
    /// With positions: the distinct sizes, as placed, that the rotation allows, sorted. A size that the input lacks
    /// is `nominalSize` and stays on its axis.
    [[nodiscard]] std::span<const Extent> orientations(PackageIndex p) const;
    [[nodiscard]] bool passesDoor(const Extent &size, CompartmentIndex c) const { return space(c).passesDoor(size); }
    [[nodiscard]] bool admits(const Extent &size, CompartmentIndex c) const { return space(c).admits(size); }

private:
    struct State;
    std::shared_ptr<const State> m_state;
};

} // namespace loadwright
