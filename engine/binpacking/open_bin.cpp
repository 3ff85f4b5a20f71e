#include "engine/binpacking/open_bin.h"

#include <algorithm>

namespace loadwright::binpacking {

OpenBin::OpenBin(const Instance &instance, BinIndex type)
    : m_instance(&instance)
    , m_type(type)
    , m_room(instance.capacity(type).begin(), instance.capacity(type).end())
{}

double OpenBin::bulk() const
{
    double sum = 0;
    for (const Lot &lot : m_lots)
        sum += m_instance->bulk(lot.kind) * static_cast<double>(lot.count);
    return sum;
}

bool OpenBin::welcomes(KindIndex k) const
{
    return m_instance->allows(k, m_type)
           && std::ranges::none_of(m_classes, [&](const Lot &inside) { return m_instance->conflict(k, inside.kind); });
}

void OpenBin::add(KindIndex k, Count pieces)
{
    addToLots(m_lots, k, pieces);
    account(k, pieces);
}

void OpenBin::append(KindIndex k, Count pieces)
{
    if (m_lots.empty() || m_lots.back().kind != k)
        m_lots.push_back({k, 0});
    m_lots.back().count += pieces;
    account(k, pieces);
}

void OpenBin::account(KindIndex k, Count pieces)
{
    takeRoom(m_room, m_instance->size(k), pieces);
    const Separation::Class separation = m_instance->separation(k);
    if (separation == Separation::free)
        return;
    const auto known =
        std::ranges::find(m_classes, separation, [&](const Lot &lot) { return m_instance->separation(lot.kind); });
    addToLots(m_classes, known == m_classes.end() ? k : known->kind, pieces);
}

} // namespace loadwright::binpacking
