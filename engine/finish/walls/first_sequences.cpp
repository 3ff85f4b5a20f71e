#include "engine/finish/walls/first_sequences.h"

#include "engine/model/handling_limits.h"

#include <map>

namespace loadwright::walls {
namespace {

constexpr int heightsTried = 12;

/// The one that fills the width best, and is not tall for its base.
std::int32_t bestOrientation(const Problem &problem, CompartmentIndex compartment, PackageIndex package)
{
    const std::int64_t width = problem.insideSize(compartment).y.raw();
    const auto faultOf = [&](const Extent &size) {
        if (!problem.admits(size, compartment))
            return guards::noLimit;
        const double spare = static_cast<double>(width % size.y.raw()) / static_cast<double>(width);
        return spare + 0.03 * size.z.toDouble() / size.x.toDouble() + 0.01 * size.z.toDouble() / size.y.toDouble();
    };
    const std::span<const Extent> sizes = problem.orientations(package);
    return static_cast<std::int32_t>(std::ranges::min_element(sizes, {}, faultOf) - sizes.begin());
}

auto sortKeyIn(const Problem &problem)
{
    return [&problem](PackageIndex p) {
        const Package &package = problem.package(p);
        return std::tie(package.size, package.weight, package.stop, package.id);
    };
}

Batch emptyBatchOf(const Problem &problem, std::span<const PackageIndex> packages, PackageIndex package)
{
    return {
        .row = static_cast<std::int32_t>(
            std::ranges::lower_bound(packages, sortKeyIn(problem)(package), {}, sortKeyIn(problem)) - packages.begin()),
        .stop = problem.package(package).stop.value_or(std::numeric_limits<int>::max()),
        .isCentred = problem.package(package).weight > heaviestStacked};
}

/// The pieces of one wall, from the floor up.
BatchSequence batchesOfWall(const Problem &problem, std::span<const PackageIndex> packages, std::span<Item> wall)
{
    const Length front = wall.front().box.low.x;
    const Length depth =
        std::ranges::max(wall, {}, [](const Item &item) { return item.box.high(Axis::X); }).box.high(Axis::X) - front;
    std::ranges::sort(wall, {},
                      [](const Item &item) { return std::tie(item.box.low.z, item.box.low.y, item.box.low.x); });
    BatchSequence batches;
    std::map<std::pair<PackageIndex, Extent>, std::size_t> found;
    for (const Item &item : wall) {
        const auto [entry, isNew] = found.try_emplace({item.package, item.box.size}, batches.size());
        if (isNew) {
            const std::span<const Extent> sizes = problem.orientations(item.package);
            Batch &batch = batches.emplace_back(emptyBatchOf(problem, packages, item.package));
            // A plan made by hand may have a piece in a size that it may not have.
            batch.orientation = static_cast<std::int32_t>((std::ranges::find(sizes, item.box.size) - sizes.begin())
                                                          % std::ssize(sizes));
            batch.deep = static_cast<std::int32_t>(
                std::clamp(depth.raw() / sizes[batch.orientation].x.raw(), Count{1}, maxPlacedPieces));
            batch.pattern = BatchPattern::Full;
            batch.joins = batches.size() > 1;
        }
        Batch &batch = batches[entry->second];
        ++batch.pieces;
        batch.mostAcross += item.box.low.z.isZero() ? 1 : 0;
        batch.top = static_cast<Coord>(std::clamp(item.box.high(Axis::Z), Length(), longestLength).raw());
    }
    const bool isFloorShared = std::ranges::count_if(batches, &Batch::mostAcross) > 1;
    for (Batch &batch : batches)
        batch.mostAcross = isFloorShared ? (batch.mostAcross + batch.deep - 1) / batch.deep : 0;
    return batches;
}

/// A wall ends where no piece spans the joint, or else at twice the length of its longest piece.
BatchSequence batchesAsLoaded(const Problem &problem, std::span<const PackageIndex> packages, std::vector<Item> items)
{
    std::ranges::sort(items, {}, &Item::box);
    BatchSequence batches;
    for (auto first = items.begin(), end = first; first != items.end(); first = end) {
        Length back = first->box.high(Axis::X);
        Length longest = first->box.size.x;
        for (++end; end != items.end() && end->box.low.x < std::min(back, first->box.low.x + longest * 2); ++end) {
            back = std::max(back, end->box.high(Axis::X));
            longest = std::max(longest, end->box.size.x);
        }
        const BatchSequence wall = batchesOfWall(problem, packages, {first, end});
        Batch goingOn = wall.front();
        goingOn.pieces = batches.empty() ? 0 : batches.back().pieces;
        if (wall.size() == 1 && !batches.empty() && batches.back() == goingOn)
            batches.back().pieces += wall.front().pieces;
        else
            batches.insert(batches.end(), wall.begin(), wall.end());
    }
    std::ranges::stable_sort(batches, std::greater{}, &Batch::stop);
    return batches;
}

} // namespace

std::vector<PackageIndex> packagesIn(const Problem &problem, std::span<const Load> loads)
{
    std::vector<PackageIndex> packages;
    for (const Load &load : loads)
        std::ranges::transform(load.items, std::back_inserter(packages), &Item::package);
    std::ranges::sort(packages);
    packages.erase(std::unique(packages.begin(), packages.end()), packages.end());
    std::ranges::sort(packages, {}, sortKeyIn(problem));
    return packages;
}

void forEachFirstSequence(const Problem &problem, const Load &load, std::span<const PackageIndex> packages,
                          const std::function<bool(const BatchSequence &)> &visit)
{
    if (!visit(batchesAsLoaded(problem, packages, load.items)))
        return;
    const CompartmentIndex compartment = load.compartment;
    std::map<PackageIndex, std::int32_t> pieces;
    for (const Item &item : load.items)
        ++pieces[item.package];
    BatchSequence batches;
    for (const auto &[package, count] : pieces) {
        Batch &batch = batches.emplace_back(emptyBatchOf(problem, packages, package));
        batch.pieces = count;
        batch.orientation = bestOrientation(problem, compartment, package);
    }
    const auto sizeOf = [&](const Batch &batch) {
        return problem.orientations(packages[batch.row])[batch.orientation];
    };
    const auto packageOf = [&](const Batch &batch) -> const Package & { return problem.package(packages[batch.row]); };
    const std::array<std::function<std::pair<double, double>(const Batch &)>, 3> keys{
        [&](const Batch &batch) { return std::pair(packageOf(batch).weight.toDouble(), 0.0); },
        [&](const Batch &batch) { return std::pair(sizeOf(batch).x.toDouble(), packageOf(batch).weight.toDouble()); },
        [&](const Batch &batch) { return std::pair(guards::maxLoadKg(packageOf(batch)), sizeOf(batch).z.toDouble()); }};

    const std::int64_t roof = problem.insideSize(compartment).z.raw();
    for (int height = heightsTried; height > (problem.layout() == Layout::Floor ? heightsTried - 1 : 0); --height) {
        for (const auto &key : keys) {
            std::ranges::sort(batches, std::greater{},
                              [&](const Batch &batch) { return std::tuple(batch.stop, key(batch), -batch.row); });
            for (const BatchPattern pattern : {BatchPattern::Full, BatchPattern::Narrow, BatchPattern::Even}) {
                for (Batch &batch : batches) {
                    batch.top = static_cast<Coord>(roof * height / heightsTried);
                    batch.joins = pattern != BatchPattern::Even;
                    batch.pattern = pattern;
                }
                if (!visit(batches))
                    return;
            }
        }
    }
}

} // namespace loadwright::walls
