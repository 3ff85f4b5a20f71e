#include "engine/secure/voids.h"

#include <algorithm>
#include <span>
#include <tuple>

namespace loadwright {
namespace {

/// Joins those that are alike but for their stretch along one axis, and meet or overlap there.
void joinAlong(std::vector<LoadVoid> &gaps, Axis axis)
{
    const auto restOf = [axis](const LoadVoid &gap) {
        Box box = gap.box;
        box.low[axis] = box.size[axis] = Length();
        return std::tuple(gap.axis, box.low, box.size);
    };
    std::ranges::sort(gaps, {}, [&](const LoadVoid &gap) { return std::pair(restOf(gap), gap.box.low[axis]); });
    std::vector<LoadVoid> joined;
    for (const LoadVoid &gap : gaps) {
        if (joined.empty() || restOf(joined.back()) != restOf(gap)
            || joined.back().box.high(axis) < gap.box.low[axis]) {
            joined.push_back(gap);
        } else {
            Box &box = joined.back().box;
            box.size[axis] = std::max(box.high(axis), gap.box.high(axis)) - box.low[axis];
        }
    }
    gaps = std::move(joined);
}

Volume sharedVolume(const Box &a, const Box &b)
{
    Extent shared;
    for (const Axis axis : allAxes)
        shared[axis] = std::max(Length(), std::min(a.high(axis), b.high(axis)) - std::max(a.low[axis], b.low[axis]));
    return volumeOf(shared);
}

} // namespace

std::vector<LoadVoid> joinVoids(std::vector<LoadVoid> gaps)
{
    for (const Axis axis : {Axis::Z, Axis::Y, Axis::X})
        joinAlong(gaps, axis);
    std::ranges::stable_sort(gaps, std::greater(), [](const LoadVoid &gap) { return volumeOf(gap.box.size); });
    // A gap between two pieces is seen from both. Past the largest, that is not worth the time to find out.
    constexpr std::ptrdiff_t mostCompared = 200;
    std::vector<LoadVoid> voids;
    for (const LoadVoid &gap : gaps) {
        Volume covered;
        for (const LoadVoid &larger : std::span(voids.begin(), std::min(std::ssize(voids), mostCompared)))
            covered += sharedVolume(gap.box, larger.box);
        if (covered * 2 < volumeOf(gap.box.size))
            voids.push_back(gap);
    }
    return voids;
}

} // namespace loadwright
