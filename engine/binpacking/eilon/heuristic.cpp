#include "engine/binpacking/eilon/methods.h"
#include "engine/search/run.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace loadwright::binpacking {
namespace {

constexpr Count mostPieces = 1'000'000;

/// At this execution of step 5, the piece passes over so many boxes that would take it.
struct Departure {
    Count step = 0;
    int passes = 0;
};

/// The magnitude by which items and boxes are listed: a weighted sum of the measures.
class Ordering {
public:
    Ordering(const Instance &instance, std::vector<double> weights)
        : m_weights(std::move(weights))
    {
        for (ItemTypeIndex k = 0; k < instance.itemTypeCount(); ++k)
            m_items.emplace_back(magnitude(instance.size(k)), k);
        std::ranges::stable_sort(m_items, std::greater{}, &Item::first);
    }

    using Item = std::pair<double, ItemTypeIndex>;

    [[nodiscard]] double magnitude(std::span<const Scaled> sizes) const { return weightedSum(sizes, m_weights); }
    /// In descending order.
    [[nodiscard]] const std::vector<Item> &items() const { return m_items; }

private:
    std::vector<double> m_weights;
    std::vector<Item> m_items;
};

/// One pass through steps 1 to 8.
class HeuristicPass {
public:
    HeuristicPass(LoadingProblem &loading, const Ordering &ordering, bool exactFill)
        : m_cheapest(loading.cheapest())
        , m_budget(loading.budget())
        , m_instance(loading.instance())
        , m_ordering(ordering)
        , m_exactFill(exactFill)
        , m_left(m_instance.counts())
        , m_emptyLeft(m_instance.fleet())
    {
        for (BinIndex t = 0; t < m_emptyLeft.size(); ++t) {
            if (m_emptyLeft[t] > 0)
                m_list.insert({ordering.magnitude(m_instance.capacity(t)), true, t});
        }
    }

    /// Ends early once it is no cheaper than the cheapest packing. Returns how many of the departures could be made.
    std::size_t run(std::span<const Departure> departures)
    {
        for (const Entry &entry : std::vector(m_list.begin(), m_list.end())) {
            while (m_emptyLeft[entry.index] > 0 && fillExactly(entry) && !isOver()) {
            }
        }
        std::size_t made = 0;
        for (const auto &[magnitude, k] : m_ordering.items()) {
            while (m_left[k] > 0 && !isOver()) {
                const bool departs = made < departures.size() && departures[made].step == m_steps;
                const std::optional<Entry> box = boxFor(k, magnitude, departs ? departures[made].passes : 0);
                if (!box && departs)
                    return made;
                if (!box)
                    break;
                made += departs ? 1 : 0;
                ++m_steps;
                fillExactly(put(k, *box));
            }
        }
        return made;
    }

    [[nodiscard]] const std::vector<OpenBin> &boxes() const { return m_boxes; }
    /// Executions of step 5.
    [[nodiscard]] Count steps() const { return m_steps; }
    [[nodiscard]] bool isCheaper() const { return m_cost < m_cheapest.cost(); }

private:
    /// A line of the list of boxes. All the empty boxes of one type share a line.
    struct Entry {
        double space = 0;
        bool empty = false;
        std::size_t index = 0; ///< the type of an empty box, or else a place in m_boxes
        auto operator<=>(const Entry &) const = default;
    };

    bool isOver()
    {
        if (++m_work > 2000) {
            m_work = 0;
            m_expired = m_budget.expired();
        }
        return m_expired || !isCheaper();
    }

    bool takes(const Entry &box, ItemTypeIndex k)
    {
        ++m_work;
        return box.empty ? m_instance.fits(k, box.index) : m_boxes[box.index].takes(k);
    }

    std::optional<Entry> boxFor(ItemTypeIndex k, double magnitude, int passes)
    {
        for (auto box = m_list.lower_bound({magnitude}); box != m_list.end(); ++box) {
            if (takes(*box, k) && passes-- == 0)
                return *box;
        }
        return std::nullopt;
    }

    Entry put(ItemTypeIndex k, Entry box)
    {
        if (!box.empty || --m_emptyLeft[box.index] == 0)
            m_list.erase(box);
        if (box.empty) {
            m_cost += m_instance.types()[box.index].cost;
            m_boxes.emplace_back(m_instance, box.index);
            box = {.index = m_boxes.size() - 1};
        }
        m_boxes[box.index].append(k, 1);
        --m_left[k];
        box.space = m_ordering.magnitude(m_boxes[box.index].residual());
        m_list.insert(box);
        return box;
    }

    /// Step 2.
    bool fillExactly(const Entry &box)
    {
        if (!m_exactFill)
            return false;
        for (const auto &[magnitude, k] :
             std::ranges::equal_range(m_ordering.items(), box.space, std::greater{}, &Ordering::Item::first)) {
            if (takes(box, k) && m_left[k] > 0) {
                put(k, box);
                return true;
            }
        }
        return false;
    }

