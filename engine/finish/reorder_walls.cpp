#include "engine/check/toppling.h"
#include "engine/finish/passes.h"

#include <algorithm>
#include <numeric>

namespace loadwright::finish {
namespace {

/// The pieces between two planes across the load that no piece spans.
struct LoadedWall {
    std::vector<ItemIndex> items;
    Length front;
    Length back;
    int firstStop = std::numeric_limits<int>::max();
    int lastStop = 0;
    bool isReversed = false; ///< lengthwise
    bool isMirrored = false; ///< across
};

using WallOrder = std::vector<LoadedWall>;

WallOrder wallsOf(const Problem &problem, const Load &load)
{
    std::vector<ItemIndex> items(load.items.size());
    std::iota(items.begin(), items.end(), ItemIndex{0});
    std::ranges::sort(items, {}, [&](ItemIndex item) { return load.items[item].box; });
    WallOrder walls;
    for (const ItemIndex item : items) {
        const Box &box = load.items[item].box;
        if (walls.empty() || box.low.x >= walls.back().back)
            walls.push_back({{}, box.low.x, box.low.x});
        LoadedWall &wall = walls.back();
        wall.items.push_back(item);
        wall.back = std::max(wall.back, box.high(Axis::X));
        const std::optional<int> &stop = problem.package(load.items[item].package).stop;
        wall.firstStop = std::min(wall.firstStop, stop.value_or(wall.firstStop));
        wall.lastStop = std::max(wall.lastStop, stop.value_or(0));
    }
    return walls;
}

class WallReorderer {
public:
    WallReorderer(const Problem &problem, Load load, WorkLimit &work, const OfferLoad &offer)
        : m_problem(problem)
        , m_load(std::move(load))
        , m_work(work)
        , m_offer(offer)
        , m_walls(wallsOf(problem, m_load))
        , m_toppling(topplingOf(m_load))
    {}

    void run()
    {
        for (std::size_t at = 0; at < m_walls.size() && !m_work.isSpent();) {
            const bool topples = std::ranges::any_of(
                m_walls[at].items, [&](ItemIndex item) { return std::ranges::binary_search(m_toppling, item); });
            at = topples && mend(at) ? 0 : at + 1;
        }
    }

private:
    /// Turns the wall or the one in front of it round, moves it, or puts another in front of it.
    bool mend(std::size_t at)
    {
        const auto turned = [&](std::size_t wall, int way) {
            WallOrder order = m_walls;
            order[wall].isReversed ^= (way & 1) != 0;
            order[wall].isMirrored ^= (way & 2) != 0;
            return order;
        };
        for (int way = 1; way < 4; ++way) {
            if (attempt(turned(at, way)) || (at > 0 && attempt(turned(at - 1, way))))
                return true;
        }
        for (std::size_t other = 0; other < m_walls.size() && !m_work.isSpent(); ++other) {
            if (other != at
                && (attemptMove(m_walls, at, other) || attemptMove(turned(at, 1), at, other)
                    || attemptMove(m_walls, other, other < at ? at - 1 : at)
                    || (at > 0 && attemptMove(m_walls, at - 1, other))))
                return true;
        }
        return false;
    }

    bool attemptMove(WallOrder order, std::size_t from, std::size_t to)
    {
        m_work.spend(m_load.items.size() + 50 * order.size());
        if (from == to)
            return false;
        while (from != to) {
            const std::size_t next = from < to ? from + 1 : from - 1;
            if (order[std::max(from, next)].firstStop < order[std::min(from, next)].lastStop)
                return false;
            std::swap(order[from], order[next]);
            from = next;
        }
        return attempt(std::move(order));
    }

    bool attempt(WallOrder order)
    {
        if (m_work.isSpent())
            return false;
        Load changed = m_load;
        const Length width = m_problem.insideSize(m_load.compartment).y;
        Length x;
        for (const LoadedWall &wall : order) {
            for (const ItemIndex item : wall.items) {
                Box &box = changed.items[item].box;
                box.low.x = x + (wall.isReversed ? wall.back - box.high(Axis::X) : box.low.x - wall.front);
                box.low.y = wall.isMirrored ? width - box.high(Axis::Y) : box.low.y;
            }
            x += wall.back - wall.front;
        }
        std::vector<ItemIndex> toppling = topplingOf(changed);
        if (toppling.size() >= m_toppling.size() || !m_offer(std::move(changed)))
            return false;
        m_toppling = std::move(toppling);
        m_walls = std::move(order);
        return true;
    }

    std::vector<ItemIndex> topplingOf(const Load &load)
    {
        m_work.spend(workToFindToppling * std::ssize(load.items));
        return topplingItems(m_problem, load, facingPairs(load, solidItems(load), Axis::Z));
    }

    const Problem &m_problem;
    const Load m_load; ///< as it was given
    WorkLimit &m_work;
    const OfferLoad &m_offer;
    WallOrder m_walls;
    std::vector<ItemIndex> m_toppling;
};

} // namespace

void reorderWalls(const Problem &problem, Load load, WorkLimit &work, const OfferLoad &offer)
{
    if (std::ranges::none_of(load.items, &Item::pinned))
        WallReorderer(problem, std::move(load), work, offer).run();
}

} // namespace loadwright::finish
