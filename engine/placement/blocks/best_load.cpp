#include "engine/placement/blocks/best_load.h"

#include "engine/check/check.h"
#include "engine/placement/balance/balance.h"

#include <cassert>

namespace loadwright::blocks {
namespace {

/// How far the load lies from the front wall and the floor, by volume, in shares of the inside size.
double sprawlOf(const Problem &problem, const Load &load)
{
    const Extent room = problem.insideSize(load.compartment);
    double sprawl = 0;
    for (const Item &item : load.items) {
        sprawl += volumeOf(item.box.size).toDouble()
                  * (item.box.centre(Axis::X) / room.x.toDouble() + item.box.centre(Axis::Z) / room.z.toDouble() / 2);
    }
    return sprawl;
}

} // namespace

BestLoad::BestLoad(const FillInstance &instance, const BalanceEstimate &balance, const FillRequest &request)
    : m_instance(instance)
    , m_balance(balance)
    , m_request(request)
    , m_load{request.compartment, 0, request.fixed}
    , m_counts(instance.types.size())
{
    if (!request.fixed.empty())
        m_fixedFaults = faultsBesidesBalance(checkLoad(instance.problem, m_load));
}

BestLoad::Pieces BestLoad::piecesOf(const Pass &pass, const PartialLoad &partial) const
{
    std::vector<SimpleBlock> simpleBlocks;
    for (const Placement &placement : partial.placements)
        pass.ranked.blocks().appendSimpleBlocks(placement, simpleBlocks);

    Pieces pieces{{m_request.compartment, 0, m_request.fixed}, {}};
    std::vector<std::pair<std::size_t, Count>> drawn(m_instance.types.size()); // the offer in use, and its pieces taken
    for (const SimpleBlock &simple : simpleBlocks) {
        const Orientation &orientation = m_instance.orientations[simple.orientation];
        const std::vector<Offer> &offers = m_instance.types[orientation.type].offers;
        auto &[offer, taken] = drawn[orientation.type];
        for (Coord z = simple.box.low[up]; z < simple.box.high[up]; z += orientation.size[up]) {
            for (Coord x = simple.box.low[along]; x < simple.box.high[along]; x += orientation.size[along]) {
                for (Coord y = simple.box.low[across]; y < simple.box.high[across]; y += orientation.size[across]) {
                    if (taken == offers[offer].quantity)
                        drawn[orientation.type] = {offer + 1, 0};
                    ++taken;
                    assert(offer < offers.size());
                    pieces.load.items.push_back(
                        {offers[offer].package, 1, m_instance.boxOf(simple.orientation, {x, y, z})});
                    pieces.types.push_back(orientation.type);
                }
            }
        }
    }
    return pieces;
}

double BestLoad::profitOf(const Pieces &pieces) const
{
    double profit = 0;
    for (const BoxTypeIndex type : pieces.types)
        profit += m_instance.types[type].profit;
    return profit;
}

/// Takes off the pieces placed last, which carry nothing, until sliding can balance the rest.
void BestLoad::trimToBalance(Pieces &pieces) const
{
    const std::size_t fixed = m_request.fixed.size();
    BalanceEstimate::Moments moments = m_balance.fixedItems();
    std::size_t kept = 0;
    for (std::size_t p = 0; p < pieces.types.size(); ++p) {
        moments.add(m_instance.types[pieces.types[p]].kg, pieces.load.items[fixed + p].box);
        if (m_balance.miss(moments) == 0)
            kept = p + 1;
    }
    pieces.types.resize(kept);
    pieces.load.items.resize(fixed + kept);
}

/// False when the load cannot be balanced, or breaks another rule.
bool BestLoad::finish(Load &load, Footing footing) const
{
    const Problem &problem = m_instance.problem;
    const std::size_t fixed = m_request.fixed.size();
    if (m_balance.isActive()) {
        for (std::size_t i = 0; i < fixed; ++i)
            load.items[i].pinned = true;
        if (!balanceLoad(problem, load))
            return false;
        std::ranges::copy(m_request.fixed, load.items.begin());
    }
    if (faultsBesidesBalance(checkLoad(problem, load)) > m_fixedFaults)
        return false;
    if (m_request.finish != nullptr)
        m_request.finish(problem, load, fixed, footing == Footing::Free);
    return true;
}

void BestLoad::take(Pieces pieces)
{
    m_profit = profitOf(pieces);
    std::ranges::fill(m_counts, 0);
    for (const BoxTypeIndex type : pieces.types)
        ++m_counts[type];
    m_load = std::move(pieces.load);
}

bool BestLoad::offer(const Pass &pass, const PassResult &result)
{
    const Clock::time_point start = Clock::now();
    bool improved = false;
    const auto tryPartial = [&](const PartialLoad &partial, bool trimmed) {
        if (!isImprovement(partial.profit))
            return;
        Pieces pieces = piecesOf(pass, partial);
        if (trimmed)
            trimToBalance(pieces);
        if (isImprovement(profitOf(pieces)) && finish(pieces.load, pass.strategy.footing)) {
            take(std::move(pieces));
            improved = true;
        }
    };
    tryPartial(result.best, false);
    if (m_balance.isActive()) {
        tryPartial(result.balanced, false);
        tryPartial(result.best, true);
    }
    m_longestOffer = std::max<Seconds>(m_longestOffer, Clock::now() - start);
    return improved;
}

void BestLoad::offerTidier(const Pass &pass, const PartialLoad &partial)
{
    Pieces pieces = piecesOf(pass, partial);
    const double sprawl = sprawlOf(m_instance.problem, m_load) * (1 - 1e-9);
    if (sprawlOf(m_instance.problem, pieces.load) < sprawl && finish(pieces.load, pass.strategy.footing)
        && sprawlOf(m_instance.problem, pieces.load) < sprawl)
        take(std::move(pieces));
}

} // namespace loadwright::blocks
