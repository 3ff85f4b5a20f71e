#include "engine/placement/fleet/stacks.h"

#include "engine/check/check.h"
#include "engine/placement/balance/balance.h"
#include "engine/placement/manifest.h"
#include "engine/placement/planar/patterns/pallet_pattern.h"

#include <algorithm>

namespace loadwright::fleet {
namespace {

constexpr std::size_t mostRowsToStack = 300;

std::pair<Length, Length> footprintOf(const Extent &size) { return std::minmax(size.x, size.y); }

/// Pieces of one offer that have the chosen footprint.
struct Candidate {
    Offer offer;
    Length height;
};

/// The pieces of one stack, from the floor.
using Stack = std::vector<const Candidate *>;

class Stacker {
public:
    Stacker(const Problem &problem, CompartmentIndex compartment, Area base)
        : m_problem(problem)
        , m_roof(problem.insideSize(compartment).z)
        , m_base(base)
        , m_manifest(problem, compartment)
    {}

    /// Builds one stack from the candidates, in their order.
    Stack build(std::vector<Candidate> &candidates)
    {
        Stack stack;
        m_headroom = m_roof;
        m_bearable = std::numeric_limits<double>::infinity();
        for (bool grew = true; grew;) {
            grew = false;
            for (Candidate &candidate : candidates) {
                if (candidate.offer.quantity > 0 && bears(candidate, stack)
                    && m_manifest.take(candidate.offer.package)) {
                    put(candidate);
                    stack.push_back(&candidate);
                    grew = m_problem.layout() != Layout::Floor
                           && m_problem.package(candidate.offer.package).maxLoad != Mass();
                    break;
                }
            }
        }
        return stack;
    }

private:
    [[nodiscard]] bool bears(const Candidate &candidate, const Stack &stack) const
    {
        const Package &package = m_problem.package(candidate.offer.package);
        return candidate.height <= m_headroom && package.weight.toDouble() <= m_bearable
               && (stack.empty() || package.stop == m_problem.package(stack.front()->offer.package).stop);
    }

    void put(Candidate &candidate)
    {
        const Package &package = m_problem.package(candidate.offer.package);
        --candidate.offer.quantity;
        m_headroom -= candidate.height;
        m_bearable -= package.weight.toDouble();
        if (package.maxLoad)
            m_bearable = std::min(m_bearable, package.maxLoad->toDouble());
        if (package.maxPressure)
            m_bearable = std::min(m_bearable, package.maxPressure->toDouble() * m_base.toDouble());
    }

    const Problem &m_problem;
    Length m_roof;
    Area m_base;
    placement::Manifest m_manifest;
    Length m_headroom;
    double m_bearable = 0; ///< kg that the stack so far may still carry
};

/// The offers that can stand on the footprint of most profit, and that footprint; none unless it has most of the
/// profit.
std::pair<std::vector<Candidate>, Extent> chooseFootprint(const Problem &problem, CompartmentIndex compartment,
                                                          const std::vector<Offer> &offers)
{
    struct Group {
        std::vector<Candidate> candidates;
        Extent size;
        double profit = 0;
    };
    std::map<std::pair<Length, Length>, Group> groups;
    double total = 0;
    for (const Offer &offer : offers) {
        const double profit = offer.profit * static_cast<double>(offer.quantity);
        total += profit;
        for (const Extent &size : problem.orientations(offer.package)) {
            Group &group = groups[footprintOf(size)];
            const bool isListed = !group.candidates.empty() && group.candidates.back().offer.package == offer.package;
            if (isListed || !problem.admits(size, compartment) || !problem.fits(offer.package, compartment))
                continue;
            group.size = group.candidates.empty() ? size : group.size;
            group.candidates.push_back({offer, size.z});
            group.profit += profit;
        }
    }
    const auto best = std::max_element(groups.begin(), groups.end(),
                                       [](const auto &a, const auto &b) { return a.second.profit < b.second.profit; });
    if (best == groups.end() || best->second.profit <= total / 2)
        return {};
    return {std::move(best->second.candidates), best->second.size};
}

} // namespace

std::vector<Box> StackLoader::patternFor(CompartmentIndex compartment, PackageIndex package, const Extent &size,
                                         const Budget &budget)
{
    const std::lock_guard lock(m_mutex);
    const auto [entry, isNew] =
        m_patterns.try_emplace({compartment, footprintOf(size), m_problem.package(package).rotation.fixed});
    if (isNew)
        entry->second = palletPattern(m_problem, package, size, compartment, budget.share(0.1).slice(Seconds(0.1)));
    return entry->second;
}

Load StackLoader::load(CompartmentIndex compartment, const std::vector<Offer> &offers, const Budget &budget)
{
    Load load{.compartment = compartment};
    if (m_problem.layout() == Layout::Side || offers.size() > mostRowsToStack)
        return load;
    auto [candidates, size] = chooseFootprint(m_problem, compartment, offers);
    if (candidates.empty())
        return load;
    const std::vector<Box> places = patternFor(compartment, candidates.front().offer.package, size, budget);

    std::stable_sort(candidates.begin(), candidates.end(),
                     [](const Candidate &a, const Candidate &b) { return a.offer.profit > b.offer.profit; });
    Stacker stacker(m_problem, compartment, size.x * size.y);
    std::vector<Stack> stacks(places.size());
    std::generate(stacks.begin(), stacks.end(), [&, &candidates = candidates] { return stacker.build(candidates); });
    std::erase(stacks, Stack());
    const auto stopOf = [&](const Stack &stack) { return m_problem.package(stack.front()->offer.package).stop; };
    std::stable_sort(stacks.begin(), stacks.end(),
                     [&](const Stack &a, const Stack &b) { return stopOf(a) > stopOf(b); });

    for (std::size_t place = 0; place < stacks.size(); ++place) {
        Box box = places[place];
        for (const Candidate *candidate : stacks[place]) {
            box.size.z = candidate->height;
            load.items.push_back({.package = candidate->offer.package, .box = box});
            box.low.z += box.size.z;
        }
    }
    if (!balanceLoad(m_problem, load) || !checkLoad(m_problem, load).isValid())
        load.items.clear();
    return load;
}

} // namespace loadwright::fleet
