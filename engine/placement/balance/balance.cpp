#include "engine/placement/balance/balance.h"

#include "engine/check/check.h"
#include "engine/placement/balance/rearrange.h"

#include <algorithm>
#include <map>

namespace loadwright {
namespace {

using placement::BalanceLimits;
using placement::Centring;
using placement::Rearranger;

enum class BalanceMove : std::uint8_t { Slide, Mirror, Reorder, Lanes };
using MoveSequence = std::vector<BalanceMove>;

/// In order of preference. Lengthwise, a load that stays against the front wall needs the least securing.
std::vector<MoveSequence> sequencesFor(const Problem &problem, Axis axis)
{
    using enum BalanceMove;
    if (axis == Axis::X)
        return {
            {Mirror}, {Reorder}, {Slide}, {Mirror, Slide}, {Reorder, Slide}, {Slide, Lanes}, {Reorder, Slide, Lanes}};
    if (axis == Axis::Y && problem.layout() != Layout::Side)
        return {{Slide}, {Mirror, Slide}, {Lanes}, {Slide, Lanes}, {Mirror, Slide, Lanes}, {Reorder, Slide, Lanes}};
    if (axis == Axis::Y || problem.layout() == Layout::Floor)
        return {};
    if (problem.support().isZero())
        return {{Reorder}, {Mirror}, {Slide}, {Mirror, Slide}, {Reorder, Slide, Lanes}};
    return {{Reorder}, {Mirror}};
}

class Balancer {
public:
    Balancer(const Problem &problem, Load &load, const BalanceLimits &limits)
        : m_problem(problem)
        , m_centring(problem, load, limits)
        , m_load(load)
    {}

    bool run()
    {
        for (int round = 0; round < 2 && !isBalanced(); ++round) {
            for (const Axis axis : {Axis::Z, Axis::X, Axis::Y})
                centreAlong(axis);
            if (round == 0 && !isBalanced() && !exchangePieces())
                break;
        }
        return isBalanced();
    }

private:
    [[nodiscard]] bool isBalanced() const { return m_centring.excess(m_load) == 0; }

    [[nodiscard]] std::map<Rule, int> otherViolations(const Load &load) const
    {
        std::map<Rule, int> counts;
        for (const Violation &violation : checkLoad(m_problem, load).violations) {
            if (!isBalanceRule(violation.rule))
                ++counts[violation.rule];
        }
        return counts;
    }

    bool adopt(Load candidate)
    {
        for (const auto &[rule, count] : otherViolations(candidate)) {
            if (!m_broken)
                m_broken = otherViolations(m_load);
            if (count > (*m_broken)[rule])
                return false;
        }
        m_load = std::move(candidate);
        return true;
    }

    [[nodiscard]] Load follow(const MoveSequence &moves, Axis axis) const
    {
        Load candidate = m_load;
        Rearranger rearranger(m_problem, m_centring, candidate, axis);
        for (const BalanceMove move : moves) {
            if (move == BalanceMove::Slide)
                rearranger.slide();
            else if (move == BalanceMove::Mirror)
                rearranger.mirror();
            else if (move == BalanceMove::Reorder)
                rearranger.reorderSlices();
            else
                rearranger.shiftLanes(axis == Axis::X ? Axis::Y : Axis::X);
        }
        return candidate;
    }

    void centreAlong(Axis axis)
    {
        const auto excessOf = [&](const Load &load) { return m_centring.excess(m_centring.centre(load, axis), axis); };
        const double before = excessOf(m_load);
        if (before == 0)
            return;
        std::multimap<double, Load> nearer;
        for (const MoveSequence &moves : sequencesFor(m_problem, axis)) {
            Load candidate = follow(moves, axis);
            const double excess = excessOf(candidate);
            if (excess > 0 && excess < before)
                nearer.emplace(excess, std::move(candidate));
            else if (excess == 0 && adopt(std::move(candidate)))
                return;
        }
        for (auto &[excess, candidate] : nearer) {
            if (adopt(std::move(candidate)))
                return;
        }
    }

