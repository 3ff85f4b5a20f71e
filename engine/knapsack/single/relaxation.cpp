#include "engine/knapsack/single/relaxation.h"

#include <cmath>

namespace loadwright::knapsack {
namespace {

constexpr double tolerance = 1e-9;
constexpr int pivotsBetweenResets = 400;

} // namespace

Relaxation::Relaxation(const Knapsack &knapsack)
    : m_items(knapsack.items.size())
    , m_rows(knapsack.dimensions())
    , m_scale(m_rows)
    , m_columns((m_items + m_rows) * m_rows)
    , m_profits(m_items + m_rows)
    , m_ranges(m_items + m_rows)
    , m_reduced(m_items + m_rows)
    , m_copies(m_items + m_rows)
    , m_statuses(m_items + m_rows, ColumnStatus::Low)
    , m_prices(m_rows)
    , m_scratch(m_rows)
{
    for (std::size_t d = 0; d < m_rows; ++d) {
        m_scale[d] = 1 / static_cast<double>(std::max<Scaled>(knapsack.capacity[d], 1));
        m_columns[(m_items + d) * m_rows + d] = 1;
    }
    for (std::size_t item = 0; item < m_items; ++item) {
        m_profits[item] = static_cast<double>(knapsack.items[item].profit);
        for (std::size_t d = 0; d < m_rows; ++d)
            m_columns[item * m_rows + d] = static_cast<double>(knapsack.size(item)[d]) * m_scale[d];
    }
    resetBasis();
}

double Relaxation::dot(const double *vector, std::size_t column) const
{
    const double *entries = &m_columns[column * m_rows];
    if (m_rows == 2) // weight and volume, by far the most common
        return vector[0] * entries[0] + vector[1] * entries[1];
    double sum = 0;
    for (std::size_t d = 0; d < m_rows; ++d)
        sum += vector[d] * entries[d];
    return sum;
}

void Relaxation::resetBasis()
{
    for (const std::size_t column : m_basis)
        m_statuses[column] = ColumnStatus::Low;
    m_basis.resize(m_rows);
    m_inverse.assign(m_rows * m_rows, 0);
    for (std::size_t d = 0; d < m_rows; ++d) {
        m_basis[d] = m_items + d;
        m_statuses[m_items + d] = ColumnStatus::Basic;
        m_inverse[d * m_rows + d] = 1;
    }
    m_pivotsSinceReset = 0;
}

void Relaxation::solve(std::span<const std::size_t> open, std::span<const Count> ranges,
                       std::span<const Scaled> residual, WorkLimit &work)
{
    if (m_pivotsSinceReset > pivotsBetweenResets)
        resetBasis();
    // A slack has a range too, so that every basis is dual feasible and any may be the start.
    m_open.assign(open.begin(), open.end());
    for (const std::size_t column : m_basis)
        m_ranges[column] = 0;
    for (const std::size_t item : open)
        m_ranges[item] = static_cast<double>(ranges[item]);
    for (std::size_t d = 0; d < m_rows; ++d) {
        m_ranges[m_items + d] = static_cast<double>(residual[d]) * m_scale[d];
        m_open.push_back(m_items + d);
    }
    evaluate();
    for (std::size_t left = 30 + 10 * m_rows; left > 0 && !work.budget().stopped() && pivot(); --left) {
        evaluate();
        const bool isLong = m_open.size() > 10'000;
        if (!work.spend(m_open.size() * (3 + m_rows)) && isLong && work.budget().expired())
            break;
    }
}

/// Works out the prices, the copies and the bound from the basis.
void Relaxation::evaluate()
{
    double magnitude = 0;
    m_bound = 0;
    for (std::size_t d = 0; d < m_rows; ++d) {
        m_prices[d] = 0;
        for (std::size_t row = 0; row < m_rows; ++row)
            m_prices[d] += m_profits[m_basis[row]] * m_inverse[row * m_rows + d];
        m_scratch[d] = m_ranges[m_items + d];
        m_bound += m_prices[d] * m_scratch[d];
        magnitude += std::abs(m_prices[d]);
    }
    double profits = 0;
    for (const std::size_t column : m_open) {
        const double reduced = m_profits[column] - dot(m_prices.data(), column);
        m_reduced[column] = reduced;
        m_bound += std::max(reduced, 0.0) * m_ranges[column];
        profits += m_profits[column] * m_ranges[column];
        ColumnStatus &stand = m_statuses[column];
        if (stand != ColumnStatus::Basic && std::abs(reduced) > 1e-12 * m_profits[column] + tolerance)
            stand = reduced > 0 ? ColumnStatus::High : ColumnStatus::Low;
        const double copies = stand == ColumnStatus::High ? m_ranges[column] : 0;
        m_copies[column] = copies;
        for (std::size_t d = 0; d < m_rows; ++d)
            m_scratch[d] -= copies * m_columns[column * m_rows + d];
    }
    // No open item's copies pass the capacity, so no term of the bound passes its profit plus the prices.
    const auto operations = static_cast<double>(m_open.size() + 2 * m_rows + 8);
    m_bound += 2 * operations * std::numeric_limits<double>::epsilon() * (profits + magnitude * double(m_rows + 2));
    for (std::size_t row = 0; row < m_rows; ++row) {
        m_copies[m_basis[row]] = 0;
        for (std::size_t d = 0; d < m_rows; ++d)
            m_copies[m_basis[row]] += m_inverse[row * m_rows + d] * m_scratch[d];
    }
}

/// False when the basis is optimal, or no pivot can be trusted.
bool Relaxation::pivot()
{
    std::size_t row = m_rows;
    double excess = 0;
    double worst = 0;
    for (std::size_t r = 0; r < m_rows; ++r) {
        const std::size_t column = m_basis[r];
        const double over = std::max(-m_copies[column], m_copies[column] - m_ranges[column]);
        double norm = 0;
        for (std::size_t d = 0; d < m_rows; ++d)
            norm += m_inverse[r * m_rows + d] * m_inverse[r * m_rows + d];
        if (over > 0 && over * over > std::max(worst, 1e-27) * norm) {
            row = r;
            excess = over;
            worst = over * over / norm;
        }
    }
    if (row == m_rows)
        return false;

    const bool tooHigh = m_copies[m_basis[row]] > 0;
    m_breakpoints.clear();
    for (const std::size_t column : m_open) {
        const double rate = dot(&m_inverse[row * m_rows], column);
        const double relief = (m_statuses[column] == ColumnStatus::Low) == tooHigh ? rate : -rate;
        if (m_statuses[column] != ColumnStatus::Basic && relief * std::max(m_ranges[column], 1.0) > tolerance * excess)
            m_breakpoints.push_back({std::abs(m_reduced[column]) / relief, relief * m_ranges[column], column});
    }
    if (m_breakpoints.empty())
        return false;

    // The long step: columns cross their whole range, in order of step, while an excess remains.
    const auto cross = [&](const Breakpoint &point) {
        excess -= point.relief;
        m_statuses[point.column] =
            m_statuses[point.column] == ColumnStatus::Low ? ColumnStatus::High : ColumnStatus::Low;
    };
    std::span<Breakpoint> ahead(m_breakpoints);
    while (ahead.size() > 1) {
        const std::size_t half = ahead.size() > 64 ? ahead.size() / 2 : 1;
        if (half > 1)
            std::ranges::nth_element(ahead, ahead.begin() + std::ptrdiff_t(half), {}, &Breakpoint::step);
        else
            std::swap(ahead.front(), *std::ranges::min_element(ahead, {}, &Breakpoint::step));
        double relief = 0;
        for (const Breakpoint &point : ahead.first(half))
            relief += point.relief;
        const bool isCrossed = relief < excess;
        if (isCrossed)
            std::ranges::for_each(ahead.first(half), cross);
        ahead = isCrossed ? ahead.subspan(half) : ahead.first(half);
    }
    m_statuses[m_basis[row]] = tooHigh ? ColumnStatus::High : ColumnStatus::Low;
    exchange(row, ahead.front().column);
    return true;
}

void Relaxation::exchange(std::size_t row, std::size_t entering)
{
    for (std::size_t r = 0; r < m_rows; ++r)
        m_scratch[r] = dot(&m_inverse[r * m_rows], entering);
    for (std::size_t d = 0; d < m_rows; ++d) {
        const double scaled = m_inverse[row * m_rows + d] / m_scratch[row];
        for (std::size_t r = 0; r < m_rows; ++r)
            m_inverse[r * m_rows + d] -= m_scratch[r] * scaled;
        m_inverse[row * m_rows + d] = scaled;
    }
    m_basis[row] = entering;
    m_statuses[entering] = ColumnStatus::Basic;
    ++m_pivotsSinceReset;
    const bool isSound = std::ranges::all_of(m_inverse, [](double entry) { return std::abs(entry) < 1e20; });
    if (!isSound)
        resetBasis();
}

} // namespace loadwright::knapsack
