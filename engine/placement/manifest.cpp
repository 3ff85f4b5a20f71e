#include "engine/placement/manifest.h"

namespace loadwright::placement {

Manifest::Manifest(const Problem &problem, CompartmentIndex compartment)
    : m_problem(problem)
    , m_compartment(compartment)
    , m_used(problem.measureCount())
    , m_conflicts(problem.separation())
{}

bool Manifest::take(PackageIndex package)
{
    for (MeasureIndex m = 0; m < m_used.size(); ++m) {
        const std::optional<Amount> limit = m_problem.limit(m_compartment, m);
        if (limit && m_used[m] + m_problem.use(package, m) > *limit)
            return false;
    }
    if (!m_conflicts.join(m_problem.separation().classOf(package)))
        return false;
    for (MeasureIndex m = 0; m < m_used.size(); ++m)
        m_used[m] += m_problem.use(package, m);
    return true;
}

} // namespace loadwright::placement
