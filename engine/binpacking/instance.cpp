#include "engine/binpacking/instance.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace loadwright::binpacking {
namespace {

constexpr std::size_t mostTabulatedClasses = 400;
/// Capacities are tightened while types × item types stays below this.
constexpr std::size_t mostTighteningWork = 2'000'000;

} // namespace

Instance::Instance(const CapacityModel &model, std::vector<Count> counts)
    : m_model(&model)
    , m_dimensions(model.dimensions())
    , m_modelCounts(std::move(counts))
    , m_totals(m_dimensions)
    , m_types(model.bins())
{
    for (ItemTypeIndex k = 0; k < m_modelCounts.size(); ++k) {
        m_pieces += m_modelCounts[k];
        occupy(m_totals, model.size(k), -m_modelCounts[k]);
    }
    for (BinIndex t = 0; t < m_types.size(); ++t) {
        m_types[t].count = std::min(m_types[t].count, m_pieces);
        for (std::size_t d = 0; d < m_dimensions; ++d)
            m_capacities.push_back(std::min(model.capacity(t)[d], m_totals[d]));
    }
    weighMeasures();
    mergeItemTypes();
    tightenCapacities();
    tabulateConflicts();
}

void Instance::ignoreCosts()
{
    for (BinType &type : m_types)
        type.cost = 0;
}

void Instance::join(ItemTypeIndex single, ItemTypeIndex other)
{
    occupy({&m_sizes[single * m_dimensions], m_dimensions}, size(other), -1);
    m_bulks[single] = bulkOf(size(single));
    --m_counts[other];
    for (ItemTypeIndex k = 0; k < itemTypeCount() && m_separation[other] != Separation::free; ++k) {
        if (conflict(other, k))
            keepApart(single, k);
    }
}

void Instance::keepApart(ItemTypeIndex a, ItemTypeIndex b)
{
    // Each item type that has a conflict gets a class of its own.
    if (m_classCount != itemTypeCount() + 1) {
        m_classCount = itemTypeCount() + 1;
        m_conflicts.assign(m_classCount * m_classCount, 0);
    }
    for (const auto &[one, another] : {std::pair(a, b), std::pair(b, a)}) {
        m_separation[one] = static_cast<Separation::Class>(one + 1);
        m_conflicts[(one + 1) * m_classCount + another + 1] = 1;
    }
}

void Instance::weighMeasures()
{
    std::vector<double> largest(m_dimensions, 1);
    double allBins = 0;
    for (std::size_t d = 0; d < m_dimensions; ++d) {
        largest[d] = std::max(1.0, static_cast<double>(largestCapacity(d)));
        allBins += static_cast<double>(m_totals[d]) / largest[d];
    }
    for (std::size_t d = 0; d < m_dimensions; ++d) {
        const double bins = static_cast<double>(m_totals[d]) / largest[d];
        m_bulkPerUnit.push_back(allBins > 0 ? bins / allBins / largest[d] : 0);
    }
}

void Instance::mergeItemTypes()
{
    struct Entry {
        double bulk;
        std::uint32_t access;
        Separation::Class separation;
        ItemTypeIndex itemType;
    };
    std::vector<Entry> entries;
    for (ItemTypeIndex k = 0; k < m_modelCounts.size(); ++k) {
        const ItemType &itemType = m_model->itemTypes()[k];
        if (m_modelCounts[k] > 0)
            entries.push_back(
                {bulkOf(m_model->size(k)), m_model->problem().accessClass(itemType.package), itemType.separation, k});
    }
    const auto compare = [&](const Entry &a, const Entry &b) -> std::partial_ordering {
        if (const auto order = std::tie(b.bulk, a.access, a.separation) <=> std::tie(a.bulk, b.access, b.separation);
            order != 0)
            return order;
        const auto first = m_model->size(b.itemType);
        const auto second = m_model->size(a.itemType);
        return std::lexicographical_compare_three_way(first.begin(), first.end(), second.begin(), second.end());
    };
    std::ranges::stable_sort(entries, [&](const Entry &a, const Entry &b) { return compare(a, b) < 0; });
    for (std::size_t i = 0; i < entries.size(); ++i) {
        const Entry &entry = entries[i];
        if (i == 0 || compare(entries[i - 1], entry) != 0) {
            const auto sizes = m_model->size(entry.itemType);
            m_sizes.insert(m_sizes.end(), sizes.begin(), sizes.end());
            m_firstMember.push_back(i);
            m_counts.push_back(0);
            m_bulks.push_back(entry.bulk);
            m_access.push_back(entry.access);
            m_separation.push_back(entry.separation);
        }
        m_counts.back() += m_modelCounts[entry.itemType];
        m_members.push_back(entry.itemType);
    }
    m_firstMember.push_back(entries.size());
}

