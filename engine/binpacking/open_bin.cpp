#include "engine/binpacking/open_bin.h"

#include <algorithm>
#include <cassert>

namespace loadwright::binpacking {

OpenBin::OpenBin(const Instance &instance, BinIndex type)
    : m_instance(&instance)
    , m_type(type)
    , m_residual(residualOf(instance.capacity(type)))
    , m_conflicts(instance.model())
{}

bool OpenBin::admits(ItemTypeIndex k) const
{
    return m_instance->allows(k, m_type) && m_conflicts.admits(m_instance->separation(k))
           && std::ranges::none_of(m_classes,
                                   [&](const Lot &inside) { return m_instance->conflict(k, inside.itemType); });
}

void OpenBin::add(ItemTypeIndex k, Count pieces)
{
    addToLots(m_lots, k, pieces);
    account(k, pieces);
}

void OpenBin::append(ItemTypeIndex k, Count pieces)
{
    appendLot(m_lots, {k, pieces});
    account(k, pieces);
}

void OpenBin::account(ItemTypeIndex k, Count pieces)
{
    occupy(m_residual, m_instance->size(k), pieces);
    assert(!isOverfull(m_residual));
    const Separation::Class separation = m_instance->separation(k);
    if (separation == Separation::free)
        return;
    if (!m_instance->hasConflictTable())
        m_conflicts.add(separation, pieces);
    else
        m_instance->addToClasses(m_classes, k, pieces);
}

} // namespace loadwright::binpacking
