#include "engine/knapsack/fleet/tree_search.h"

#include "engine/knapsack/single/efficiency.h"
#include "engine/search/residual_capacity.h"

#include <cassert>

namespace loadwright::knapsack {
namespace {

constexpr std::size_t maxItemTypes = 48;
constexpr Count maxPairs = 1200; ///< of an item type and a bin; each is a level of the recursion

class TreeSearch {
public:
    TreeSearch(const CapacityModel &model, const Ranking &ranking, BestSelection &best, WorkLimit &work)
        : m_model(model)
        , m_best(best)
        , m_work(work)
        , m_order(ranking.itemTypes())
        , m_toBeat(best.profit())
        , m_requiredFrom(m_order.size() + 1)
        , m_leastFrom(m_order.size() + 1, ResidualCapacity(model.dimensions(), std::numeric_limits<Scaled>::max()))
        , m_byEfficiency(model.dimensions())
    {
        // Large pieces early make the bounds bite sooner.
        std::ranges::stable_sort(m_order, std::greater{}, [&](ItemTypeIndex k) {
            return std::pair(model.itemTypes()[k].mustLoad, model.itemTypes()[k].value);
        });
        for (BinIndex type = 0; type < model.bins().size(); ++type) {
            m_closed.push_back(model.bins()[type].count);
            m_bins.insert(m_bins.end(), m_closed.back(), Bin{type});
            m_residuals.insert(m_residuals.end(), m_closed.back(), residualOf(model.capacity(type)));
        }
        for (std::size_t depth = m_order.size(); depth-- > 0;) {
            const ItemType &itemType = itemTypeAt(depth);
            m_requiredFrom[depth] = m_requiredFrom[depth + 1];
            m_requiredFrom[depth] += profitOf(itemType, itemType.mustLoad ? itemType.count : 0);
            for (std::size_t d = 0; d < model.dimensions(); ++d) {
                const Scaled size = model.size(m_order[depth])[d];
                m_leastFrom[depth][d] = std::min(m_leastFrom[depth + 1][d], size);
                m_byEfficiency[d].push_back({itemType.value, size, itemType.count, depth});
            }
        }
        for (std::size_t d = 0; d < model.dimensions(); ++d) {
            for (BinIndex type = 0; type < model.bins().size(); ++type)
                m_byEfficiency[d].push_back(
                    {chargeFor(model, type), model.capacity(type)[d], 0, m_order.size() + type});
            sortByEfficiency(m_byEfficiency[d]);
        }
    }

    void run()
    {
        startItemType(0);
        if (!m_work.isSpent())
            m_best.prove();
    }

private:
    enum class Pieces : std::uint8_t { Required, Optional, All };

    [[nodiscard]] const ItemType &itemTypeAt(std::size_t depth) const { return m_model.itemTypes()[m_order[depth]]; }

    /// The most that these pieces, from this depth on, can add; less the charge of bins yet to open, unless only
    /// the required ones count. Under Optional, the required ones are all loaded. Empty when they cannot be.
    [[nodiscard]] std::optional<Int128> reach(std::size_t depth, Count left, Pieces pieces) const
    {
        Int128 least = std::numeric_limits<Scaled>::max();
        for (std::size_t d = 0; d < m_model.dimensions(); ++d) {
            Int128 residual = m_usable[d];
            Int128 value = 0;
            for (std::size_t at = depth; pieces == Pieces::Optional && at < m_order.size() && itemTypeAt(at).mustLoad;
                 ++at) {
                const Count count = at == depth ? left : itemTypeAt(at).count;
                residual -= m_model.size(m_order[at])[d] * count;
                value += itemTypeAt(at).value * count;
            }
            if (residual < 0)
                return std::nullopt;
            for (const Piece &piece : m_byEfficiency[d]) {
                const Count count = countOf(piece, depth, left, pieces);
                const Int128 size = Int128{piece.size} * count;
                value += size <= residual
                             ? Int128{piece.profit} * count
                             : residual / piece.size * piece.profit + residual % piece.size * piece.profit / piece.size;
                residual = std::max<Int128>(residual - size, 0);
                value -= piece.tag >= m_order.size() ? piece.profit * count : 0;
            }
            least = std::min(least, value);
        }
        return least;
    }

    /// A closed bin is a piece that saves its charge by giving up its room.
    [[nodiscard]] Count countOf(const Piece &piece, std::size_t depth, Count left, Pieces pieces) const
    {
        if (piece.tag >= m_order.size())
            return pieces == Pieces::Required ? 0 : m_closed[piece.tag - m_order.size()];
        if (piece.tag < depth
            || (pieces != Pieces::All && itemTypeAt(piece.tag).mustLoad != (pieces == Pieces::Required)))
            return 0;
        return piece.tag == depth ? left : piece.count;
    }

