#include "engine/placement/planar/strip_bound.h"

namespace loadwright::planar {

StripBound::StripBound(const Sheet &sheet, const Scales &scales)
    : m_scales(scales)
{
    for (const Direction direction : bothDirections) {
        const Scale &scale = scales[direction];
        std::vector<Line> &lines = m_lines[direction];
        lines.resize(scale.size());
        for (std::size_t index = 1; index < scale.size(); ++index) {
            double best = 0;
            for (const TileType &type : sheet.types) {
                if (type.size[direction] > scale[index])
                    continue;
                const double own =
                    static_cast<double>(type.profit) / static_cast<double>(type.size[otherThan(direction)]);
                best = std::max(best, own + lines[scale.below(scale[index] - type.size[direction])].profit);
            }
            lines[index] = {static_cast<double>(scale[index]), best};
        }
    }
}

} // namespace loadwright::planar
