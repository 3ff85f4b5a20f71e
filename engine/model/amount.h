// Exact amounts. Lengths are whole micrometres; every other amount is a 128-bit decimal with 18 places, so that a
// pound, a cubic micrometre and 0.1 + 0.2 are all exact. Each kind is its own type and does not mix with another.
#pragma once

#include <compare>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>

namespace loadwright {

__extension__ using Int128 = __int128;

/// A number of pieces or of compartments.
using Count = std::int64_t;
inline constexpr Count unlimited = std::numeric_limits<Count>::max();

/// The raw value of one kg, m³ or unit of money.
inline constexpr Int128 decimalOne = 1'000'000'000'000'000'000;

/// Reads `[+-]digits[.digits][e[+-]digits]` times 10^places, rounded to the nearest whole number.
/// Empty for any other text, and for a result of 10^36 or more.
[[nodiscard]] std::optional<Int128> parseScaled(std::string_view text, int places);
/// Writes raw ÷ 10^places in full, with a decimal point and no trailing zeros.
[[nodiscard]] std::string formatScaled(Int128 raw, int places);
[[nodiscard]] Int128 greatestCommonDivisor(Int128 a, Int128 b);

/// A whole number of steps of 10^-Places of the unit that Tag stands for.
template <class Tag, class Raw = Int128, int Places = 18>
class Fixed {
public:
    static constexpr int places = Places;

    constexpr Fixed() = default;
    [[nodiscard]] static constexpr Fixed fromRaw(Raw raw) { return Fixed(raw); }
    [[nodiscard]] static constexpr Fixed whole(std::int64_t units) { return Fixed(Raw{units} * one()); }
    [[nodiscard]] static std::optional<Fixed> parse(std::string_view text)
    {
        const std::optional<Int128> raw = parseScaled(text, Places);
        if (!raw || *raw != static_cast<Raw>(*raw))
            return std::nullopt;
        return Fixed(static_cast<Raw>(*raw));
    }

    [[nodiscard]] constexpr Raw raw() const { return m_raw; }
    [[nodiscard]] constexpr double toDouble() const { return static_cast<double>(m_raw) / static_cast<double>(one()); }
    [[nodiscard]] std::string toString() const { return formatScaled(m_raw, Places); }
    [[nodiscard]] constexpr bool isZero() const { return m_raw == 0; }

    constexpr auto operator<=>(const Fixed &) const = default;
    constexpr Fixed operator-() const { return Fixed(-m_raw); }
    constexpr Fixed operator+(Fixed other) const { return Fixed(m_raw + other.m_raw); }
    constexpr Fixed operator-(Fixed other) const { return Fixed(m_raw - other.m_raw); }
    constexpr Fixed operator*(Count times) const { return Fixed(m_raw * times); }
    /// Rounds toward zero.
    constexpr Fixed operator/(Count parts) const { return Fixed(m_raw / parts); }
    constexpr Fixed &operator+=(Fixed other) { return *this = *this + other; }
    constexpr Fixed &operator-=(Fixed other) { return *this = *this - other; }

private:
    constexpr explicit Fixed(Raw raw)
        : m_raw(raw)
    {}
    static constexpr Raw one()
    {
        Raw power = 1;
        for (int place = 0; place < Places; ++place)
            power *= 10;
        return power;
    }

    Raw m_raw = 0;
};

using Length = Fixed<struct LengthTag, std::int64_t, 3>; ///< mm; raw is µm
using Area = Fixed<struct AreaTag, Int128, 12>;          ///< m²; raw is µm²
using Volume = Fixed<struct VolumeTag>;                  ///< m³; raw is µm³
using Mass = Fixed<struct MassTag>;                      ///< kg
using Money = Fixed<struct MoneyTag>;                    ///< value and cost
using Pressure = Fixed<struct PressureTag>;              ///< kg/m²
using Force = Fixed<struct ForceTag>;                    ///< daN
using Rate = Fixed<struct RateTag>;                      ///< pieces per unit of time
using Share = Fixed<struct ShareTag>;                    ///< 0 to 1
using Percent = Fixed<struct PercentTag>;                ///< 0 to 100
using Amount = Fixed<struct AmountTag>;                  ///< of any additive measure, in that measure's unit

[[nodiscard]] constexpr Area operator*(Length a, Length b) { return Area::fromRaw(Int128{a.raw()} * b.raw()); }
[[nodiscard]] constexpr Volume operator*(Area a, Length b) { return Volume::fromRaw(a.raw() * b.raw()); }
[[nodiscard]] constexpr Amount asAmount(Mass mass) { return Amount::fromRaw(mass.raw()); }
[[nodiscard]] constexpr Amount asAmount(Volume volume) { return Amount::fromRaw(volume.raw()); }

} // namespace loadwright
