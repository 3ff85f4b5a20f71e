#include "engine/finish/walls/first_sequences.h"

#include "engine/model/handling_limits.h"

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

} // namespace

void forEachFirstSequence(const Problem &problem, CompartmentIndex compartment, std::span<const PackageIndex> packages,
                          const std::map<std::int32_t, std::int32_t> &pieces,
                          const std::function<bool(const BatchSequence &)> &visit)
{
    BatchSequence batches;
    for (const auto &[row, count] : pieces) {
        const Package &package = problem.package(packages[row]);
        batches.push_back({.row = row,
                           .pieces = count,
                           .stop = package.stop.value_or(std::numeric_limits<int>::max()),
                           .orientation = bestOrientation(problem, compartment, packages[row]),
                           .isCentred = package.weight > heaviestStacked});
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
            for (const bool joins : {true, false}) {
                for (Batch &batch : batches) {
                    batch.top = static_cast<Coord>(roof * height / heightsTried);
                    batch.joins = joins;
                    batch.pattern = joins ? BatchPattern::Full : BatchPattern::Even;
                }
                if (!visit(batches))
                    return;
            }
        }
    }
}

} // namespace loadwright::walls
