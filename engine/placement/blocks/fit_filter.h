// Tells at once whether any piece that is left fits a space. Late in a load most new spaces take none, and dropping
// them as they arise saves cutting and searching them later.
#pragma once

#include "engine/placement/blocks/fill_instance.h"
#include "engine/placement/blocks/size_table.h"

namespace loadwright::blocks {

class FitFilter {
public:
    /// With more orientations than this, it goes by the shortest sides alone.
    static constexpr std::size_t mostOrientations = 1024;
    using Orientations = std::array<Word, mostOrientations / wordBits>;

    explicit FitFilter(const FillInstance &instance);

    [[nodiscard]] Orientations orientationsOf(const std::vector<std::int32_t> &quantities) const;
    void remove(Orientations &orientations, BoxTypeIndex type) const;

    /// May say yes wrongly, but never no.
    [[nodiscard]] bool anyFits(const Orientations &orientations, const Size &space) const
    {
        if (!fitsIn(m_smallest, space))
            return false;
        const std::array fitting = m_table.within(space);
        Word any = m_firstOrientation.empty() ? 1 : 0;
        for (std::size_t w = 0; w < m_table.words(); ++w)
            any |= orientations[w] & fitting[0][w] & fitting[1][w] & fitting[2][w];
        return any != 0;
    }

private:
    Size m_smallest;
    SizeTable m_table;
    std::vector<std::size_t> m_firstOrientation; ///< by type, and one more; empty with too many orientations
};

} // namespace loadwright::blocks
