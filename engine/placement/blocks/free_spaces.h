// The empty part of a compartment as maximal cuboids, which may overlap (Parreño et al. 2008). Unless the footing is
// free, each stands wholly on the floor or on tops, and tops of one height that adjoin are merged.
#pragma once

#include "engine/placement/blocks/build_strategy.h"
#include "engine/placement/blocks/fit_filter.h"

namespace loadwright::blocks {

struct Space {
    Cuboid box{};
    double distance = 0; ///< to the nearest starting corner; `noLimit` while the space is set aside
};

using Spaces = std::vector<Space>;

/// Updates lists of spaces in one strategy. It holds scratch memory, so each thread needs its own.
class SpaceCutter {
public:
    /// With `revisits`, a space that is set aside is kept for reopen().
    SpaceCutter(const FillInstance &instance, const FitFilter &fitFilter, const BuildStrategy &strategy, bool revisits);

    /// The orientations that are left, for the calls that follow.
    void setOrientations(const FitFilter::Orientations &orientations) { m_orientations = orientations; }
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
    [[nodiscard]] bool takesAnyPiece(const Cuboid &box) const;
    [[nodiscard]] bool mayGrow(const Cuboid &box) const;
    void split(const Cuboid &space, const Cuboid &box);
    [[nodiscard]] double distanceOf(const Cuboid &box) const;
    void merge(Spaces &spaces);

    const FitFilter &m_fitFilter;
    const BuildStrategy &m_strategy;
    FitFilter::Orientations m_orientations{};
    Coord m_lowestPiece;
    double m_perRoomVolume;
    bool m_revisits;
    std::array<std::vector<Cuboid>, 6> m_parts;   ///< by the face of the box that they lie against
    std::array<std::vector<Cuboid>, 6> m_against; ///< the same, of the spaces that the box only touches
    std::vector<std::uint32_t> m_touched;
    std::vector<Cuboid> m_pending;
    Spaces m_platform;
};

} // namespace loadwright::blocks
