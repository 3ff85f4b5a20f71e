#include "engine/knapsack/fleet/split.h"

#include "engine/knapsack/single/efficiency.h"
#include "engine/knapsack/single/knapsack.h"
#include "engine/search/ordering.h"
#include "engine/search/subset_sum.h"

#include <cmath>
#include <numeric>

namespace loadwright::knapsack {
namespace {

constexpr Scaled widestSubsetSum = Scaled{1} << 21U;
constexpr std::size_t subsetSumSample = 250;
constexpr std::size_t knapsackSample = 60;

class Splitter {
public:
    Splitter(const CapacityModel &model, const Ranking &ranking, const Surrogate &selection, Random &random)
        : m_model(model)
        , m_ranking(ranking)
        , m_random(random)
        , m_partial{{}, selection.chosen, selection.opened}
        , m_isPlain(model.dimensions() == 1 && !model.hasAccessRules() && !model.hasSeparation())
    {
        std::vector<ItemTypeIndex> chosen;
        std::vector<float> bulks;
        for (ItemTypeIndex k = 0; k < selection.chosen.size(); ++k) {
            if (selection.chosen[k] > 0) {
                chosen.push_back(k);
                bulks.push_back(static_cast<float>(ranking.bulk(k)));
                m_bulkLeft += ranking.bulk(k) * static_cast<double>(selection.chosen[k]);
            }
        }
        for (const std::size_t place : descendingOrder(bulks))
            m_pool.push_back(chosen[place]);
    }

    Packing run(WorkLimit &work)
    {
        const std::vector<BinIndex> types = sortedIndices(
            m_model.bins().size(), std::less{}, [&](BinIndex b) { return m_ranking.bulk(m_model.capacity(b)); });
        Count binsLeft = std::reduce(m_partial.spare.begin(), m_partial.spare.end());
        for (const BinIndex type : types) {
            while (m_partial.spare[type] > 0 && tidyPool() && !work.budget().expired()) {
                const Count distinctLeft = std::min(binsLeft, 2 * std::ssize(m_pool));
                WorkLimit share(work.budget(), std::max<WorkLimit::Steps>(work.left() / distinctLeft, 2000));
                const WorkLimit::Steps allowed = share.left();
                Bin bin{type, fill(type, share)};
                work.spend(allowed - share.left());
                if (bin.lots.empty())
                    break;
                bin.repeat = m_partial.mostRepeats(bin);
                binsLeft -= bin.repeat;
                load(std::move(bin));
            }
        }
        return std::move(m_partial.packing);
    }

private:
    void load(Bin bin)
    {
        for (const Lot &lot : bin.lots) {
            m_bulkLeft -= m_ranking.bulk(lot.itemType) * static_cast<double>(lot.count * bin.repeat);
            m_usedUp += m_partial.unpacked[lot.itemType] == lot.count * bin.repeat ? 1 : 0;
        }
        m_partial.load(std::move(bin));
    }

    /// False when nothing is left.
    bool tidyPool()
    {
        if (4 * m_usedUp > m_pool.size()) {
            std::erase_if(m_pool, [&](ItemTypeIndex itemType) { return m_partial.unpacked[itemType] == 0; });
            m_usedUp = 0;
            m_head = 0;
        }
        while (m_head < m_pool.size() && m_partial.unpacked[m_pool[m_head]] == 0)
            ++m_head;
        return m_head < m_pool.size();
    }

    /// About so many item types with pieces unpacked, spread evenly over the pool from this place on. The first is
    /// among them.
    std::vector<ItemTypeIndex> sample(std::size_t from, std::size_t wanted)
    {
        const std::size_t stride = std::max<std::size_t>((m_pool.size() - from) / wanted, 1);
        std::vector<ItemTypeIndex> itemTypes;
        for (std::size_t place = from; place < m_pool.size(); place += stride) {
            const std::size_t offset = place == from ? 0 : m_random.below(std::min(stride, m_pool.size() - place));
            if (m_partial.unpacked[m_pool[place + offset]] > 0)
                itemTypes.push_back(m_pool[place + offset]);
        }
        return itemTypes;
    }

    std::vector<Lot> fill(BinIndex type, WorkLimit &work)
    {
        const Scaled capacity = m_model.capacity(type)[0];
        if (m_isPlain && std::min(capacity, 3 * m_model.size(m_pool[m_head])[0]) <= widestSubsetSum)
            return fillBySubsetSum(capacity, work);
        return fillByKnapsack(type, work);
    }

