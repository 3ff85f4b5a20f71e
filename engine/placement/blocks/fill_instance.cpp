#include "engine/placement/blocks/fill_instance.h"

#include "engine/placement/balance/balance_limits.h"
#include "engine/search/conflict_set.h"
#include "engine/search/random.h"

#include <map>
#include <numeric>

namespace loadwright::blocks {
namespace {

/// An offer with all that the rules read of it, but for separation.
struct OfferRow {
    struct Traits {
        std::vector<Extent> extents;
        double profit = 0;
        Mass weight;
        std::uint32_t ruleClass = 0;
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
        const double roomVolume = volumeOf(problem.insideSize(request.compartment)).toDouble();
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
std::vector<OfferRow> loadableRows(const Problem &problem, const FillRequest &request,
                                   const std::map<MeasureIndex, Amount> &limits)
{
    const Separation &separation = problem.separation();
    ConflictSet onBoard(separation);
    for (const Item &item : request.fixed)
        onBoard.add(separation.classOf(item.package));

    std::vector<OfferRow> rows;
    for (const Offer &offer : request.offers) {
        if (offer.quantity <= 0 || !problem.fits(offer.package, request.compartment)
            || !onBoard.admits(separation.classOf(offer.package)))
            continue;
        OfferRow row{{{}, offer.profit, problem.package(offer.package).weight, problem.ruleClass(offer.package), {}},
                     offer};
        for (const Extent &extent : problem.orientations(offer.package)) {
            if (problem.admits(extent, request.compartment))
                row.traits.extents.push_back(extent);
        }
        for (const auto &[measure, limit] : limits)
            row.traits.uses.push_back(problem.use(offer.package, measure));
        if (!row.traits.extents.empty())
            rows.push_back(std::move(row));
    }
    std::ranges::sort(rows, [&](const OfferRow &a, const OfferRow &b) {
        const Package &first = problem.package(a.offer.package);
        const Package &second = problem.package(b.offer.package);
        return std::tie(a.traits, first.group, first.apartFrom, a.offer.quantity, first.id)
               < std::tie(b.traits, second.group, second.apartFrom, b.offer.quantity, second.id);
    });
    return rows;
}

Length commonStep(const std::vector<OfferRow> &rows, const std::vector<Item> &fixed, int flatAxis)
{
    std::int64_t step = 0;
    const auto include = [&](const Extent &lengths) {
        for (int axis = 0; axis < 3; ++axis) {
            if (axis != flatAxis)
                step = std::gcd(step, lengths[allAxes[axis]].raw());
        }
    };
    for (const OfferRow &row : rows)
        std::ranges::for_each(row.traits.extents, include);
    for (const Item &item : fixed) {
        include(item.box.low);
        include(item.box.size);
    }
    return Length::fromRaw(std::max<std::int64_t>(step, 1));
}

Size inSteps(const FillInstance &instance, const Extent &lengths, Coord onFlatAxis)
{
    Size size{};
    for (int axis = 0; axis < 3; ++axis) {
        const std::int64_t steps = lengths[allAxes[axis]].raw() / instance.step.raw();
        size[axis] = axis == instance.flatAxis ? onFlatAxis
                                               : static_cast<Coord>(std::clamp<std::int64_t>(steps, 0, longestSide));
    }
    return size;
}

void addType(FillInstance &instance, PackageIndex p, std::span<const Extent> extents)
{
    const Package &package = instance.problem.package(p);
    BoxType type;
    type.volume = noLimit;
    type.kg = package.weight.toDouble();
    type.maxLoadKg = maxLoadKg(package);
    type.stop = package.stop;
    type.separation = instance.problem.separation().classOf(p);
    type.signature = Random(instance.types.size()).next();
    for (const Extent &extent : extents) {
        const Size size = inSteps(instance, extent, 1);
        type.volume = std::min(type.volume, volumeOf(size));
        instance.orientations.push_back({p, static_cast<BoxTypeIndex>(instance.types.size()), size, extent, type.kg});
    }
    instance.types.push_back(std::move(type));
}

void addOffers(FillInstance &instance, const std::vector<OfferRow> &rows)
{
    std::map<Separation::Class, std::size_t> alike;
    for (std::size_t r = 0; r < rows.size(); ++r) {
        const auto &[traits, offer] = rows[r];
        if (r > 0 && traits != rows[r - 1].traits)
            alike.clear();
        const auto [entry, isNew] =
            alike.emplace(instance.problem.separation().classOf(offer.package), instance.types.size());
        if (isNew) {
            addType(instance, offer.package, traits.extents);
            instance.types.back().profit = traits.profit;
            instance.types.back().uses = traits.uses;
        }
        BoxType &type = instance.types[entry->second];
        type.offers.push_back(offer);
        Count most =
            static_cast<Count>(std::min<double>(maxPlacedPieces, volumeOf(instance.room) / type.volume + 1e-6));
        for (std::size_t m = 0; m < type.uses.size(); ++m) {
            if (!type.uses[m].isZero())
                most = static_cast<Count>(std::min<Int128>(most, instance.capacities[m].raw() / type.uses[m].raw()));
        }
        type.quantity = static_cast<std::int32_t>(std::min(most, type.quantity + std::min(most, offer.quantity)));
    }
}

void addFixed(FillInstance &instance, std::vector<Item> items)
{
    std::ranges::sort(items, {}, [](const Item &item) { return std::pair(item.box.low.z, item.box); });
    for (const Item &item : items) {
        addType(instance, item.package, {&item.box.size, 1});
        const Cuboid box = Cuboid::at(inSteps(instance, item.box.low, 0), instance.orientations.back().size);
        instance.fixed.push_back({static_cast<OrientationIndex>(instance.orientations.size() - 1), {1, 1, 1}, box});
    }
}

} // namespace

FillInstance::FillInstance(const Problem &source, const FillRequest &request)
    : GuardedCargo{source, request.compartment, request.mostOverweightKg.value_or(noLimit)}
{
    const std::map<MeasureIndex, Amount> limits = bindingLimits(problem, request);
    for (const auto &[measure, limit] : limits)
        capacities.push_back(limit);
    const std::vector<OfferRow> rows = loadableRows(problem, request, limits);
    step = commonStep(rows, request.fixed, flatAxis);
    room = inSteps(*this, problem.insideSize(compartment), 1);
    addOffers(*this, rows);

    smallest = room;
    for (const Orientation &orientation : orientations) {
        for (int axis = 0; axis < 3; ++axis)
            smallest[axis] = std::min(smallest[axis], orientation.size[axis]);
    }
    for (const BoxType &type : types) {
        profit += type.profit * type.quantity;
        volume += type.volume * type.quantity;
        kg += type.kg * type.quantity;
    }
    addFixed(*this, request.fixed);
    guards.prepare(*this);
}

std::vector<std::int32_t> FillInstance::quantities() const
{
    std::vector<std::int32_t> counts(types.size());
    std::ranges::transform(types, counts.begin(), &BoxType::quantity);
    return counts;
}

Box FillInstance::boxOf(OrientationIndex orientation, const Size &low) const
{
    Box box{{step * low[along], step * low[across], step * low[up]}, orientations[orientation].extent};
    if (flatAxis == across)
        box.low.y = (problem.insideSize(compartment).y - box.size.y) / 2;
    return box;
}

} // namespace loadwright::blocks
