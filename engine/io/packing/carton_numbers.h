#pragma once

#include "engine/model/amount.h"

namespace loadwright::io {

struct CartonNumbers {
    Count first = 0;
    Count last = 0;
    Count count = 1;
};

/// Reads `7`, `C7`, `1-20`, `C1 ~ C20`, `1 to 20` and `1-3, 7`. Empty for other text, such as a date.
[[nodiscard]] std::optional<CartonNumbers> cartonNumbersIn(std::string_view text);

} // namespace loadwright::io
