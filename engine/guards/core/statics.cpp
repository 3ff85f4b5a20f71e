#include "engine/guards/core/statics.h"

#include <cassert>
#include <utility>

namespace loadwright::guards {
namespace {

std::span<const StackContact> contactsOf(const GuardedLoad &load, const BlockStack &stack)
{
    return std::span(load.contacts).subspan(stack.firstContact, stack.contactCount);
}

} // namespace

Statics::Statics(const GuardedCargo &cargo, const GuardSet &guards)
    : m_cargo(cargo)
    , m_guards(guards)
    , m_width(cargo.problem.space(cargo.compartment).size.y)
{}

bool Statics::add(GuardedLoad &load, std::span<const std::size_t> nearby, bool forced)
{
    m_oldBlocks = load.firstStack.size();
    m_oldStacks = load.stacks.size();
    m_oldContacts = load.contacts.size();
    m_changed.clear();
    while (load.firstStack.size() < load.blocks.size()) {
        if (!addBlock(load, nearby, forced))
            return false;
    }
    return bear(load, forced);
}

void Statics::undo(GuardedLoad &load)
{
    for (const auto &[stack, carried] : m_changed)
        load.stacks[stack].carried = carried;
    load.firstStack.resize(m_oldBlocks);
    load.stacks.resize(m_oldStacks);
    load.contacts.resize(m_oldContacts);
}

Footprint Statics::baseOf(const SimpleBlock &block, Coord row, Coord column) const
{
    const Orientation &orientation = m_cargo.orientations[block.orientation];
    const std::int64_t x = block.box.low[along] + row * orientation.size[along];
    const bool isCentred = m_cargo.flatAxis == across;
    const std::int64_t width = isCentred ? orientation.extent.y.raw() : orientation.size[across];
    const std::int64_t y = isCentred ? (m_width.raw() - width) / 2 : block.box.low[across] + column * width;
    return {{x, y}, {x + orientation.size[along], y + width}};
}

void Statics::findContacts(GuardedLoad &load, const Footprint &base, std::size_t blockBelow) const
{
    const SimpleBlock &block = load.blocks[blockBelow];
    std::array<Coord, 2> first{};
    std::array<Coord, 2> last{};
    for (const int axis : {along, across}) {
        if (axis == m_cargo.flatAxis)
            continue;
        const Coord low = std::max(static_cast<Coord>(base.low[axis]), block.box.low[axis]);
        const Coord high = std::min(static_cast<Coord>(base.high[axis]), block.box.high[axis]);
        if (low >= high)
            return;
        first[axis] = (low - block.box.low[axis]) / m_cargo.orientations[block.orientation].size[axis];
        last[axis] = (high - 1 - block.box.low[axis]) / m_cargo.orientations[block.orientation].size[axis];
    }
    for (Coord row = first[along]; row <= last[along]; ++row) {
        for (Coord column = first[across]; column <= last[across]; ++column) {
            const std::uint32_t below = load.firstStack[blockBelow] + row * block.count[across] + column;
            Footprint area = load.stacks[below].base;
            for (const int axis : {along, across}) {
                area.low[axis] = std::max(area.low[axis], base.low[axis]);
                area.high[axis] = std::min(area.high[axis], base.high[axis]);
            }
            load.contacts.push_back({area, below, 0});
        }
    }
}

bool Statics::addStack(GuardedLoad &load, const SimpleBlock &block, const Footprint &base)
{
    const double kg = m_cargo.orientations[block.orientation].kg * block.count[up];
    BlockStack stack{base, {kg, {kg * base.centre(along), kg * base.centre(across)}}, block.orientation};
    stack.firstContact = static_cast<std::uint32_t>(load.contacts.size());
    for (const std::size_t below : m_blocksBelow)
        findContacts(load, base, below);
    stack.contactCount = static_cast<std::uint32_t>(load.contacts.size()) - stack.firstContact;

    const std::span contacts = std::span(load.contacts).subspan(stack.firstContact);
    Int128 supported = 0;
    for (const StackContact &contact : contacts)
        supported += contact.area.area();
    stack.overhangs = block.box.low[up] > 0 && supported < base.area();
    stack.isSensitive = !m_guards.all([&](const auto &guard) { return !guard.mindsWeight(stack); });
    for (StackContact &contact : contacts) {
        contact.share = static_cast<double>(contact.area.area()) / static_cast<double>(supported);
        stack.isSensitive |= load.stacks[contact.below].isSensitive;
    }
    load.stacks.push_back(stack);
    return m_guards.all([&](const auto &guard) { return guard.allowsBase(stack, supported); });
}

bool Statics::addBlock(GuardedLoad &load, std::span<const std::size_t> nearby, bool forced)
{
    const std::size_t index = load.firstStack.size();
    const SimpleBlock &block = load.blocks[index];
    load.firstStack.push_back(static_cast<std::uint32_t>(load.stacks.size()));
    m_blocksBelow.clear();
    for (const std::size_t g : nearby) {
        const Cuboid &other = load.blocks[g].box;
        if (g >= index || !other.touches(block.box) || !other.meetsInPlan(block.box))
            continue;
        if (other.high[up] == block.box.low[up])
            m_blocksBelow.push_back(g);
        else if (!forced)
            return false; // Wedged in under a piece, it would change how weights that are settled pass down.
    }
    for (Coord row = 0; row < block.count[along]; ++row) {
        for (Coord column = 0; column < block.count[across]; ++column) {
            if (!addStack(load, block, baseOf(block, row, column)) && !forced)
                return false;
        }
    }
    return true;
}

/// By contact area. The carried load acts off the centre of the contacts, and passing that offset down keeps its
/// moment.
void Statics::passDown(const GuardedLoad &load, const BlockStack &stack, const CarriedLoad &carried)
{
    std::array<double, 2> offset = carried.moment;
    for (const StackContact &contact : contactsOf(load, stack)) {
        for (const int axis : {along, across})
            offset[axis] -= carried.kg * contact.share * contact.area.centre(axis);
    }
    for (const StackContact &contact : contactsOf(load, stack)) {
        if (!load.stacks[contact.below].isSensitive || carried.kg * contact.share == 0)
            continue;
        assert(&load.stacks[contact.below] < &stack);
        CarriedLoad &arriving = m_arriving[contact.below];
        if (arriving.kg == 0 && contact.below < m_oldStacks) {
            m_queue.push_back(contact.below);
            std::ranges::push_heap(m_queue);
        }
        arriving.kg += carried.kg * contact.share;
        for (const int axis : {along, across})
            arriving.moment[axis] += contact.share * (carried.kg * contact.area.centre(axis) + offset[axis]);
    }
}

bool Statics::bear(GuardedLoad &load, bool forced)
{
    m_arriving.resize(std::max(m_arriving.size(), load.stacks.size()));
    bool holds = true;
    const auto receive = [&](std::size_t index) {
        BlockStack &stack = load.stacks[index];
        const CarriedLoad arriving = std::exchange(m_arriving[index], {});
        if (!holds && !forced)
            return;
        stack.carried.kg += arriving.kg;
        for (const int axis : {along, across})
            stack.carried.moment[axis] += arriving.moment[axis];
        holds = holds && m_guards.all([&](const auto &guard) { return guard.bears(stack, contactsOf(load, stack)); });
        passDown(load, stack, index < m_oldStacks ? arriving : stack.carried);
    };
    for (std::size_t index = load.stacks.size(); index-- > m_oldStacks;)
        receive(index);
    while (!m_queue.empty()) {
        std::ranges::pop_heap(m_queue);
        const std::uint32_t index = m_queue.back();
        m_queue.pop_back();
        m_changed.emplace_back(index, load.stacks[index].carried);
        receive(index);
    }
    return holds;
}

} // namespace loadwright::guards