    std::vector<Lot> fillBySubsetSum(Scaled residual, WorkLimit &work)
    {
        // The largest pieces go in until a gap of two or three of them is left; at least one goes in.
        std::vector<Lot> lots;
        std::size_t place = m_head;
        for (; place < m_pool.size(); ++place) {
            const ItemTypeIndex itemType = m_pool[place];
            const Scaled size = m_model.size(itemType)[0];
            if (m_partial.unpacked[itemType] == 0 || size > residual)
                continue;
            const Count wanted = size == 0 ? unlimited : std::max<Count>(residual / size - 2, lots.empty() ? 1 : 0);
            lots.push_back({itemType, std::min(wanted, m_partial.unpacked[itemType])});
            residual -= lots.back().count * size;
            if (wanted < m_partial.unpacked[itemType])
                break;
        }
        if (place < m_pool.size()) {
            m_sums.reset(std::min(residual, widestSubsetSum));
            for (const ItemTypeIndex itemType : sample(place, subsetSumSample)) {
                const Count taken = itemType == lots.back().itemType ? lots.back().count : 0;
                m_sums.add(itemType, m_model.size(itemType)[0], m_partial.unpacked[itemType] - taken);
                if (m_sums.isFull() || !work.spend(5 + residual / 128))
                    break;
            }
            for (const SubsetSum::Pick &pick : m_sums.subset(m_sums.largest()))
                lots.push_back({pick.item, pick.copies});
        }
        mergeLots(lots);
        return lots;
    }

    std::vector<Lot> fillByKnapsack(BinIndex type, WorkLimit &work)
    {
        // The sample holds several times what the bin does, so that there is a choice.
        const double residual = std::max(m_ranking.bulk(m_model.capacity(type)), std::numeric_limits<double>::min());
        const double choice = m_model.hasAccessRules() || m_model.hasSeparation() ? 8 : 3;
        const double share = residual * choice < m_bulkLeft ? residual * choice / m_bulkLeft : 1;
        const auto wanted = static_cast<std::size_t>(share * static_cast<double>(m_pool.size() - m_head));
        Knapsack knapsack = Knapsack::within(m_model, residualOf(m_model.capacity(type)));
        for (const ItemTypeIndex itemType : sample(m_head, std::max(wanted, knapsackSample))) {
            if (m_model.fits(itemType, type)) {
                const Count count = copiesIn(knapsack.capacity, m_model.size(itemType), m_partial.unpacked[itemType]);
                knapsack.add(m_model, {itemType, count},
                             tightFillProfit(m_model, itemType, m_ranking.bulk(itemType) / residual));
            }
        }
        return lotsOf(knapsack, solveKnapsack(knapsack, work));
    }

    const CapacityModel &m_model;
    const Ranking &m_ranking;
    Random &m_random;
    PartialPacking m_partial; ///< of the selection alone
    bool m_isPlain;
    std::vector<ItemTypeIndex> m_pool; ///< the largest first; some are used up
    std::size_t m_head = 0;            ///< the first that is not
    std::size_t m_usedUp = 0;
    double m_bulkLeft = 0;
    SubsetSum m_sums;
};

} // namespace

PartialPacking splitOverBins(const CapacityModel &model, const Ranking &ranking, const Surrogate &selection,
                             WorkLimit &work, Random &random)
{
    if (!model.hasOneBin())
        return PartialPacking::of(model, Splitter(model, ranking, selection, random).run(work));
    Bin bin;
    for (ItemTypeIndex k = 0; k < selection.chosen.size() && selection.opened[0] > 0; ++k) {
        if (selection.chosen[k] > 0)
            bin.lots.push_back({k, selection.chosen[k]});
    }
    return PartialPacking::of(model, {std::move(bin)});
}

Scaled tightFillProfit(const CapacityModel &model, ItemTypeIndex itemType, double shareOfRoom)
{
    const ItemType &facts = model.itemTypes()[itemType];
    const bool confined = model.hasAccessRules() && model.problem().accessClass(facts.package) != 0;
    const double favour = 1 + 0.02 * shareOfRoom + (facts.mustLoad ? 0.02 : 0) + (confined ? 0.2 : 0)
                          + (facts.separation != Separation::free ? 0.05 : 0);
    return 1 + static_cast<Scaled>(std::ldexp(shareOfRoom * favour, 38));
}

} // namespace loadwright::knapsack
