#pragma once

#include "engine/search/capacity_model.h"

#include <algorithm>
#include <unordered_set>

namespace loadwright {

/// Who is in one compartment, as far as `apart_from` cares. Its answers do not slow down as it grows.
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

    [[nodiscard]] bool admits(Separation::Class newcomer) const
    {
        return newcomer == Separation::free || m_members.contains(newcomer)
               || (!meets(m_separation->bears(newcomer), m_avoided) && !meets(m_separation->avoids(newcomer), m_borne));
    }

    void add(Separation::Class newcomer)
    {
        if (newcomer == Separation::free || !m_members.insert(newcomer).second)
            return;
        m_borne.insert(m_separation->bears(newcomer).begin(), m_separation->bears(newcomer).end());
        m_avoided.insert(m_separation->avoids(newcomer).begin(), m_separation->avoids(newcomer).end());
    }

    /// Adds the newcomer if it is admitted, and says whether it was.
    bool join(Separation::Class newcomer)
    {
        const bool admitted = admits(newcomer);
        if (admitted)
            add(newcomer);
        return admitted;
    }

private:
    using Labels = std::unordered_set<Separation::Label>;

    static bool meets(const std::vector<Separation::Label> &labels, const Labels &present)
    {
        return std::ranges::any_of(labels, [&](Separation::Label label) { return present.contains(label); });
    }

    const Separation *m_separation;
    std::unordered_set<Separation::Class> m_members;
    Labels m_borne;
    Labels m_avoided;
};

} // namespace loadwright
