#include "engine/placement/fleet/fleet_instance.h"

#include "engine/model/separation.h"
#include "engine/model/space.h"
#include "engine/placement/balance/balance_limits.h"

#include <algorithm>

namespace loadwright::fleet {
namespace {

/// Geometry lets a load use about this much of its space, while a capacity can be used in full.
constexpr double usualFill = 0.85;

/// How much more space than its own a piece tends to use up: the headroom that it leaves for nothing.
double headroomFactor(const Problem &problem, PackageIndex p, Length roof, Length lowest)
{
    if (problem.layout() == Layout::Floor)
        return 1;
    double least = std::numeric_limits<double>::max();
    for (const Extent &size : problem.orientations(p)) {
        const bool fragile = problem.package(p).maxLoad == Mass();
        const bool alone = roof - size.z < lowest;
        const double lost = alone ? 1 : fragile ? std::min(1.0, size.z.toDouble() / roof.toDouble()) : 0;
        least = std::min(least, 1 + lost * std::max(0.0, roof.toDouble() / size.z.toDouble() - 1) * (alone ? 1 : 0.7));
    }
    return least;
}

} // namespace

FleetInstance::FleetInstance(const Problem &problem, FinishLoad finish)
    : m_problem(problem)
    , m_finish(finish)
    , m_space(problem.packages().size())
    , m_bulk(m_space.size())
    , m_values(m_space.size())
{
    double leastValue = 1;
    for (PackageIndex p = 0; p < m_space.size(); ++p) {
        if (problem.mostPieces(p) == 0 || (!problem.mustLoad(p) && problem.value(p).isZero()))
            continue;
        m_packages.push_back(p);
        m_anyBarred = m_anyBarred || problem.accessClass(p) != 0;
        m_space[p] = static_cast<double>(leastSpace(problem, p));
        m_values[p] = problem.value(p).toDouble();
        leastValue = m_values[p] > 0 ? std::min(leastValue, m_values[p]) : leastValue;
        (problem.mustLoad(p) ? m_anyMustLoad : m_anyOptional) = true;
    }
    for (const PackageIndex p : m_packages)
        m_values[p] = std::max(m_values[p], leastValue / 1000);
    std::sort(m_packages.begin(), m_packages.end(), [&](PackageIndex a, PackageIndex b) {
        const auto keyOf = [&](PackageIndex p) {
            const Package &row = problem.package(p);
            return std::tie(m_space[p], problem.orientations(p).front(), row.weight, m_values[p], row.quantity,
                            row.stop, row.maxLoad, row.id);
        };
        return keyOf(a) > keyOf(b);
    });

    for (CompartmentIndex c = 0; c < problem.compartments().size(); ++c) {
        if (problem.compartment(c).count > 0)
            m_types.push_back(c);
    }
    std::sort(m_types.begin(), m_types.end(), [&](CompartmentIndex a, CompartmentIndex b) {
        const auto keyOf = [&](CompartmentIndex c) {
            const double room = supply(c, resources() - 1);
            return std::tuple(price(c) / room, -room, std::string_view(problem.compartment(c).id));
        };
        return keyOf(a) < keyOf(b);
    });
    weighBulk();
}

double FleetInstance::price(CompartmentIndex c) const
{
    if (m_problem.goal() == Goal::LeastWaste)
        return m_problem.limit(c, m_problem.wasteMeasure())->toDouble();
    return m_problem.goal() == Goal::MostValue ? 0 : m_problem.compartment(c).cost.toDouble();
}

double FleetInstance::need(PackageIndex p, std::size_t resource) const
{
    return resource + 1 == resources() ? m_space[p] : m_problem.use(p, resource).toDouble();
}

double FleetInstance::supply(CompartmentIndex c, std::size_t resource) const
{
    if (resource + 1 == resources())
        return static_cast<double>(spaceOf(m_problem.insideSize(c), m_problem.layout()));
    const std::optional<Amount> limit = placement::limitWithAxles(m_problem, c, resource);
    return limit ? limit->toDouble() : std::numeric_limits<double>::infinity();
}

void FleetInstance::weighBulk()
{
    if (m_types.empty())
        return;
    const CompartmentIndex usual = m_types.front();
    Length lowest = m_problem.insideSize(usual).z;
    for (const PackageIndex p : m_packages) {
        for (const Extent &size : m_problem.orientations(p))
            lowest = std::min(lowest, size.z);
    }
    const auto shareOf = [&](PackageIndex p, std::size_t resource) {
        const double share = supply(usual, resource) > 0 ? need(p, resource) / supply(usual, resource) : 0;
        return resource + 1 < resources()
                   ? share
                   : share / usualFill * headroomFactor(m_problem, p, m_problem.insideSize(usual).z, lowest);
    };

    std::vector<double> loadsNeeded(resources());
    for (const PackageIndex p : m_packages) {
        for (std::size_t resource = 0; resource < resources() && m_problem.mustLoad(p); ++resource)
            loadsNeeded[resource] += shareOf(p, resource) * static_cast<double>(m_problem.mostPieces(p));
    }
    const double most = *std::max_element(loadsNeeded.begin(), loadsNeeded.end());
    for (const PackageIndex p : m_packages) {
        if (!m_problem.mustLoad(p))
            continue;
        for (std::size_t resource = 0; resource < resources(); ++resource) {
            // A resource counts when it is about as scarce as the scarcest. Space always does, so no bulk is 0.
            const double scarcity = loadsNeeded[resource] / most;
            const double weight = resource + 1 == resources()                 ? std::max(0.1, scarcity)
                                  : resource == volumeMeasure && scarcity < 1 ? 0
                                                                              : std::max(0.0, 4 * scarcity - 3);
            m_bulk[p] += weight * shareOf(p, resource);
        }
        // What only some compartments take goes first where it may.
        if (std::any_of(m_types.begin(), m_types.end(), [&](CompartmentIndex c) { return !m_problem.fits(p, c); }))
            m_bulk[p] *= 1.5;
        // So does what must travel apart, lest both sides of a conflict wait for the last compartment.
        if (m_problem.separation().classOf(p) != Separation::free)
            m_bulk[p] *= 1.4;
    }
}

} // namespace loadwright::fleet
