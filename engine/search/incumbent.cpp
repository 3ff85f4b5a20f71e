#include "engine/search/incumbent.h"

#include "engine/check/check.h"
#include "engine/check/steps.h"

namespace loadwright {

Incumbent::Incumbent(Problem problem, const std::stop_token &cancel, Observer observer, Plan start)
    : m_problem(std::move(problem))
    , m_observer(std::move(observer))
    , m_cancel(cancel)
    , m_forwardCancel(cancel, [this] { m_stop.request_stop(); })
{
    m_startsUnsafe = !start.loads.empty() && !isSafe(m_problem, start);
    m_best.score = scoreOf(m_problem, start);
    m_best.plan = std::make_shared<const Plan>(std::move(start));
    for (PackageIndex p = 0; p < m_problem.packages().size(); ++p) {
        if (m_problem.mustLoad(p) && m_problem.mostPieces(p) == 0)
            m_impossiblePieces += m_problem.quantity(p);
    }
}

bool Incumbent::improves(const Score &score, OnTie onTie) const
{
    return m_startsUnsafe || isBetter(m_problem.goal(), score, m_best.score)
           || (onTie == OnTie::Replace && score == m_best.score);
}

Incumbent::Verdict Incumbent::offer(Plan plan, OnTie onTie)
{
    const Score score = scoreOf(m_problem, plan);
    if (const std::lock_guard lock(m_mutex); !improves(score, onTie))
        return Verdict::NotBetter;

    const Clock::time_point start = Clock::now();
    numberUnits(plan);
    if (m_problem.hasPositions()) {
        for (Load &load : plan.loads)
            assignSteps(load);
    }
    const bool safe = isSafe(m_problem, plan);
    m_latestCheck = Seconds(Clock::now() - start);

    const std::lock_guard lock(m_mutex);
    if (!safe) {
        ++m_unsafeOffers;
        if (!m_bestUnsafe || isBetter(m_problem.goal(), score, *m_bestUnsafe))
            m_bestUnsafe = score;
        return Verdict::Unsafe;
    }
    if (!improves(score, onTie))
        return Verdict::NotBetter;
    m_best.plan = std::make_shared<const Plan>(std::move(plan));
    m_best.score = score;
    m_startsUnsafe = false;
    publish();
    return Verdict::Accepted;
}

void Incumbent::offerBound(const Objective &bound)
{
    const std::lock_guard lock(m_mutex);
    if (m_proved || (m_best.bound && !isBetter(m_problem.goal(), *m_best.bound, bound)))
        return;
    m_best.bound = bound;
    publish();
}

void Incumbent::prove(const Score &score)
{
    const std::lock_guard lock(m_mutex);
    if (m_startsUnsafe || score != m_best.score || (m_bestUnsafe && isBetter(m_problem.goal(), *m_bestUnsafe, score)))
        return;
    m_proved = true;
    m_best.bound = m_best.score.objective;
    publish();
}

void Incumbent::publish()
{
    if (m_startsUnsafe)
        return;
    const bool full = isFull(m_best.score);
    if (full && m_best.bound && isBetter(m_problem.goal(), m_best.score.objective, *m_best.bound)) {
        m_best.bound.reset();
        m_proved = false;
        throw SolverFailure("a checked plan was better than the bound claimed for it");
    }
    m_proved = m_proved || (full && m_best.bound == m_best.score.objective);
    m_best.elapsed = Clock::now() - m_start;
    if (m_observer)
        m_observer(m_best);
    if (m_proved)
        m_stop.request_stop();
}

void Incumbent::warn(std::string message)
{
    const std::lock_guard lock(m_mutex);
    if (std::find(m_warnings.begin(), m_warnings.end(), message) == m_warnings.end())
        m_warnings.push_back(std::move(message));
}

Progress Incumbent::best() const
{
    const std::lock_guard lock(m_mutex);
    return m_best;
}

bool Incumbent::isProved() const
{
    const std::lock_guard lock(m_mutex);
    return m_proved;
}

std::vector<std::string> Incumbent::warnings() const
{
    const std::lock_guard lock(m_mutex);
    return m_warnings;
}

Count Incumbent::unsafeOffers() const
{
    const std::lock_guard lock(m_mutex);
    return m_unsafeOffers;
}

} // namespace loadwright
