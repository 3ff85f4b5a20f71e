#include "engine/model/problem.h"

#include "engine/model/id_index.h"
#include "engine/model/problem_state.h"
#include "engine/model/space.h"
#include "engine/platform/memory.h"

#include <algorithm>
#include <map>

namespace loadwright {
namespace {

using StatedSizes = PerAxis<std::optional<Length>>;

std::optional<Volume> volumeOf(const std::optional<Volume> &stated, const StatedSizes &size)
{
    if (stated || !size.x || !size.y || !size.z)
        return stated;
    return *size.x * *size.y * *size.z;
}

Money valueOf(const Package &package, Layout layout)
{
    if (package.value)
        return *package.value;
    if (layout == Layout::Floor || layout == Layout::Side) {
        const Area area = *package.size.x * *(layout == Layout::Floor ? package.size.y : package.size.z);
        return Money::fromRaw(area.raw() * (decimalOne / Area::whole(1).raw()));
    }
    if (const Volume volume = volumeOf(package.volume, package.size).value_or(Volume()); !volume.isZero())
        return Money::fromRaw(volume.raw());
    return package.weight.isZero() ? Money::whole(1) : Money::fromRaw(package.weight.raw());
}

void appendOrientations(const Package &package, std::vector<Extent> &all)
{
    const auto first = static_cast<std::ptrdiff_t>(all.size());
    const StatedSizes &size = package.size;
    const auto add = [&](Axis along, Axis across, Axis up) {
        if ((size.y || across == Axis::Y) && (size.z || up == Axis::Z))
            all.push_back({*size[along], size[across].value_or(nominalSize), size[up].value_or(nominalSize)});
    };
    const auto stance = [&](bool allowed, Axis a, Axis b, Axis up) {
        if (allowed && !package.rotation.fixed) {
            add(a, b, up);
            add(b, a, up);
        }
    };
    if (package.rotation.fixed)
        add(Axis::X, Axis::Y, Axis::Z);
    stance(package.rotation.upright, Axis::X, Axis::Y, Axis::Z);
    stance(package.rotation.onSide, Axis::X, Axis::Z, Axis::Y);
    stance(package.rotation.onEnd, Axis::Y, Axis::Z, Axis::X);
    std::sort(all.begin() + first, all.end());
    all.erase(std::unique(all.begin() + first, all.end()), all.end());
}

} // namespace

void Problem::State::applyDefaults()
{
    reserveLarge(values, data.packages.size());
    reserveLarge(uses, data.packages.size() * (2 + data.extraMeasures.size()));
    reserveLarge(quantities, data.packages.size());
    for (const Package &package : data.packages) {
        values.push_back(valueOf(package, layout));
        quantities.push_back(package.quantity.value_or(goal == Goal::Replenishment ? unlimited : 1));
        uses.push_back(asAmount(package.weight));
        uses.push_back(asAmount(volumeOf(package.volume, package.size).value_or(Volume())));
        for (std::size_t m = 0; m < data.extraMeasures.size(); ++m)
            uses.push_back(m < package.uses.size() ? package.uses[m] : Amount());
    }
}

void Problem::State::classifyAccess(const Problem &problem)
{
    const IdIndex index = indexOf(data.compartments);
    const auto rowsOf = [&](const std::vector<std::string> &ids) {
        std::vector<CompartmentIndex> rows(ids.size());
        std::transform(ids.begin(), ids.end(), rows.begin(), [&](const std::string &id) { return *index.find(id); });
        std::sort(rows.begin(), rows.end());
        return rows;
    };

    std::map<Access, std::uint32_t> known;
    reserveLarge(accessClassOf, data.packages.size());
    std::optional<Length> shortest;
    for (const Compartment &row : data.compartments)
        shortest =
            row.size.x && layout == Layout::None ? std::min(shortest.value_or(*row.size.x), *row.size.x) : shortest;
    for (PackageIndex p = 0; p < data.packages.size(); ++p) {
        const Package &package = data.packages[p];
        std::vector<CompartmentIndex> barred = rowsOf(package.notIn);
        for (CompartmentIndex c = 0; shortest && package.size.x > shortest && c < data.compartments.size(); ++c) {
            if (problem.isTooLong(p, c))
                barred.insert(std::ranges::lower_bound(barred, c), c);
        }
        if (package.onlyIn.empty() && barred.empty()) {
            accessClassOf.push_back(0);
            continue;
        }
        const auto [entry, isNew] = known.try_emplace({rowsOf(package.onlyIn), std::move(barred)},
                                                      static_cast<std::uint32_t>(accessClasses.size()));
        if (isNew)
            accessClasses.push_back(entry->first);
        accessClassOf.push_back(entry->second);
    }
}

void Problem::State::listOrientations()
{
    if (layout == Layout::None)
        return;
    firstOrientation.assign(data.packages.size() + 1, 0);
    std::vector<ValidationError> faults;
    for (PackageIndex p = 0; p < data.packages.size(); ++p) {
        appendOrientations(data.packages[p], orientations);
        firstOrientation[p + 1] = orientations.size();
        if (firstOrientation[p + 1] == firstOrientation[p])
            faults.push_back({TableKind::Packages, p, "rotation", "needs all three sizes to stand that way"});
    }
    if (!faults.empty())
        throw InvalidProblem(std::move(faults));
}

void Problem::State::deriveVehicles()
{
    Extent largest;
    for (const Extent &size : orientations) {
        for (const Axis axis : allAxes)
            largest[axis] = std::max(largest[axis], size[axis]);
    }
    for (const Compartment &row : data.compartments) {
        CargoSpace &space = spaces.emplace_back(CargoSpace{.doorWidth = row.doorWidth, .doorHeight = row.doorHeight});
        for (const Axis axis : allAxes) {
            space.size[axis] = row.size[axis].value_or(largest[axis]);
            space.isMeasured[axis] = row.size[axis].has_value();
            space.envelope[axis] = row.size[axis] ? row.envelope[axis] : Envelope();
        }
        Vehicle &vehicle = vehicles.emplace_back(Vehicle{row.count, row.cost});
        if (row.frontAxle) {
            const double front = row.frontAxle->toDouble();
            const double rear = row.rearAxle->toDouble();
            vehicle.axles = {{*row.frontAxle, row.maxFront, rear, front - rear},
                             {*row.rearAxle, row.maxRear, front, rear - front}};
        }
    }
}

namespace {

/// Volume where every compartment limits it, else weight, else the first further measure.
MeasureIndex chooseWasteMeasure(const Problem &problem)
{
    for (MeasureIndex order = 0; order < problem.measureCount(); ++order) {
        const MeasureIndex m = order == 0 ? volumeMeasure : order == 1 ? weightMeasure : order;
        bool limited = true;
        for (CompartmentIndex c = 0; c < problem.compartments().size(); ++c)
            limited = limited && problem.limit(c, m);
        if (limited)
            return m;
    }
    throw InvalidProblem({{TableKind::Compartments,
                           {},
                           {},
                           "the goal least-waste needs max_volume, or else max_weight, for every vehicle"}});
}

} // namespace

void Problem::State::derive(const Problem &problem)
{
    applyDefaults();
    const std::vector<std::string> &off = data.settings.limitsOff;
    for (MeasureIndex m = 0; m < problem.measureCount(); ++m)
        limitOff.push_back(std::find(off.begin(), off.end(), problem.measureName(m)) != off.end());
    if (goal == Goal::LeastWaste)
        wasteMeasure = chooseWasteMeasure(problem);
    classifyAccess(problem);
    listOrientations();
    deriveVehicles();
    separation = Separation(data.packages);
    mostPieces = boundPieces(problem);
}

const ProblemData &Problem::data() const { return m_state->data; }
const std::vector<Package> &Problem::packages() const { return m_state->data.packages; }
const std::vector<Compartment> &Problem::compartments() const { return m_state->data.compartments; }
const std::vector<std::string> &Problem::warnings() const { return m_state->warnings; }
Goal Problem::goal() const { return m_state->goal; }
Layout Problem::layout() const { return m_state->layout; }
RuleSet Problem::activeRules() const { return m_state->activeRules; }
Count Problem::mostPieces(PackageIndex p) const { return m_state->mostPieces[p]; }
Money Problem::value(PackageIndex p) const { return m_state->values[p]; }
MeasureIndex Problem::wasteMeasure() const { return m_state->wasteMeasure; }
std::uint32_t Problem::accessClass(PackageIndex p) const { return m_state->accessClassOf[p]; }
const Separation &Problem::separation() const { return m_state->separation; }
const Vehicle &Problem::vehicleOf(CompartmentIndex c) const { return m_state->vehicles[c]; }
const CargoSpace &Problem::space(CompartmentIndex c) const { return m_state->spaces[c]; }
Count Problem::quantity(PackageIndex p) const { return m_state->quantities[p]; }

std::uint32_t Problem::ruleClass(PackageIndex p) const
{
    return m_state->ruleClassOf.empty() ? 0 : m_state->ruleClassOf[p];
}

std::string_view Problem::measureName(MeasureIndex m) const
{
    if (m > volumeMeasure)
        return data().extraMeasures[m - 2];
    return m == weightMeasure ? "weight" : "volume";
}

std::string_view Problem::measureUnit(MeasureIndex m)
{
    return m == weightMeasure ? "kg" : m == volumeMeasure ? "m³" : "";
}

Amount Problem::use(PackageIndex p, MeasureIndex m) const { return m_state->uses[p * measureCount() + m]; }

std::optional<Amount> Problem::statedLimit(CompartmentIndex c, MeasureIndex m) const
{
    const Compartment &row = compartment(c);
    const auto asLimit = [](const auto &limit) { return limit ? std::optional(asAmount(*limit)) : std::nullopt; };
    if (m == weightMeasure)
        return asLimit(row.maxWeight);
    if (m == volumeMeasure)
        return asLimit(volumeOf(row.maxVolume, row.size));
    if (m - 2 < row.maxUses.size() && row.maxUses[m - 2])
        return row.maxUses[m - 2];
    if (measureName(m) != "ldm" || !row.size.x)
        return std::nullopt;
    // A loading metre is a metre of a trailer's floor, which is 2.4 m wide; a van's metre holds less.
    const Length trailerWidth = Length::whole(2400);
    const Length width = row.size.y < Length::whole(2300) ? row.size.y.value_or(trailerWidth) : trailerWidth;
    const Int128 micrometres = Int128{row.size.x->raw()} * width.raw() / trailerWidth.raw();
    return Amount::fromRaw(micrometres * (decimalOne / 1'000'000));
}

std::optional<Amount> Problem::limit(CompartmentIndex c, MeasureIndex m) const
{
    return m_state->limitOff[m] ? std::nullopt : statedLimit(c, m);
}

bool Problem::allows(PackageIndex p, CompartmentIndex c) const
{
    const State::Access &access = m_state->accessClasses[accessClass(p)];
    return (access.onlyIn.empty() || std::binary_search(access.onlyIn.begin(), access.onlyIn.end(), c))
           && !std::binary_search(access.notIn.begin(), access.notIn.end(), c);
}

bool Problem::isTooLong(PackageIndex p, CompartmentIndex c) const
{
    const auto &piece = package(p).size;
    const auto &inside = compartment(c).size;
    return !hasPositions() && inside.x && !(piece.y && inside.y) && !(piece.z && inside.z)
           && piece.x > std::max(inside.x, inside.y);
}

bool Problem::fits(PackageIndex p, CompartmentIndex c) const
{
    if (vehicleOf(c).count == 0 || !allows(p, c))
        return false;
    for (MeasureIndex m = 0; m < measureCount(); ++m) {
        if (const std::optional<Amount> most = limit(c, m); most && use(p, m) > *most)
            return false;
    }
    const std::span<const Extent> sizes = orientations(p);
    return !hasPositions()
           || std::any_of(sizes.begin(), sizes.end(), [&](const Extent &size) { return admits(size, c); });
}

Count Problem::mostPiecesIn(PackageIndex p, CompartmentIndex c) const
{
    if (!fits(p, c))
        return 0;
    Int128 most = unlimited;
    for (MeasureIndex m = 0; m < measureCount(); ++m) {
        if (const std::optional<Amount> capacity = limit(c, m); capacity && !use(p, m).isZero())
            most = std::min(most, capacity->raw() / use(p, m).raw());
    }
    if (hasPositions()) {
        Int128 bySpace = 0;
        for (const Extent &size : orientations(p)) {
            if (admits(size, c))
                bySpace = std::max(bySpace, spaceOf(insideSize(c), layout()) / spaceOf(size, layout()));
        }
        most = std::min(most, bySpace);
    }
    return static_cast<Count>(most);
}

std::span<const Extent> Problem::orientations(PackageIndex p) const
{
    if (!hasPositions())
        return {};
    const std::vector<std::size_t> &first = m_state->firstOrientation;
    return std::span(m_state->orientations).subspan(first[p], first[p + 1] - first[p]);
}

} // namespace loadwright
