#include "engine/model/amount.h"

#include <algorithm>
#include <charconv>

namespace loadwright {
namespace {

constexpr int maxDigits = 36;

constexpr Int128 powerOfTen(int exponent)
{
    Int128 power = 1;
    for (; exponent >= 18; exponent -= 18)
        power *= decimalOne;
    for (; exponent > 0; --exponent)
        power *= 10;
    return power;
}

/// Removes a leading sign, and returns whether it was a minus.
bool takeSign(std::string_view &text)
{
    const bool negative = text.starts_with('-');
    if (negative || text.starts_with('+'))
        text.remove_prefix(1);
    return negative;
}

std::optional<int> parseExponent(std::string_view text)
{
    const bool negative = takeSign(text);
    std::uint16_t size = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), size);
    if (error != std::errc() || end != text.data() + text.size())
        return std::nullopt;
    return negative ? -int{size} : int{size};
}

} // namespace

std::optional<Int128> parseScaled(std::string_view text, int places)
{
    constexpr Int128 tooLarge = powerOfTen(maxDigits);
    const bool negative = takeSign(text);
    Int128 digits = 0;
    std::int64_t shift = places;
    bool anyDigit = false;
    bool afterPoint = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char letter = text[at];
        if (letter >= '0' && letter <= '9') {
            const bool kept = digits < tooLarge;
            digits = kept ? digits * 10 + (letter - '0') : digits;
            shift += (kept ? 0 : 1) - (afterPoint ? 1 : 0);
            anyDigit = true;
        } else if (letter == '.' && !afterPoint) {
            afterPoint = true;
        } else {
            const std::optional<int> exponent =
                letter == 'e' || letter == 'E' ? parseExponent(text.substr(at + 1)) : std::nullopt;
            if (!exponent)
                return std::nullopt;
            shift += *exponent;
            break;
        }
    }
    if (!anyDigit)
        return std::nullopt;
    if (digits == 0 || shift < -maxDigits - 1)
        return 0;
    if (shift < 0) {
        const Int128 divisor = powerOfTen(static_cast<int>(-shift));
        digits = (digits + divisor / 2) / divisor;
    } else if (shift >= maxDigits || __builtin_mul_overflow(digits, powerOfTen(static_cast<int>(shift)), &digits)) {
        return std::nullopt;
    }
    if (digits >= tooLarge)
        return std::nullopt;
    return negative ? -digits : digits;
}

std::string formatScaled(Int128 raw, int places)
{
    const Int128 size = raw < 0 ? -raw : raw;
    const auto padded = [](Int128 part) {
        const std::string digits = std::to_string(static_cast<std::int64_t>(part));
        return std::string(18 - digits.size(), '0') + digits;
    };
    const Int128 high = size / decimalOne;
    std::string text = std::to_string(static_cast<std::int64_t>(high / decimalOne)) + padded(high % decimalOne)
                       + padded(size % decimalOne);
    const std::size_t point = text.size() - static_cast<std::size_t>(places);
    text.insert(point, ".");
    text.erase(text.find_last_not_of('0') + 1);
    if (text.back() == '.')
        text.pop_back();
    text.erase(0, std::min(text.find_first_not_of('0'), point - 1));
    return raw < 0 ? "-" + text : text;
}

Int128 greatestCommonDivisor(Int128 a, Int128 b)
{
    while (b != 0) {
        const Int128 rest = a % b;
        a = b;
        b = rest;
    }
    return a < 0 ? -a : a;
}

} // namespace loadwright
