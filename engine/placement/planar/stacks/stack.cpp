#include "engine/placement/planar/stacks/stack.h"

#include <algorithm>

namespace loadwright::planar {
namespace {

constexpr double endless = std::numeric_limits<double>::infinity();
/// Lets a load that exactly meets its limit pass after rounding; well within the checker's own tolerance.
constexpr double leeway = 1 + 1e-10;

bool isWithin(const Loading &a, const Loading &b)
{
    return a.pressure <= b.pressure && a.lineLoad <= b.lineLoad && a.weight <= b.weight && a.depth <= b.depth;
}

Loading least(const Loading &a, const Loading &b)
{
    return {std::min(a.pressure, b.pressure), std::min(a.lineLoad, b.lineLoad), std::min(a.weight, b.weight),
            std::min(a.depth, b.depth)};
}

} // namespace

bool Stack::carries(const Stack &top) const
{
    return top.burden.pressure <= strength.pressure && top.burden.depth <= strength.depth
           && (top.burden.lineLoad <= strength.lineLoad || top.burden.weight <= strength.weight);
}

bool Stack::covers(const Stack &other, bool asBase) const
{
    return worth >= other.worth && isWithin(burden, other.burden) && (!asBase || isWithin(other.strength, strength));
}

StackId StackPool::add(const Stack &stack)
{
    m_stacks.push_back(stack);
    return static_cast<StackId>(m_stacks.size() - 1);
}

Stack StackPool::single(const FlatProblem &flat, ShapeIndex stance)
{
    const Stance &piece = flat.stances()[stance];
    const Package &package = flat.problem().package(piece.package);
    const BindingRules &rules = flat.rules();
    Stack stack{.worth = piece.shape.worth, .strength = {endless, endless, endless, 0}, .first = stance};
    if (rules.support)
        stack.burden.depth = stack.strength.depth = piece.extent.y.toDouble();
    if (rules.pressure) {
        stack.burden.pressure = flat.pressureOf(piece);
        if (package.maxPressure)
            stack.strength.pressure = package.maxPressure->toDouble() * leeway;
    }
    if (rules.carriedLoad) {
        const auto length = static_cast<double>(piece.shape.size[along]);
        stack.burden.weight = flat.weightKg(piece);
        stack.burden.lineLoad = stack.burden.weight / length;
        if (package.maxLoad) {
            stack.strength.weight = package.maxLoad->isZero() ? -endless : package.maxLoad->toDouble() * leeway;
            // Without full support, a load may gather on one small contact.
            stack.strength.lineLoad = rules.support ? stack.strength.weight / length : -endless;
        }
    }
    return stack;
}

Stack StackPool::beside(StackId left, StackId right, Span offset) const
{
    const Stack &a = m_stacks[left];
    const Stack &b = m_stacks[right];
    return {.worth = a.worth + b.worth,
            .burden = {std::max(a.burden.pressure, b.burden.pressure), std::max(a.burden.lineLoad, b.burden.lineLoad),
                       a.burden.weight + b.burden.weight, std::max(a.burden.depth, b.burden.depth)},
            .strength = least(a.strength, b.strength),
            .first = left,
            .second = right,
            .offset = {offset, 0}};
}

Stack StackPool::atop(StackId base, StackId top, Span offset) const
{
    const Stack &a = m_stacks[base];
    const Stack &b = m_stacks[top];
    const Loading spare{a.strength.pressure - b.burden.pressure, a.strength.lineLoad - b.burden.lineLoad,
                        a.strength.weight - b.burden.weight, a.strength.depth};
    return {.worth = a.worth + b.worth,
            .burden = {a.burden.pressure + b.burden.pressure, a.burden.lineLoad + b.burden.lineLoad,
                       a.burden.weight + b.burden.weight, a.burden.depth},
            .strength = least(spare, b.strength),
            .first = base,
            .second = top,
            .offset = {0, offset}};
}

Pattern StackPool::pattern(const FlatProblem &flat, StackId id) const
{
    Pattern pattern;
    std::vector<std::pair<StackId, Spans>> open{{id, {}}};
    while (!open.empty() && pattern.size() < static_cast<std::size_t>(maxPlacedPieces)) {
        const auto [next, low] = open.back();
        open.pop_back();
        const Stack &stack = m_stacks[next];
        if (stack.second == Stack::none) {
            pattern.push_back({stack.first, low, flat.stances()[stack.first].shape.size});
        } else {
            open.push_back({stack.second, {low[along] + stack.offset[along], low[across] + stack.offset[across]}});
            open.emplace_back(stack.first, low);
        }
    }
    return pattern;
}

} // namespace loadwright::planar
