#include "engine/check/examiner.h"

#include <algorithm>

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

/// Without positions, a berth tells nothing that one with the same company and more of every measure does not. So few
/// remain that thousands of leftovers can be tried against thousands of compartments.
void Examiner::dropOutdone(std::vector<Berth> &berths)
{
    constexpr std::ptrdiff_t mostCompared = 16;
    const auto kindOf = [](const Berth &berth) { return std::tie(berth.classes, berth.load.pinned); };
    std::sort(berths.begin(), berths.end(), [&](const Berth &a, const Berth &b) {
        return kindOf(a) != kindOf(b) ? kindOf(a) > kindOf(b) : a.spare > b.spare;
    });
    std::vector<Berth> kept;
    for (Berth &berth : berths) {
        const auto outdoes = [&](const Berth &other) {
            return kindOf(other) == kindOf(berth)
                   && std::equal(berth.spare.begin(), berth.spare.end(), other.spare.begin(), std::less_equal<>());
        };
        if (std::none_of(kept.end() - std::min(mostCompared, std::ssize(kept)), kept.end(), outdoes))
            kept.push_back(std::move(berth));
    }
    berths = std::move(kept);
}

Examiner::Examiner(const Problem &problem, const Plan &plan)
    : m_problem(problem)
    , m_fleets(problem.compartments().size())
    , m_allowance(placementWork)
{
    for (const Load &load : plan.loads)
        addBerth(load);
    for (CompartmentIndex c = 0; c < m_fleets.size(); ++c) {
        if (static_cast<Count>(m_fleets[c].berths.size()) < problem.compartment(c).count)
            addBerth({.compartment = c});
    }
    m_mostSpare.assign(problem.measureCount(), Amount::whole(-1));
    for (Fleet &fleet : m_fleets) {
        raiseEach(m_mostSpare, fleet.mostSpare);
        if (!problem.hasPositions())
            dropOutdone(fleet.berths);
    }
}

Findings Examiner::examine(PackageIndex p)
{
    Findings findings{.shortOf = std::vector<bool>(m_problem.measureCount()), .placement = {}};
    m_uses.clear();
    for (MeasureIndex m = 0; m < m_problem.measureCount(); ++m)
        m_uses.push_back(m_problem.use(p, m));
    if (isShort(m_mostSpare, findings)) {
        const auto measure = std::ranges::find(findings.shortOf, true) - findings.shortOf.begin();
        findings.mostFree = std::max(Amount(), m_mostSpare[measure]);
        return findings;
    }
    for (CompartmentIndex c = 0; c < m_fleets.size(); ++c) {
        if (m_fleets[c].berths.empty() || isShort(m_fleets[c].mostSpare, findings) || !m_problem.fits(p, c))
            continue;
        for (auto berth = m_fleets[c].berths.rbegin(); berth != m_fleets[c].berths.rend() && !findings.roomInUsed;
             ++berth)
            tryBerth(p, *berth, findings);
    }
    return findings;
}

void Examiner::addBerth(const Load &load)
{
    Berth berth{m_problem.hasPositions() ? load : Load{load.compartment, load.unit, {}, load.pinned}, {}, {}};
    for (MeasureIndex m = 0; m < m_problem.measureCount(); ++m) {
        const std::optional<Amount> limit = m_problem.limit(load.compartment, m);
        berth.spare.push_back(limit.value_or(Amount::whole(unlimited)));
        for (std::size_t at = 0; limit && at < load.items.size(); ++at)
            berth.spare.back() -= m_problem.use(load.items[at].package, m) * load.items[at].quantity;
    }
    std::set<Separation::Class> classes;
    for (const Item &item : load.items)
        classes.insert(m_problem.separation().classOf(item.package));
    berth.classes.assign(classes.begin(), classes.end());

    Fleet &fleet = m_fleets[load.compartment];
    fleet.mostSpare.resize(berth.spare.size(), Amount::whole(-1));
    raiseEach(fleet.mostSpare, berth.spare);
    fleet.berths.push_back(std::move(berth));
}

bool Examiner::isShort(const std::vector<Amount> &spare, Findings &findings) const
{
    for (MeasureIndex m = 0; m < spare.size(); ++m) {
        if (m_uses[m] > spare[m])
            return findings.shortOf[m] = true;
    }
    return false;
}

void Examiner::tryBerth(PackageIndex p, const Berth &berth, Findings &findings)
{
    const Separation &separation = m_problem.separation();
    const auto conflicts = [&](Separation::Class other) {
        return separation.classesConflict(separation.classOf(p), other);
    };
    if (isShort(berth.spare, findings))
        return;
    if (std::any_of(berth.classes.begin(), berth.classes.end(), conflicts)) {
        findings.separation = true;
    } else if (berth.load.pinned) {
        findings.pinned = true;
    } else if (const std::optional<Rule> rule = ruleAgainst(p, berth)) {
        if (m_allowance < 0)
            (berth.classes.empty() ? findings.spareUntried : findings.placeUnknown) = true;
        else
            findings.placement.insert(*rule);
    } else {
        (berth.classes.empty() ? findings.roomInSpare : findings.roomInUsed) = true;
    }
}

std::optional<Rule> Examiner::ruleAgainst(PackageIndex p, const Berth &berth)
{
    if (!m_problem.hasPositions())
        return std::nullopt;
    if (m_allowance < 0)
        return Rule::Walls;
    const auto [finder, isNew] = m_finders.try_emplace(&berth, m_problem, berth.load);
    m_allowance -= isNew ? setUpWork * std::ssize(berth.load.items) : 0;
    return finder->second.ruleAgainst(p, m_allowance);
}

} // namespace loadwright
