// `rch`, the recursive core heuristic of Lalami et al. (2012): from the smallest knapsack up, each is filled
// greedily or else by a subset sum on the items around its split item, and the last by an exact knapsack on those.
// Near-linear. One measure, and no further rules.
#include "engine/knapsack/papers/multiple_knapsack.h"

#include "engine/knapsack/papers/in_turn.h"
#include "engine/search/ordering.h"
#include "engine/search/subset_sum.h"

#include <cmath>

namespace loadwright::knapsack {
namespace {

using Items = std::vector<std::size_t>;

constexpr Scaled widestCore = Scaled{1} << 23U;
constexpr WorkLimit::Steps stepsForCore = 2'000'000; ///< of a subset sum too wide for a bit set

class RecursiveCore {
public:
    RecursiveCore(MultipleKnapsack &problem, const RchOptions &options, const Budget &budget)
        : m_problem(problem)
        , m_work(budget)
        , m_ordersByWeight(options.ordersByWeight)
        , m_radius(options.coreSize > 0 ? (options.coreSize + 1) / 2
                                        : static_cast<std::size_t>(std::ceil(std::sqrt(problem.items.size()))))
        , m_all(indices(problem.items.size()))
        , m_free(m_all)
    {}

    void run()
    {
        for (std::size_t sack = 0; sack < m_problem.sacks.size() && !m_free.empty() && !m_work.isSpent(); ++sack) {
            const Scaled capacity = m_problem.sacks[sack].capacity;
            Items chosen = greedy(capacity);
            if (sack + 1 == m_problem.sacks.size()) {
                chosen = std::max(chosen, byCore(capacity, true), [&](const Items &a, const Items &b) {
                    return sum(a, &Piece::profit) < sum(b, &Piece::profit);
                });
            } else if (const Scaled filled = sum(chosen, &Piece::size); filled < capacity) {
                Items other = byCore(capacity, false);
                if (sum(other, &Piece::size) >= filled)
                    chosen = std::move(other);
            }
            load(chosen, sack);
        }
    }

private:
    /// Each is a place in m_free.
    [[nodiscard]] const Piece &at(std::size_t place) const { return m_problem.items[m_free[place]]; }

    [[nodiscard]] Scaled sum(const Items &places, Scaled Piece::*amount) const
    {
        Scaled total = 0;
        for (const std::size_t place : places)
            total += at(place).*amount;
        return total;
    }

    /// Procedure 1.
    Items greedy(Scaled residual)
    {
        Items chosen;
        std::size_t place = 0;
        for (; place < m_free.size() && (residual > 0 || at(place).size == 0); ++place) {
            if (at(place).size <= residual) {
                residual -= at(place).size;
                chosen.push_back(place);
            }
        }
        m_work.spend(50 + place);
        return chosen;
    }

    /// All the items before the core, and the best of those in it (equations 10 to 12, and 16).
    Items byCore(Scaled capacity, bool forProfit)
    {
        std::size_t split = 0;
        for (Scaled residual = capacity; split < m_free.size() && at(split).size <= residual; ++split)
            residual -= at(split).size;
        Items chosen = indices(split - std::min(split, m_radius));
        Items before = indices(split - chosen.size(), chosen.size());
        Items after = indices(std::min(m_radius, m_free.size() - split), split);

        const Scaled residual = capacity - sum(chosen, &Piece::size);
        const Items core = forProfit || residual > widestCore
                               ? byStates(before, after, residual, forProfit)
                               : bySubsetSum(std::move(before), std::move(after), residual);
        chosen.insert(chosen.end(), core.begin(), core.end());
        return chosen;
    }

    /// Procedure 2. Items enter from the split outward, on each side in turn, until the room can be filled exactly.
    /// Those before the split that have not entered by then stay in.
    Items bySubsetSum(Items before, Items after, Scaled residual)
    {
        if (m_ordersByWeight) {
            for (Items *half : {&before, &after})
                std::ranges::stable_sort(*half, std::greater{}, [&](std::size_t place) { return at(place).size; });
        }
        m_sums.reset(residual);
        Scaled target = residual - sum(before, &Piece::size);
        for (std::size_t step = 0;
             !m_sums.reaches(target) && (step < after.size() || !before.empty()) && m_work.spend(10 + target / 32);
             ++step) {
            if (step < after.size())
                m_sums.add(after[step], at(after[step]).size);
            if (!before.empty() && !m_sums.reaches(target)) {
                m_sums.add(before.back(), at(before.back()).size);
                target += at(before.back()).size;
                before.pop_back();
            }
        }
        for (const SubsetSum::Pick &pick : m_sums.subset(m_sums.largestUpTo(target)))
            before.push_back(pick.item);
        return before;
    }

    /// Procedure 3: lists of undominated states.
    Items byStates(const Items &before, const Items &after, Scaled residual, bool forProfit)
    {
        Knapsack core{.capacity = {residual}};
        for (const Items *half : {&before, &after}) {
            for (const std::size_t place : *half)
                core.add({place, 1, forProfit ? at(place).profit : at(place).size}, std::span(&at(place).size, 1));
        }
        WorkLimit share(m_work, forProfit ? m_work.left() : stepsForCore);
        Items chosen;
        for (const Lot &lot : lotsOf(core, solveKnapsack(core, share)))
            chosen.push_back(lot.itemType);
        return chosen;
    }

    void load(const Items &places, std::size_t sack)
    {
        if (places.empty())
            return;
        for (const std::size_t place : places)
            m_problem.put(m_free[place], sack);
        // The items that stay close up toward the back, so the untouched tail need not move.
        std::size_t first = std::ranges::max(places) + 1;
        for (std::size_t place = first; place-- > 0;) {
            if (m_problem.homes[m_free[place]] == MultipleKnapsack::nowhere)
                m_free[--first] = m_free[place];
        }
        m_free = m_free.subspan(first);
    }

    MultipleKnapsack &m_problem;
    WorkLimit m_work;
    bool m_ordersByWeight;
    std::size_t m_radius;
    Items m_all;
    std::span<std::size_t> m_free; ///< the items not yet loaded, by efficiency, within m_all
    SubsetSum m_sums;
};

} // namespace

void packByRch(MultipleKnapsack &problem, const RchOptions &options, const Budget &budget)
{
    RecursiveCore(problem, options, budget).run();
}

Algorithm rchAlgorithm()
{
    Algorithm algorithm = mostValueAlgorithm("rch", "Recursive core heuristic",
                                             "Fills each vehicle exactly from the packages of borderline value "
                                             "(Lalami et al. 2012). For very many packages and one measure.");
    algorithm.parameters = {
        {"core-size", "Core size",
         "Packages that each vehicle's search may exchange. 0 is twice the square root of their number.",
         std::int64_t{0}, 0, 100'000},
        {.name = "ordering",
         .title = "Core ordering",
         .description = "Each half of the core is taken by weight, or by value per weight.",
         .defaultValue = std::string("weight"),
         .choices = {"weight", "ratio"}}};
    algorithm.objection = multipleKnapsackObjection;
    algorithm.honours = multipleKnapsackRules;
    algorithm.run = [](const Run &run) {
        const RchOptions options{static_cast<std::size_t>(run.parameters.whole("core-size")),
                                 run.parameters.choice("ordering") == "weight"};
        runOnMultipleKnapsack(run, [&](MultipleKnapsack &problem) { packByRch(problem, options, run.budget); });
    };
    return algorithm;
}

} // namespace loadwright::knapsack
