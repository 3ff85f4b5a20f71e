#include "engine/knapsack/fleet/refill.h"

#include "engine/knapsack/fleet/repack.h"
#include "engine/knapsack/profit.h"
#include "engine/search/parallel.h"
#include "engine/search/residual_capacity.h"

#include <array>
#include <bit>
#include <cmath>
#include <utility>

namespace loadwright::knapsack {
namespace {

constexpr std::size_t lotsReleased = 14;
constexpr std::size_t lotsFromUnpacked = 18;

/// The item types with pieces unpacked, by their place in the ranking.
class UnpackedSet {
public:
    explicit UnpackedSet(std::size_t places)
        : m_words(places / 64 + 1)
    {}

    void set(std::size_t place, bool present)
    {
        const std::uint64_t bit = std::uint64_t{1} << place % 64;
        m_words[place / 64] = present ? m_words[place / 64] | bit : m_words[place / 64] & ~bit;
    }

    [[nodiscard]] std::optional<std::size_t> next(std::size_t from) const
    {
        std::uint64_t mask = ~std::uint64_t{0} << from % 64;
        for (std::size_t word = from / 64; word < m_words.size(); ++word, mask = ~std::uint64_t{0}) {
            if ((m_words[word] & mask) != 0)
                return word * 64 + std::countr_zero(m_words[word] & mask);
        }
        return std::nullopt;
    }

private:
    std::vector<std::uint64_t> m_words;
};

class Walk {
public:
    Walk(const CapacityModel &model, const Ranking &ranking, PartialPacking partial, Random &random)
        : m_model(model)
        , m_ranking(ranking)
        , m_random(random)
        , m_partial(std::move(partial))
        , m_rank(model.itemTypes().size())
        , m_unpacked(model.itemTypes().size())
        , m_profit(profitOf(model, m_partial.packing))
        , m_bestProfit(m_profit)
    {
        for (std::size_t place = 0; place < m_rank.size(); ++place) {
            m_rank[ranking.itemTypes()[place]] = place;
            m_unpacked.set(place, m_partial.unpacked[ranking.itemTypes()[place]] > 0);
        }
    }

    Packing run(double tolerance, WorkLimit &work)
    {
        while (work.spend(800 + m_rank.size() / 64))
            move(tolerance, work);
        return m_profit == m_bestProfit ? std::move(m_partial.packing) : std::move(m_best);
    }

private:
    /// A bin that a move works on: one of a group of the packing, or a spare one.
    struct Source {
        BinIndex type = 0;
        std::optional<std::size_t> group;
        bool operator==(const Source &) const = default;
    };

    Count &supplyOf(const Source &source)
    {
        return source.group ? m_partial.packing[*source.group].repeat : m_partial.spare[source.type];
    }

    /// Favours bins with room to spare.
    Source drawSource()
    {
        const Packing &packing = m_partial.packing;
        const BinIndex type = m_random.below(m_partial.spare.size());
        if (packing.empty() || (m_partial.spare[type] > 0 && m_random.chance(0.15)))
            return {type, std::nullopt};
        std::size_t group = m_random.below(packing.size());
        for (std::size_t rivals = m_random.below(packing.size() > 20 ? 6 : 2); rivals > 0; --rivals) {
            const std::size_t rival = m_random.below(packing.size());
            if (m_ranking.bulk(residualIn(m_model, packing[rival]))
                > m_ranking.bulk(residualIn(m_model, packing[group])))
                group = rival;
        }
        return {packing[group].type, group};
    }

    std::vector<Source> drawSources()
    {
        constexpr std::array<std::size_t, 8> sizes{1, 2, 2, 2, 2, 3, 3, 4};
        std::vector<Source> sources;
        for (std::size_t draws = sizes.at(m_random.below(sizes.size())); draws > 0; --draws) {
            const Source source = drawSource();
            if (std::ranges::count(sources, source) < supplyOf(source))
                sources.push_back(source);
        }
        return sources;
    }

    /// Empties a small bin. From a large one it takes the worst of a few draws each time.
    void release(Bin &bin, std::vector<Lot> &released)
    {
        const std::size_t draws = std::size_t{1} << m_random.below(bin.lots.size() > 4 * lotsReleased ? 7 : 2);
        for (std::size_t left = lotsReleased; left > 0 && !bin.lots.empty(); --left) {
            std::size_t worst = m_random.below(bin.lots.size());
            for (std::size_t draw = 1; draw < draws; ++draw) {
                const std::size_t rival = m_random.below(bin.lots.size());
                worst = m_rank[bin.lots[rival].itemType] > m_rank[bin.lots[worst].itemType] ? rival : worst;
            }
            released.push_back(std::exchange(bin.lots[worst], bin.lots.back()));
            bin.lots.pop_back();
        }
    }

