#include "engine/binpacking/bounds/quick_covers.h"

#include <algorithm>
#include <functional>
#include <map>

namespace loadwright::binpacking {
namespace {

constexpr Scaled mostSteps = 12;
constexpr std::size_t mostAccessCovers = 16;
constexpr std::size_t mostCliqueCandidates = 1000;

struct Sized {
    Scaled size;
    Count count;
};

/// The function is superadditive and never falls, so a bin holds no more than the function of its capacity.
template <class Function>
Cover coverBy(const Instance &instance, std::size_t d, const std::vector<Sized> &pieces, Scaled largest, Function value)
{
    Cover cover;
    for (const Sized &piece : pieces)
        cover.need += Int128{value(piece.size)} * piece.count;
    for (BinIndex t = 0; t < instance.types().size(); ++t)
        cover.holds.push_back(value(std::min(largest, instance.capacity(t)[d])));
    return cover;
}

/// L2 drops the pieces below a threshold, and counts as a whole bin each piece that leaves less than it free.
/// Returns the threshold that gives the most. The pieces are sorted from the smallest.
Scaled bestThreshold(const std::vector<Sized> &pieces, Scaled capacity)
{
    Scaled best = 0;
    Int128 bestGain = 0;
    Int128 gain = 0;
    std::size_t small = 0;
    for (std::size_t large = pieces.size(); large-- > 0;) {
        const Scaled free = capacity - pieces[large].size;
        if (2 * (free + 1) > capacity + 1)
            break;
        gain += Int128{free} * pieces[large].count;
        for (; pieces[small].size <= free; ++small)
            gain -= Int128{pieces[small].size} * pieces[small].count;
        if (gain > bestGain) {
            bestGain = gain;
            best = free + 1;
        }
    }
    return best;
}

void addDualFeasibleCovers(const Instance &instance, std::size_t d, std::vector<Cover> &covers, const Budget &budget)
{
    const Scaled capacity = instance.largestCapacity(d);
    if (capacity == 0 || capacity > CapacityModel::maxTotal / (mostSteps + 1))
        return;
    std::vector<Sized> pieces;
    for (ItemTypeIndex k = 0; k < instance.itemTypeCount(); ++k)
        pieces.push_back({std::min(instance.size(k)[d], capacity), instance.counts()[k]});
    if (std::ranges::max(pieces, {}, &Sized::size).size * (mostSteps + 1) <= capacity)
        return;
    std::ranges::sort(pieces, {}, &Sized::size);
    if (const Scaled threshold = bestThreshold(pieces, capacity); threshold > 0) {
        covers.push_back(coverBy(instance, d, pieces, capacity, [&](Scaled size) {
            return size > capacity - threshold ? capacity : size < threshold ? 0 : size;
        }));
    }
    const double plainBins = static_cast<double>(instance.totals()[d]) / static_cast<double>(capacity);
    for (Scaled k = 1; k <= mostSteps && !budget.expired(); ++k) {
        Cover cover = coverBy(instance, d, pieces, capacity, [&](Scaled size) {
            const Scaled steps = size * (k + 1) / capacity;
            return steps * (steps * capacity == size * (k + 1) ? k : k + 1);
        });
        if (static_cast<double>(cover.need) > plainBins * static_cast<double>(k * (k + 1)))
            covers.push_back(std::move(cover));
    }
}

/// Item types that the rules treat alike.
struct Group {
    ItemTypeIndex sample = 0;
    std::vector<Scaled> totals{};
};

/// The groups with the same non-zero key, the bulkiest first.
std::vector<Group> groupsBy(const Instance &instance, const std::function<std::uint32_t(ItemTypeIndex)> &keyOf,
                            std::size_t most)
{
    std::map<std::uint32_t, std::size_t> places;
    std::vector<Group> groups;
    for (ItemTypeIndex k = 0; k < instance.itemTypeCount(); ++k) {
        if (keyOf(k) == 0 || (groups.size() == most && !places.contains(keyOf(k))))
            continue;
        const auto [place, isNew] = places.try_emplace(keyOf(k), groups.size());
        if (isNew)
            groups.push_back({k, std::vector<Scaled>(instance.dimensions())});
        occupy(groups[place->second].totals, instance.size(k), -instance.counts()[k]);
    }
    std::ranges::stable_sort(groups, std::greater{}, [&](const Group &group) { return instance.bulkOf(group.totals); });
    return groups;
}

void addAccessCovers(const Instance &instance, std::vector<Cover> &covers)
{
    for (const Group &group :
         groupsBy(instance, [&](ItemTypeIndex k) { return instance.access(k); }, mostAccessCovers)) {
        for (std::size_t d = 0; d < instance.dimensions(); ++d) {
            Cover &cover = covers.emplace_back(Cover{.need = group.totals[d]});
            for (BinIndex t = 0; t < instance.types().size(); ++t)
                cover.holds.push_back(instance.allows(group.sample, t) ? instance.capacity(t)[d] : 0);
        }
    }
}

/// Classes that all conflict with each other need their bins one by one.
Cover cliqueCover(const Instance &instance)
{
    std::vector<Scaled> largest;
    for (std::size_t d = 0; d < instance.dimensions(); ++d)
        largest.push_back(std::max<Scaled>(instance.largestCapacity(d), 1));
    Cover cover{.holds = std::vector<Scaled>(instance.types().size(), 1)};
    std::vector<ItemTypeIndex> clique;
    const auto classOf = [&](ItemTypeIndex k) { return instance.separation(k); };
    for (const Group &group : groupsBy(instance, classOf, mostCliqueCandidates)) {
        if (!std::ranges::all_of(clique, [&](ItemTypeIndex k) { return instance.conflict(k, group.sample); }))
            continue;
        clique.push_back(group.sample);
        Count bins = 1;
        for (std::size_t d = 0; d < instance.dimensions(); ++d)
            bins = std::max(bins, divideUp(group.totals[d], largest[d]));
        cover.need += bins;
    }
    return cover;
}

} // namespace

std::vector<Cover> quickCovers(const Instance &instance, const Budget &budget)
{
    std::vector<Cover> covers = sizeCovers(instance);
    if (instance.itemTypeCount() == 0)
        return covers;
    // The bulkiest piece needs a bin that takes it, even where every size is 0.
    Cover &first = covers.emplace_back(Cover{.need = 1});
    for (BinIndex t = 0; t < instance.types().size(); ++t)
        first.holds.push_back(instance.fits(0, t) ? 1 : 0);
    for (std::size_t d = 0; d < instance.dimensions() && !budget.expired(); ++d)
        addDualFeasibleCovers(instance, d, covers, budget);
    if (instance.hasAccessRules())
        addAccessCovers(instance, covers);
    if (instance.hasSeparation())
        covers.push_back(cliqueCover(instance));
    return covers;
}

} // namespace loadwright::binpacking
