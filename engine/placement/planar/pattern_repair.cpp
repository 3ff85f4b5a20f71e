#include "engine/placement/planar/pattern_repair.h"

#include "engine/placement/planar/rearrange.h"
#include "engine/placement/planar/slot_filling.h"
#include "engine/placement/planar/trim.h"

namespace loadwright::planar {

PatternRepair::PatternRepair(const FlatProblem &flat, const Run &run)
    : m_flat(flat)
    , m_run(run)
    , m_random(run.seed)
{}

bool PatternRepair::wouldImprove(const Load &load) const
{
    return isBetter(m_run.problem.goal(), scoreOf(m_run.problem, {{load}}), m_run.incumbent.best().score);
}

void PatternRepair::offer(const Pattern &pattern)
{
    if (pattern.empty() || pattern == m_latest)
        return;
    m_latest = pattern;
    Pattern filled = fillSlots(m_flat, pattern);
    m_ranShort = filled.size() < pattern.size();
    if (filled.empty() || !wouldImprove(m_flat.loadOf(filled)))
        return;

    const BindingRules &rules = m_flat.rules();
    if (m_run.problem.layout() == Layout::Floor && !rules.any())
        pushTogether(filled, along);
    else if (m_run.problem.layout() == Layout::Side && (rules.support || !rules.bearing()))
        pushTogether(filled, across);
    Load load = rules.any() ? rearranged(m_flat, filled, m_run.budget, m_random) : m_flat.loadOf(filled);
    if (rules.any() && !trimToRules(m_run.problem, load, m_run.budget))
        return;

    m_lostPieces = m_lostPieces || load.items.size() < filled.size();
    const bool trimmed = m_ranShort || load.items.size() < filled.size();
    if (m_run.incumbent.offer({{std::move(load)}}) == Incumbent::Verdict::Accepted) {
        m_bestPattern = std::move(filled);
        m_bestWasTrimmed = trimmed;
    }
    // With one compartment, all plans that load everything cost and waste the same.
    if (minimises(m_run.problem.goal()) && m_run.incumbent.isFull())
        m_run.incumbent.prove(m_run.incumbent.best().score);
}

void PatternRepair::offerBound(TileProfit bound) const
{
    if (const std::optional<Objective> objective = m_flat.objectiveBound(bound))
        m_run.incumbent.offerBound(*objective);
}

} // namespace loadwright::planar