    bool mayWin(std::size_t depth, Count left)
    {
        if (!m_work.spend(m_model.dimensions() * (20 + 3 * m_order.size() + 2 * m_bins.size())))
            return false;
        m_usable.assign(m_model.dimensions(), 0);
        for (std::size_t b = 0; b < m_bins.size(); ++b) {
            const bool usable = m_bins[b].lots.empty() || fitsIn(m_leastFrom[depth], m_residuals[b]);
            for (std::size_t d = 0; usable && d < m_usable.size(); ++d)
                m_usable[d] += m_residuals[b][d];
        }
        Profit most = m_profit;
        most += m_requiredFrom[depth + 1];
        most += profitOf(itemTypeAt(depth), itemTypeAt(depth).mustLoad ? left : 0);
        const bool needsAll = most.hasSameRequired(m_toBeat);
        if (!needsAll) {
            most.requiredValue = m_profit.requiredValue + static_cast<Scaled>(*reach(depth, left, Pieces::Required));
            if (!most.hasSameRequired(m_toBeat))
                return most > m_toBeat;
        }
        const std::optional<Int128> more = reach(depth, left, needsAll ? Pieces::Optional : Pieces::All);
        return more && m_profit.net + *more > m_toBeat.net;
    }

    void startItemType(std::size_t depth)
    {
        if (m_profit > m_toBeat) {
            m_toBeat = m_profit;
            Packing packing = m_bins;
            std::erase_if(packing, [](const Bin &bin) { return bin.lots.empty(); });
            m_best.offer(std::move(packing));
        }
        if (depth < m_order.size() && mayWin(depth, itemTypeAt(depth).count))
            share(depth, 0, itemTypeAt(depth).count);
    }

    [[nodiscard]] Count mostIn(std::size_t b, ItemTypeIndex itemType, Count left) const
    {
        const Bin &bin = m_bins[b];
        // Of two bins that were empty and alike, the first takes at least as many.
        if (b > 0 && bin.lots.empty() && m_bins[b - 1].type == bin.type) {
            const std::vector<Lot> &twin = m_bins[b - 1].lots;
            left = twin.empty() ? 0 : twin[0].itemType == itemType ? std::min(left, twin[0].count) : left;
        }
        left = copiesIn(m_residuals[b], m_model.size(itemType), left);
        return left > 0 && m_model.fits(itemType, bin.type) && !m_model.conflict(itemType, bin.lots) ? left : 0;
    }

    /// Tries every way to put up to `left` pieces of this depth's item type into the bins from `first` on.
    void share(std::size_t depth, std::size_t first, Count left)
    {
        const ItemTypeIndex itemType = m_order[depth];
        for (std::size_t b = first; b < m_bins.size() && m_work.spend(4); ++b) {
            Bin &bin = m_bins[b];
            const Count opens = bin.lots.empty() ? 1 : 0;
            for (Count count = mostIn(b, itemType, left); count > 0 && m_work.spend(10); --count) {
                const Profit before = m_profit;
                m_profit += profitOf(itemTypeAt(depth), count);
                m_profit.net -= opens * chargeFor(m_model, bin.type);
                m_closed[bin.type] -= opens;
                occupy(m_residuals[b], m_model.size(itemType), count);
                assert(m_closed[bin.type] >= 0 && !isOverfull(m_residuals[b]));
                bin.lots.push_back({itemType, count});
                if (count == left)
                    startItemType(depth + 1);
                else if (mayWin(depth, left - count))
                    share(depth, b + 1, left - count);
                bin.lots.pop_back();
                occupy(m_residuals[b], m_model.size(itemType), -count);
                m_closed[bin.type] += opens;
                m_profit = before;
            }
        }
        startItemType(depth + 1);
    }

    const CapacityModel &m_model;
    BestSelection &m_best;
    WorkLimit &m_work;
    std::vector<ItemTypeIndex> m_order; ///< by depth; the required first
    Profit m_toBeat;
    Profit m_profit;
    Packing m_bins;
    std::vector<ResidualCapacity> m_residuals;
    std::vector<Count> m_closed;                    ///< empty bins, by type
    std::vector<Profit> m_requiredFrom;             ///< by depth
    std::vector<ResidualCapacity> m_leastFrom;      ///< by depth
    std::vector<std::vector<Piece>> m_byEfficiency; ///< by dimension; a tag is a depth or, past those, a type
    std::vector<Int128> m_usable;
};

} // namespace

void searchTree(const CapacityModel &model, const Ranking &ranking, BestSelection &best, WorkLimit &work)
{
    Count bins = 0;
    for (const BinType &type : model.bins())
        bins += type.count;
    if (model.itemTypes().size() <= maxItemTypes && bins * std::ssize(model.itemTypes()) <= maxPairs)
        TreeSearch(model, ranking, best, work).run();
}

} // namespace loadwright::knapsack
