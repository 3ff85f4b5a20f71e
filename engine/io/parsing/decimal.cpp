#include "engine/io/parsing/decimal.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace loadwright::io {
namespace {

constexpr int mostDigits = 36;
constexpr auto powersOfTen = [] {
    std::array<Int128, mostDigits + 2> powers{1};
    for (std::size_t i = 1; i < powers.size(); ++i)
        powers[i] = powers[i - 1] * 10;
    return powers;
}();

Int128 absolute(Int128 number) { return number < 0 ? -number : number; }

int digitCount(Int128 digits)
{
    return static_cast<int>(std::ranges::upper_bound(powersOfTen, absolute(digits)) - powersOfTen.begin());
}

Decimal withoutTrailingZeros(Decimal number)
{
    while (number.digits != 0 && number.digits % 10 == 0) {
        number.digits /= 10;
        ++number.exponent;
    }
    return number;
}

/// The number rounded to so many digits, if that ends in three zeros or more; else the number.
Decimal roundFigureNear(const Decimal &number, int digits)
{
    const Decimal rounded = withoutTrailingZeros(number.roundedToDigits(digits));
    return digitCount(rounded.digits) <= digits - 3 ? rounded : number;
}

} // namespace

Decimal Decimal::roundedToPlaces(int places) const
{
    const int dropped = -places - exponent;
    if (dropped <= 0)
        return *this;
    if (dropped > mostDigits)
        return {};
    const Int128 step = powersOfTen[dropped];
    return {(digits + (digits < 0 ? -step : step) / 2) / step, -places};
}

Decimal Decimal::roundedToDigits(int significant) const { return roundedToPlaces(significant - magnitude()); }

Decimal Decimal::withoutNoise() const
{
    constexpr int digitsOfDouble = 15;
    if (exponent >= 0 || absolute(digits) < powersOfTen[digitsOfDouble])
        return *this;
    return roundFigureNear(*this, digitsOfDouble);
}

Decimal Decimal::fromUnit(Unit unit) const
{
    const UnitSize size = sizeOf(unit);
    if (size.digits == 1)
        return {digits, exponent + size.exponent};
    const Decimal shortened = roundedToDigits(mostDigits - digitCount(size.digits) - 1);
    const Decimal product{shortened.digits * size.digits, shortened.exponent + size.exponent};
    // Nobody measures to eleven digits: 909.40683151262 lb stands for 412.5 kg.
    return digitCount(digits) >= 11 ? roundFigureNear(product, 13) : product;
}

Decimal Decimal::dividedBy(Count parts) const
{
    const int extra = std::clamp(9 + std::max(exponent, 0), 0, std::max(0, mostDigits - digitCount(digits)));
    return {digits * powersOfTen[extra] / parts, exponent - extra};
}

int Decimal::magnitude() const { return digits == 0 ? 0 : digitCount(digits) + exponent; }

double Decimal::toDouble() const { return static_cast<double>(digits) * std::pow(10.0, exponent); }

std::string Decimal::toString() const
{
    if (digits == 0)
        return "0";
    const Int128 size = absolute(digits);
    std::string text = size < powersOfTen[18] ? std::to_string(static_cast<std::int64_t>(size)) : formatScaled(size, 0);
    int places = -exponent;
    for (; places > 0 && text.back() == '0'; --places)
        text.pop_back();
    if (places <= 0) {
        text.append(-places, '0');
    } else {
        if (std::ssize(text) <= places)
            text.insert(0, places + 1 - text.size(), '0');
        text.insert(text.end() - places, '.');
    }
    if (digits < 0)
        text.insert(text.begin(), '-');
    return text;
}

} // namespace loadwright::io
