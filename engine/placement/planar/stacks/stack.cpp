#include "engine/placement/planar/stacks/stack.h"

#include <algorithm>

namespace loadwright::planar {
namespace {

using guards::leeway;
using guards::noLimit;

bool isWithin(const StackLoad &a, const StackLoad &b)
{
    return a.pressure <= b.pressure && a.lineLoad <= b.lineLoad && a.weight <= b.weight && a.depth <= b.depth;
}

StackLoad least(const StackLoad &a, const StackLoad &b)
{
    return {std::min(a.pressure, b.pressure), std::min(a.lineLoad, b.lineLoad), std::min(a.weight, b.weight),
            std::min(a.depth, b.depth)};
}

} // namespace

bool Stack::carries(const Stack &top) const
{
    return top.load.pressure <= strength.pressure && top.load.depth <= strength.depth
           && (top.load.lineLoad <= strength.lineLoad || top.load.weight <= strength.weight);
}

bool Stack::covers(const Stack &other, bool asBase) const
{
    return profit >= other.profit && isWithin(load, other.load) && (!asBase || isWithin(other.strength, strength));
}

StackId StackPool::add(const Stack &stack)
{
    m_stacks.push_back(stack);
    return static_cast<StackId>(m_stacks.size() - 1);
}

Stack StackPool::single(const FlatProblem &flat, TileTypeIndex orientation)
{
    const FlatOrientation &piece = flat.orientations()[orientation];
    const Package &package = flat.problem().package(piece.package);
    const BindingRules &rules = flat.rules();
    Stack stack{.profit = piece.type.profit, .strength = {noLimit, noLimit, noLimit, 0}, .first = orientation};
    if (rules.support)
        stack.load.depth = stack.strength.depth = piece.extent.y.toDouble();
    if (rules.pressure) {
        stack.load.pressure = flat.pressureOf(piece);
        stack.strength.pressure = guards::maxPressureOn(package) * leeway;
    }
    if (rules.carriedLoad) {
        const auto length = static_cast<double>(piece.type.size[along]);
        stack.load.weight = flat.weightKg(piece);
        stack.load.lineLoad = stack.load.weight / length;
        if (package.maxLoad) {
            stack.strength.weight = package.maxLoad->isZero() ? -noLimit : guards::maxLoadKg(package) * leeway;
            // Without full support, a load may gather on one small contact.
            stack.strength.lineLoad = rules.support ? stack.strength.weight / length : -noLimit;
        }
    }
    return stack;
}

Stack StackPool::beside(StackId left, StackId right, Span offset) const
{
    const Stack &a = m_stacks[left];
    const Stack &b = m_stacks[right];
    return {.profit = a.profit + b.profit,
            .load = {std::max(a.load.pressure, b.load.pressure), std::max(a.load.lineLoad, b.load.lineLoad),
                     a.load.weight + b.load.weight, std::max(a.load.depth, b.load.depth)},
            .strength = least(a.strength, b.strength),
            .first = left,
            .second = right,
            .offset = {offset, 0}};
}

Stack StackPool::atop(StackId base, StackId top, Span offset) const
{
    const Stack &a = m_stacks[base];
    const Stack &b = m_stacks[top];
    const StackLoad spare{a.strength.pressure - b.load.pressure, a.strength.lineLoad - b.load.lineLoad,
                          a.strength.weight - b.load.weight, a.strength.depth};
    return {.profit = a.profit + b.profit,
            .load = {a.load.pressure + b.load.pressure, a.load.lineLoad + b.load.lineLoad,
                     a.load.weight + b.load.weight, a.load.depth},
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
            pattern.push_back({stack.first, low, flat.orientations()[stack.first].type.size});
        } else {
            open.push_back({stack.second, {low[along] + stack.offset[along], low[across] + stack.offset[across]}});
            open.emplace_back(stack.first, low);
        }
    }
    return pattern;
}

} // namespace loadwright::planar
