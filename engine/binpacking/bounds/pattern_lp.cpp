#include "engine/binpacking/bounds/pattern_lp.h"

#include <array>
#include <utility>

namespace loadwright::binpacking {
namespace {

constexpr std::size_t mostItemTypes = 1200;
constexpr std::size_t mostItemTypesTimesTypes = 40'000;
/// Of leaving a piece out, against 1 for the dearest bin.
constexpr double slackCost = 64;
/// The centre's share in the prices, for each try of a round.
constexpr std::array smoothing{0.8, 0.4, 0.0};
constexpr double tolerance = 1e-7;

} // namespace

bool PatternLp::suits(const Instance &instance)
{
    return instance.itemTypeCount() <= mostItemTypes
           && instance.itemTypeCount() * instance.types().size() <= mostItemTypesTimesTypes;
}

PatternLp::PatternLp(const Instance &instance, Budget budget)
    : m_instance(instance)
    , m_budget(std::move(budget))
    , m_branched(instance)
    , m_master(instance.itemTypeCount(), instance.types().size(), slackCost)
    , m_pricing(m_branched)
{
    // Where every bin is free, the LP uses as little room as it can.
    const bool free = std::ranges::all_of(instance.types(), [](const BinType &type) { return type.cost == 0; });
    for (BinIndex t = 0; t < instance.types().size(); ++t)
        m_costs.push_back(free ? instance.bulkOf(instance.capacity(t)) + 1e-3
                               : static_cast<double>(instance.types()[t].cost));
    const double dearest = std::ranges::max(m_costs);
    for (double &cost : m_costs)
        cost /= dearest;
    for (ItemTypeIndex k = 0; k < instance.itemTypeCount(); ++k)
        m_centre.push_back(instance.bulk(k));
}

void PatternLp::addPatterns(const Packing &bins)
{
    for (std::size_t i = 0; i < std::min(bins.size(), 2 * m_instance.itemTypeCount()); ++i)
        m_master.add(bins[i], m_costs[bins[i].type]);
}

bool PatternLp::isUsable(const Bin &bin)
{
    Scaled waste = m_instance.capacity(bin.type)[0];
    for (const Lot &lot : bin.lots)
        waste -= m_instance.size(lot.itemType)[0] * lot.count;
    if (waste > m_mostWaste || m_subproblem->mostRepeats(bin) == 0)
        return false;
    if (m_branches.empty())
        return true;
    m_branchedLots = bin.lots;
    return applyBranches(m_branches, m_branchedLots) && std::ranges::all_of(m_branchedLots, [&](const Lot &lot) {
               return lot.count <= m_branched.counts()[lot.itemType];
           });
}

void PatternLp::restrictTo(const Subproblem &subproblem, Scaled allowance, const std::vector<PairBranch> &branches)
{
    if (!m_branches.empty())
        m_branched = m_instance;
    m_branches = branches;
    for (const PairBranch &decision : branches) {
        if (decision.together)
            m_branched.join(decision.single, decision.other);
        else
            m_branched.keepApart(decision.single, decision.other);
    }
    m_subproblem = &subproblem;
    m_allowance = allowance;
    m_mostWaste = noPacking;
    if (m_pricing.canLimitWaste() && subproblem.spare[0] > 0 && m_instance.types()[0].cost < allowance) {
        const Cover sizes = sizesAsDualValues(m_instance, 0).coverOf(subproblem.unpacked);
        const Int128 least =
            CoverPrice(m_instance.types(), sizes.holds).leastFill(0, sizes.need, subproblem.spare, allowance);
        if (least > 0)
            m_mostWaste = static_cast<Scaled>(std::max<Int128>(sizes.holds[0] - least, 0));
    }
    m_master.restrictTo(subproblem, [&](const Bin &bin) { return isUsable(bin); });
    m_fresh = true;
    m_ruledOut = false;
    m_centreBound = -1;
    price(m_centre, {});
}

/// The cover's price in the LP's own costs.
double PatternLp::relaxedCost(const Cover &cover) const
{
    std::vector<std::pair<double, BinIndex>> offers;
    for (BinIndex t = 0; t < m_costs.size(); ++t) {
        if (cover.holds[t] > 0)
            offers.emplace_back(m_costs[t] / static_cast<double>(cover.holds[t]), t);
    }
    std::ranges::sort(offers);
    auto need = static_cast<double>(cover.need);
    double cost = 0;
    for (const auto &[rate, t] : offers) {
        const double covered =
            std::min(need, static_cast<double>(cover.holds[t]) * static_cast<double>(m_subproblem->spare[t]));
        cost += covered * rate;
        need -= covered;
    }
    return cost;
}

Packing PatternLp::price(const std::vector<double> &prices, const std::vector<double> &duals)
{
    const std::size_t itemTypes = m_instance.itemTypeCount();
    double total = 1;
    for (ItemTypeIndex k = 0; k < itemTypes; ++k)
        total += prices[k]
                 * static_cast<double>(copiesIn(m_pricing.largest(), m_instance.size(k), m_subproblem->unpacked[k]));
    const double scale = Pricing::mostValue / total / (2 * slackCost);
    DualValues dualValues;
    for (ItemTypeIndex k = 0; k < itemTypes; ++k)
        dualValues.piece.push_back(m_subproblem->unpacked[k] > 0 ? static_cast<Scaled>(prices[k] * scale) : 0);

    std::vector<Scaled> branchedDualValues = dualValues.piece;
    for (const PairBranch &decision : m_branches)
        branchedDualValues[decision.single] += decision.together ? branchedDualValues[decision.other] : 0;
    m_pricing.setPieces(branchedDualValues, m_branches.empty() ? m_subproblem->unpacked : m_branched.counts(),
                        m_mostWaste);
    Packing bins;
    for (BinIndex t = 0; t < m_costs.size(); ++t) {
        if (m_budget.expired())
            return {};
        const bool wanted = !duals.empty() && m_subproblem->spare[t] > 0;
        const double worthwhile = wanted ? std::min(m_costs[t] - duals[itemTypes + t] + tolerance, total) : total;
        Pricing::Result result = m_pricing.best(t, static_cast<Scaled>(worthwhile * scale));
        dualValues.holds.push_back(result.most);
        if (wanted)
            std::ranges::move(result.bins, std::back_inserter(bins));
    }
    for (Bin &bin : bins)
        undoBranches(m_branches, bin.lots);
    const Cover cover = dualValues.coverOf(m_subproblem->unpacked);
    m_ruledOut = CoverPrice(m_instance.types(), cover.holds).of(cover.need, m_subproblem->spare) >= m_allowance;
    if (const double bound = relaxedCost(cover); m_ruledOut || bound > m_centreBound) {
        m_centreBound = bound;
        m_centre = prices;
        m_dualValues = std::move(dualValues);
    }
    return bins;
}

bool PatternLp::resolve()
{
    using Method = lp::LinearProgram::Method;
    const lp::ProgramStatus status =
        m_master.program().solve(m_budget, std::exchange(m_fresh, false) ? Method::Dual : Method::Primal);
    const std::int64_t rows = std::ranges::count_if(m_subproblem->unpacked, [](Count left) { return left > 0; });
    m_work += 30'000 + 30 * rows * rows + 100 * static_cast<std::int64_t>(m_master.size());
    if (status != lp::ProgramStatus::Optimal && !m_budget.expired())
        throw SolverFailure("the pattern LP could not be solved");
    return status == lp::ProgramStatus::Optimal;
}

PatternLp::Outcome PatternLp::iterate(bool withPricing)
{
    if (m_ruledOut)
        return Outcome::RuledOut;
    if (!resolve())
        return Outcome::Unfinished;
    if (!withPricing
        || m_master.program().objective() - m_centreBound < tolerance * (1 + std::min(m_centreBound, 100.0)))
        return Outcome::Solved;

    using Priced = PatternMaster::Priced;
    const std::size_t solved = m_master.size();
    const Priced priced = m_master.price(smoothing, [&](const std::vector<double> &duals, double share) {
        std::vector<double> prices(m_instance.itemTypeCount());
        for (ItemTypeIndex k = 0; k < prices.size(); ++k)
            prices[k] = share * m_centre[k] + (1 - share) * std::max(duals[k], 0.0);
        const Packing bins = price(prices, duals);
        if (m_ruledOut)
            return Priced::RuledOut;
        for (const Bin &bin : bins) {
            if (m_master.reducedCost(bin, m_costs[bin.type], duals) <= -tolerance && isUsable(bin))
                m_master.add(bin, m_costs[bin.type]);
        }
        return m_master.size() > solved || m_budget.expired() ? Priced::Added : Priced::NothingNew;
    });
    if (priced != Priced::Added)
        return m_ruledOut ? Outcome::RuledOut : Outcome::Solved;
    m_master.dropIdle(solved, 3 * m_instance.itemTypeCount() + 100);
    return Outcome::Unfinished;
}

} // namespace loadwright::binpacking
