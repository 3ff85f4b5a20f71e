#include "engine/search/capacity_model.h"

#include <bit>
#include <numeric>

namespace loadwright {
namespace {

/// The step in which a set of amounts is counted.
class CommonStep {
public:
    void add(Int128 amount, Count times)
    {
        if (m_divisor == 0 || amount % m_divisor != 0)
            m_divisor = greatestCommonDivisor(amount, m_divisor);
        m_total += amount * times;
    }
    [[nodiscard]] Int128 total() const { return m_total; }
    [[nodiscard]] bool isExact() const { return m_divisor == 0 || m_total / m_divisor < mostSteps; }
    [[nodiscard]] Int128 step() const
    {
        return isExact() ? std::max<Int128>(m_divisor, 1) : divideUp(m_total, mostSteps);
    }

private:
    /// Leaves the other half of maxTotal for rounding each piece up.
    static constexpr Int128 mostSteps = CapacityModel::maxTotal / 2;

    Int128 m_divisor = 0;
    Int128 m_total = 0;
};

/// The measures in which all the pieces together pass some capacity.
std::vector<MeasureIndex> bindingMeasures(const Problem &problem)
{
    std::vector<MeasureIndex> measures;
    for (MeasureIndex m = 0; m < problem.measureCount(); ++m) {
        std::optional<Amount> least;
        for (CompartmentIndex c = 0; c < problem.compartments().size(); ++c) {
            const std::optional<Amount> limit = problem.limit(c, m);
            if (limit && problem.compartment(c).count > 0 && (!least || *limit < *least))
                least = limit;
        }
        Amount total;
        for (PackageIndex p = 0; least && total <= *least && p < problem.packages().size(); ++p)
            total += problem.use(p, m) * problem.mostPieces(p);
        if (least && total > *least)
            measures.push_back(m);
    }
    return measures;
}

/// Finds the rows that are alike, through a flat hash table.
class AlikeRows {
public:
    AlikeRows(const Problem &problem, const std::vector<MeasureIndex> &measures)
        : m_problem(problem)
        , m_measures(measures)
        , m_slots(std::bit_ceil(2 * problem.packages().size()), empty)
    {}

    /// The first row seen that is like this one; itself when there is none.
    PackageIndex firstLike(PackageIndex p)
    {
        // With positions, rows of equal measures may still differ in the compartments whose door and room they pass.
        if (m_problem.hasPositions())
            return p;
        std::size_t slot = hashOf(p) & (m_slots.size() - 1);
        while (m_slots[slot] != empty && !alike(m_slots[slot], p))
            slot = (slot + 1) & (m_slots.size() - 1);
        if (m_slots[slot] == empty)
            m_slots[slot] = p;
        return m_slots[slot];
    }

private:
    static constexpr PackageIndex empty = std::numeric_limits<PackageIndex>::max();

    [[nodiscard]] std::size_t hashOf(PackageIndex p) const
    {
        std::uint64_t hash = m_problem.accessClass(p) * std::uint64_t{1'000'003} + m_problem.separation().classOf(p);
        const auto mix = [&](Int128 raw) {
            hash =
                (hash ^ static_cast<std::uint64_t>(raw)) * 0x9e3779b97f4a7c15U + static_cast<std::uint64_t>(raw >> 64);
            hash ^= hash >> 31U;
        };
        mix(m_problem.value(p).raw());
        for (const MeasureIndex m : m_measures)
            mix(m_problem.use(p, m).raw());
        return static_cast<std::size_t>((hash * 0xbf58476d1ce4e5b9U) >> 24U);
    }

    [[nodiscard]] bool alike(PackageIndex a, PackageIndex b) const
    {
        return m_problem.value(a) == m_problem.value(b) && m_problem.mustLoad(a) == m_problem.mustLoad(b)
               && m_problem.accessClass(a) == m_problem.accessClass(b)
               && m_problem.separation().classOf(a) == m_problem.separation().classOf(b)
               && std::all_of(m_measures.begin(), m_measures.end(),
                              [&](MeasureIndex m) { return m_problem.use(a, m) == m_problem.use(b, m); });
    }

