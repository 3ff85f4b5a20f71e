#include "engine/knapsack/fleet/pattern_program.h"

#include "engine/knapsack/single/knapsack.h"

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

PatternProgram::PatternProgram(const CapacityModel &model, const Tariff &tariff, BestSelection &best)
    : m_model(model)
    , m_tariff(tariff)
    , m_best(best)
{
    // Any bonus gives a valid bound. This one passes what a piece can displace: a few bins' charge and contents.
    double charges = 0;
    for (BinIndex type = 0; type < model.bins().size(); ++type) {
        double contents = 0;
        for (ItemTypeIndex k = 0; k < model.itemTypes().size(); ++k) {
            const Count count = copiesIn(model.capacity(type), model.size(k), model.itemTypes()[k].count);
            contents += static_cast<double>(count * tariff.profit(model.itemTypes()[k]));
        }
        charges = std::max(charges, static_cast<double>(chargeFor(model, type)));
        m_bonus = std::max(m_bonus, 4 * (contents + charges + 1));
    }
    double most = 1 + charges;
    for (ItemTypeIndex k = 0; k < model.itemTypes().size(); ++k)
        most += profitOf(k) * static_cast<double>(model.itemTypes()[k].count);
    m_scale = static_cast<Units>(std::min(0x1p60 / most, 0x1p32));
    for (std::size_t row = 0; row < model.itemTypes().size() + model.bins().size(); ++row)
        m_program.addRow(lp::atMost(0));
}

double PatternProgram::profitOf(ItemTypeIndex itemType) const
{
    const ItemType &facts = m_model.itemTypes()[itemType];
    return static_cast<double>(m_tariff.profit(facts)) + (m_tariff.forces(facts) ? m_bonus : 0);
}

double PatternProgram::profitOf(const Bin &pattern) const
{
    double profit = -static_cast<double>(chargeFor(m_model, pattern.type));
    for (const Lot &lot : pattern.lots)
        profit += profitOf(lot.itemType) * static_cast<double>(lot.count);
    return profit;
}

bool PatternProgram::add(Bin pattern)
{
    mergeLots(pattern.lots);
    if (m_patterns.size() == maxColumns || !m_known.emplace(pattern.type, pattern.lots).second)
        return false;
    std::vector<lp::Term> terms{{m_model.itemTypes().size() + pattern.type, 1}};
    for (const Lot &lot : pattern.lots)
        terms.push_back({lot.itemType, static_cast<double>(lot.count)});
    m_program.addColumn(profitOf(pattern), {}, terms);
    m_patterns.push_back(std::move(pattern));
    return true;
}

void PatternProgram::restrictTo(const PartialPacking &rest)
{
    for (ItemTypeIndex k = 0; k < rest.unpacked.size(); ++k)
        m_program.setRowRange(k, lp::atMost(static_cast<double>(rest.unpacked[k])));
    for (BinIndex type = 0; type < rest.spare.size(); ++type)
        m_program.setRowRange(rest.unpacked.size() + type, lp::atMost(static_cast<double>(rest.spare[type])));
    for (std::size_t column = 0; column < m_patterns.size(); ++column)
        m_program.setColumnRange(column,
                                 rest.mostRepeats(m_patterns[column].lots, 1) > 0 ? lp::Range{} : lp::equalTo(0));
}

bool PatternProgram::solve(WorkLimit &work)
{
    const std::size_t rows = m_program.rowCount();
    work.spend(10'000 + (rows + 20) * (20 * rows + 3 * m_patterns.size()));
    return m_program.solve(work.budget()) == lp::Status::Optimal;
}

/// What each piece earns a pattern: its profit less its price. Inertia draws that toward the best prices so far,
/// which damps their swings (Wentges 1997).
std::vector<Units> PatternProgram::profitsAt(const std::vector<double> &duals, double inertia) const
{
    std::vector<Units> profits;
    const auto scale = static_cast<double>(m_scale);
    for (ItemTypeIndex k = 0; k < m_model.itemTypes().size(); ++k) {
        double profit = std::clamp(profitOf(k) - duals[k], 0.0, profitOf(k)) * scale;
        if (inertia > 0)
            profit += inertia * (static_cast<double>(m_bestPrices->profits[k]) - profit);
        const ItemType &itemType = m_model.itemTypes()[k];
        const Units most = m_tariff.forces(itemType) ? CapacityModel::maxTotal : m_tariff.profit(itemType) * m_scale;
        profits.push_back(std::min<Units>(std::llround(profit), most));
    }
    return profits;
}

PatternProgram::Pricing PatternProgram::price(const PartialPacking &rest, double inertia, bool isWhole, WorkLimit &work)
{
    const std::vector<double> duals = m_program.duals();
    const auto improves = [&](const Bin &pattern) {
        double reduced = profitOf(pattern) - duals[rest.unpacked.size() + pattern.type];
        for (const Lot &lot : pattern.lots)
            reduced -= duals[lot.itemType] * static_cast<double>(lot.count);
        return !pattern.lots.empty() && reduced > 1e-7 + 1e-12 * std::abs(profitOf(pattern));
    };
    PatternPrices prices{m_scale, profitsAt(duals, inertia)};
    Pricing outcome = Pricing::Finished;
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
                prices.richestLoads.push_back(best.bound);
            if (outcome == Pricing::Finished && best.bound > best.profit)
                outcome = Pricing::NothingNew;
            Bin pattern{type, lotsOf(knapsack, best)};
            if (!improves(pattern) || !add(std::move(pattern)))
                break;
            outcome = Pricing::Added;
            for (std::size_t i = 0; i < knapsack.items.size(); ++i)
                knapsack.items[i].count = best.copies[i] > 0 ? 0 : knapsack.items[i].count;
        }
    }
    if (isWhole) {
        prices.total = totalOf(m_model, m_tariff, prices);
        if (!m_bestPrices || prices.total < m_bestPrices->total) {
            m_best.offerBound(m_tariff, prices.bound());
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
        if (m_patterns.size() < maxColumns / 4)
            add(std::move(bin));
    }
    const PartialPacking all = PartialPacking::of(m_model);
    restrictTo(all);
    while (!work.isSpent() && solve(work)) {
        if (m_bestPrices && price(all, 0.7, true, work) == Pricing::Added)
            continue;
        const Pricing outcome = price(all, 0, true, work);
        m_isFinished = outcome == Pricing::Finished;
        if (outcome != Pricing::Added)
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
        for (int round = 0; isSolved && round < pricingsPerStep && price(partial, 0, false, work) == Pricing::Added;
             ++round)
            isSolved = solve(work);
        if (!isSolved)
            break;

        const std::vector<double> values = m_program.values();
        const std::size_t before = partial.packing.size();
        const auto fix = [&](std::size_t column, Count times) {
            const Bin &pattern = m_patterns[column];
            const Count possible = partial.mostRepeats(pattern.lots, std::min(times, partial.spare[pattern.type]));
            partial.load({pattern.type, pattern.lots, possible});
        };
        std::pair<double, std::size_t> fullest{0, 0};
        for (std::size_t column = 0; column < values.size(); ++column) {
            if (values[column] > 1 - 1e-6)
                fix(column, static_cast<Count>(values[column] + 1e-6));
            else if (values[column] > 1e-6)
                fullest = std::max(fullest, {values[column] + 0.3 * random.unit(), column});
        }
        if (partial.packing.size() == before && fullest.first > 0)
            fix(fullest.second, 1);
        if (partial.packing.size() == before)
            break;
    }
    return partial;
}

} // namespace loadwright::knapsack
