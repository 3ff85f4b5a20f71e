#include "engine/binpacking/bounds/fleet_relaxation.h"

#include <algorithm>
#include <map>

namespace loadwright::binpacking {
namespace {

constexpr std::size_t mostClassesToldApart = 8;
constexpr std::size_t mostGoods = 200;
/// Splits by proportion, on top of those by role.
constexpr std::size_t splitsByProportion = 16;
constexpr std::size_t mostItemTypesTimesRoles = 3'000'000;
/// These two keep the exact bound within 128 bits.
constexpr std::size_t mostRelaxedDimensions = 16;
constexpr Count mostRelaxedPieces = Count{1} << 40U;

/// Bit i stands for the i-th of the classes that are told apart.
using ClassSet = std::uint32_t;

/// One item type of each separation class, for the bulkiest classes.
std::vector<ItemTypeIndex> bulkiestClasses(const Instance &instance)
{
    std::map<Separation::Class, std::pair<double, ItemTypeIndex>> bulks;
    for (ItemTypeIndex k = 0; k < instance.itemTypeCount(); ++k) {
        if (instance.separation(k) == Separation::free)
            continue;
        auto &[bulk, sample] = bulks[instance.separation(k)];
        bulk += instance.bulk(k) * static_cast<double>(instance.counts()[k]);
        sample = k;
    }
    std::multimap<double, ItemTypeIndex, std::greater<>> ranked;
    for (const auto &[separation, entry] : bulks)
        ranked.insert(entry);
    std::vector<ItemTypeIndex> samples;
    for (auto entry = ranked.begin(); entry != ranked.end() && samples.size() < mostClassesToldApart; ++entry)
        samples.push_back(entry->second);
    return samples;
}

/// The sets without a conflict to which no class can be added.
std::vector<ClassSet> maximalCompatibleSets(const Instance &instance, std::span<const ItemTypeIndex> samples)
{
    std::vector<ClassSet> compatibleSets;
    for (ClassSet set = 0; set < ClassSet{1} << samples.size(); ++set) {
        ClassSet admitted = 0;
        for (std::size_t i = 0; i < samples.size(); ++i) {
            bool clashes = false;
            for (std::size_t j = 0; j < samples.size(); ++j)
                clashes = clashes || ((set >> j & 1U) != 0 && instance.conflict(samples[i], samples[j]));
            admitted |= clashes ? 0 : ClassSet{1} << i;
        }
        if (admitted == set)
            compatibleSets.push_back(set);
    }
    return compatibleSets;
}

/// Each type plays each compatible set, so role r is type r ÷ sets with set r mod sets.
std::vector<Goods> goodsByRoles(const Instance &instance, std::span<const ItemTypeIndex> samples,
                                std::span<const ClassSet> compatibleSets)
{
    std::map<std::uint64_t, std::vector<ItemTypeIndex>> itemTypesByRoles;
    for (ItemTypeIndex k = 0; k < instance.itemTypeCount(); ++k) {
        ClassSet own = 0;
        for (std::size_t i = 0; i < samples.size(); ++i)
            own |= instance.separation(samples[i]) == instance.separation(k) ? ClassSet{1} << i : 0;
        std::bitset<mostRoles> roles;
        for (BinIndex t = 0; t < instance.types().size(); ++t) {
            const bool fits = instance.fits(k, t);
            for (std::size_t c = 0; c < compatibleSets.size(); ++c)
                roles[t * compatibleSets.size() + c] = fits && (compatibleSets[c] & own) == own;
        }
        itemTypesByRoles[roles.to_ullong()].push_back(k);
    }
    std::vector<Goods> goods;
    goods.reserve(itemTypesByRoles.size());
    for (auto &[roles, itemTypes] : itemTypesByRoles)
        goods.push_back({roles, std::move(itemTypes)});
    return goods;
}

/// A way to split goods in two, by whether a piece's size in one dimension, per bulk, is above their mean.
struct Partition {
    double spread = 0; ///< the variance of that proportion, times the goods' bulk
    std::size_t dimension = 0;
    double mean = 0;
};

Partition widestPartition(const Instance &instance, const Goods &goods)
{
    Partition widest;
    for (std::size_t d = 0; d < instance.dimensions(); ++d) {
        double bulk = 0;
        double size = 0;
        double squares = 0;
        for (const ItemTypeIndex k : goods.itemTypes) {
            const auto count = static_cast<double>(instance.counts()[k]);
            const auto each = static_cast<double>(instance.size(k)[d]);
            bulk += count * instance.bulk(k);
            size += count * each;
            squares += each > 0 ? count * each * each / instance.bulk(k) : 0;
        }
        if (size == 0)
            continue;
        const auto capacity = static_cast<double>(instance.largestCapacity(d));
        const double spread = (squares * (1 - 1e-9) - size * size / bulk) / (capacity * capacity);
        if (spread > widest.spread)
            widest = {spread, d, size / bulk};
    }
    return widest;
}

void splitByProportion(const Instance &instance, std::vector<Goods> &goods)
{
    std::vector<Partition> partitions(goods.size());
    std::ranges::transform(goods, partitions.begin(), [&](const Goods &one) { return widestPartition(instance, one); });
    for (std::size_t splits = 0; splits < splitsByProportion; ++splits) {
        const auto g =
            static_cast<std::size_t>(std::ranges::max_element(partitions, {}, &Partition::spread) - partitions.begin());
        const Partition partition = partitions[g];
        if (partition.spread == 0)
            return;
        const auto above = std::ranges::stable_partition(goods[g].itemTypes, [&](ItemTypeIndex k) {
            return static_cast<double>(instance.size(k)[partition.dimension]) <= partition.mean * instance.bulk(k);
        });
        Goods other{goods[g].roles, {above.begin(), above.end()}};
        if (above.empty() || above.size() == goods[g].itemTypes.size())
            return; // the spread was only rounding
        goods[g].itemTypes.erase(above.begin(), above.end());
        partitions[g] = widestPartition(instance, goods[g]);
        partitions.push_back(widestPartition(instance, other));
        goods.push_back(std::move(other));
    }
}

} // namespace

std::optional<FleetRelaxation> fleetRelaxationOf(const Instance &instance)
{
    const std::size_t types = instance.types().size();
    const bool typesDiffer = types > 1 && (instance.dimensions() > 1 || instance.hasAccessRules());
    if (!(typesDiffer || instance.hasSeparation()) || types > mostRoles || instance.itemTypeCount() == 0
        || instance.dimensions() > mostRelaxedDimensions || instance.pieces() > mostRelaxedPieces)
        return std::nullopt;

    std::vector<ItemTypeIndex> samples = bulkiestClasses(instance);
    std::vector<ClassSet> compatibleSets = maximalCompatibleSets(instance, samples);
    while (types * compatibleSets.size() > mostRoles) {
        samples.pop_back();
        compatibleSets = maximalCompatibleSets(instance, samples);
    }
    FleetRelaxation relaxation;
    for (BinIndex t = 0; t < types; ++t)
        relaxation.typeOf.insert(relaxation.typeOf.end(), compatibleSets.size(), t);
    if (instance.itemTypeCount() * relaxation.typeOf.size() > mostItemTypesTimesRoles)
        return std::nullopt;
    relaxation.goods = goodsByRoles(instance, samples, compatibleSets);
    if (relaxation.goods.size() > mostGoods || relaxation.goods.front().roles.none())
        return std::nullopt;
    splitByProportion(instance, relaxation.goods);
    return relaxation;
}

} // namespace loadwright::binpacking
