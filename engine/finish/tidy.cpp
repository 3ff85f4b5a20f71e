#include "engine/finish/tidy.h"

#include "engine/check/check.h"
#include "engine/check/handling_measures.h"
#include "engine/check/steps.h"
#include "engine/finish/passes.h"
#include "engine/finish/reload.h"
#include "engine/finish/walls/wall_search.h"

#include <algorithm>
#include <cmath>

namespace loadwright {
namespace {

/// For an order of up to `ordinaryPieces`; a larger one gets more, by the square root of its size.
constexpr WorkLimit::Steps tidyingWork = 240'000'000;
constexpr Count ordinaryPieces = 2000;
/// To number, check and measure one piece.
constexpr WorkLimit::Steps workToJudge = 1200;
constexpr Seconds timeToJudge(20e-6);
constexpr std::size_t mostLoadsTogether = 6;
constexpr int freshStarts = 2;

/// Gives the job this share of the work and of the time that are left.
template <class Job>
void withShare(WorkLimit &whole, double share, const Job &job)
{
    const Budget budget = whole.budget().share(share);
    const auto steps = static_cast<WorkLimit::Steps>(share * static_cast<double>(whole.left()));
    WorkLimit part(budget, steps);
    job(part);
    whole.spend(steps - part.left());
}

class Tidier {
public:
    Tidier(const Problem &problem, std::span<Load> loads, Seed seed)
        : m_problem(problem)
        , m_loads(loads)
        , m_standings(loads.size())
        , m_random(seed)
    {}

    void run(const Budget &budget)
    {
        std::vector<std::size_t> open;
        std::vector<double> fills;
        Count pieces = 0;
        for (const Load &load : m_loads) {
            fills.push_back(finish::spaceTaken(m_problem, load) / finish::spaceIn(m_problem, load.compartment));
            const auto fits = [&](const Item &item) { return m_problem.fits(item.package, load.compartment); };
            if (!load.pinned && !load.items.empty() && std::ranges::all_of(load.items, fits)
                && timeToJudge * load.items.size() < budget.remaining()) {
                open.push_back(fills.size() - 1);
                pieces += std::ssize(load.items);
            }
        }
        std::ranges::stable_sort(open, {}, [&](std::size_t load) { return fills[load]; });

        // The emptiest loads first, and together while they have room to help each other.
        const double fullest = m_problem.layout() == Layout::Floor ? 0.95 : 0.85;
        const double scale = std::sqrt(static_cast<double>(std::max(pieces, ordinaryPieces)) / ordinaryPieces);
        WorkLimit work(budget, static_cast<WorkLimit::Steps>(scale * tidyingWork));
        for (std::size_t first = 0, count = 0; first < open.size() && !work.isSpent(); first += count) {
            const std::size_t waiting = open.size() - first;
            const std::size_t groups = (waiting + mostLoadsTogether - 1) / mostLoadsTogether;
            double sum = fills[open[first]];
            for (count = 1; count < (waiting + groups - 1) / groups; ++count) {
                sum += fills[open[first + count]];
                if (sum > fullest * static_cast<double>(count + 1))
                    break;
            }
            withShare(work, static_cast<double>(count) / static_cast<double>(waiting),
                      [&](WorkLimit &share) { tidy(std::span(open).subspan(first, count), share); });
        }

        // A load in which something still topples is worth half as much work again, in fresh starts.
        WorkLimit more(budget, tidyingWork / 2);
        for (int start = 0; start < freshStarts; ++start) {
            std::erase_if(open, [&](std::size_t load) { return m_standings[load].handling.toppling == 0; });
            for (std::size_t at = 0; at < open.size() && !more.isSpent(); ++at) {
                m_mostOverweightKg =
                    std::max(finish::harmlessOverweightKg, finish::worstOverweightKg(m_problem, m_loads[open[at]]));
                withShare(more, 1 / static_cast<double>(open.size() * (freshStarts - start) - at),
                          [&](WorkLimit &share) { rebuild({&open[at], 1}, share); });
            }
        }
    }

private:
    using Chosen = std::span<const std::size_t>;
    enum class Tie : std::uint8_t { Keep, Replace };
    struct Standing {
        bool isValid = true;
        Handling handling{};

        [[nodiscard]] bool isAtRisk() const { return !isValid || handling.toppling + handling.adrift > 0; }
    };

