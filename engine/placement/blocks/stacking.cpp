#include "engine/placement/blocks/stacking.h"

#include <utility>

namespace loadwright::blocks {
namespace {

/// For rounding in sums of weights; well inside the checker's own.
constexpr double slack = 1e-10;

std::span<const Structure::Contact> contactsOf(const Structure &structure, const Structure::Stack &stack)
{
    return std::span(structure.contacts).subspan(stack.firstContact, stack.contactCount);
}

/// Whether the centre of the carried load is outside the hull of the contacts, or too near its edge to tell.
bool tips(const Structure &structure, const Structure::Stack &stack)
{
    std::array<double, 2> point{};
    for (const int axis : {along, across})
        point[axis] = stack.carried.kg > 0 ? stack.carried.moment[axis] / stack.carried.kg : stack.base.centre(axis);
    const auto anyCorner = [&](auto holds) {
        return std::ranges::any_of(contactsOf(structure, stack), [&](const Structure::Contact &contact) {
            const double left = static_cast<double>(contact.area.low[0]) - point[0];
            const double right = static_cast<double>(contact.area.high[0]) - point[0];
            const double near = static_cast<double>(contact.area.low[1]) - point[1];
            const double far = static_cast<double>(contact.area.high[1]) - point[1];
            return holds(left, near) || holds(left, far) || holds(right, near) || holds(right, far);
        });
    };
    const double margin = 1e-6 * static_cast<double>(stack.base.area());
    return anyCorner([&](double ax, double ay) {
        return !anyCorner([&](double bx, double by) { return ax * by - ay * bx < -margin; });
    });
}

} // namespace

Stacker::Stacker(const FillInstance &instance)
    : m_instance(instance)
    , m_width(instance.problem.insideSize(instance.compartment).y)
    , m_support(instance.problem.support())
{}

void Stacker::begin(const Structure &structure)
{
    m_oldStacks = structure.stacks.size();
    m_oldContacts = structure.contacts.size();
    m_changed.clear();
}

void Stacker::undo(Structure &structure)
{
    for (const auto &[stack, carried] : m_changed)
        structure.stacks[stack].carried = carried;
    structure.stacks.resize(m_oldStacks);
    structure.contacts.resize(m_oldContacts);
}

Footprint Stacker::baseOf(const SimpleBlock &simple, Coord row, Coord column) const
{
    const Orientation &orientation = m_instance.orientations[simple.orientation];
    const std::int64_t x = simple.box.low[along] + row * orientation.size[along];
    const bool isCentred = m_instance.flatAxis == across;
    const std::int64_t width = isCentred ? orientation.extent.y.raw() : orientation.size[across];
    const std::int64_t y = isCentred ? (m_width.raw() - width) / 2 : simple.box.low[across] + column * width;
    return {{x, y}, {x + orientation.size[along], y + width}};
}

void Stacker::findContacts(Structure &structure, const Footprint &base, std::size_t gridBelow) const
{
    const SimpleBlock &simple = structure.simpleBlocks[gridBelow];
    std::array<Coord, 2> first{};
    std::array<Coord, 2> last{};
    for (const int axis : {along, across}) {
        if (axis == m_instance.flatAxis)
            continue;
        const Coord low = std::max(static_cast<Coord>(base.low[axis]), simple.box.low[axis]);
        const Coord high = std::min(static_cast<Coord>(base.high[axis]), simple.box.high[axis]);
        if (low >= high)
            return;
        first[axis] = (low - simple.box.low[axis]) / m_instance.orientations[simple.orientation].size[axis];
        last[axis] = (high - 1 - simple.box.low[axis]) / m_instance.orientations[simple.orientation].size[axis];
    }
    for (Coord row = first[along]; row <= last[along]; ++row) {
        for (Coord column = first[across]; column <= last[across]; ++column) {
            const std::uint32_t below = structure.firstStack[gridBelow] + row * simple.count[across] + column;
            Footprint area = structure.stacks[below].base;
            for (const int axis : {along, across}) {
                area.low[axis] = std::max(area.low[axis], base.low[axis]);
                area.high[axis] = std::min(area.high[axis], base.high[axis]);
            }
            structure.contacts.push_back({area, below, 0});
        }
    }
}

bool Stacker::addStack(Structure &structure, const SimpleBlock &simple, const Footprint &base)
{
    const BoxType &type = m_instance.typeOf(simple.orientation);
    const double kg = type.kg * simple.count[up];
    Structure::Stack stack{base, {kg, {kg * base.centre(along), kg * base.centre(across)}}};
    stack.mostKg = (type.maxLoadKg + type.kg) * (1 + slack);
    stack.firstContact = static_cast<std::uint32_t>(structure.contacts.size());
    for (const std::size_t below : m_gridsBelow)
        findContacts(structure, base, below);
    stack.contactCount = static_cast<std::uint32_t>(structure.contacts.size()) - stack.firstContact;

    const std::span contacts = std::span(structure.contacts).subspan(stack.firstContact);
    Int128 supported = 0;
    for (const Structure::Contact &contact : contacts)
        supported += contact.area.area();
    stack.mayTip = m_instance.rules.support && simple.box.low[up] > 0 && supported < base.area();
    stack.isSensitive = stack.mayTip || type.maxLoadKg < noLimit;
    for (Structure::Contact &contact : contacts) {
        contact.share = static_cast<double>(contact.area.area()) / static_cast<double>(supported);
        stack.isSensitive |= structure.stacks[contact.below].isSensitive;
    }
    structure.stacks.push_back(stack);
    return !stack.mayTip || supported * decimalOne >= m_support.raw() * base.area();
}

bool Stacker::add(Structure &structure, std::span<const std::size_t> nearby, bool forced)
{
    const std::size_t index = structure.firstStack.size();
    const SimpleBlock &simple = structure.simpleBlocks[index];
    structure.firstStack.push_back(static_cast<std::uint32_t>(structure.stacks.size()));
    m_gridsBelow.clear();
    for (const std::size_t g : nearby) {
        const Cuboid &other = structure.simpleBlocks[g].box;
        if (g >= index || !other.touches(simple.box) || !other.meetsInPlan(simple.box))
            continue;
        if (other.high[up] == simple.box.low[up])
            m_gridsBelow.push_back(g);
        else if (!forced)
            return false; // Wedged in under a piece, it would change how weights that are settled pass down.
    }
    for (Coord row = 0; row < simple.count[along]; ++row) {
        for (Coord column = 0; column < simple.count[across]; ++column) {
            if (!addStack(structure, simple, baseOf(simple, row, column)) && !forced)
                return false;
        }
    }
    return true;
}

/// By contact area. The carried load acts off the centre of the contacts, and passing that offset down keeps its
/// moment.
void Stacker::passDown(const Structure &structure, const Structure::Stack &stack, const CarriedLoad &carried)
{
    std::array<double, 2> offset = carried.moment;
    for (const Structure::Contact &contact : contactsOf(structure, stack)) {
        for (const int axis : {along, across})
            offset[axis] -= carried.kg * contact.share * contact.area.centre(axis);
    }
    for (const Structure::Contact &contact : contactsOf(structure, stack)) {
        if (!structure.stacks[contact.below].isSensitive || carried.kg * contact.share == 0)
            continue;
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

bool Stacker::bear(Structure &structure, bool forced)
{
    m_arriving.resize(std::max(m_arriving.size(), structure.stacks.size()));
    bool holds = true;
    const auto receive = [&](std::size_t index) {
        Structure::Stack &stack = structure.stacks[index];
        const CarriedLoad arriving = std::exchange(m_arriving[index], {});
        if (!holds && !forced)
            return;
        stack.carried.kg += arriving.kg;
        for (const int axis : {along, across})
            stack.carried.moment[axis] += arriving.moment[axis];
        holds = holds && stack.carried.kg <= stack.mostKg && !(stack.mayTip && tips(structure, stack));
        passDown(structure, stack, index < m_oldStacks ? arriving : stack.carried);
    };
    for (std::size_t index = structure.stacks.size(); index-- > m_oldStacks;)
        receive(index);
    while (!m_queue.empty()) {
        std::ranges::pop_heap(m_queue);
        const std::uint32_t index = m_queue.back();
        m_queue.pop_back();
        m_changed.emplace_back(index, structure.stacks[index].carried);
        receive(index);
    }
    return holds;
}

} // namespace loadwright::blocks
