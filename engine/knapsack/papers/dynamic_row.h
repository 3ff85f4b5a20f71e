// The inner loop of `dynamic`, compiled for several vector widths; the processor's widest is chosen at run time.
#pragma once

#include <cstddef>
#include <cstdint>

namespace loadwright::knapsack {

inline constexpr std::size_t cellsPerWord = 32;

/// Raises each `with[i]` to `without[i] + profit` where that is more, and sets bit i of `taken` there. The two may
/// overlap when `with` starts later; every cell is then read before it is written.
void improveRow(std::int32_t *with, const std::int32_t *without, std::size_t cells, std::int32_t profit,
                std::uint32_t *taken);
void improveRow(std::int64_t *with, const std::int64_t *without, std::size_t cells, std::int64_t profit,
                std::uint32_t *taken);

} // namespace loadwright::knapsack