    void tidy(Chosen group, WorkLimit &work)
    {
        m_mostOverweightKg = finish::harmlessOverweightKg;
        for (const std::size_t index : group) {
            Load &load = m_loads[index];
            work.spend(workToJudge * std::ssize(load.items));
            assignSteps(load);
            m_mostOverweightKg = std::max(m_mostOverweightKg, finish::worstOverweightKg(m_problem, load));
            m_standings[index] = {checkLoad(m_problem, load).isValid(), handlingOf(m_problem, load)};
        }
        bool isRebuilt = false;
        withShare(work, 0.7, [&](WorkLimit &share) { isRebuilt = rebuild(group, share); });
        // Those at risk come last, and get what the others leave.
        std::vector<std::size_t> byRisk(group.begin(), group.end());
        const auto isAtRisk = [&](std::size_t load) { return m_standings[load].isAtRisk(); };
        std::ranges::stable_sort(byRisk, {}, isAtRisk);
        for (std::size_t at = 0; at < byRisk.size(); ++at) {
            const Chosen one(&byRisk[at], 1);
            withShare(work, (isAtRisk(one.front()) ? 1 : 0.3) / static_cast<double>(byRisk.size() - at),
                      [&](WorkLimit &share) {
                          repair(one, share);
                          if (group.size() > 1 && (!isRebuilt || isAtRisk(one.front())))
                              rebuild(one, share);
                      });
        }
    }

    bool rebuild(Chosen chosen, WorkLimit &work)
    {
        std::vector<Load> loads;
        for (const std::size_t load : chosen)
            loads.push_back(m_loads[load]);
        loads = walls::searchWalls(m_problem, loads, m_mostOverweightKg, m_random, work);
        return !loads.empty() && offer(chosen, std::move(loads), Tie::Replace, work);
    }

    /// For one load, above all one that is too full to be built again.
    void repair(Chosen one, WorkLimit &work)
    {
        const Load &load = m_loads[one.front()];
        const Handling &handling = m_standings[one.front()].handling;
        const auto attempt = [&](Tie tie, const auto &change) {
            if (work.budget().expired())
                return;
            Load changed = load;
            change(changed);
            if (changed != load)
                offer(one, {std::move(changed)}, tie, work);
        };
        attempt(Tie::Replace, finish::closeUp);
        if (handling.fetches > handling.rows)
            attempt(Tie::Keep, [&](Load &changed) { finish::groupPackages(m_problem, changed); });
        const finish::OfferLoad keepIfBetter = [&](Load changed) {
            return offer(one, {std::move(changed)}, Tie::Keep, work);
        };
        for (const auto pass : {finish::reorderWalls, finish::lowerTopplingPieces}) {
            if (handling.toppling > 0)
                withShare(work, 0.6, [&](WorkLimit &share) { pass(m_problem, load, share, keepIfBetter); });
        }
    }

    bool offer(Chosen chosen, std::vector<Load> loads, Tie tie, WorkLimit &work)
    {
        Standing before;
        Handling after;
        std::vector<Handling> each;
        for (std::size_t at = 0; at < chosen.size(); ++at) {
            work.spend(workToJudge * std::ssize(loads[at].items));
            if (!checkLoad(m_problem, loads[at]).isValid()
                || finish::worstOverweightKg(m_problem, loads[at]) > m_mostOverweightKg)
                return false;
            assignSteps(loads[at]);
            after += each.emplace_back(handlingOf(m_problem, loads[at]));
            before.isValid = before.isValid && m_standings[chosen[at]].isValid;
            before.handling += m_standings[chosen[at]].handling;
        }
        after.rows = before.handling.rows;
        if (before.isValid && (tie == Tie::Keep ? after >= before.handling : after > before.handling))
            return false;
        for (std::size_t at = 0; at < chosen.size(); ++at) {
            m_loads[chosen[at]] = std::move(loads[at]);
            m_standings[chosen[at]] = {true, each[at]};
        }
        return true;
    }

    const Problem &m_problem;
    std::span<Load> m_loads;
    std::vector<Standing> m_standings; ///< by load, once its group is reached
    Random m_random;
    double m_mostOverweightKg = 0; ///< no load of the present group gets worse than the worst of them was
};

} // namespace

void tidyLoads(const Problem &problem, std::span<Load> loads, const Budget &budget, Seed seed)
{
    Tidier(problem, loads, seed).run(budget);
}

} // namespace loadwright
