#pragma once

#include "engine/model/amount.h"

#include <array>
#include <vector>

namespace loadwright {

enum class Goal : std::uint8_t { LeastCost, LeastWaste, MostValue, NetValue, Replenishment };
enum class Layout : std::uint8_t { None, Floor, Side, Space };
/// The sea areas are those of the CTU Code.
enum class Transport : std::uint8_t { Road, Rail, SeaA, SeaB, SeaC };

inline constexpr std::array allGoals{Goal::LeastCost, Goal::LeastWaste, Goal::MostValue, Goal::NetValue,
                                     Goal::Replenishment};
inline constexpr std::array allLayouts{Layout::None, Layout::Floor, Layout::Side, Layout::Space};
inline constexpr std::array allTransports{Transport::Road, Transport::Rail, Transport::SeaA, Transport::SeaB,
                                          Transport::SeaC};

/// The name on the command line and in files, such as `least-cost` or `3d`.
[[nodiscard]] std::string_view nameOf(Goal goal);
[[nodiscard]] std::string_view nameOf(Layout layout);
[[nodiscard]] std::string_view nameOf(Transport transport);
[[nodiscard]] std::optional<Transport> transportNamed(std::string_view name);
[[nodiscard]] std::optional<Goal> goalNamed(std::string_view name);
[[nodiscard]] std::optional<Layout> layoutNamed(std::string_view name);

/// The two goals that load everything are also the two that minimise.
[[nodiscard]] constexpr bool minimises(Goal goal) { return goal == Goal::LeastCost || goal == Goal::LeastWaste; }

struct Settings {
    std::optional<Goal> goal{};     ///< empty: chosen from the tables
    std::optional<Layout> layout{}; ///< empty: chosen from the sizes that both tables give
    Share support = Share::whole(1);
    std::vector<std::string> limitsOff{}; ///< names of measures whose capacities are not applied
    Transport transport = Transport::Road;
    Force strapTension = Force::whole(400);

    bool operator==(const Settings &) const = default;
};

} // namespace loadwright
