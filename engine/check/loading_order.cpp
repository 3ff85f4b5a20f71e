#include "engine/check/loading_order.h"

#include "engine/check/steps.h"
#include "engine/model/handling_limits.h"

#include <algorithm>
#include <numeric>
#include <queue>
#include <unordered_map>

namespace loadwright {
namespace {

/// A topological sort. It stays with one package while that puts no other piece out of reach, and then takes the piece
/// nearest the front wall and the floor. Where pieces wait for each other in a ring, it takes one that waits only for
/// its way in to be clear.
class Sorter {
public:
    explicit Sorter(const Load &load)
        : m_items(load.items)
        , m_byRank(load.items.size())
        , m_rank(load.items.size())
        , m_waits(load.items.size())
        , m_followers(load.items.size())
        , m_loaded(load.items.size())
    {
        std::iota(m_byRank.begin(), m_byRank.end(), ItemIndex{0});
        std::sort(m_byRank.begin(), m_byRank.end(), [&](ItemIndex a, ItemIndex b) {
            const Position &first = load.items[a].box.low;
            const Position &second = load.items[b].box.low;
            return std::tie(first.x, first.z, first.y, a) < std::tie(second.x, second.z, second.y, b);
        });
        for (std::size_t rank = 0; rank < m_byRank.size(); ++rank)
            m_rank[m_byRank[rank]] = rank;
        m_byEnd = m_rank;
        std::ranges::sort(m_byEnd, std::greater{}, [&](std::size_t rank) { return endOf(rank); });
    }

    void require(const Facing &pair, bool carries)
    {
        Waits &waits = m_waits[m_rank[pair.far]];
        ++(carries ? waits.carriers : waits.inFront);
        m_followers[m_rank[pair.near]].push_back({m_rank[pair.far], carries});
    }

    LoadingOrder sort()
    {
        LoadingOrder order;
        for (std::size_t rank = 0; rank < m_byRank.size(); ++rank)
            release(rank);
        while (order.items.size() < m_byRank.size()) {
            Queue &queue = nextQueue(order);
            const std::size_t rank = queue.top();
            queue.pop();
            if (m_loaded[rank])
                continue;
            m_loaded[rank] = true;
            order.items.push_back(m_byRank[rank]);
            order.isUnblocked = order.isUnblocked && m_waits[rank].inFront == 0;
            for (const auto &[follower, carries] : m_followers[rank]) {
                --(carries ? m_waits[follower].carriers : m_waits[follower].inFront);
                release(follower);
            }
        }
        return order;
    }

private:
    using Queue = std::priority_queue<std::size_t, std::vector<std::size_t>, std::greater<>>;
    struct Waits {
        int carriers = 0;
        int inFront = 0;
    };
    struct Follower {
        std::size_t rank;
        bool isCarried;
    };

    [[nodiscard]] Length endOf(std::size_t rank) const { return m_items[m_byRank[rank]].box.high(Axis::X); }

    Queue &nextQueue(const LoadingOrder &order)
    {
        while (m_loaded[m_byEnd.back()])
            m_byEnd.pop_back();
        if (!order.items.empty()) {
            Queue &same = m_clearByPackage[m_items[order.items.back()].package];
            if (!same.empty() && (m_loaded[same.top()] || endOf(same.top()) - endOf(m_byEnd.back()) <= loadersReach))
                return same;
        }
        return m_clear.empty() ? m_carried : m_clear;
    }

    void release(std::size_t rank)
    {
        if (m_waits[rank].carriers > 0)
            return;
        (m_waits[rank].inFront == 0 ? m_clear : m_carried).push(rank);
        if (m_waits[rank].inFront == 0)
            m_clearByPackage[m_items[m_byRank[rank]].package].push(rank);
    }

    const std::vector<Item> &m_items;
    std::vector<ItemIndex> m_byRank;
    std::vector<std::size_t> m_rank;
    std::vector<Waits> m_waits;                     ///< by rank
    std::vector<std::vector<Follower>> m_followers; ///< by rank
    std::vector<bool> m_loaded;                     ///< by rank
    std::vector<std::size_t> m_byEnd;               ///< ranks; the one that ends nearest the front wall is last
    std::unordered_map<PackageIndex, Queue> m_clearByPackage;
    Queue m_clear;
    Queue m_carried;
};

} // namespace

LoadingOrder findLoadingOrder(const Load &load, const std::vector<Facing> &vertical,
                              const std::vector<Facing> &lengthwise)
{
    Sorter sorter(load);
    for (const Facing &pair : vertical) {
        if (load.items[pair.near].box.high(Axis::Z) == load.items[pair.far].box.low.z)
            sorter.require(pair, true);
    }
    for (const Facing &pair : lengthwise)
        sorter.require(pair, false);
    return sorter.sort();
}

void assignSteps(Load &load)
{
    const std::vector<ItemIndex> items = solidItems(load);
    int step = 0;
    for (const ItemIndex item :
         findLoadingOrder(load, facingPairs(load, items, Axis::Z), facingPairs(load, items, Axis::X)).items)
        load.items[item].step = ++step;
}

} // namespace loadwright
