// `mthm` (Martello and Toth 1990, as Lalami et al. 2012 compare with it): greedy fills; swaps between two
// knapsacks that make room for one more item; and replacing an item by free ones. Indexes find the moves that the
// original finds by trying every pair, so it is near-linear and not quadratic. One measure, and no further rules.
#include "engine/knapsack/papers/multiple_knapsack.h"

#include "engine/knapsack/fit_index.h"
#include "engine/knapsack/papers/in_turn.h"

namespace loadwright::knapsack {
namespace {

constexpr std::uint32_t nowhere = MultipleKnapsack::nowhere;

std::vector<Scaled> sizesOf(const std::vector<Piece> &items)
{
    std::vector<Scaled> sizes(items.size());
    std::ranges::transform(items, sizes.begin(), &Piece::size);
    return sizes;
}

class MartelloToth {
public:
    MartelloToth(MultipleKnapsack &problem, const Budget &budget)
        : m_problem(problem)
        , m_items(problem.items)
        , m_sacks(problem.sacks)
        , m_work(budget)
        , m_free(sizesOf(m_items), 1)
    {}

    void run()
    {
        fillGreedily();
        const Scaled greedyProfit = profitOnBoard();
        std::pair greedy(m_problem.homes, m_sacks);
        rearrange();
        fillGreedily();
        swapPairs();
        replaceItems();
        if (profitOnBoard() < greedyProfit) // the rearrangement can lose an item for good
            std::tie(m_problem.homes, m_sacks) = std::move(greedy);
    }

private:
    [[nodiscard]] Scaled profitOnBoard() const
    {
        Scaled profit = 0;
        for (std::size_t item = 0; item < m_items.size(); ++item)
            profit += m_problem.homes[item] == nowhere ? 0 : m_items[item].profit;
        return profit;
    }

    void load(std::size_t item, std::size_t sack)
    {
        m_problem.put(item, sack);
        m_free.remove(item);
    }

    void unload(std::size_t item)
    {
        m_problem.takeOut(item);
        m_free.restore(item);
    }

    std::size_t nextFree(std::size_t from, Scaled residual) { return m_free.next(from, std::span(&residual, 1)); }

    /// Phase 1.
    void fillGreedily()
    {
        for (std::size_t sack = 0; sack < m_sacks.size() && m_work.spend(30); ++sack) {
            for (std::size_t item = nextFree(0, m_sacks[sack].residual); item != m_free.end();
                 item = nextFree(item + 1, m_sacks[sack].residual))
                load(item, sack);
        }
    }

    /// Deals the loaded items out again in turn, the least efficient first, so that each sack holds unlike items and
    /// the swaps have a choice.
    void rearrange()
    {
        std::size_t sack = 0;
        std::vector<Scaled> residuals(m_sacks.size());
        std::ranges::transform(m_sacks, residuals.begin(), &MultipleKnapsack::Sack::capacity);
        std::vector<std::uint32_t> homes(m_items.size(), nowhere);
        for (std::size_t item = m_items.size(); item-- > 0;) {
            std::size_t tried = 0;
            for (; m_problem.homes[item] != nowhere && homes[item] == nowhere && tried < residuals.size(); ++tried) {
                if (m_items[item].size <= residuals[sack]) {
                    homes[item] = static_cast<std::uint32_t>(sack);
                    residuals[sack] -= m_items[item].size;
                }
                sack = sack + 1 == residuals.size() ? 0 : sack + 1;
            }
            if (!m_work.spend(tried))
                return;
        }
        for (std::size_t item = 0; item < m_items.size(); ++item) {
            if (m_problem.homes[item] != nowhere && homes[item] == nowhere)
                m_free.restore(item);
        }
        m_problem.homes = std::move(homes);
        for (sack = 0; sack < residuals.size(); ++sack)
            m_sacks[sack].residual = residuals[sack];
    }

    /// Phase 2.
    void swapPairs()
    {
        m_contents.resize(m_sacks.size());
        for (std::size_t item = 0; item < m_items.size(); ++item)
            (m_free.contains(item) ? m_waiting : m_contents[m_problem.homes[item]])
                .push_back({m_items[item].size, item});
        m_isSorted.assign(m_sacks.size(), false);
        for (std::size_t from = 0; from < m_sacks.size() && !m_waiting.empty() && m_work.spend(m_sacks.size());
             ++from) {
            for (std::size_t to = 0; to < m_sacks.size(); ++to) {
                while (from != to && !m_work.isSpent() && swapOnce(from, to))
                    m_lightest.reset();
            }
        }
    }