    /// The pairs of unpinned pieces of one size and stop whose exchange would help, the most helpful first.
    [[nodiscard]] std::vector<std::tuple<double, std::size_t, std::size_t>> helpfulExchanges() const
    {
        constexpr std::size_t largestGroup = 80; // of a larger group, an even sample
        std::map<std::pair<Extent, std::optional<int>>, std::vector<std::size_t>> groups;
        for (std::size_t index = 0; index < m_load.items.size(); ++index) {
            const Item &item = m_load.items[index];
            if (!item.pinned && !m_load.pinned)
                groups[{item.box.size, m_problem.package(item.package).stop}].push_back(index);
        }
        const PerAxis<double> centre{m_centring.centre(m_load, Axis::X), m_centring.centre(m_load, Axis::Y),
                                     m_centring.centre(m_load, Axis::Z)};
        const double before = m_centring.excess(m_load);
        std::vector<std::tuple<double, std::size_t, std::size_t>> exchanges;
        for (const auto &[key, members] : groups) {
            const std::size_t stride = 1 + members.size() / largestGroup;
            for (std::size_t first = 0; first < members.size(); first += stride) {
                for (std::size_t second = first + stride; second < members.size(); second += stride) {
                    const Item &a = m_load.items[members[first]];
                    const Item &b = m_load.items[members[second]];
                    const double leverage =
                        (m_centring.weightOf(a) - m_centring.weightOf(b)) / m_centring.totalWeight();
                    double excess = 0;
                    for (const Axis axis : allAxes)
                        excess += m_centring.excess(
                            centre[axis] + leverage * (b.box.low[axis] - a.box.low[axis]).toDouble(), axis);
                    if (excess < before)
                        exchanges.emplace_back(excess, members[first], members[second]);
                }
            }
        }
        std::sort(exchanges.begin(), exchanges.end());
        return exchanges;
    }

    /// Lets pieces of one size change places. Returns whether any did.
    bool exchangePieces()
    {
        int checksLeft = static_cast<int>(std::clamp<std::size_t>(10'000 / m_load.items.size(), 2, 40));
        bool any = false;
        for (bool changed = true; changed && !isBalanced();) {
            changed = false;
            for (const auto &[excess, a, b] : helpfulExchanges()) {
                if (checksLeft-- <= 0)
                    return any;
                Load candidate = m_load;
                std::swap(candidate.items[a].box, candidate.items[b].box);
                if (adopt(std::move(candidate))) {
                    any = changed = true;
                    break;
                }
            }
        }
        return any;
    }

    const Problem &m_problem;
    const Centring m_centring;
    Load &m_load;
    std::optional<std::map<Rule, int>> m_broken; ///< what the load breaks besides balance; found when first needed
};

} // namespace

std::size_t faultsBesidesBalance(const Report &report)
{
    return std::ranges::count_if(report.violations,
                                 [](const Violation &violation) { return !isBalanceRule(violation.rule); });
}

double imbalance(const Problem &problem, const Load &load)
{
    return Centring(problem, load, {problem, load.compartment}).excess(load);
}

bool balanceWithin(const Problem &problem, Load &load, const BalanceLimits &limits)
{
    return Balancer(problem, load, limits).run();
}

bool balanceLoad(const Problem &problem, Load &load)
{
    if (!problem.hasPositions() || imbalance(problem, load) == 0)
        return true;
    Load withMargin = load;
    if (!Balancer(problem, load, {problem, load.compartment}).run())
        return false;
    const BalanceLimits inner(problem, load.compartment, 1 - axleMargin);
    if (Centring(problem, load, inner).excess(load) > 0 && Balancer(problem, withMargin, inner).run())
        load = std::move(withMargin);
    return true;
}

} // namespace loadwright
