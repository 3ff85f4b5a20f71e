#include "engine/knapsack/fleet/repack.h"

#include "engine/knapsack/fleet/split.h"
#include "engine/knapsack/single/knapsack.h"
#include "engine/search/conflict_set.h"

#include <utility>

namespace loadwright::knapsack {
namespace {

class Repacker {
public:
    Repacker(const CapacityModel &model, const Ranking &ranking, WorkLimit &work, Random &random)
        : m_model(model)
        , m_ranking(ranking)
        , m_work(work)
        , m_random(random)
        , m_stepsEach(WorkLimit::Steps{2000} << random.below(model.dimensions() > 1 ? 6 : 4))
    {}

    std::vector<Lot> run(Repacking &job)
    {
        m_pool = job.released;
        m_pool.insert(m_pool.end(), job.offered.begin(), job.offered.end());
        mergeLots(m_pool);
        mergeLots(job.released);
        const std::span<Bin> allButLast = std::span(job.bins).first(job.bins.size() - 1);
        const std::size_t way = allButLast.empty() ? 0 : m_random.below(5);
        if (way == 0) {
            for (Bin &bin : allButLast)
                fillForValue(bin, 0.3);
        } else {
            std::vector<Lot> wanted = way <= 2 ? selectForAll(job.bins) : withNewcomers(job);
            for (Bin &bin : allButLast)
                fillTightly(bin, wanted);
        }
        fillForValue(job.bins.back(), m_random.chance(0.1) ? 0.2 : 0);

        for (Bin &bin : job.bins) {
            if (profitOf(m_model, bin) < Profit{})
                std::ranges::copy(std::exchange(bin.lots, {}), std::back_inserter(m_pool));
        }
        std::vector<Lot> drawn = job.offered;
        for (const Lot &lot : m_pool)
            drawn.push_back({lot.itemType, -lot.count});
        mergeLots(drawn);
        return drawn;
    }

private:
    /// The lots are sorted, and hold what is taken.
    static void subtract(std::vector<Lot> &lots, std::span<const Lot> taken)
    {
        for (const Lot &lot : taken)
            std::ranges::lower_bound(lots, lot.itemType, {}, &Lot::itemType)->count -= lot.count;
    }

    std::vector<Lot> solve(const Knapsack &knapsack)
    {
        if (knapsack.items.empty())
            return {};
        WorkLimit share(m_work, m_stepsEach);
        return lotsOf(knapsack, solveKnapsack(knapsack, share));
    }

    /// Adds the best of these lots to the bin, and takes them from the pool. A profit of 0 keeps an item type out.
    template <class Gain>
    std::vector<Lot> fill(Bin &bin, std::span<const Lot> lots, Gain gainOf)
    {
        Knapsack knapsack = Knapsack::within(m_model, residualIn(m_model, bin));
        const ConflictSet conflicts(m_model, m_model.hasSeparation() ? std::span(bin.lots) : std::span<Lot>());
        for (const Lot &lot : lots) {
            const Count count = copiesIn(knapsack.capacity, m_model.size(lot.itemType), lot.count);
            if (count == 0 || !m_model.fits(lot.itemType, bin.type)
                || !conflicts.admits(m_model.itemTypes()[lot.itemType].separation))
                continue;
            if (const Scaled profit = gainOf(lot.itemType); profit > 0)
                knapsack.add(m_model, {lot.itemType, count}, profit);
        }
        std::vector<Lot> taken = solve(knapsack);
        subtract(m_pool, taken);
        for (const Lot &lot : taken) {
            if (const auto held = std::ranges::find(bin.lots, lot.itemType, &Lot::itemType); held != bin.lots.end())
                held->count += lot.count;
            else
                bin.lots.push_back(lot);
        }
        return taken;
    }

    /// Required pieces first, then the others in the room that is left.
    void fillForValue(Bin &bin, double noise)
    {
        for (const bool required : {true, false}) {
            fill(bin, m_pool, [&](ItemTypeIndex k) {
                const ItemType &itemType = m_model.itemTypes()[k];
                const auto shift = static_cast<Scaled>(static_cast<double>(itemType.value) * noise * m_random.unit());
                return itemType.mustLoad != required ? 0 : itemType.value - shift + (required ? 1 : 0);
            });
        }
    }

    void fillTightly(Bin &bin, std::vector<Lot> &wanted)
    {
        const double residual = std::max(m_ranking.bulk(residualIn(m_model, bin)), std::numeric_limits<double>::min());
        const double noise = m_random.chance(0.5) ? 0.01 : 0.2 * m_random.unit();
        subtract(wanted, fill(bin, wanted, [&](ItemTypeIndex itemType) {
                     return tightFillProfit(m_model, itemType,
                                            m_ranking.bulk(itemType) / residual * (1 + noise * m_random.unit()));
                 }));
    }

    /// The best of the pool for the bins' summed room, less some of it, as a split is seldom perfect.
    std::vector<Lot> selectForAll(const Packing &bins)
    {
        Knapsack knapsack{.capacity = ResidualCapacity(m_model.dimensions())};
        const double share = m_random.chance(0.5) ? 1 : 1 - 0.05 * m_random.unit();
        for (const Bin &bin : bins) {
            const ResidualCapacity residual = residualIn(m_model, bin);
            for (std::size_t d = 0; d < residual.size(); ++d) {
                const auto usable = static_cast<Scaled>(static_cast<double>(residual[d]) * share);
                knapsack.capacity[d] = std::min(knapsack.capacity[d] + usable, CapacityModel::maxTotal);
            }
        }
        std::vector<Lot> wanted;
        for (const Lot &lot : m_pool) {
            if (std::ranges::none_of(bins, [&](const Bin &bin) { return m_model.fits(lot.itemType, bin.type); }))
                continue;
            if (m_model.itemTypes()[lot.itemType].mustLoad) {
                wanted.push_back(lot);
                const std::span<const Scaled> size = m_model.size(lot.itemType);
                occupy(knapsack.capacity, size, copiesIn(knapsack.capacity, size, lot.count));
            } else {
                knapsack.add(m_model, lot, m_model.itemTypes()[lot.itemType].value);
            }
        }
        std::ranges::copy(solve(knapsack), std::back_inserter(wanted));
        mergeLots(wanted);
        return wanted;
    }

    /// What the bins held, and now and then a piece from the unpacked pieces.
    std::vector<Lot> withNewcomers(const Repacking &job)
    {
        std::vector<Lot> wanted = job.released;
        for (const Lot &lot : job.offered) {
            if (m_random.chance(m_model.itemTypes()[lot.itemType].mustLoad ? 0.5 : 0.08))
                wanted.push_back({lot.itemType, 1});
        }
        mergeLots(wanted);
        return wanted;
    }

    const CapacityModel &m_model;
    const Ranking &m_ranking;
    WorkLimit &m_work;
    Random &m_random;
    WorkLimit::Steps m_stepsEach;
    std::vector<Lot> m_pool; ///< not yet in a bin; sorted
};

} // namespace

std::vector<Lot> repack(const CapacityModel &model, const Ranking &ranking, Repacking &job, WorkLimit &work,
                        Random &random)
{
    return Repacker(model, ranking, work, random).run(job);
}

} // namespace loadwright::knapsack
