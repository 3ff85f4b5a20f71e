#include "engine/knapsack/papers/dynamic_row.h"

#include "engine/platform/processor.h"

#include <cstring>

namespace loadwright::knapsack {
namespace {

/// `Bytes` is the width of the vector registers.
template <class Value, std::size_t Bytes>
[[gnu::always_inline]] inline void sweep(Value *with, const Value *without, std::size_t cells, Value profit,
                                         std::uint32_t *taken)
{
    using Vector [[gnu::vector_size(Bytes)]] = Value;
    constexpr std::size_t lanes = Bytes / sizeof(Value);
    std::size_t word = cells / cellsPerWord;
    for (std::size_t cell = cells; cell-- > word * cellsPerWord;) {
        if (without[cell] + profit > with[cell]) {
            with[cell] = without[cell] + profit;
            taken[word] |= 1U << cell % cellsPerWord;
        }
    }
    Vector laneBits{};
    for (std::size_t lane = 0; lane < lanes; ++lane)
        laneBits[lane] = Value{1} << lane;
    while (word-- > 0) {
        Vector bits{};
        for (std::size_t cell = (word + 1) * cellsPerWord; cell > word * cellsPerWord;) {
            cell -= lanes;
            Vector kept;
            Vector offered;
            std::memcpy(&kept, with + cell, Bytes);
            std::memcpy(&offered, without + cell, Bytes);
            offered += profit;
            const Vector isBetter = offered > kept;
            kept = isBetter ? offered : kept;
            std::memcpy(with + cell, &kept, Bytes);
            bits = bits << lanes | (isBetter & laneBits);
        }
        Value all = 0;
        for (std::size_t lane = 0; lane < lanes; ++lane)
            all |= bits[lane];
        taken[word] = static_cast<std::uint32_t>(all);
    }
}

#ifdef __x86_64__
template <class Value>
[[gnu::target("avx2")]] void sweepWide(Value *with, const Value *without, std::size_t cells, Value profit,
                                       std::uint32_t *taken)
{
    sweep<Value, 32>(with, without, cells, profit, taken);
}
#endif

template <class Value>
void dispatch(Value *with, const Value *without, std::size_t cells, Value profit, std::uint32_t *taken)
{
#ifdef __x86_64__
    if (hasAvx2()) {
        sweepWide(with, without, cells, profit, taken);
        return;
    }
#endif
    sweep<Value, 16>(with, without, cells, profit, taken);
}

} // namespace

void improveRow(std::int32_t *with, const std::int32_t *without, std::size_t cells, std::int32_t profit,
                std::uint32_t *taken)
{
    dispatch(with, without, cells, profit, taken);
}

void improveRow(std::int64_t *with, const std::int64_t *without, std::size_t cells, std::int64_t profit,
                std::uint32_t *taken)
{
    dispatch(with, without, cells, profit, taken);
}

} // namespace loadwright::knapsack
