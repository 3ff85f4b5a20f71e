#include "engine/check/examiner.h"

#include "engine/rules/core/rule_info.h"

#include <set>

namespace loadwright {
namespace {

/// Box comparisons spent on naming the placement rule that keeps pieces out, about 50 ms. Past this the reason is
/// general.
constexpr Count placementWork = 30'000'000;
/// The same, for listing the corners of one piece.
constexpr Count setUpWork = 100;

void raiseEach(std::vector<Amount> &most, const std::vector<Amount> &amounts)
{
    for (MeasureIndex m = 0; m < amounts.size(); ++m)
        most[m] = std::max(most[m], amounts[m]);
}

} // namespace

/// Without positions, an instance tells nothing that one with the same groups and more of every measure does not. So
/// few remain that thousands of leftovers can be tried against thousands of compartments.
void Examiner::dropOutdone(std::vector<Instance> &instances)
{
    constexpr std::ptrdiff_t mostCompared = 16;
    const auto kindOf = [](const Instance &instance) { return std::tie(instance.classes, instance.load.pinned); };
    std::sort(instances.begin(), instances.end(), [&](const Instance &a, const Instance &b) {
        return kindOf(a) != kindOf(b) ? kindOf(a) > kindOf(b) : a.spare > b.spare;
    });
    std::vector<Instance> kept;
    for (Instance &instance : instances) {
        const auto outdoes = [&](const Instance &other) {
            return kindOf(other) == kindOf(instance)
                   && std::equal(instance.spare.begin(), instance.spare.end(), other.spare.begin(),
                                 std::less_equal<>());
        };
        if (std::none_of(kept.end() - std::min(mostCompared, std::ssize(kept)), kept.end(), outdoes))
            kept.push_back(std::move(instance));
    }
    instances = std::move(kept);
}

Examiner::Examiner(const Problem &problem, const Plan &plan)
    : m_problem(problem)
    , m_fleets(problem.compartments().size())
    , m_allowance(placementWork)
{
    for (const Load &load : plan.loads)
        addInstance(load);
    for (CompartmentIndex c = 0; c < m_fleets.size(); ++c) {
        if (static_cast<Count>(m_fleets[c].instances.size()) < problem.vehicleOf(c).count)
            addInstance({.compartment = c});
    }
    m_mostSpare.assign(problem.measureCount(), Amount::whole(-1));
    for (Fleet &fleet : m_fleets) {
        raiseEach(m_mostSpare, fleet.mostSpare);
        if (!problem.hasPositions())
            dropOutdone(fleet.instances);
    }
}

Findings Examiner::examine(PackageIndex p)
{
    Findings findings{.shortOf = std::vector<bool>(m_problem.measureCount())};
    m_uses.clear();
    for (MeasureIndex m = 0; m < m_problem.measureCount(); ++m)
        m_uses.push_back(m_problem.use(p, m));
    if (isShort(m_mostSpare, findings)) {
        const auto measure = std::ranges::find(findings.shortOf, true) - findings.shortOf.begin();
        findings.mostFree = std::max(Amount(), m_mostSpare[measure]);
        return findings;
    }
    for (CompartmentIndex c = 0; c < m_fleets.size(); ++c) {
        if (m_fleets[c].instances.empty() || isShort(m_fleets[c].mostSpare, findings) || !m_problem.fits(p, c))
            continue;
        for (auto instance = m_fleets[c].instances.rbegin();
             instance != m_fleets[c].instances.rend() && !findings.roomInUsed; ++instance)
            tryInstance(p, *instance, findings);
    }
    return findings;
}

void Examiner::addInstance(const Load &load)
{
    Instance instance{m_problem.hasPositions() ? load : Load{load.compartment, load.unit, {}, load.pinned}, {}, {}};
    for (MeasureIndex m = 0; m < m_problem.measureCount(); ++m) {
        const std::optional<Amount> limit = m_problem.limit(load.compartment, m);
        instance.spare.push_back(limit.value_or(Amount::whole(unlimited)));
        for (std::size_t at = 0; limit && at < load.items.size(); ++at)
            instance.spare.back() -= m_problem.use(load.items[at].package, m) * load.items[at].quantity;
    }
    std::set<Separation::Class> classes;
    for (const Item &item : load.items)
        classes.insert(m_problem.separation().classOf(item.package));
    instance.classes.assign(classes.begin(), classes.end());

    Fleet &fleet = m_fleets[load.compartment];
    fleet.mostSpare.resize(instance.spare.size(), Amount::whole(-1));
    raiseEach(fleet.mostSpare, instance.spare);
    fleet.instances.push_back(std::move(instance));
}

bool Examiner::isShort(const std::vector<Amount> &spare, Findings &findings) const
{
    for (MeasureIndex m = 0; m < spare.size(); ++m) {
        if (m_uses[m] > spare[m])
            return findings.shortOf[m] = true;
    }
    return false;
}

void Examiner::tryInstance(PackageIndex p, const Instance &instance, Findings &findings)
{
    const Separation &separation = m_problem.separation();
    const auto conflicts = [&](Separation::Class other) {
        return separation.classesConflict(separation.classOf(p), other);
    };
    if (isShort(instance.spare, findings))
        return;
    if (std::any_of(instance.classes.begin(), instance.classes.end(), conflicts)) {
        findings.separation = true;
    } else if (instance.load.pinned) {
        findings.pinned = true;
    } else if (const std::optional<Rule> rule = ruleAgainst(p, instance)) {
        if (m_allowance < 0)
            (instance.classes.empty() ? findings.spareUntried : findings.placeUnknown) = true;
        else if (!findings.placement || infoOf(*rule).reason.rank > infoOf(*findings.placement).reason.rank)
            findings.placement = rule;
    } else {
        (instance.classes.empty() ? findings.roomInSpare : findings.roomInUsed) = true;
    }
}

std::optional<Rule> Examiner::ruleAgainst(PackageIndex p, const Instance &instance)
{
    if (!m_problem.hasPositions())
        return std::nullopt;
    if (m_allowance < 0)
        return Rule::Walls;
    const auto [finder, isNew] = m_finders.try_emplace(&instance, m_problem, instance.load);
    m_allowance -= isNew ? setUpWork * std::ssize(instance.load.items) : 0;
    return finder->second.ruleAgainst(p, m_allowance);
}

} // namespace loadwright
