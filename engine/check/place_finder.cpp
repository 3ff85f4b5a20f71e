#include "engine/check/place_finder.h"

#include "engine/check/check.h"
#include "engine/rules/core/rule_info.h"

#include <algorithm>

namespace loadwright {
namespace {

int rankOf(Rule rule) { return infoOf(rule).reason.rank; }

/// Full checks for one package in one load; each costs as much as this many box comparisons an item.
constexpr int mostChecks = 12;
constexpr Count checkCost = 300;

} // namespace

PlaceFinder::PlaceFinder(const Problem &problem, Load load)
    : m_problem(problem)
    , m_load(std::move(load))
    , m_room(problem.insideSize(m_load.compartment))
    , m_corners{{Length(), Length()}}
{
    std::vector<Item> solid;
    for (const ItemIndex index : solidItems(m_load)) {
        const Box &box = solid.emplace_back(m_load.items[index]).box;
        m_corners.insert(m_corners.end(), {{box.low.x, box.low.y},
                                           {box.high(Axis::X), box.low.y},
                                           {box.low.x, box.high(Axis::Y)},
                                           {box.high(Axis::X), Length()}});
    }
    m_load.items = std::move(solid);
    std::sort(m_corners.rbegin(), m_corners.rend());
    m_corners.erase(std::unique(m_corners.begin(), m_corners.end()), m_corners.end());
    // The tallest first, so that a place without headroom is given up early.
    std::sort(m_load.items.begin(), m_load.items.end(),
              [](const Item &a, const Item &b) { return a.box.high(Axis::Z) > b.box.high(Axis::Z); });
}

std::optional<Rule> PlaceFinder::judge(PackageIndex package, const Box &box)
{
    m_load.items.push_back({.package = package, .box = box});
    const Report report = checkLoad(m_problem, m_load);
    m_load.items.pop_back();
    std::optional<Rule> first;
    for (const Violation &violation : report.violations) {
        if (!first || rankOf(violation.rule) < rankOf(*first))
            first = violation.rule;
    }
    return first;
}

/// A piece on its own may stand anywhere, so it is tried all along the floor's middle line.
std::optional<Rule> PlaceFinder::ruleAgainstAlone(PackageIndex package, Count &allowance)
{
    constexpr Count places = 40;
    Rule furthest = Rule::Walls;
    for (const Extent &size : m_problem.orientations(package)) {
        for (Count place = 0; place <= places && m_problem.admits(size, m_load.compartment); ++place) {
            allowance -= checkCost;
            const std::optional<Rule> rule =
                judge(package, {{(m_room.x - size.x) * place / places, (m_room.y - size.y) / 2, Length()}, size});
            if (!rule)
                return std::nullopt;
            furthest = rankOf(*rule) > rankOf(furthest) ? *rule : furthest;
        }
    }
    return furthest;
}

void PlaceFinder::forEachPlace(PackageIndex package, Count &allowance,
                               const std::function<bool(const Box &, bool)> &visit) const
{
    for (const auto &[x, y] : m_corners) {
        if (allowance < 0)
            break;
        for (const Extent &size : m_problem.orientations(package)) {
            Box box{{x, m_problem.layout() == Layout::Side ? (m_room.y - size.y) / 2 : y, Length()}, size};
            if (!m_problem.admits(size, m_load.compartment) || box.high(Axis::X) > m_room.x
                || box.high(Axis::Y) > m_room.y)
                continue;
            const Length headroom = m_problem.layout() == Layout::Floor ? Length() : m_room.z - size.z;
            Area supported;
            for (const Item &item : m_load.items) {
                --allowance;
                const Box &below = item.box;
                if (below.high(Axis::Z) < box.low.z || box.low.z > headroom)
                    break;
                if (below.meets(box, Axis::X) && below.meets(box, Axis::Y)) {
                    box.low.z = below.high(Axis::Z);
                    supported +=
                        (std::min(box.high(Axis::X), below.high(Axis::X)) - std::max(box.low.x, below.low.x))
                        * (std::min(box.high(Axis::Y), below.high(Axis::Y)) - std::max(box.low.y, below.low.y));
                }
            }
            if (box.low.z <= headroom
                && !visit(box,
                          box.low.z.isZero()
                              || supported.toDouble() >= m_problem.support().toDouble() * (size.x * size.y).toDouble()))
                return;
        }
    }
}

std::optional<Rule> PlaceFinder::ruleAgainst(PackageIndex package, Count &allowance)
{
    if (m_load.items.empty())
        return ruleAgainstAlone(package, allowance);
    std::optional<Rule> furthest = Rule::Walls;
    int checks = 0;
    forEachPlace(package, allowance, [&](const Box &box, bool hasEnoughSupport) {
        if (hasEnoughSupport) {
            if (++checks > mostChecks || allowance < 0)
                return false;
            allowance -= checkCost * static_cast<Count>(m_load.items.size());
        }
        const std::optional<Rule> rule = hasEnoughSupport ? judge(package, box) : Rule::Support;
        furthest = rule && furthest && rankOf(*rule) <= rankOf(*furthest) ? furthest : rule;
        return furthest.has_value();
    });
    return furthest;
}

} // namespace loadwright
