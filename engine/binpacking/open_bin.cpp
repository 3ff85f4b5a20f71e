#include "engine/binpacking/open_bin.h"

#include <algorithm>

namespace loadwright::binpacking {
namespace {

enum class Mark : std::uint8_t { Class, Borne, Avoided };

std::uint64_t markKey(Mark mark, std::uint32_t number)
{
    return std::uint64_t{number} * 4 + static_cast<std::uint64_t>(mark);
}

} // namespace

OpenBin::OpenBin(const Instance &instance, BinIndex type)
    : m_instance(&instance)
    , m_type(type)
    , m_residual(residualOf(instance.capacity(type)))
{}

bool OpenBin::labelsAdmit(Separation::Class separation) const
{
    const auto has = [&](Mark mark, std::uint32_t number) {
        const auto entry = m_marks.find(markKey(mark, number));
        return entry != m_marks.end() && entry->second > 0;
    };
    const Separation &rules = m_instance->model().problem().separation();
    return has(Mark::Class, separation)
           || (std::ranges::none_of(rules.avoids(separation),
                                    [&](Separation::Label label) { return has(Mark::Borne, label); })
               && std::ranges::none_of(rules.bears(separation),
                                       [&](Separation::Label label) { return has(Mark::Avoided, label); }));
}

bool OpenBin::welcomes(ItemTypeIndex k) const
{
    if (!m_marks.empty())
        return m_instance->allows(k, m_type) && labelsAdmit(m_instance->separation(k));
    return m_instance->allows(k, m_type) && std::ranges::none_of(m_classes, [&](const Lot &inside) {
               return m_instance->conflict(k, inside.itemType);
           });
}

void OpenBin::add(ItemTypeIndex k, Count pieces)
{
    addToLots(m_lots, k, pieces);
    account(k, pieces);
}

void OpenBin::append(ItemTypeIndex k, Count pieces)
{
    if (m_lots.empty() || m_lots.back().itemType != k)
        m_lots.push_back({k, 0});
    m_lots.back().count += pieces;
    account(k, pieces);
}

void OpenBin::account(ItemTypeIndex k, Count pieces)
{
    occupy(m_residual, m_instance->size(k), pieces);
    const Separation::Class separation = m_instance->separation(k);
    if (separation == Separation::free)
        return;
    if (!m_instance->hasConflictTable()) {
        const Separation &rules = m_instance->model().problem().separation();
        m_marks[markKey(Mark::Class, separation)] += pieces;
        for (const Separation::Label label : rules.bears(separation))
            m_marks[markKey(Mark::Borne, label)] += pieces;
        for (const Separation::Label label : rules.avoids(separation))
            m_marks[markKey(Mark::Avoided, label)] += pieces;
        return;
    }
    m_instance->addToClasses(m_classes, k, pieces);
}

} // namespace loadwright::binpacking
