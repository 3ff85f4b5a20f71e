#include "engine/knapsack/fleet/surrogate.h"

#include "engine/knapsack/single/knapsack.h"
#include "engine/search/conflict_set.h"

#include <map>

namespace loadwright::knapsack {
namespace {

constexpr std::size_t maxExtraDimensions = 8;
constexpr std::size_t maxAccessPairs = 2'000'000;

/// One dimension of the summed knapsack: a measure, within some of the bins.
struct Limit {
    std::size_t dimension = 0;
    std::vector<bool> types{};   ///< those that lend their capacity; empty for all
    std::vector<bool> classes{}; ///< the access classes that have nowhere else to go; empty for all
};

class SummedBins {
public:
    explicit SummedBins(const CapacityModel &model)
        : m_model(model)
    {
        const ResidualCapacity total = totalSize(model);
        for (BinIndex b = 0; b < model.bins().size(); ++b) {
            Count enough = 1; // to hold everything, by their summed capacity
            for (std::size_t d = 0; d < total.size(); ++d) {
                if (const Scaled capacity = model.capacity(b)[d]; capacity > 0)
                    enough = std::max(enough, divideUp(total[d], capacity));
            }
            m_counts.push_back(std::min(enough, model.bins()[b].count));
        }
        for (std::size_t d = 0; d < total.size(); ++d)
            addLimit({d});
        if (model.hasAccessRules() && model.bins().size() > 1)
            addAccessLimits();
    }

    [[nodiscard]] const ResidualCapacity &capacity() const { return m_capacity; }
    [[nodiscard]] Count count(BinIndex type) const { return m_counts[type]; }

    [[nodiscard]] const ResidualCapacity &sizeOfItemType(ItemTypeIndex itemType)
    {
        for (std::size_t i = 0; i < m_limits.size(); ++i) {
            const Limit &limit = m_limits[i];
            const bool counts = limit.classes.empty() || limit.classes[classOf(itemType)];
            m_size[i] = counts ? m_model.size(itemType)[limit.dimension] : 0;
        }
        return m_size;
    }

    [[nodiscard]] const ResidualCapacity &sizeOfType(BinIndex type)
    {
        std::ranges::transform(m_limits, m_size.begin(), [&](const Limit &limit) { return lent(limit, type); });
        return m_size;
    }

private:
    [[nodiscard]] std::uint32_t classOf(ItemTypeIndex itemType) const
    {
        return m_model.problem().accessClass(m_model.itemTypes()[itemType].package);
    }

    [[nodiscard]] Scaled lent(const Limit &limit, BinIndex type) const
    {
        return limit.types.empty() || limit.types[type] ? m_model.capacity(type)[limit.dimension] : 0;
    }

    /// A limit too large for 64 bits is left out, which only weakens the bound.
    void addLimit(Limit limit)
    {
        Int128 capacity = 0;
        for (BinIndex b = 0; b < m_counts.size(); ++b)
            capacity += Int128{lent(limit, b)} * m_counts[b];
        if (capacity > CapacityModel::maxTotal)
            return;
        m_limits.push_back(std::move(limit));
        m_capacity.push_back(static_cast<Scaled>(capacity));
        m_size.push_back(0);
    }

    /// Hall's condition, for the sets of bins to which the most pieces are confined.
    void addAccessLimits()
    {
        struct Access {
            PackageIndex package = 0;
            Count pieces = 0;
            std::vector<bool> types;
        };
        std::vector<Access> classes;
        for (ItemTypeIndex k = 0; k < m_model.itemTypes().size(); ++k) {
            classes.resize(std::max<std::size_t>(classes.size(), classOf(k) + 1));
            classes[classOf(k)].package = m_model.itemTypes()[k].package;
            classes[classOf(k)].pieces += m_model.itemTypes()[k].count;
        }
        if (classes.size() * m_counts.size() > maxAccessPairs)
            return;
        std::multimap<Count, const Access *, std::greater<>> confined;
        for (Access &access : classes) {
            for (const BinType &type : m_model.bins())
                access.types.push_back(m_model.problem().allows(access.package, type.compartment));
            if (access.pieces > 0 && std::ranges::count(access.types, false) > 0)
                confined.emplace(access.pieces, &access);
        }
        for (const auto &[pieces, access] : confined) {
            if (m_limits.size() > maxExtraDimensions)
                break;
            Limit limit{0, access->types};
            for (const Access &other : classes)
                limit.classes.push_back(std::ranges::equal(other.types, limit.types, std::less_equal{}));
            for (; limit.dimension < m_model.dimensions(); ++limit.dimension)
                addLimit(limit);
        }
    }

    const CapacityModel &m_model;
    std::vector<Count> m_counts;
    std::vector<Limit> m_limits;
    ResidualCapacity m_capacity;
    ResidualCapacity m_size;
};

} // namespace

std::optional<Surrogate> solveSurrogate(const CapacityModel &model, const ProfitWeights &weights, WorkLimit &work)
{
    const std::vector<ItemType> &itemTypes = model.itemTypes();
    const bool alone = model.hasOneBin();
    SummedBins bins(model);
    Knapsack knapsack = alone ? Knapsack::within(model, bins.capacity()) : Knapsack{.capacity = bins.capacity()};
    Surrogate result{std::vector<Count>(itemTypes.size()), {}};

    ConflictSet conflicts(model);
    bool forcesAny = false;
    for (ItemTypeIndex k = 0; k < itemTypes.size(); ++k) {
        if (!weights.forces(itemTypes[k]))
            continue;
        forcesAny = true;
        result.chosen[k] = itemTypes[k].count;
        result.bound += itemTypes[k].count * weights.profit(itemTypes[k]);
        occupy(knapsack.capacity, bins.sizeOfItemType(k), itemTypes[k].count);
        if (isOverfull(knapsack.capacity) || (alone && !conflicts.join(itemTypes[k].separation)))
            return std::nullopt;
    }
    knapsack.items.reserve(itemTypes.size());
    for (ItemTypeIndex k = 0; k < itemTypes.size(); ++k) {
        if (!weights.forces(itemTypes[k]) && conflicts.admits(itemTypes[k].separation))
            knapsack.add({k, itemTypes[k].count, weights.profit(itemTypes[k]), itemTypes[k].separation},
                         bins.sizeOfItemType(k));
    }
    for (BinIndex b = 0; b < model.bins().size(); ++b) {
        const Scaled charge = weights.isFaithful() ? chargeFor(model, b) : 0;
        result.opened.push_back(charge == 0 ? model.bins()[b].count : bins.count(b));
        result.bound -= charge * bins.count(b);
        if (charge > 0 && !(alone && forcesAny))
            knapsack.add({itemTypes.size() + b, bins.count(b), charge}, bins.sizeOfType(b));
    }

    const Selection selection = solveKnapsack(knapsack, work);
    for (const Lot &lot : lotsOf(knapsack, selection)) {
        if (lot.itemType < itemTypes.size())
            result.chosen[lot.itemType] = lot.count;
        else
            result.opened[lot.itemType - itemTypes.size()] -= lot.count;
    }
    result.bound += selection.bound;
    result.isSolved = selection.bound == selection.profit;
    return result;
}

} // namespace loadwright::knapsack
