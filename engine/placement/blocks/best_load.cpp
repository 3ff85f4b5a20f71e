#include "engine/placement/blocks/best_load.h"

#include "engine/check/check.h"
#include "engine/placement/balance/balance.h"
#include "engine/placement/blocks/finishing.h"

namespace loadwright::blocks {
namespace {

/// How far the load lies from the front wall and the floor, by volume, in shares of the inside size.
double sprawlOf(const Problem &problem, const Load &load)
{
    const Extent room = problem.room(load.compartment);
    double sprawl = 0;
    for (const Item &item : load.items) {
        sprawl += volumeOf(item.box.size).toDouble()
                  * (item.box.centre(Axis::X) / room.x.toDouble() + item.box.centre(Axis::Z) / room.z.toDouble() / 2);
    }
    return sprawl;
}

} // namespace

BestLoad::BestLoad(const Cargo &cargo, const BalanceGauge &gauge, const FillRequest &request)
    : m_cargo(cargo)
    , m_gauge(gauge)
    , m_request(request)
    , m_load{request.compartment, 0, request.fixed}
    , m_counts(cargo.kinds.size())
{
    if (!request.fixed.empty())
        m_fixedFaults = faultsBesidesBalance(checkLoad(cargo.problem, m_load));
}

BestLoad::Pieces BestLoad::piecesOf(const Pass &pass, const Draft &draft) const
{
    std::vector<Grid> grids;
    for (const Placement &placement : draft.placements)
        pass.palette.blocks().appendGrids(placement, grids);

    Pieces pieces{{m_request.compartment, 0, m_request.fixed}, {}};
    std::vector<std::pair<std::size_t, Count>> drawn(m_cargo.kinds.size()); // the offer in use, and its pieces taken
    for (const Grid &grid : grids) {
        const Shape &shape = m_cargo.shapes[grid.shape];
        const std::vector<Offer> &offers = m_cargo.kinds[shape.kind].offers;
        auto &[offer, taken] = drawn[shape.kind];
        for (Coord z = grid.box.low[up]; z < grid.box.high[up]; z += shape.size[up]) {
            for (Coord x = grid.box.low[along]; x < grid.box.high[along]; x += shape.size[along]) {
                for (Coord y = grid.box.low[across]; y < grid.box.high[across]; y += shape.size[across]) {
                    if (taken == offers[offer].quantity)
                        drawn[shape.kind] = {offer + 1, 0};
                    ++taken;
                    pieces.load.items.push_back({offers[offer].package, 1, m_cargo.boxOf(grid.shape, {x, y, z})});
                    pieces.kinds.push_back(shape.kind);
                }
            }
        }
    }
    return pieces;
}

double BestLoad::worthOf(const Pieces &pieces) const
{
    double worth = 0;
    for (const KindIndex kind : pieces.kinds)
        worth += m_cargo.kinds[kind].worth;
    return worth;
}

/// Takes off the pieces placed last, which carry nothing, until sliding can balance the rest.
void BestLoad::trimToBalance(Pieces &pieces) const
{
    const std::size_t fixed = m_request.fixed.size();
    BalanceGauge::Tally tally = m_gauge.fixedItems();
    std::size_t kept = 0;
    for (std::size_t p = 0; p < pieces.kinds.size(); ++p) {
        tally.add(m_cargo.kinds[pieces.kinds[p]].kg, pieces.load.items[fixed + p].box);
        if (m_gauge.miss(tally) == 0)
            kept = p + 1;
    }
    pieces.kinds.resize(kept);
    pieces.load.items.resize(fixed + kept);
}

/// False when the load cannot be balanced, or breaks another rule.
bool BestLoad::finish(Load &load, Footing footing) const
{
    const Problem &problem = m_cargo.problem;
    const std::size_t fixed = m_request.fixed.size();
    if (m_gauge.isActive()) {
        for (std::size_t i = 0; i < fixed; ++i)
            load.items[i].pinned = true;
        if (!balanceLoad(problem, load))
            return false;
        std::ranges::copy(m_request.fixed, load.items.begin());
    }
    if (faultsBesidesBalance(checkLoad(problem, load)) > m_fixedFaults)
        return false;
    if (m_cargo.flatAxis != up) {
        if (footing == Footing::Free)
            settle(problem, load, fixed);
        if (m_cargo.kg > 0)
            putHeavyBelowLight(problem, load, fixed);
    }
    return true;
}

void BestLoad::take(Pieces pieces)
{
    m_worth = worthOf(pieces);
    std::ranges::fill(m_counts, 0);
    for (const KindIndex kind : pieces.kinds)
        ++m_counts[kind];
    m_load = std::move(pieces.load);
}

bool BestLoad::offer(const Pass &pass, const PassResult &result)
{
    const Clock::time_point start = Clock::now();
    bool improved = false;
    const auto tryDraft = [&](const Draft &draft, bool trimmed) {
        if (!isImprovement(draft.worth))
            return;
        Pieces pieces = piecesOf(pass, draft);
        if (trimmed)
            trimToBalance(pieces);
        if (isImprovement(worthOf(pieces)) && finish(pieces.load, pass.style.footing)) {
            take(std::move(pieces));
            improved = true;
        }
    };
    tryDraft(result.best, false);
    if (m_gauge.isActive()) {
        tryDraft(result.balanced, false);
        tryDraft(result.best, true);
    }
    m_longestOffer = std::max<Seconds>(m_longestOffer, Clock::now() - start);
    return improved;
}

void BestLoad::offerTidier(const Pass &pass, const Draft &draft)
{
    Pieces pieces = piecesOf(pass, draft);
    const double sprawl = sprawlOf(m_cargo.problem, m_load) * (1 - 1e-9);
    if (sprawlOf(m_cargo.problem, pieces.load) < sprawl && finish(pieces.load, pass.style.footing)
        && sprawlOf(m_cargo.problem, pieces.load) < sprawl)
        take(std::move(pieces));
}

} // namespace loadwright::blocks
