#include "engine/placement/blocks/size_table.h"

namespace loadwright::blocks {

int shiftToFit(Coord length, Coord classes)
{
    int shift = 0;
    while (length >> shift >= classes)
        ++shift;
    return shift;
}

SizeTable::SizeTable(const Size &room, std::span<const Size> sizes, Coord mostClasses)
    : m_words(sizes.size() / wordBits + 1)
{
    for (int axis = 0; axis < 3; ++axis) {
        const int shift = m_shift[axis] = shiftToFit(room[axis], mostClasses);
        std::vector<Word> &rows = m_rows[axis];
        rows.assign(((room[axis] >> shift) + 2) * m_words, 0);
        for (std::size_t s = 0; s < sizes.size(); ++s) {
            if (sizes[s][axis] <= room[axis])
                rows[((sizes[s][axis] >> shift) + 1) * m_words + s / wordBits] |= bitOf(s);
        }
        for (std::size_t w = m_words; w < rows.size(); ++w)
            rows[w] |= rows[w - m_words];
    }
}

} // namespace loadwright::blocks
