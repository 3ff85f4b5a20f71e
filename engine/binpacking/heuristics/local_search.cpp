// Local search for a packing in a fleet that is cheaper than the best one, after Alvim, Ribeiro, Glover and Aloise
// (2004): choose the fleet, force in the pieces of the bins that are given up, and work off the overload. A large
// packing is worked on a few hundred bins at a time. It proves nothing.
#include "engine/binpacking/strategy.h"

#include "engine/binpacking/heuristics/downsize.h"
#include "engine/binpacking/heuristics/greedy.h"
#include "engine/binpacking/heuristics/overload.h"

#include <algorithm>

namespace loadwright::binpacking {
namespace {

constexpr std::size_t mostOpenBins = 500;
/// Work without progress that ends the first attempt at a cost; later ones get more. With several types of bin the
/// fleet may well be the wrong one, so less is spent on each.
constexpr std::int64_t patienceWithOneType = 10'000'000;
constexpr std::int64_t patienceWithSeveral = 500'000;

class LocalSearch : public Strategy {
public:
    using Strategy::Strategy;

    bool advance() override
    {
        const std::int64_t end = work() + workPerSlice;
        while (work() < end && !m_cheapest.budget().expired()) {
            if (work() >= m_attemptEnd || m_cutoff != m_cheapest.cost())
                startAttempt();
            else
                step();
        }
        return true;
    }

private:
    [[nodiscard]] std::int64_t work() const { return m_work + (m_search ? m_search->work() : 0); }

    void startAttempt()
    {
        m_failures = m_cutoff == m_cheapest.cost() ? m_failures + 1 : 0;
        m_cutoff = m_cheapest.cost();
        m_attemptEnd = 0;
        m_work += 100 * static_cast<std::int64_t>(m_instance.itemTypeCount()) + workPerSlice / 20;
        Packing start = m_cheapest.packing();
        if (start.empty())
            start = packGreedily(m_instance, m_failures % 8, m_random, m_cheapest.budget()).bins;
        const std::optional<std::vector<Count>> fleet = chooseFleet(start);
        if (!fleet || !split(std::move(start), *fleet))
            return;
        m_work = work();
        m_search.emplace(m_instance, std::move(m_open), m_random);
        extendAttempt();
    }

    void extendAttempt()
    {
        const std::int64_t patience = m_instance.types().size() == 1 ? patienceWithOneType : patienceWithSeveral;
        m_attemptEnd = work() + patience + patience * m_failures / 4;
    }

    /// The present fleet with a few bins dropped or changed, or else one that the covers suggest.
    std::optional<std::vector<Count>> chooseFleet(const Packing &start)
    {
        const std::vector<BinType> &types = m_instance.types();
        if (m_cutoff == noPacking)
            return m_instance.fleet();
        if (types.size() > 1 && m_random.chance(0.25))
            return promisingFleet(m_cheapest, m_random.unit());
        std::vector<Count> used(types.size());
        for (const Bin &bin : start)
            used[bin.type] += bin.repeat;
        const std::vector<Cover> covers = m_cheapest.covers();
        std::optional<std::vector<Count>> best;
        double mostSpare = 0;
        std::size_t wanted = types.size() == 1 ? 1 : m_random.below(16) + 1;
        for (int tries = 0; tries < 300 && wanted > 0; ++tries) {
            std::vector<Count> fleet = used;
            m_work += static_cast<std::int64_t>(types.size() * covers.size());
            if (!cheapen(fleet, start)
                || !std::ranges::all_of(covers, [&](const Cover &cover) { return cover.isMetBy(fleet); }))
                continue;
            --wanted;
            double residual = 0;
            for (BinIndex t = 0; t < types.size(); ++t)
                residual += m_instance.bulkOf(m_instance.capacity(t)) * static_cast<double>(fleet[t]);
            if (residual >= mostSpare) {
                mostSpare = residual;
                best = std::move(fleet);
            }
        }
        return best;
    }