void Instance::tightenCapacities()
{
    if (m_types.size() * itemTypeCount() > mostTighteningWork)
        return;
    for (BinIndex t = 0; t < m_types.size(); ++t) {
        std::vector<Lot> lots;
        for (ItemTypeIndex k = 0; k < itemTypeCount(); ++k) {
            if (fits(k, t))
                lots.push_back({k, copiesIn(capacity(t), size(k), m_counts[k])});
        }
        for (std::size_t d = 0; d < m_dimensions; ++d) {
            Scaled total = 0;
            Scaled divisor = 0;
            for (const Lot &lot : lots) {
                total += size(lot.itemType)[d] * lot.count;
                divisor = divisor == 1 ? 1 : std::gcd(divisor, size(lot.itemType)[d]);
            }
            Scaled &limit = m_capacities[t * m_dimensions + d];
            limit = total <= limit ? total : limit - limit % divisor;
        }
    }
}

void Instance::tabulateConflicts()
{
    const Separation &rules = m_model->problem().separation();
    m_classCount = rules.classCount();
    if (m_classCount > mostTabulatedClasses)
        return;
    for (Separation::Class a = 0; a < m_classCount; ++a) {
        for (Separation::Class b = 0; b < m_classCount; ++b)
            m_conflicts.push_back(rules.classesConflict(a, b));
    }
}

double Instance::bulk(std::span<const Lot> lots) const
{
    double sum = 0;
    for (const Lot &lot : lots)
        sum += m_bulks[lot.itemType] * static_cast<double>(lot.count);
    return sum;
}

Scaled Instance::largestCapacity(std::size_t dimension) const
{
    Scaled largest = 0;
    for (BinIndex t = 0; t < m_types.size(); ++t)
        largest = std::max(largest, capacity(t)[dimension]);
    return largest;
}

bool Instance::fits(ItemTypeIndex k, BinIndex t) const { return fitsIn(size(k), capacity(t)) && allows(k, t); }

bool Instance::rulesAllow(ItemTypeIndex k, BinIndex t) const
{
    return m_model->problem().allows(m_model->itemTypes()[m_members[m_firstMember[k]]].package, m_types[t].compartment);
}

bool Instance::classesConflict(ItemTypeIndex a, ItemTypeIndex b) const
{
    if (m_conflicts.empty())
        return m_model->problem().separation().classesConflict(m_separation[a], m_separation[b]);
    return m_conflicts[m_separation[a] * m_classCount + m_separation[b]] != 0;
}

void Instance::addToClasses(std::vector<Lot> &classes, ItemTypeIndex k, Count pieces) const
{
    const auto known =
        std::ranges::find(classes, separation(k), [&](const Lot &lot) { return separation(lot.itemType); });
    addToLots(classes, known == classes.end() ? k : known->itemType, pieces);
}

Packing Instance::toModel(const Packing &packing) const
{
    std::vector<Count> left = m_modelCounts;
    std::vector<std::size_t> next = m_firstMember;
    const auto current = [&](ItemTypeIndex k) {
        while (left[m_members[next[k]]] == 0)
            ++next[k];
        return m_members[next[k]];
    };
    Packing result;
    for (const Bin &bin : packing) {
        for (Count todo = bin.repeat; todo > 0; todo -= result.back().repeat) {
            // The bins stay alike for as long as each lot comes from one of the model's item types.
            Count alike = todo;
            for (const Lot &lot : bin.lots)
                alike = std::min(alike, left[current(lot.itemType)] / lot.count);
            Bin &copy = result.emplace_back(Bin{.type = bin.type, .repeat = std::max<Count>(alike, 1)});
            for (const Lot &lot : bin.lots) {
                for (Count wanted = lot.count; wanted > 0; wanted -= copy.lots.back().count) {
                    const ItemTypeIndex member = current(lot.itemType);
                    copy.lots.push_back({member, std::min(wanted, left[member])});
                    left[member] -= copy.lots.back().count * copy.repeat;
                }
            }
        }
    }
    return result;
}

Packing Instance::fromModel(Packing packing) const
{
    std::vector<ItemTypeIndex> itemTypeOf(m_modelCounts.size());
    for (ItemTypeIndex k = 0; k < itemTypeCount(); ++k) {
        for (std::size_t i = m_firstMember[k]; i < m_firstMember[k + 1]; ++i)
            itemTypeOf[m_members[i]] = k;
    }
    for (Bin &bin : packing) {
        std::map<ItemTypeIndex, Count> merged;
        for (const Lot &lot : bin.lots)
            merged[itemTypeOf[lot.itemType]] += lot.count;
        bin.lots.clear();
        for (const auto &[itemType, count] : merged)
            bin.lots.push_back({itemType, count});
    }
    return packing;
}

void addToLots(std::vector<Lot> &lots, ItemTypeIndex itemType, Count pieces)
{
    const auto lot = std::ranges::find(lots, itemType, &Lot::itemType);
    if (lot == lots.end()) {
        lots.push_back({itemType, pieces});
        return;
    }
    lot->count += pieces;
    if (lot->count == 0) {
        *lot = lots.back();
        lots.pop_back();
    }
}

} // namespace loadwright::binpacking
