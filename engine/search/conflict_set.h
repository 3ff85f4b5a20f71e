#pragma once

#include "engine/search/capacity_model.h"

#include <algorithm>
#include <cassert>
#include <unordered_map>

namespace loadwright {

/// What one compartment holds, as far as `apart_from` cares. Its answers do not slow down as it grows.
class ConflictSet {
public:
    explicit ConflictSet(const Separation &separation)
        : m_separation(&separation)
    {}
    explicit ConflictSet(const CapacityModel &model, std::span<const Lot> lots = {})
        : ConflictSet(model.problem().separation())
    {
        for (const Lot &lot : lots)
            add(model.itemTypes()[lot.itemType].separation);
    }

    [[nodiscard]] bool contains(Separation::Class member) const { return has(Entry::Class, member); }

    [[nodiscard]] bool admits(Separation::Class newcomer) const
    {
        return newcomer == Separation::free || m_counts.empty() || contains(newcomer)
               || (!hasAny(Entry::Avoided, m_separation->bears(newcomer))
                   && !hasAny(Entry::Borne, m_separation->avoids(newcomer)));
    }

    /// A negative number takes pieces out.
    void add(Separation::Class member, Count pieces = 1)
    {
        if (member == Separation::free)
            return;
        Count &present = m_counts[keyOf(Entry::Class, member)];
        const Count change = Count{present + pieces > 0} - Count{present > 0};
        present += pieces;
        assert(present >= 0);
        if (change == 0)
            return;
        for (const Separation::Label label : m_separation->bears(member))
            m_counts[keyOf(Entry::Borne, label)] += change;
        for (const Separation::Label label : m_separation->avoids(member))
            m_counts[keyOf(Entry::Avoided, label)] += change;
    }

    /// Adds one piece if it is admitted, and says whether it was.
    bool join(Separation::Class newcomer)
    {
        const bool admitted = admits(newcomer);
        if (admitted)
            add(newcomer);
        return admitted;
    }

private:
    enum class Entry : std::uint8_t { Class, Borne, Avoided };

    static std::uint64_t keyOf(Entry entry, std::uint64_t number)
    {
        return number * 4 + static_cast<std::uint64_t>(entry);
    }

    [[nodiscard]] bool has(Entry entry, std::uint32_t number) const
    {
        const auto found = m_counts.find(keyOf(entry, number));
        return found != m_counts.end() && found->second > 0;
    }

    [[nodiscard]] bool hasAny(Entry entry, const std::vector<Separation::Label> &labels) const
    {
        return std::ranges::any_of(labels, [&](Separation::Label label) { return has(entry, label); });
    }

    const Separation *m_separation;
    std::unordered_map<std::uint64_t, Count> m_counts; ///< pieces by class; classes by label borne and avoided
};

} // namespace loadwright