    /// Drops a few bins at random, and adds others for less money. False when nothing is saved.
    bool cheapen(std::vector<Count> &fleet, const Packing &start)
    {
        const std::vector<BinType> &types = m_instance.types();
        Scaled saved = 0;
        for (std::size_t drops = types.size() == 1 ? 1 : m_random.below(4) + 1; drops > 0; --drops) {
            if (const BinIndex t = start[m_random.below(start.size())].type; fleet[t] > 0) {
                --fleet[t];
                saved += types[t].cost;
            }
        }
        for (int adds = 0; adds < 6; ++adds) {
            if (const BinIndex t = m_random.below(types.size()); fleet[t] < types[t].count && types[t].cost < saved) {
                ++fleet[t];
                saved -= types[t].cost;
            }
        }
        return saved > 0;
    }

    /// Sorts the bins into those that are given up, the emptiest; those open to change; and those left alone.
    bool split(Packing bins, std::vector<Count> fleet)
    {
        std::vector<std::pair<double, std::size_t>> order;
        for (std::size_t i = 0; i < bins.size(); ++i) {
            const double empty =
                1 - m_instance.bulk(bins[i].lots) / (m_instance.bulkOf(m_instance.capacity(bins[i].type)) + 1e-100);
            order.emplace_back((empty + 1e-4) * m_random.unit(), i);
        }
        std::ranges::sort(order);
        std::vector<Count> left = m_instance.counts();
        for (const auto &[key, i] : order) {
            Bin &bin = bins[i];
            bin.repeat = std::min(bin.repeat, fleet[bin.type]);
            fleet[bin.type] -= bin.repeat;
            for (const Lot &lot : bin.lots)
                left[lot.itemType] -= lot.count * bin.repeat;
        }
        m_pool.clear();
        for (ItemTypeIndex k = left.size(); k-- > 0;) {
            if (left[k] > 0)
                m_pool.push_back({k, left[k]});
        }
        m_open.clear();
        for (BinIndex t = 0; t < fleet.size(); ++t) {
            for (; fleet[t] > 0 && m_open.size() < mostOpenBins; --fleet[t])
                m_open.push_back({.type = t});
        }
        const std::size_t most = m_open.size() + mostOpenBins;
        const auto copiesEach = static_cast<Count>(mostOpenBins / (bins.size() + 1) + 1);
        for (std::size_t n = order.size(); n-- > 0;) {
            Bin &bin = bins[order[n].second];
            for (Count copy = 0; copy < copiesEach && bin.repeat > 0 && m_open.size() < most; ++copy, --bin.repeat)
                m_open.push_back({bin.type, bin.lots});
        }
        std::erase_if(bins, [](const Bin &bin) { return bin.repeat == 0; });
        m_closed = std::move(bins);
        m_random.shuffle(m_open);
        return !m_open.empty();
    }

    void step()
    {
        if (!m_pool.empty()) {
            if (!m_search->insert(m_pool.back()))
                m_attemptEnd = 0;
            else
                extendAttempt();
            m_pool.pop_back();
        } else if (!m_search->isResolved()) {
            if (m_search->relieve())
                extendAttempt();
        } else {
            Packing packing = std::move(m_closed);
            std::ranges::move(m_search->bins(), std::back_inserter(packing));
            downsize(m_instance, packing, m_cheapest.budget());
            m_cheapest.offer(std::move(packing));
            m_attemptEnd = 0;
        }
    }

    std::optional<Overload> m_search;
    Packing m_open; ///< each with a repeat of 1
    Packing m_closed;
    std::vector<Lot> m_pool;
    Scaled m_cutoff = -1; ///< the cheapest packing's cost when this attempt began
    int m_failures = 0;   ///< attempts at that cost
    std::int64_t m_attemptEnd = 0;
    std::int64_t m_work = 0;
};

} // namespace

std::unique_ptr<Strategy> localSearch(CheapestPacking &cheapest, Random random)
{
    return std::make_unique<LocalSearch>(cheapest, random);
}

} // namespace loadwright::binpacking
