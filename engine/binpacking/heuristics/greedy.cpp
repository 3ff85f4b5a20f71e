#include "engine/binpacking/heuristics/greedy.h"

#include "engine/binpacking/heuristics/downsize.h"
#include "engine/binpacking/heuristics/unpacked_items.h"

#include <algorithm>

namespace loadwright::binpacking {
namespace {

/// Bin types that are filled on trial for each load.
constexpr std::size_t typesTried = 6;
/// A bin of more item types than this is full enough without exchanges.
constexpr std::size_t mostLotsToExchange = 2000;

class Greedy {
public:
    Greedy(const Instance &instance, int exchanges, Random &random, const Budget &budget)
        : m_instance(instance)
        , m_exchanges(exchanges)
        , m_random(random)
        , m_budget(budget)
        , m_unpacked(instance)
        , m_binsLeft(instance.fleet())
        , m_inside(instance.itemTypeCount())
        , m_slack(instance.dimensions())
        , m_gap{std::vector<Scaled>(m_slack.size()), m_slack, m_slack}
    {}

    GreedyPacking run()
    {
        rankTypes();
        GreedyPacking result{.complete = true};
        for (const ItemTypeIndex seed : seeds()) {
            while (m_unpacked.left(seed) > 0) {
                if (m_budget.expired())
                    return {std::move(result.bins), false};
                const std::optional<OpenBin> bin = bestBinFor(seed);
                if (!bin) {
                    m_unpacked.take(seed, m_unpacked.left(seed));
                    result.complete = false;
                    break;
                }
                result.bins.push_back(commit(*bin));
            }
        }
        downsize(m_instance, result.bins, m_budget);
        return result;
    }

private:
    /// Item types that few bins admit come first.
    [[nodiscard]] std::vector<ItemTypeIndex> seeds() const
    {
        std::vector<ItemTypeIndex> itemTypes = indices(m_instance.itemTypeCount());
        for (const Restriction least : {Restriction::KeptApart, Restriction::Confined})
            std::ranges::stable_partition(itemTypes,
                                          [&](ItemTypeIndex k) { return restrictionOf(m_instance, k) >= least; });
        return itemTypes;
    }

    /// The share of all pieces that a bin of this type could hold, were they divisible.
    [[nodiscard]] double shareHeld(BinIndex t, const std::vector<Scaled> &totals) const
    {
        double share = 1;
        for (std::size_t d = 0; d < totals.size(); ++d) {
            if (totals[d] > 0)
                share =
                    std::min(share, static_cast<double>(m_instance.capacity(t)[d]) / static_cast<double>(totals[d]));
        }
        return share;
    }

    /// A free bin is given a token cost, so that among free bins the fuller is the better.
    [[nodiscard]] double priceOf(BinIndex t) const { return static_cast<double>(m_instance.types()[t].cost) + 1e-6; }

    void rankTypes()
    {
        m_types = sortedIndices(m_binsLeft.size(), std::greater{},
                                [&](BinIndex t) { return shareHeld(t, m_instance.totals()) / priceOf(t); });
        std::erase_if(m_types, [&](BinIndex t) { return m_binsLeft[t] == 0; });
    }

    std::optional<OpenBin> bestBinFor(ItemTypeIndex seed)
    {
        std::optional<OpenBin> best;
        double bestYield = -1;
        std::size_t tried = 0;
        for (const BinIndex t : m_types) {
            if (!m_instance.fits(seed, t))
                continue;
            OpenBin bin = filled(t, seed);
            const double yield = m_instance.bulk(bin.lots()) / priceOf(t);
            if (yield > bestYield) {
                best = std::move(bin);
                bestYield = yield;
            }
            if (++tried == typesTried)
                break;
        }
        return best;
    }

    Bin commit(const OpenBin &bin)
    {
        Count repeat = m_binsLeft[bin.type()];
        for (const Lot &lot : bin.lots())
            repeat = std::min(repeat, m_unpacked.left(lot.itemType) / lot.count);
        for (const Lot &lot : bin.lots())
            m_unpacked.take(lot.itemType, lot.count * repeat);
        m_binsLeft[bin.type()] -= repeat;
        if (m_binsLeft[bin.type()] == 0)
            std::erase(m_types, bin.type());
        return bin.toBin(repeat);
    }

