#include "engine/model/objective.h"

#include <cmath>
#include <stdexcept>

namespace loadwright {
namespace {

/// Compares a/b with c/d by their continued fractions, as the cross products may pass 128 bits. b and d are positive.
std::strong_ordering compareFractions(Int128 a, Int128 b, Int128 c, Int128 d)
{
    if (b == d)
        return a <=> c;
    const auto floorOf = [](Int128 top, Int128 bottom) { return top / bottom - (top % bottom < 0 ? 1 : 0); };
    const Int128 first = floorOf(a, b);
    const Int128 second = floorOf(c, d);
    if (first != second)
        return first <=> second;
    a -= first * b;
    c -= second * d;
    return a == 0 || c == 0 ? a <=> c : compareFractions(d, c, b, a);
}

} // namespace

Objective::Objective(Money money)
    : m_numerator(money.raw())
    , m_denominator(decimalOne)
{}

Objective::Objective(Amount amount)
    : m_numerator(amount.raw())
    , m_denominator(decimalOne)
{}

Objective::Objective(Count pieces, Rate demand)
    : m_numerator(pieces * decimalOne)
    , m_denominator(demand.raw())
{}

Objective Objective::fraction(Int128 numerator, Int128 denominator)
{
    if (denominator <= 0)
        throw std::invalid_argument("a fraction needs a positive denominator");
    Objective objective;
    objective.m_numerator = numerator;
    objective.m_denominator = denominator;
    return objective;
}

double Objective::toDouble() const
{
    const Int128 divisor = greatestCommonDivisor(m_numerator, m_denominator);
    const Int128 top = m_numerator / divisor;
    const Int128 bottom = m_denominator / divisor;
    return static_cast<double>(top) / static_cast<double>(bottom);
}

std::strong_ordering Objective::operator<=>(const Objective &other) const
{
    return compareFractions(m_numerator, m_denominator, other.m_numerator, other.m_denominator);
}

Count piecesLasting(const Objective &time, Rate demand)
{
    if (demand.isZero() || time.numerator() <= 0)
        return 0;
    const long double estimate = static_cast<long double>(time.numerator())
                                 / static_cast<long double>(time.denominator()) * static_cast<long double>(demand.raw())
                                 / static_cast<long double>(decimalOne);
    if (estimate > 4e18L)
        return unlimited;
    auto pieces = static_cast<Count>(std::ceil(estimate));
    while (pieces > 0 && Objective(pieces - 1, demand) >= time)
        --pieces;
    while (Objective(pieces, demand) < time)
        ++pieces;
    return pieces;
}

} // namespace loadwright
