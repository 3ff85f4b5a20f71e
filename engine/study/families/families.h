#pragma once

#include "engine/study/family.h"

namespace loadwright::study {

[[nodiscard]] Family replenishmentFamily();
[[nodiscard]] Family multipleKnapsackFamily();
[[nodiscard]] Family binPackingFamily();
[[nodiscard]] Family oneTruckFamily();

/// The id of a row, counted from 0: "item1" for the first.
[[nodiscard]] inline std::string numbered(const std::string &stem, std::size_t index)
{
    return stem + std::to_string(index + 1);
}

} // namespace loadwright::study