    /// Leaves the unpacked pieces as they were.
    OpenBin filled(BinIndex t, ItemTypeIndex seed)
    {
        // A measure that does not bind need only be filled in step with the one that does.
        const double share = shareHeld(t, m_unpacked.totals());
        for (std::size_t d = 0; d < m_slack.size(); ++d)
            m_slack[d] =
                static_cast<double>(m_instance.capacity(t)[d]) - share * static_cast<double>(m_unpacked.totals()[d]);
        OpenBin bin(m_instance, t);
        move(bin, seed, 1);
        topUp(bin);
        for (int tries = 0; tries < m_exchanges && share < 1 && bin.lots().size() <= mostLotsToExchange; ++tries) {
            if (shortfall(bin) * m_exchanges < 1e-3 || (tries % 64 == 63 && m_budget.expired()))
                break;
            exchange(bin, seed);
        }
        for (const Lot &lot : bin.lots()) {
            m_unpacked.take(lot.itemType, -lot.count);
            m_inside[lot.itemType] = 0;
        }
        return bin;
    }

    void move(OpenBin &bin, ItemTypeIndex k, Count pieces)
    {
        if (m_inside[k] == 0)
            bin.append(k, pieces);
        else
            bin.add(k, pieces);
        m_inside[k] += pieces;
        m_unpacked.take(k, pieces);
        m_moves.push_back({k, pieces});
    }

    /// How far the bin is from being full, as a sum of shares of its capacities.
    [[nodiscard]] double shortfall(const OpenBin &bin) const
    {
        double sum = 0;
        for (std::size_t d = 0; d < m_slack.size(); ++d) {
            sum += std::max(0.0, static_cast<double>(bin.residual()[d]) - m_slack[d])
                   / static_cast<double>(m_instance.capacity(bin.type())[d] + 1);
        }
        return sum;
    }

    /// The best piece for this part of the bin's room. The emptier a measure is, the more it counts.
    std::optional<ItemTypeIndex> bestPiece(const OpenBin &bin, double part)
    {
        for (std::size_t d = 0; d < m_slack.size(); ++d) {
            const auto residual = static_cast<double>(bin.residual()[d]);
            const auto capacity = static_cast<double>(m_instance.capacity(bin.type())[d] + 1);
            const double empty = std::max(0.0, residual - m_slack[d]) / capacity + 1e-4;
            m_gap.residual[d] = part < 1 ? static_cast<Scaled>(residual * part) : bin.residual()[d];
            m_gap.wanted[d] = static_cast<double>(m_gap.residual[d]);
            m_gap.weight[d] = empty * empty * empty / capacity;
        }
        return m_unpacked.bestFor(bin, m_gap);
    }

    /// The most restricted item types go first, as the others can fill other bins.
    void topUp(OpenBin &bin)
    {
        for (const Restriction least : {Restriction::Confined, Restriction::KeptApart, Restriction::None}) {
            if ((least == Restriction::Confined && !m_instance.hasAccessRules())
                || (least == Restriction::KeptApart && !m_instance.hasSeparation()))
                continue;
            m_gap.least = least;
            while (const std::optional<ItemTypeIndex> k = bestPiece(bin, 1)) {
                const Count most = copiesIn(bin.residual(), m_instance.size(*k), unlimited);
                // In several measures, leave room for other item types to even out the load.
                const Count portion = m_slack.size() == 1 ? most : most / 4 + 1;
                move(bin, *k, std::min(portion, m_unpacked.left(*k)));
                if (m_moves.size() % 1024 == 0 && m_budget.expired())
                    return;
            }
        }
    }

    /// Takes out up to three pieces and fills the room in another way. Keeps the change if the bin is no emptier.
    void exchange(OpenBin &bin, ItemTypeIndex seed)
    {
        const double before = shortfall(bin);
        m_moves.clear();
        for (std::size_t out = m_random.below(3) + 1; out > 0; --out) {
            const Lot lot = bin.lots()[m_random.below(bin.lots().size())];
            if (lot.itemType != seed || lot.count > 1)
                move(bin, lot.itemType, -1);
        }
        if (const std::optional<ItemTypeIndex> k = bestPiece(bin, 0.3 + 0.7 * m_random.unit()))
            move(bin, *k, 1);
        topUp(bin);
        if (shortfall(bin) < before)
            return;
        for (std::size_t i = m_moves.size(); i-- > 0;)
            move(bin, m_moves[i].itemType, -m_moves[i].count);
    }

    const Instance &m_instance;
    int m_exchanges;
    Random &m_random;
    const Budget &m_budget;
    UnpackedItems m_unpacked;
    std::vector<Count> m_binsLeft;
    std::vector<BinIndex> m_types; ///< those left, the best value for money first
    std::vector<Count> m_inside;   ///< the open bin's pieces, by item type
    std::vector<Lot> m_moves;      ///< since the last exchange began
    std::vector<double> m_slack;   ///< room that the open bin may keep free at no loss, by dimension
    Gap m_gap;
};

} // namespace

GreedyPacking packGreedily(const Instance &instance, int exchanges, Random &random, const Budget &budget)
{
    return Greedy(instance, exchanges, random, budget).run();
}

} // namespace loadwright::binpacking
