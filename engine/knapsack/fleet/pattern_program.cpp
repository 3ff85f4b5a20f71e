#include "engine/knapsack/fleet/pattern_program.h"

#include "engine/knapsack/single/knapsack.h"

#include <array>
#include <cmath>

namespace loadwright::knapsack {
namespace {

constexpr std::size_t maxRows = 1200;
constexpr std::size_t maxColumns = 40'000;
constexpr int patternsPerType = 6;

} // namespace

bool PatternProgram::suits(const CapacityModel &model)
{
    return model.itemTypes().size() + model.bins().size() <= maxRows;
}

PatternProgram::PatternProgram(const CapacityModel &model, const ProfitWeights &weights, BestSelection &best)
    : m_model(model)
    , m_weights(weights)
    , m_best(best)
    , m_master(model.itemTypes().size(), model.bins().size(), std::nullopt)
{
    // Any bonus gives a valid bound. This one passes what a piece can displace: a few bins' charge and contents.
    double charges = 0;
    for (BinIndex type = 0; type < model.bins().size(); ++type) {
        double contents = 0;
        for (ItemTypeIndex k = 0; k < model.itemTypes().size(); ++k) {
            const Count count = copiesIn(model.capacity(type), model.size(k), model.itemTypes()[k].count);
            contents += static_cast<double>(count * weights.profit(model.itemTypes()[k]));
        }
        charges = std::max(charges, static_cast<double>(chargeFor(model, type)));
        m_bonus = std::max(m_bonus, 4 * (contents + charges + 1));
    }
    double most = 1 + charges;
    for (ItemTypeIndex k = 0; k < model.itemTypes().size(); ++k)
        most += objectiveOf(k) * static_cast<double>(model.itemTypes()[k].count);
    m_scale = static_cast<Scaled>(std::min(0x1p60 / most, 0x1p32));
}

double PatternProgram::objectiveOf(ItemTypeIndex itemType) const
{
    const ItemType &facts = m_model.itemTypes()[itemType];
    return static_cast<double>(m_weights.profit(facts)) + (m_weights.forces(facts) ? m_bonus : 0);
}

double PatternProgram::objectiveOf(const Bin &pattern) const
{
    double profit = -static_cast<double>(chargeFor(m_model, pattern.type));
    for (const Lot &lot : pattern.lots)
        profit += objectiveOf(lot.itemType) * static_cast<double>(lot.count);
    return profit;
}

bool PatternProgram::add(Bin pattern)
{
    mergeLots(pattern.lots); // as the sum of its profits depends on their order
    return m_master.size() < maxColumns && m_master.add(pattern, objectiveOf(pattern));
}

void PatternProgram::restrictTo(const PartialPacking &rest)
{
    m_master.restrictTo(rest, [&](const Bin &pattern) { return rest.mostRepeats(pattern.lots, 1) > 0; });
}

bool PatternProgram::solve(WorkLimit &work)
{
    const std::size_t rows = m_master.program().rowCount();
    work.spend(10'000 + (rows + 20) * (20 * rows + 3 * m_master.size()));
    return m_master.program().solve(work.budget()) == lp::ProgramStatus::Optimal;
}

/// What each piece earns a pattern: its profit less its price. Smoothing draws that toward the best so far.
std::vector<Scaled> PatternProgram::profitsAt(const std::vector<double> &duals, double smoothing) const
{
    std::vector<Scaled> profits;
    const auto scale = static_cast<double>(m_scale);
    for (ItemTypeIndex k = 0; k < m_model.itemTypes().size(); ++k) {
        double profit = std::clamp(objectiveOf(k) - duals[k], 0.0, objectiveOf(k)) * scale;
        if (smoothing > 0)
            profit += smoothing * (static_cast<double>(m_bestPrices->profits[k]) - profit);
        const ItemType &itemType = m_model.itemTypes()[k];
        const Scaled most = m_weights.forces(itemType) ? CapacityModel::maxTotal : m_weights.profit(itemType) * m_scale;
        profits.push_back(std::min<Scaled>(std::llround(profit), most));
    }
    return profits;
}

PatternProgram::Priced PatternProgram::price(const PartialPacking &rest, bool isWhole, WorkLimit &work)
{
    constexpr std::array smoothings{0.7, 0.0};
    return m_master.price(std::span(smoothings).last(isWhole && m_bestPrices ? 2 : 1),
                          [&](const std::vector<double> &duals, double smoothing) {
                              return priceAt(duals, smoothing, rest, isWhole, work);
                          });
}

PatternProgram::Priced PatternProgram::priceAt(const std::vector<double> &duals, double smoothing,
                                               const PartialPacking &rest, bool isWhole, WorkLimit &work)
{
    const auto improves = [&](const Bin &pattern) {
        const double reduced = m_master.reducedCost(pattern, objectiveOf(pattern), duals);
        return !pattern.lots.empty() && reduced > 1e-7 + 1e-12 * std::abs(objectiveOf(pattern));
    };
    PatternPrices prices{m_scale, profitsAt(duals, smoothing)};
    Priced outcome = Priced::Complete;
    for (BinIndex type = 0; type < rest.spare.size(); ++type) {
        Knapsack knapsack = Knapsack::within(m_model, residualOf(m_model.capacity(type)));
        for (ItemTypeIndex k = 0; k < rest.unpacked.size() && rest.spare[type] > 0; ++k) {
            if (rest.unpacked[k] > 0 && prices.profits[k] > 0 && m_model.fits(k, type))
                knapsack.add(m_model, {k, rest.unpacked[k]}, prices.profits[k]);
        }
        // Further patterns from the pieces that are left over bring the program on faster than one would.
        for (int round = 0; round < std::min<Count>(patternsPerType, rest.spare[type]); ++round) {
            WorkLimit share(work,
                            round == 0 ? 20'000 + work.left() / (isWhole ? 8 : 64) / std::ssize(rest.spare) : 10'000);
            const Selection best = solveKnapsack(knapsack, share);
            if (round == 0)
                prices.mostProfits.push_back(best.bound);
            if (outcome == Priced::Complete && best.bound > best.profit)
                outcome = Priced::NothingNew;
            Bin pattern{type, lotsOf(knapsack, best)};
            if (!improves(pattern) || !add(std::move(pattern)))
                break;
            outcome = Priced::Added;
            for (std::size_t i = 0; i < knapsack.items.size(); ++i)
                knapsack.items[i].count = best.copies[i] > 0 ? 0 : knapsack.items[i].count;
        }
    }
    if (isWhole) {
        prices.total = totalOf(m_model, m_weights, prices);
        if (!m_bestPrices || prices.total < m_bestPrices->total) {
            m_best.offerBound(m_weights, prices.bound());
            m_bestPrices = std::move(prices);
        }
    }
    return outcome;
}

bool PatternProgram::tighten(WorkLimit &work)
{
    if (m_isFinished || m_scale == 0)
        return m_isFinished;
    for (Bin &bin : m_best.packing()) {
        if (m_master.size() < maxColumns / 4)
            add(std::move(bin));
    }
    const PartialPacking all = PartialPacking::of(m_model);
    restrictTo(all);
    while (!work.isSpent() && solve(work)) {
        const Priced outcome = price(all, true, work);
        m_isFinished = outcome == Priced::Complete;
        if (outcome != Priced::Added)
            return true;
    }
    return false;
}

PartialPacking PatternProgram::dive(WorkLimit &work, Random &random)
{
    constexpr int pricingsPerStep = 12;
    PartialPacking partial = PartialPacking::of(m_model);
    while (m_scale > 0 && !work.isSpent()) {
        restrictTo(partial);
        bool isSolved = solve(work);
        for (int round = 0; isSolved && round < pricingsPerStep && price(partial, false, work) == Priced::Added;
             ++round)
            isSolved = solve(work);
        if (!isSolved)
            break;

        const std::vector<PatternMaster::Use> uses = m_master.solution();
        const std::size_t before = partial.packing.size();
        const auto fix = [&](const Bin &pattern, Count times) {
            partial.load({pattern.type, pattern.lots, std::min(times, partial.mostRepeats(pattern))});
        };
        std::pair<double, std::size_t> fullest{0, 0};
        for (std::size_t i = 0; i < uses.size(); ++i) {
            if (uses[i].times > 1 - 1e-6)
                fix(uses[i].bin, uses[i].whole());
            else
                fullest = std::max(fullest, {uses[i].times + 0.3 * random.unit(), i});
        }
        if (partial.packing.size() == before && fullest.first > 0)
            fix(uses[fullest.second].bin, 1);
        if (partial.packing.size() == before)
            break;
    }
    return partial;
}

} // namespace loadwright::knapsack
