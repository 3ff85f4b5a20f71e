// The empty part of a compartment as maximal cuboids, which may overlap (Parreño et al. 2008). Unless the footing is
// free, each stands wholly on the floor or on tops, and tops of one height that adjoin are merged.
#pragma once

#include "engine/placement/blocks/style.h"

namespace loadwright::blocks {

struct Space {
    Cuboid box{};
    double distance = 0; ///< to the nearest starting corner; `noLimit` while the space is set aside
};

using Spaces = std::vector<Space>;

/// Updates lists of spaces in one style. It holds scratch memory, so each thread needs its own.
class SpaceCutter {
public:
    /// With `revisits`, a space that is set aside is kept for reopen().
    SpaceCutter(const Cargo &cargo, const Style &style, bool revisits);

    [[nodiscard]] Spaces emptyRoom() const;
    /// The space to fill next, if any.
    [[nodiscard]] static std::optional<std::size_t> nearest(const Spaces &spaces);
    /// The corner of the space that blocks go into.
    [[nodiscard]] Corner anchorOf(const Cuboid &space) const;
    /// For a space that takes no block now.
    void setAside(Spaces &spaces, std::size_t space) const;
    void reopen(Spaces &spaces) const;
    /// Takes a box out of the spaces.
    void occupy(Spaces &spaces, const Cuboid &box);
    /// Adds the room over the top of this box, less the obstacles.
    void addPlatform(Spaces &spaces, const Cuboid &base, std::span<const Cuboid> obstacles);

private:
    [[nodiscard]] bool isWorthKeeping(const Cuboid &box) const;
    [[nodiscard]] double distanceOf(const Cuboid &box) const;
    void merge(Spaces &spaces);

    const Style &m_style;
    Size m_smallest;
    double m_roomVolume;
    bool m_revisits;
    std::array<std::vector<Cuboid>, 6> m_parts; ///< by the face of the box that they lie against
    std::vector<Cuboid> m_touching;
    std::vector<Cuboid> m_pending;
    Spaces m_platform;
};

} // namespace loadwright::blocks