    /// Some of the best of the unpacked pieces, and some from anywhere in it.
    std::vector<Lot> drawFromUnpacked()
    {
        std::vector<Lot> lots;
        const std::size_t skip = std::size_t{1} << m_random.below(std::bit_width(m_rank.size() / 8) + 1);
        std::size_t from = 0;
        for (std::size_t draw = 0; draw < lotsFromUnpacked; ++draw) {
            from = draw < 2 * lotsFromUnpacked / 3 ? from + m_random.below(skip) : m_random.below(m_rank.size());
            if (const std::optional<std::size_t> place = m_unpacked.next(from)) {
                const ItemTypeIndex itemType = m_ranking.itemTypes()[*place];
                if (std::ranges::count(lots, itemType, &Lot::itemType) == 0)
                    lots.push_back({itemType, m_partial.unpacked[itemType]});
                from = *place + 1;
            }
        }
        return lots;
    }

    void move(double tolerance, WorkLimit &work)
    {
        const std::vector<Source> sources = drawSources();
        if (sources.empty())
            return;
        Repacking job{.offered = drawFromUnpacked()};
        Profit change;
        for (const Source &source : sources) {
            Bin &bin = job.bins.emplace_back(Bin{source.type});
            if (source.group)
                bin.lots = m_partial.packing[*source.group].lots;
            change += profitOf(m_model, bin) * -1;
            work.spend(10 * bin.lots.size());
            release(bin, job.released);
        }
        const std::vector<Lot> drawn = repack(m_model, m_ranking, job, work, m_random);
        change += profitOf(m_model, job.bins);
        const bool isBearable =
            change.hasSameRequired({}) && static_cast<double>(change.net) > tolerance * std::log(1 - m_random.unit());
        if (change >= Profit{} || isBearable)
            apply(sources, std::move(job.bins), drawn, change);
    }

    /// `drawn` is what the move takes from the unpacked pieces; a negative count goes back to it.
    void apply(const std::vector<Source> &sources, Packing bins, const std::vector<Lot> &drawn, const Profit &change)
    {
        if (change < Profit{} && m_profit == m_bestProfit)
            m_best = m_partial.packing;
        Count times = change > Profit{} ? unlimited : 1;
        for (const Source &source : sources)
            times = std::min(times, supplyOf(source) / std::ranges::count(sources, source));
        for (const Lot &lot : drawn)
            times = lot.count > 0 ? std::min(times, m_partial.unpacked[lot.itemType] / lot.count) : times;

        for (const Lot &lot : drawn) {
            m_partial.unpacked[lot.itemType] -= lot.count * times;
            m_unpacked.set(m_rank[lot.itemType], m_partial.unpacked[lot.itemType] > 0);
        }
        std::vector<std::size_t> emptied;
        for (const Source &source : sources) {
            supplyOf(source) -= times;
            if (supplyOf(source) == 0 && source.group)
                emptied.push_back(*source.group);
        }
        std::ranges::sort(emptied, std::greater{});
        Packing &packing = m_partial.packing;
        for (const std::size_t group : emptied) {
            std::swap(packing[group], packing.back());
            packing.pop_back();
        }
        for (Bin &bin : bins) {
            if (bin.lots.empty())
                m_partial.spare[bin.type] += times;
            else
                packing.push_back({bin.type, std::move(bin.lots), times});
        }
        m_profit += change * times;
        m_bestProfit = std::max(m_bestProfit, m_profit);
    }

    const CapacityModel &m_model;
    const Ranking &m_ranking;
    Random &m_random;
    PartialPacking m_partial;
    std::vector<std::size_t> m_rank; ///< by item type
    UnpackedSet m_unpacked;
    Profit m_profit;
    Profit m_bestProfit;
    Packing m_best; ///< kept only while the partial packing is worse
};

} // namespace

Packing refill(const CapacityModel &model, const Ranking &ranking, PartialPacking partial, double tolerance,
               WorkLimit &work, Random &random)
{
    return Walk(model, ranking, std::move(partial), random).run(tolerance, work);
}

Packing refillInParts(const CapacityModel &model, const Ranking &ranking, PartialPacking partial, int threads,
                      const WorkLimit &each, Random &random)
{
    std::vector<PartialPacking> parts(
        threads, {{}, std::vector<Count>(partial.unpacked.size()), std::vector<Count>(partial.spare.size())});
    const auto anyPart = [&]() -> PartialPacking & { return parts[random.below(parts.size())]; };
    for (Bin &bin : partial.packing)
        anyPart().packing.push_back(std::move(bin));
    for (ItemTypeIndex itemType = 0; itemType < partial.unpacked.size(); ++itemType)
        anyPart().unpacked[itemType] = partial.unpacked[itemType];
    for (BinIndex type = 0; type < partial.spare.size(); ++type)
        anyPart().spare[type] = partial.spare[type];

    const Seed seed = random.next();
    std::vector<Packing> results(parts.size());
    inParallel(threads, [&](int worker) {
        Random own(seed, worker);
        WorkLimit work(each.budget(), each.left());
        results[worker] = refill(model, ranking, std::move(parts[worker]), 0, work, own);
    });
    Packing whole;
    for (Packing &result : results)
        std::ranges::move(result, std::back_inserter(whole));
    return whole;
}

} // namespace loadwright::knapsack