    const CheapestPacking &m_cheapest;
    const Budget &m_budget;
    const Instance &m_instance;
    const Ordering &m_ordering;
    bool m_exactFill;
    std::vector<Count> m_left;
    std::vector<Count> m_emptyLeft;
    std::vector<OpenBin> m_boxes;
    std::set<Entry> m_list; ///< in ascending order of space
    Scaled m_cost = 0;
    Count m_steps = 0;
    int m_work = 0;
    bool m_expired = false;
};

class Reshuffle {
public:
    Reshuffle(LoadingProblem &loading, const Ordering &ordering, bool exactFill)
        : m_loading(loading)
        , m_ordering(ordering)
        , m_exactFill(exactFill)
    {}

    /// Runs with the departures so far, and then with every choice of `more` later ones.
    /// False when the departures so far cannot be made.
    bool explore(int more)
    {
        Count steps = 0;
        {
            HeuristicPass pass(m_loading, m_ordering, m_exactFill);
            if (pass.run(m_departures) < m_departures.size())
                return false;
            if (more == 0 && pass.isCheaper())
                m_loading.offer(pass.boxes());
            steps = pass.steps();
        }
        if (more == 0)
            return true;
        // The next box at every point comes before the next but one at any.
        const Count first = m_departures.empty() ? 0 : m_departures.back().step + 1;
        std::vector<Count> points(static_cast<std::size_t>(std::max<Count>(steps - first, 0)));
        std::iota(points.begin(), points.end(), first);
        for (int passes = 1; !points.empty(); ++passes) {
            std::erase_if(points, [&](Count step) {
                m_departures.push_back({step, passes});
                const bool possible = !m_loading.cheapest().budget().expired() && explore(more - 1);
                m_departures.pop_back();
                return !possible;
            });
        }
        return true;
    }

private:
    LoadingProblem &m_loading;
    const Ordering &m_ordering;
    bool m_exactFill;
    std::vector<Departure> m_departures;
};

std::vector<Ordering> orderingsOf(const Instance &instance, bool eachMeasure)
{
    std::vector<Ordering> orderings;
    std::vector<double> equivalent;
    for (std::size_t d = 0; d < instance.dimensions(); ++d) {
        equivalent.push_back(1 / static_cast<double>(std::max<Scaled>(instance.largestCapacity(d), 1)));
        std::vector<double> alone(instance.dimensions());
        alone[d] = 1;
        if (eachMeasure)
            orderings.emplace_back(instance, std::move(alone));
    }
    if (!eachMeasure)
        orderings.emplace_back(instance, std::move(equivalent));
    return orderings;
}

void runEilon(const Run &run)
{
    const Parameters &parameters = run.parameters;
    LoadingProblem loading(run);
    loadByHeuristic(
        loading, {.exactFill = parameters.flag("exact-fill"),
                  .eachMeasure = parameters.choice("ordering") == "each-measure",
                  .departures = parameters.flag("reshuffle") ? static_cast<int>(parameters.whole("departures")) : 0});
    loading.finish();
}

} // namespace

void loadByHeuristic(LoadingProblem &loading, const HeuristicOptions &options)
{
    const std::vector<Ordering> orderings = orderingsOf(loading.instance(), options.eachMeasure);
    for (int departures = 0; departures <= options.departures; ++departures) {
        for (const Ordering &ordering : orderings) {
            // The plain pass is run even when it is known that not everything goes.
            if (departures == 0 || !loading.cheapest().budget().expired())
                Reshuffle(loading, ordering, options.exactFill).explore(departures);
        }
    }
}

Algorithm eilonAlgorithm()
{
    return {
        .id = "eilon",
        .title = "Tightest box first",
        .description = "Method II of Eilon and Christofides (1971): each piece, from the largest down, goes to the "
                       "fullest vehicle that takes it; a reshuffle then tries sending one piece elsewhere.",
        .goals = {Goal::LeastCost},
        .layouts = {Layout::None},
        .parameters = {{"reshuffle", "Reshuffle", "Try again with departures from the rule while the bound is not met.",
                        true},
                       {"departures", "Points of departure", "The most pieces that one reshuffle sends elsewhere.",
                        std::int64_t{1}, 1, 10},
                       {"exact-fill", "Seek exact fills",
                        "After each piece, look for one that fills the vehicle exactly (steps 2, 3 and 6).", true},
                       {"ordering",
                        "Order with several measures",
                        "By one equivalent measure, the sum of the shares of capacity; or by each measure in turn.",
                        std::string("equivalent"),
                        0,
                        0,
                        {"equivalent", "each-measure"}}},
        .objection = [](const Problem &problem, const Parameters &) { return tooManyPieces(problem, mostPieces); },
        .run = runEilon,
    };
}

} // namespace loadwright::binpacking
