#include "tests/support/exhaustive.h"

#include "engine/model/separation.h"

#include <algorithm>

namespace loadwright::test {
namespace {

class Enumeration {
public:
    explicit Enumeration(const Problem &problem)
        : m_problem(problem)
        , m_opened(problem.compartments().size())
        , m_best(scoreOf(problem, {}))
    {
        place(0, 0, 0);
    }

    [[nodiscard]] const Score &best() const { return m_best; }

private:
    [[nodiscard]] bool takes(const Load &load, PackageIndex p) const
    {
        for (MeasureIndex m = 0; m < m_problem.measureCount(); ++m) {
            Amount used = m_problem.use(p, m);
            for (const Item &item : load.items)
                used += m_problem.use(item.package, m);
            if (used > m_problem.limit(load.compartment, m).value_or(used))
                return false;
        }
        return m_problem.allows(p, load.compartment)
               && std::none_of(load.items.begin(), load.items.end(),
                               [&](const Item &item) { return m_problem.separation().conflict(item.package, p); });
    }

    void tryIn(std::size_t load, PackageIndex p, Count placed)
    {
        if (!takes(m_plan.loads[load], p))
            return;
        m_plan.loads[load].items.push_back({.package = p});
        place(p, placed + 1, load);
        m_plan.loads[load].items.pop_back();
    }

    /// The pieces of one row go into loads in ascending order, as they are interchangeable.
    void place(PackageIndex p, Count placed, std::size_t firstLoad)
    {
        if (p == m_problem.packages().size()) {
            const Score score = scoreOf(m_problem, m_plan);
            m_best = isBetter(m_problem.goal(), score, m_best) ? score : m_best;
            return;
        }
        place(p + 1, 0, 0);
        if (placed == m_problem.mostPieces(p))
            return;
        for (std::size_t load = firstLoad; load < m_plan.loads.size(); ++load)
            tryIn(load, p, placed);
        for (CompartmentIndex c = 0; c < m_opened.size(); ++c) {
            if (m_opened[c] == m_problem.compartment(c).count)
                continue;
            ++m_opened[c];
            m_plan.loads.push_back({.compartment = c});
            tryIn(m_plan.loads.size() - 1, p, placed);
            m_plan.loads.pop_back();
            --m_opened[c];
        }
    }

    const Problem &m_problem;
    std::vector<Count> m_opened;
    Plan m_plan;
    Score m_best;
};

} // namespace

Score bestScore(const Problem &problem) { return Enumeration(problem).best(); }

} // namespace loadwright::test
