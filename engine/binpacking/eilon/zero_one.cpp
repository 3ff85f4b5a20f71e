#include "engine/binpacking/eilon/methods.h"
#include "engine/search/run.h"

#include <algorithm>

namespace loadwright::binpacking {
namespace {

/// The search recurses once for each piece.
constexpr Count mostPiecesToEnumerate = 1000;

/// Sets x(i, j) = 1 for the largest free item i and the box j with the least spare capacity, and then to 0. The cost
/// of the boxes in use stands for the penalties, as in the paper's appendix 1.
class ZeroOneSearch {
public:
    explicit ZeroOneSearch(LoadingProblem &loading)
        : m_loading(loading)
        , m_instance(loading.instance())
        , m_emptyLeft(m_instance.fleet())
        , m_needs(m_instance.totals())
    {
        for (ItemTypeIndex k = 0; k < m_instance.itemTypeCount(); ++k)
            m_items.insert(m_items.end(), static_cast<std::size_t>(m_instance.counts()[k]), k);
        for (const Cover &cover : sizeCovers(m_instance))
            m_prices.emplace_back(m_instance.types(), cover.holds);
        m_smallest.assign(m_instance.dimensions(), CapacityModel::maxTotal);
        for (const ItemTypeIndex k : m_items) {
            for (std::size_t d = 0; d < m_smallest.size(); ++d)
                m_smallest[d] = std::min(m_smallest[d], m_instance.size(k)[d]);
        }
    }

    /// True when the whole tree has been seen.
    bool run()
    {
        assign(0, 0);
        return !m_stopped;
    }

private:
    struct Choice {
        double spare = 0;
        bool empty = false;
        std::size_t index = 0; ///< the type of an empty box, or else a place in m_boxes
        auto operator<=>(const Choice &) const = default;
    };

    /// The linear relaxation, measure by measure: what the open boxes cannot take needs fractions of new ones.
    [[nodiscard]] bool relaxationRulesOut() const
    {
        std::vector<Int128> needs(m_needs.begin(), m_needs.end());
        for (const OpenBin &box : m_boxes) {
            for (std::size_t d = 0; d < needs.size() && fitsIn(m_smallest, box.residual()); ++d)
                needs[d] -= box.residual()[d];
        }
        for (std::size_t d = 0; d < needs.size(); ++d) {
            if (m_cost + m_prices[d].of(needs[d], m_emptyLeft) >= m_loading.cheapest().cost())
                return true;
        }
        return false;
    }

    /// The paper's set T for one item. Of boxes that are interchangeable, only the first is listed.
    [[nodiscard]] std::vector<Choice> choicesFor(ItemTypeIndex k, std::size_t firstBox) const
    {
        std::vector<Choice> choices;
        for (std::size_t j = firstBox; j < m_boxes.size(); ++j) {
            if (m_boxes[j].takes(k))
                choices.push_back({m_instance.bulkOf(m_boxes[j].residual()), false, j});
        }
        for (BinIndex t = 0; t < m_emptyLeft.size(); ++t) {
            if (m_emptyLeft[t] > 0 && m_instance.fits(k, t))
                choices.push_back({m_instance.bulkOf(m_instance.capacity(t)), true, t});
        }
        std::ranges::sort(choices);
        const auto interchangeable = [&](const Choice &a, const Choice &b) {
            return !a.empty && !b.empty && !m_instance.hasSeparation()
                   && m_boxes[a.index].type() == m_boxes[b.index].type()
                   && std::ranges::equal(m_boxes[a.index].residual(), m_boxes[b.index].residual());
        };
        choices.erase(std::unique(choices.begin(), choices.end(), interchangeable), choices.end());
        return choices;
    }

    void assign(std::size_t item, std::size_t lastBox)
    {
        m_stopped = m_stopped || m_loading.cheapest().budget().expired();
        if (m_stopped || relaxationRulesOut())
            return;
        if (item == m_items.size()) {
            m_loading.offer(m_boxes);
            return;
        }
        const ItemTypeIndex k = m_items[item];
        // Equal items go to boxes in ascending order, as any other order gives the same packing.
        const bool sameAsLast = item > 0 && m_items[item - 1] == k;
        occupy(m_needs, m_instance.size(k), 1);
        for (const Choice &choice : choicesFor(k, sameAsLast ? lastBox : 0)) {
            if (choice.empty) {
                m_boxes.emplace_back(m_instance, choice.index);
                open(choice.index, 1);
            }
            const std::size_t j = choice.empty ? m_boxes.size() - 1 : choice.index;
            m_boxes[j].add(k, 1);
            assign(item + 1, j);
            m_boxes[j].add(k, -1);
            if (choice.empty) {
                m_boxes.pop_back();
                open(choice.index, -1);
            }
        }
        occupy(m_needs, m_instance.size(k), -1);
    }

    void open(BinIndex type, Count boxes)
    {
        m_emptyLeft[type] -= boxes;
        m_cost += m_instance.types()[type].cost * boxes;
    }

    LoadingProblem &m_loading;
    const Instance &m_instance;
    std::vector<ItemTypeIndex> m_items; ///< in descending order
    std::vector<Scaled> m_smallest;     ///< of any item, by dimension
    std::vector<CoverPrice> m_prices;
    std::vector<OpenBin> m_boxes;
    std::vector<Count> m_emptyLeft;
    std::vector<Scaled> m_needs; ///< of the free items, by dimension
    Scaled m_cost = 0;
    bool m_stopped = false;
};

void runZeroOne(const Run &run)
{
    LoadingProblem loading(run);
    CheapestPacking &cheapest = loading.cheapest();
    loadByHeuristic(loading, {});
    if (ZeroOneSearch(loading).run())
        cheapest.raiseBound(cheapest.cost());
    if (cheapest.isSettled() && !cheapest.hasPacking())
        run.incumbent.warn(
            "Not everything fits, so zero-one has no solution; this is the plan of the heuristic that it starts from.");
    loading.finish();
}

} // namespace

Algorithm zeroOneAlgorithm()
{
    return {
        .id = "zero-one",
        .title = "Zero-one enumeration",
        .description = "Method I of Eilon and Christofides (1971): an exact tree search over which piece goes in which "
                       "vehicle, started from their heuristic's plan. For some tens of pieces.",
        .goals = {Goal::LeastCost},
        .layouts = {Layout::None},
        .objection = [](const Problem &problem,
                        const Parameters &) { return tooManyPieces(problem, mostPiecesToEnumerate); },
        .run = runZeroOne,
    };
}

} // namespace loadwright::binpacking
