#include "engine/placement/manifest.h"

#include <algorithm>

namespace loadwright::placement {

Manifest::Manifest(const Problem &problem, CompartmentIndex compartment)
    : m_problem(problem)
    , m_compartment(compartment)
    , m_used(problem.measureCount())
{}

bool Manifest::take(PackageIndex package)
{
    const Separation::Class own = m_problem.separation().classOf(package);
    const auto conflicts = [&](Separation::Class other) { return m_problem.separation().classesConflict(own, other); };
    if (!m_classes.contains(own) && std::ranges::any_of(m_classes, conflicts))
        return false;
    for (MeasureIndex m = 0; m < m_used.size(); ++m) {
        const std::optional<Amount> limit = m_problem.limit(m_compartment, m);
        if (limit && m_used[m] + m_problem.use(package, m) > *limit)
            return false;
    }
    for (MeasureIndex m = 0; m < m_used.size(); ++m)
        m_used[m] += m_problem.use(package, m);
    m_classes.insert(own);
    return true;
}

} // namespace loadwright::placement
