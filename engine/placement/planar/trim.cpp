#include "engine/placement/planar/trim.h"

#include "engine/check/check.h"
#include "engine/placement/balance/balance.h"

#include <algorithm>

namespace loadwright::planar {
namespace {

/// Pieces looked at for each that is taken off for balance, and the share of a large load taken off in one round.
constexpr std::size_t mostCandidates = 48;
constexpr std::size_t piecesPerRemoval = 50;

bool isOver(const Box &upper, const Box &lower)
{
    return upper.low.z >= lower.high(Axis::Z) && upper.meets(lower, Axis::X) && upper.meets(lower, Axis::Y);
}

/// The highest piece over this one, over that one in turn, and so on; itself when nothing is.
std::size_t topOf(const Load &load, std::size_t index)
{
    while (true) {
        std::size_t top = index;
        for (std::size_t other = 0; other < load.items.size(); ++other) {
            const Box &box = load.items[other].box;
            if (isOver(box, load.items[index].box) && box.low.z > load.items[top].box.low.z)
                top = other;
        }
        if (top == index)
            return index;
        index = top;
    }
}

/// The pieces to take off for the rules other than balance and axles.
std::vector<std::size_t> offenders(const Load &load, const Report &report, const Budget &budget)
{
    std::vector<std::size_t> found;
    for (const Violation &violation : report.violations) {
        if (violation.items.empty() || isBalanceRule(violation.rule))
            continue;
        const bool overloaded = violation.rule == Rule::CarriedLoad || violation.rule == Rule::Pressure;
        found.push_back(overloaded && !budget.expired() ? topOf(load, violation.items[0]) : violation.items[0]);
    }
    return found;
}

/// The uncovered pieces without which the load is nearest to its envelope and axle limits.
std::vector<std::size_t> worstForBalance(const Problem &problem, const Load &load, const Budget &budget)
{
    const std::size_t pieces = load.items.size();
    const std::size_t candidates = std::min(pieces, mostCandidates);
    std::vector<std::tuple<double, Money, std::size_t>> ranking;
    for (std::size_t k = 0; k < candidates && (k == 0 || !budget.expired()); ++k) {
        const std::size_t index = topOf(load, k * pieces / candidates);
        Load without = load;
        without.items.erase(without.items.begin() + static_cast<std::ptrdiff_t>(index));
        ranking.emplace_back(imbalance(problem, without), problem.value(load.items[index].package), index);
    }
    std::ranges::sort(ranking);
    ranking.resize(std::clamp<std::size_t>(pieces / piecesPerRemoval, 1, (ranking.size() + 1) / 2));
    std::vector<std::size_t> found;
    found.reserve(ranking.size());
    for (const auto &entry : ranking)
        found.push_back(std::get<2>(entry));
    return found;
}

void takeOff(Load &load, const std::vector<std::size_t> &indices)
{
    for (const std::size_t index : indices)
        load.items[index].quantity = 0;
    std::erase_if(load.items, [](const Item &item) { return item.quantity == 0; });
}

} // namespace

bool trimToRules(const Problem &problem, Load &load, const Budget &budget)
{
    while (!load.items.empty()) {
        const Report report = checkLoad(problem, load);
        if (report.isValid())
            return true;
        if (budget.expired())
            return false;
        std::vector<std::size_t> unwanted = offenders(load, report, budget);
        if (unwanted.empty()) {
            if (balanceLoad(problem, load))
                return true;
            unwanted = worstForBalance(problem, load, budget);
        }
        takeOff(load, unwanted);
    }
    return true;
}

} // namespace loadwright::planar
