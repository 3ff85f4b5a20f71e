#include "engine/search/subset_sum.h"

#include <algorithm>
#include <bit>

namespace loadwright {
namespace {

constexpr std::int64_t wordBits = 64;

/// Bits 0 to `bit`.
std::uint64_t bitsUpTo(std::int64_t bit) { return ~std::uint64_t{0} >> (wordBits - 1 - bit); }

} // namespace

void SubsetSum::reset(std::int64_t limit)
{
    m_limit = limit;
    m_top = 0;
    m_reached.assign(limit / wordBits + 1, 0);
    m_reached[0] = 1;
    m_firstStage.resize(std::max(m_firstStage.size(), m_reached.size() * wordBits));
    m_stages.clear();
}

void SubsetSum::add(std::size_t item, std::int64_t size, std::int64_t copies)
{
    if (size <= 0)
        return;
    copies = std::min(copies, m_limit / size);
    for (std::int64_t batch = 1; copies > 0; batch *= 2) {
        const std::int64_t taken = std::min(batch, copies);
        shiftIn({{item, taken}, taken * size});
        copies -= taken;
    }
}

void SubsetSum::shiftIn(const Stage &stage)
{
    const auto number = static_cast<std::uint32_t>(m_stages.size());
    m_stages.push_back(stage);
    m_top = std::min(m_limit, m_top + stage.size);
    const std::int64_t words = stage.size / wordBits;
    const std::int64_t bits = stage.size % wordBits;
    std::uint64_t *const reached = m_reached.data();
    std::uint32_t *const firstStage = m_firstStage.data();
    const auto merge = [&](std::int64_t word, std::uint64_t shifted) {
        std::uint64_t fresh = shifted & ~reached[word];
        if (fresh == 0)
            return;
        reached[word] |= fresh;
        for (; fresh != 0; fresh &= fresh - 1)
            firstStage[word * wordBits + std::countr_zero(fresh)] = number;
    };
    // The last word may gain sums past the limit; no query looks at them. Two shifts avoid one by 64.
    for (std::int64_t word = m_top / wordBits; word > words; --word)
        merge(word, reached[word - words] << bits | reached[word - words - 1] >> 1U >> (wordBits - 1 - bits));
    merge(words, reached[0] << bits);
}

bool SubsetSum::reaches(std::int64_t sum) const
{
    return sum >= 0 && sum <= m_limit && (m_reached[sum / wordBits] >> (sum % wordBits) & 1U) != 0;
}

std::int64_t SubsetSum::largestUpTo(std::int64_t ceiling) const
{
    ceiling = std::min(ceiling, m_top);
    std::int64_t word = ceiling / wordBits;
    std::uint64_t bits = m_reached[word] & bitsUpTo(ceiling % wordBits);
    while (bits == 0)
        bits = m_reached[--word];
    return word * wordBits + wordBits - 1 - std::countl_zero(bits);
}

std::vector<SubsetSum::Pick> SubsetSum::subset(std::int64_t sum) const
{
    std::vector<Pick> picks;
    while (sum > 0) {
        const Stage &stage = m_stages[m_firstStage[sum]];
        if (!picks.empty() && picks.back().item == stage.pick.item)
            picks.back().copies += stage.pick.copies;
        else
            picks.push_back(stage.pick);
        sum -= stage.size;
    }
    return picks;
}

} // namespace loadwright
