// Short ways to write small problems in tests.
#pragma once

#include "engine/model/plan.h"

namespace loadwright::test {

[[nodiscard]] constexpr Length mm(std::int64_t millimetres) { return Length::whole(millimetres); }
[[nodiscard]] constexpr Mass kg(std::int64_t kilograms) { return Mass::whole(kilograms); }
[[nodiscard]] constexpr Extent mm(std::int64_t x, std::int64_t y, std::int64_t z) { return {mm(x), mm(y), mm(z)}; }

/// An amount from decimal text, such as exactly<Mass>("0.1").
template <class T>
[[nodiscard]] T exactly(std::string_view text)
{
    return T::parse(text).value();
}

[[nodiscard]] Package parcel(std::string id, std::int64_t kilograms, Count quantity = 1);
[[nodiscard]] Package carton(std::string id, const Extent &size, std::int64_t kilograms = 0, Count quantity = 1);
[[nodiscard]] Compartment van(std::string id, std::int64_t maxKilograms, Count count = 1);
[[nodiscard]] Compartment hold(std::string id, const Extent &size, Count count = 1);

} // namespace loadwright::test