    using Entry = std::pair<Scaled, std::size_t>; ///< an item's size, and the item

    std::vector<Entry> &sortedContents(std::size_t sack)
    {
        if (!m_isSorted[sack])
            std::ranges::sort(m_contents[sack]);
        m_isSorted[sack] = true;
        return m_contents[sack];
    }

    /// Swaps an item of `from` with a lighter one of `to`, where that makes room in `from` for a free item, and puts
    /// in the most profitable such item.
    bool swapOnce(std::size_t from, std::size_t to)
    {
        if (m_waiting.empty())
            return false;
        if (!m_lightest)
            m_lightest = std::ranges::min(m_waiting).first;
        const Scaled least = std::max<Scaled>(*m_lightest - m_sacks[from].residual, 1);
        if (least > m_sacks[to].residual)
            return false;
        std::vector<Entry> &heavier = sortedContents(from);
        std::vector<Entry> &lighter = sortedContents(to);
        m_work.spend(heavier.size() + lighter.size());
        auto light = lighter.begin();
        for (Entry &heavy : heavier) {
            while (light != lighter.end() && heavy.first - light->first > m_sacks[to].residual)
                ++light;
            if (light == lighter.end() || heavy.first - light->first < least)
                continue;
            m_problem.takeOut(heavy.second);
            m_problem.takeOut(light->second);
            m_problem.put(heavy.second, to);
            m_problem.put(light->second, from);
            std::swap(heavy, *light);
            heavier.push_back(loadRichest(from));
            m_isSorted[from] = m_isSorted[to] = false;
            return true;
        }
        return false;
    }

    Entry loadRichest(std::size_t sack)
    {
        m_work.spend(4 * m_waiting.size() + 20 * m_contents[sack].size());
        const auto richest = std::ranges::max_element(m_waiting, {}, [&](const Entry &entry) {
            return entry.first <= m_sacks[sack].residual ? m_items[entry.second].profit : -1;
        });
        const Entry entry = *richest;
        m_waiting.erase(richest);
        load(entry.second, sack);
        return entry;
    }

    /// Phase 3.
    void replaceItems()
    {
        std::vector<std::size_t> newcomers;
        std::size_t best = nextFree(0, CapacityModel::maxTotal);
        for (std::size_t item = m_items.size(); item-- > 0 && best != m_free.end() && m_work.spend(10);) {
            const std::uint32_t sack = m_problem.homes[item];
            if (sack == nowhere)
                continue;
            Scaled residual = m_sacks[sack].residual + m_items[item].size;
            if (Int128{residual} * m_items[best].profit < Int128{m_items[item].profit} * m_items[best].size)
                continue; // not even at the best free item's efficiency
            Scaled profit = 0;
            newcomers.clear();
            for (std::size_t next = nextFree(best, residual); next != m_free.end();
                 next = nextFree(next + 1, residual)) {
                newcomers.push_back(next);
                residual -= m_items[next].size;
                profit += m_items[next].profit;
            }
            m_work.spend(30 * newcomers.size());
            if (profit <= m_items[item].profit)
                continue;
            unload(item);
            for (const std::size_t newcomer : newcomers)
                load(newcomer, sack);
            best = nextFree(0, CapacityModel::maxTotal);
        }
    }

    MultipleKnapsack &m_problem;
    const std::vector<Piece> &m_items;
    std::vector<MultipleKnapsack::Sack> &m_sacks;
    WorkLimit m_work;
    FitIndex m_free;
    // Phase 2 alone keeps these.
    std::vector<std::vector<Entry>> m_contents;
    std::vector<bool> m_isSorted;
    std::vector<Entry> m_waiting;
    std::optional<Scaled> m_lightest; ///< of those waiting
};

} // namespace

void packByMthm(MultipleKnapsack &problem, const Budget &budget) { MartelloToth(problem, budget).run(); }

Algorithm mthmAlgorithm()
{
    Algorithm algorithm = mostValueAlgorithm("mthm", "Martello and Toth's heuristic",
                                             "Fills the vehicles greedily, then swaps and replaces packages "
                                             "(Martello and Toth 1990). For very many packages and one measure.");
    algorithm.objection = multipleKnapsackObjection;
    algorithm.honours = multipleKnapsackRules;
    algorithm.run = [](const Run &run) {
        runOnMultipleKnapsack(run, [&](MultipleKnapsack &problem) { packByMthm(problem, run.budget); });
    };
    return algorithm;
}

} // namespace loadwright::knapsack
