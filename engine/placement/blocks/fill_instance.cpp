#include "engine/placement/blocks/fill_instance.h"

#include "engine/placement/balance/balance_limits.h"
#include "engine/search/random.h"

#include <cmath>
#include <map>
#include <numeric>
#include <set>

namespace loadwright::blocks {
namespace {

/// An offer with all that the rules read of it, but for separation.
struct Row {
    struct Traits {
        std::vector<Extent> extents;
        double worth = 0;
        Mass weight;
        std::optional<Mass> maxLoad;
        std::optional<Pressure> maxPressure;
        std::optional<int> stop;
        std::vector<Amount> uses;
        auto operator<=>(const Traits &) const = default;
    };

    Traits traits;
    Offer offer;
};

/// What the fixed items leave of each limit that the offers could pass.
std::map<MeasureIndex, Amount> bindingLimits(const Problem &problem, const FillRequest &request)
{
    std::map<MeasureIndex, Amount> limits;
    for (MeasureIndex m = 0; m < problem.measureCount(); ++m) {
        std::optional<Amount> limit = placement::limitWithAxles(problem, request.compartment, m);
        if (!limit)
            continue;
        for (const Item &item : request.fixed)
            *limit -= problem.use(item.package, m);
        const double roomVolume = volumeOf(problem.room(request.compartment)).toDouble();
        double offered = 0;
        bool withinBoxes = m == volumeMeasure && problem.limit(request.compartment, m)->toDouble() >= roomVolume;
        for (const Item &item : request.fixed)
            withinBoxes = withinBoxes && problem.use(item.package, m) <= asAmount(volumeOf(item.box.size));
        for (const Offer &offer : request.offers) {
            const Amount use = problem.use(offer.package, m);
            const std::span<const Extent> extents = problem.orientations(offer.package);
            offered += use.toDouble() * static_cast<double>(offer.quantity);
            withinBoxes = withinBoxes && (extents.empty() || use <= asAmount(volumeOf(extents.front())));
        }
        if (!withinBoxes && offered > limit->toDouble() * (1 - 1e-9))
            limits[m] = std::max(*limit, Amount{});
    }
    return limits;
}

/// The offers of which a piece could join the fixed items, in an order that the order of the rows has no part in.
std::vector<Row> loadableRows(const Problem &problem, const FillRequest &request,
                              const std::map<MeasureIndex, Amount> &limits)
{
    const Separation &separation = problem.separation();
    std::set<Separation::Class> onBoard;
    for (const Item &item : request.fixed)
        onBoard.insert(separation.classOf(item.package));

    std::vector<Row> rows;
    for (const Offer &offer : request.offers) {
        const auto conflicts = [&](Separation::Class other) {
            return separation.classesConflict(separation.classOf(offer.package), other);
        };
        if (offer.quantity <= 0 || !problem.fits(offer.package, request.compartment)
            || std::ranges::any_of(onBoard, conflicts))
            continue;
        const Package &package = problem.package(offer.package);
        Row row{{{}, offer.worth, package.weight, package.maxLoad, package.maxPressure, package.stop, {}}, offer};
        for (const Extent &extent : problem.orientations(offer.package)) {
            if (problem.admits(extent, request.compartment))
                row.traits.extents.push_back(extent);
        }
        for (const auto &[measure, limit] : limits)
            row.traits.uses.push_back(problem.use(offer.package, measure));
        if (!row.traits.extents.empty())
            rows.push_back(std::move(row));
    }
    std::ranges::sort(rows, [&](const Row &a, const Row &b) {
        const Package &first = problem.package(a.offer.package);
        const Package &second = problem.package(b.offer.package);
        return std::tie(a.traits, first.group, first.apartFrom, a.offer.quantity, first.id)
               < std::tie(b.traits, second.group, second.apartFrom, b.offer.quantity, second.id);
    });
    return rows;
}

Length commonStep(const std::vector<Row> &rows, const std::vector<Item> &fixed, int flatAxis)
{
    std::int64_t step = 0;
    const auto include = [&](const Extent &lengths) {
        for (int axis = 0; axis < 3; ++axis) {
            if (axis != flatAxis)
                step = std::gcd(step, lengths[allAxes[axis]].raw());
        }
    };
    for (const Row &row : rows)
        std::ranges::for_each(row.traits.extents, include);
    for (const Item &item : fixed) {
        include(item.box.low);
        include(item.box.size);
    }
    return Length::fromRaw(std::max<std::int64_t>(step, 1));
}

Size inSteps(const Cargo &cargo, const Extent &lengths, Coord onFlatAxis)
{
    Size size{};
    for (int axis = 0; axis < 3; ++axis) {
        const std::int64_t steps = lengths[allAxes[axis]].raw() / cargo.step.raw();
        size[axis] =
            axis == cargo.flatAxis ? onFlatAxis : static_cast<Coord>(std::clamp<std::int64_t>(steps, 0, longestSide));
    }
    return size;
}

void addKind(Cargo &cargo, PackageIndex p, std::span<const Extent> extents)
{
    const Package &package = cargo.problem.package(p);
    Kind kind;
    kind.volume = noLimit;
    kind.kg = package.weight.toDouble();
    kind.maxLoadKg = package.maxLoad ? package.maxLoad->toDouble() : noLimit;
    kind.maxPressure = package.maxPressure ? package.maxPressure->toDouble() : noLimit;
    kind.stop = package.stop;
    kind.separation = cargo.problem.separation().classOf(p);
    kind.signature = Random(cargo.kinds.size()).next();
    for (const Extent &extent : extents) {
        Shape shape{static_cast<KindIndex>(cargo.kinds.size()), inSteps(cargo, extent, 1), extent};
        shape.pressure = kind.kg / (extent.x * extent.y).toDouble();
        double borne = kind.isFragile() ? 0.0 : static_cast<double>(maxPlacedPieces);
        if (kind.kg > 0)
            borne = std::min({borne, kind.maxLoadKg / kind.kg, kind.maxPressure / shape.pressure});
        shape.mostHigh = 1 + static_cast<std::int32_t>(borne * (1 + 1e-12));
        kind.volume = std::min(kind.volume, volumeOf(shape.size));
        cargo.shapes.push_back(shape);
    }
    cargo.kinds.push_back(std::move(kind));
}

void addOffers(Cargo &cargo, const std::vector<Row> &rows)
{
    std::map<Separation::Class, std::size_t> alike;
    for (std::size_t r = 0; r < rows.size(); ++r) {
        const auto &[traits, offer] = rows[r];
        if (r > 0 && traits != rows[r - 1].traits)
            alike.clear();
        const auto [entry, isNew] =
            alike.emplace(cargo.problem.separation().classOf(offer.package), cargo.kinds.size());
        if (isNew) {
            addKind(cargo, offer.package, traits.extents);
            cargo.kinds.back().worth = traits.worth;
            cargo.kinds.back().uses = traits.uses;
        }
        Kind &kind = cargo.kinds[entry->second];
        kind.offers.push_back(offer);
        Count most = static_cast<Count>(std::min<double>(maxPlacedPieces, volumeOf(cargo.room) / kind.volume + 1e-6));
        for (std::size_t m = 0; m < kind.uses.size(); ++m) {
            if (!kind.uses[m].isZero())
                most = static_cast<Count>(std::min<Int128>(most, cargo.capacities[m].raw() / kind.uses[m].raw()));
        }
        kind.quantity = static_cast<std::int32_t>(std::min(most, kind.quantity + std::min(most, offer.quantity)));
    }
}

void addFixed(Cargo &cargo, std::vector<Item> items)
{
    std::ranges::sort(items, {}, [](const Item &item) { return std::pair(item.box.low.z, item.box); });
    for (const Item &item : items) {
        addKind(cargo, item.package, {&item.box.size, 1});
        const Cuboid box = Cuboid::at(inSteps(cargo, item.box.low, 0), cargo.shapes.back().size);
        cargo.fixed.push_back({static_cast<ShapeIndex>(cargo.shapes.size() - 1), {1, 1, 1}, box});
    }
}

ActiveRules activeRules(const Cargo &cargo)
{
    const bool stacks = cargo.flatAxis != up;
    ActiveRules rules;
    rules.support = stacks && !cargo.problem.support().isZero();
    rules.overhang = rules.support && cargo.problem.support() < Share::whole(1);
    rules.heavyLow = stacks && cargo.mostOverweightKg < noLimit;
    std::optional<int> someStop;
    for (const Kind &kind : cargo.kinds) {
        rules.fragile |= stacks && kind.isFragile();
        rules.carriedLoad |= stacks && !kind.isFragile() && kind.maxLoadKg < noLimit;
        rules.pressure |= stacks && kind.maxPressure < noLimit;
        rules.separation |= kind.separation != Separation::free;
        rules.stops |= kind.stop && someStop && kind.stop != someStop;
        someStop = someStop ? someStop : kind.stop;
    }
    for (const Shape &shape : cargo.shapes)
        rules.unevenWidths |= cargo.flatAxis == across && shape.extent.y != cargo.shapes.front().extent.y;
    return rules;
}

} // namespace

Cargo::Cargo(const Problem &source, const FillRequest &request)
    : problem(source)
    , compartment(request.compartment)
    , mostOverweightKg(request.mostOverweightKg.value_or(noLimit))
{
    if (problem.layout() != Layout::Space)
        flatAxis = problem.layout() == Layout::Floor ? up : across;
    const std::map<MeasureIndex, Amount> limits = bindingLimits(problem, request);
    for (const auto &[measure, limit] : limits)
        capacities.push_back(limit);
    const std::vector<Row> rows = loadableRows(problem, request, limits);
    step = commonStep(rows, request.fixed, flatAxis);
    room = inSteps(*this, problem.room(compartment), 1);
    addOffers(*this, rows);

    smallest = room;
    for (const Shape &shape : shapes) {
        for (int axis = 0; axis < 3; ++axis)
            smallest[axis] = std::min(smallest[axis], shape.size[axis]);
    }
    for (const Kind &kind : kinds) {
        worth += kind.worth * kind.quantity;
        volume += kind.volume * kind.quantity;
        kg += kind.kg * kind.quantity;
    }
    addFixed(*this, request.fixed);
    rules = activeRules(*this);
}

bool Cargo::conflict(const Kind &a, const Kind &b) const
{
    return a.separation != b.separation && problem.separation().classesConflict(a.separation, b.separation);
}

std::vector<std::int32_t> Cargo::quantities() const
{
    std::vector<std::int32_t> counts(kinds.size());
    std::ranges::transform(kinds, counts.begin(), &Kind::quantity);
    return counts;
}

Box Cargo::boxOf(ShapeIndex shape, const Size &low) const
{
    Box box{{step * low[along], step * low[across], step * low[up]}, shapes[shape].extent};
    if (flatAxis == across)
        box.low.y = (problem.room(compartment).y - box.size.y) / 2;
    return box;
}

} // namespace loadwright::blocks
