#include "tests/support/problems.h"

namespace loadwright::test {

Package parcel(std::string id, std::int64_t kilograms, Count quantity)
{
    return {.id = std::move(id), .quantity = quantity, .weight = kg(kilograms)};
}

Package carton(std::string id, const Extent &size, std::int64_t kilograms, Count quantity)
{
    return {.id = std::move(id), .quantity = quantity, .weight = kg(kilograms), .size = {size.x, size.y, size.z}};
}

Compartment van(std::string id, std::int64_t maxKilograms, Count count)
{
    return {.id = std::move(id), .count = count, .maxWeight = kg(maxKilograms)};
}

Compartment hold(std::string id, const Extent &size, Count count)
{
    return {.id = std::move(id), .count = count, .size = {size.x, size.y, size.z}};
}

} // namespace loadwright::test
