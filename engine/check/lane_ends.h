#pragma once

#include "engine/model/geometry.h"
#include "engine/model/handling_limits.h"

#include <algorithm>
#include <map>

namespace loadwright {

/// How far toward the door the pieces on board come, at each y.
class LaneEnds {
public:
    void add(const Box &box)
    {
        const auto last = splitAt(box.high(Axis::Y));
        auto lane = splitAt(box.low.y);
        while (lane != last) {
            lane->second = std::max(lane->second, box.high(Axis::X));
            lane = std::prev(lane)->second == lane->second ? m_ends.erase(lane) : std::next(lane);
        }
    }

    /// Whether a loader would have to climb over those pieces to get at this one.
    [[nodiscard]] bool isOutOfReach(const Box &box) const
    {
        return std::any_of(std::prev(m_ends.upper_bound(box.low.y)), m_ends.lower_bound(box.high(Axis::Y)),
                           [&](const auto &lane) { return lane.second > box.high(Axis::X) + loadersReach; });
    }

private:
    using Ends = std::map<Length, Length>; ///< by the y at which each lane starts
    static constexpr Length nowhere = Length::fromRaw(std::numeric_limits<std::int64_t>::min());

    Ends::iterator splitAt(Length y) { return m_ends.emplace(y, std::prev(m_ends.upper_bound(y))->second).first; }

    Ends m_ends{{nowhere, nowhere}};
};

} // namespace loadwright
