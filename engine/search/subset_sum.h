// Subset sum with counted copies, by Bellman's recursion on a bit set, 64 sums a machine word. Copies are split in
// powers of two. Each sum remembers the piece that first reached it, so a subset is read back without a table of
// all stages. Time is pieces × limit ÷ 64; memory is 4 bytes a unit of the limit.
#pragma once

#include <cstdint>
#include <vector>

namespace loadwright {

class SubsetSum {
public:
    struct Pick {
        std::size_t item = 0; ///< as given to add()
        std::int64_t copies = 0;
    };

    /// Starts again with only the sum 0, and tracks sums up to the limit. Keeps its memory.
    void reset(std::int64_t limit);
    /// Offers up to `copies` pieces of one size. A caller that wants an exact fill stops as soon as isFull().
    void add(std::size_t item, std::int64_t size, std::int64_t copies = 1);

    [[nodiscard]] bool reaches(std::int64_t sum) const;
    [[nodiscard]] bool isFull() const { return reaches(m_limit); }
    /// The largest sum reached that is at most `ceiling`, which is not negative.
    [[nodiscard]] std::int64_t largestUpTo(std::int64_t ceiling) const;
    [[nodiscard]] std::int64_t largest() const { return largestUpTo(m_limit); }
    /// A subset with this sum, which must be reached. It prefers the items added first, and lists the last first.
    [[nodiscard]] std::vector<Pick> subset(std::int64_t sum) const;

private:
    struct Stage {
        Pick pick;
        std::int64_t size = 0; ///< of all its copies
    };

    void shiftIn(const Stage &stage);

    std::int64_t m_limit = 0;
    std::int64_t m_top = 0; ///< no sum above it is reached
    std::vector<std::uint64_t> m_reached{1};
    std::vector<std::uint32_t> m_firstStage; ///< by sum; meaningful where reached
    std::vector<Stage> m_stages;
};

} // namespace loadwright
