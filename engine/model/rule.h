#pragma once

#include <cstdint>
#include <initializer_list>
#include <string_view>

namespace loadwright {

/// Each has its entry in engine/rules. New ones go last.
enum class Rule : std::uint8_t {
    Count,    ///< a compartment that does not exist, or is listed twice
    Quantity, ///< more pieces than there are
    Required,
    Capacity,
    Access, ///< `only_in` and `not_in`
    Separation,
    Walls,
    Overlap,
    Rotation,
    Layout, ///< off the floor under `floor`; not centred under `side`
    Door,
    Support,
    Tipping,
    CarriedLoad, ///< `max_load`, fragile goods included
    Pressure,
    Balance,
    Axles,
    Stops,
    Steps,
    MaxLayers,
};

/// The name in JSON, such as `carried-load`.
[[nodiscard]] std::string_view nameOf(Rule rule);

class RuleSet {
public:
    constexpr RuleSet() = default;
    constexpr RuleSet(std::initializer_list<Rule> rules)
    {
        for (const Rule rule : rules)
            m_bits |= bitOf(rule);
    }
    /// This rule and those declared before it.
    [[nodiscard]] static constexpr RuleSet upTo(Rule last) { return RuleSet(2 * bitOf(last) - 1); }

    [[nodiscard]] constexpr bool has(Rule rule) const { return (m_bits & bitOf(rule)) != 0; }
    [[nodiscard]] constexpr bool empty() const { return m_bits == 0; }
    constexpr RuleSet operator|(RuleSet other) const { return RuleSet(m_bits | other.m_bits); }
    constexpr RuleSet operator-(RuleSet other) const { return RuleSet(m_bits & ~other.m_bits); }
    constexpr bool operator==(const RuleSet &) const = default;

private:
    constexpr explicit RuleSet(std::uint64_t bits)
        : m_bits(bits)
    {}
    static constexpr std::uint64_t bitOf(Rule rule) { return std::uint64_t{1} << static_cast<unsigned>(rule); }

    std::uint64_t m_bits = 0;
};

/// The rules of release 1.0.
inline constexpr RuleSet firstReleaseRules = RuleSet::upTo(Rule::Steps);

} // namespace loadwright