    const Problem &m_problem;
    const std::vector<MeasureIndex> &m_measures;
    std::vector<PackageIndex> m_slots;
};

} // namespace

CapacityModel::CapacityModel(Problem problem, Rows rows)
    : m_problem(std::move(problem))
    , m_measures(bindingMeasures(m_problem))
{
    collectItemTypes(rows);
    Count pieces = 0;
    for (const ItemType &itemType : m_itemTypes) {
        pieces += itemType.count;
        m_hasAccessRules = m_hasAccessRules || m_problem.accessClass(itemType.package) != 0 || m_problem.hasPositions();
    }
    for (CompartmentIndex c = 0; c < m_problem.compartments().size(); ++c) {
        if (const Count count = m_problem.compartment(c).count; count > 0)
            m_bins.push_back({c, std::min({count, std::max<Count>(pieces, 1), maxLoads})});
    }
    scaleMeasures();
    scaleMoney();
}

void CapacityModel::collectItemTypes(Rows rows)
{
    const std::size_t rowCount = m_problem.packages().size();
    AlikeRows matcher(m_problem, m_measures);
    std::vector<ItemTypeIndex> itemTypeOf(rowCount);
    m_firstRow = {0};
    for (PackageIndex p = 0; p < rowCount; ++p) {
        if (m_problem.mostPieces(p) == 0)
            continue;
        const PackageIndex first = rows == Rows::Merge ? matcher.firstLike(p) : p;
        itemTypeOf[p] = first == p ? m_itemTypes.size() : itemTypeOf[first];
        if (first == p) {
            m_itemTypes.push_back({0, 0, m_problem.mustLoad(p), m_problem.separation().classOf(p), p});
            m_firstRow.push_back(0);
        }
        m_itemTypes[itemTypeOf[p]].count += m_problem.mostPieces(p);
        ++m_firstRow[itemTypeOf[p] + 1];
    }

    std::partial_sum(m_firstRow.begin(), m_firstRow.end(), m_firstRow.begin());
    m_rows.resize(m_firstRow.back());
    std::vector<std::size_t> next = m_firstRow;
    for (PackageIndex p = 0; p < rowCount; ++p) {
        if (m_problem.mostPieces(p) > 0)
            m_rows[next[itemTypeOf[p]]++] = p;
    }
}

void CapacityModel::scaleMeasures()
{
    const bool anyBinds = !m_measures.empty();
    if (!anyBinds)
        m_measures = {weightMeasure};
    m_sizes.assign(m_itemTypes.size() * dimensions(), 0);
    m_capacities.assign(m_bins.size() * dimensions(), 0);
    for (std::size_t d = 0; anyBinds && d < dimensions(); ++d) {
        CommonStep scale;
        for (const ItemType &itemType : m_itemTypes)
            scale.add(m_problem.use(itemType.package, measure(d)).raw(), itemType.count);
        const Int128 step = scale.step();
        m_exact = m_exact && scale.isExact();

        Scaled total = 0;
        for (ItemTypeIndex k = 0; k < m_itemTypes.size(); ++k) {
            const auto size =
                static_cast<Scaled>(divideUp(m_problem.use(m_itemTypes[k].package, measure(d)).raw(), step));
            m_sizes[k * dimensions() + d] = size;
            total += size * m_itemTypes[k].count;
        }
        for (BinIndex b = 0; b < m_bins.size(); ++b) {
            const std::optional<Amount> limit = m_problem.limit(m_bins[b].compartment, measure(d));
            const bool binds = limit && limit->raw() < scale.total();
            m_capacities[b * dimensions() + d] = binds ? static_cast<Scaled>(limit->raw() / step) : total;
        }
    }
}

void CapacityModel::scaleMoney()
{
    const Goal goal = m_problem.goal();
    const auto costOf = [&](const BinType &bin) {
        return goal == Goal::LeastWaste ? m_problem.limit(bin.compartment, m_problem.wasteMeasure())->raw()
                                        : m_problem.compartment(bin.compartment).cost.raw();
    };
    CommonStep values;
    CommonStep ownCosts;
    CommonStep &costs = goal == Goal::NetValue ? values : ownCosts;
    for (const ItemType &itemType : m_itemTypes)
        values.add(m_problem.value(itemType.package).raw(), itemType.count);
    for (const BinType &bin : m_bins)
        costs.add(costOf(bin), bin.count);

    const Int128 valueStep = values.step();
    const Int128 costStep = costs.step();
    for (ItemType &itemType : m_itemTypes)
        itemType.value = static_cast<Scaled>(divideUp(m_problem.value(itemType.package).raw(), valueStep));
    for (BinType &bin : m_bins)
        bin.cost = static_cast<Scaled>(divideUp(costOf(bin), costStep));

    m_objectiveStep = minimises(goal) ? costStep : valueStep;
    m_exact = m_exact && (goal == Goal::Replenishment || (values.isExact() && (!minimises(goal) || costs.isExact())));
    if (goal == Goal::LeastWaste) {
        for (const PackageIndex p : m_rows)
            m_objectiveOffset -= m_problem.use(p, m_problem.wasteMeasure()).raw() * m_problem.mostPieces(p);
    }
}

bool CapacityModel::fits(ItemTypeIndex k, BinIndex b) const
{
    const std::span<const Scaled> sizes = size(k);
    return std::equal(sizes.begin(), sizes.end(), capacity(b).begin(), std::less_equal<>())
           && (!m_hasAccessRules || m_problem.fits(m_itemTypes[k].package, m_bins[b].compartment));
}

std::span<const PackageIndex> CapacityModel::rowsOf(ItemTypeIndex k) const
{
    return std::span(m_rows).subspan(m_firstRow[k], m_firstRow[k + 1] - m_firstRow[k]);
}

Plan CapacityModel::toPlan(const Packing &packing) const
{
    std::vector<std::size_t> row(m_firstRow.begin(), m_firstRow.end() - 1);
    std::vector<Count> taken(m_itemTypes.size()); // of each item type's present row
    const auto take = [&](const Lot &lot, std::vector<Item> &items) {
        for (Count wanted = lot.count; wanted > 0;) {
            std::size_t &at = row[lot.itemType];
            // The last row takes any excess, which the checker then judges.
            const bool last = at + 1 == m_firstRow[lot.itemType + 1];
            const Count count =
                last ? wanted : std::min(wanted, m_problem.mostPieces(m_rows[at]) - taken[lot.itemType]);
            items.push_back({.package = m_rows[at], .quantity = count});
            wanted -= count;
            taken[lot.itemType] += count;
            if (!last && taken[lot.itemType] == m_problem.mostPieces(m_rows[at])) {
                ++at;
                taken[lot.itemType] = 0;
            }
        }
    };

    Plan plan;
    for (const Bin &bin : packing) {
        for (Count copy = 0; copy < bin.repeat && !bin.lots.empty(); ++copy) {
            Load &load = plan.loads.emplace_back(Load{.compartment = m_bins[bin.type].compartment});
            load.items.reserve(bin.lots.size());
            for (const Lot &lot : bin.lots)
                take(lot, load.items);
            mergeItems(load);
        }
    }
    return plan;
}

Objective CapacityModel::toObjective(Scaled total) const
{
    return Objective::fraction(total * m_objectiveStep + m_objectiveOffset, decimalOne);
}

Scaled costOf(const Packing &packing, std::span<const BinType> types)
{
    Scaled cost = 0;
    for (const Bin &bin : packing)
        cost += types[bin.type].cost * bin.repeat;
    return cost;
}

Count mostPiecesOf(const Problem &problem)
{
    Count pieces = 0;
    for (PackageIndex p = 0; p < problem.packages().size(); ++p)
        pieces += problem.mostPieces(p);
    return pieces;
}

} // namespace loadwright
