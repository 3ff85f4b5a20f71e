#include "engine/model/settings.h"

namespace loadwright {
namespace {

template <class Enum, std::size_t Size>
std::optional<Enum> named(const std::array<Enum, Size> &all, std::string_view name)
{
    for (const Enum value : all) {
        if (nameOf(value) == name)
            return value;
    }
    return std::nullopt;
}

} // namespace

std::string_view nameOf(Goal goal)
{
    constexpr std::array names{"least-cost", "least-waste", "most-value", "net-value", "replenishment"};
    return names.at(static_cast<std::size_t>(goal));
}

std::string_view nameOf(Layout layout)
{
    constexpr std::array names{"none", "floor", "side", "3d"};
    return names.at(static_cast<std::size_t>(layout));
}

std::string_view nameOf(Transport transport)
{
    constexpr std::array names{"road", "rail", "sea-a", "sea-b", "sea-c"};
    return names.at(static_cast<std::size_t>(transport));
}

std::optional<Transport> transportNamed(std::string_view name) { return named(allTransports, name); }
std::optional<Goal> goalNamed(std::string_view name) { return named(allGoals, name); }

std::optional<Layout> layoutNamed(std::string_view name) { return named(allLayouts, name); }

} // namespace loadwright
