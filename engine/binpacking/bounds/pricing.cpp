#include "engine/binpacking/bounds/pricing.h"

#include <algorithm>
#include <cmath>

namespace loadwright::binpacking {
namespace {

constexpr std::size_t mostCells = 700'000;
/// Tables for one of several measures are loose bounds anyway.
constexpr std::size_t widthAmongSeveral = 256;
constexpr std::size_t mostBins = 24;
constexpr std::int64_t searchWork = 8'000'000;
constexpr std::int64_t workPerNode = 10;
/// Copies of one item type that are tried, from the most down, when following the table.
constexpr Count mostCopiesTried = 64;
constexpr double unreachable = -0x1p60;

/// row[c] = max(row[c], from[c − size] + value)
void relax(double *__restrict row, const double *__restrict from, std::size_t width, std::size_t size, double value)
{
    for (std::size_t c = size; c < width; ++c) {
        const double with = from[c - size] + value;
        row[c] = row[c] > with ? row[c] : with; // this form vectorises
    }
}

} // namespace

Pricing::Pricing(const Instance &instance)
    : m_instance(instance)
    , m_largest(instance.dimensions())
    , m_tables(instance.dimensions())
    , m_residual(instance.dimensions())
{
    for (std::size_t d = 0; d < instance.dimensions(); ++d)
        m_largest[d] = instance.largestCapacity(d);
    m_byDensity = instance.dimensions() > 1 || instance.hasSeparation();
}

bool Pricing::canLimitWaste() const
{
    return !m_byDensity && m_instance.types().size() == 1
           && static_cast<std::size_t>(m_largest[0]) < mostCells / (m_instance.itemTypeCount() + 1);
}

void Pricing::setPieces(const std::vector<Scaled> &dualValues, const std::vector<Count> &pieces, Scaled mostWaste)
{
    m_dualValues = &dualValues;
    m_pieces = &pieces;
    m_mostWaste = mostWaste;
    m_prepared = false;
}

void Pricing::prepare(BinIndex type)
{
    if (m_prepared && !m_instance.hasAccessRules())
        return;
    m_prepared = true;
    m_candidates.clear();
    for (ItemTypeIndex k = 0; k < m_instance.itemTypeCount(); ++k) {
        const Count most = copiesIn(m_largest, m_instance.size(k), (*m_pieces)[k]);
        if (most > 0 && ((*m_dualValues)[k] > 0 || m_mostWaste < noPacking) && m_instance.allows(k, type))
            m_candidates.push_back({k, most});
    }
    const auto density = [&](const Lot &lot) {
        return static_cast<double>((*m_dualValues)[lot.itemType]) / (m_instance.bulk(lot.itemType) + 1e-200);
    };
    if (m_byDensity)
        std::ranges::stable_sort(m_candidates, std::greater{}, density);
    m_perBulk.assign(m_candidates.size() + 1, 0);
    for (std::size_t i = m_candidates.size(); i-- > 0;)
        m_perBulk[i] = std::max(m_perBulk[i + 1], density(m_candidates[i]) * (1 + 1e-12));
    for (std::size_t d = 0; d < m_tables.size(); ++d)
        fillTable(d);
}

void Pricing::fillTable(std::size_t d)
{
    Table &table = m_tables[d];
    const std::size_t rows = m_candidates.size() + 1;
    const auto widest = static_cast<Scaled>(m_tables.size() > 1 ? widthAmongSeveral : mostCells / rows);
    table.step = m_largest[d] / widest + 1;
    table.width = static_cast<std::size_t>(m_largest[d] / table.step) + 1;
    table.cells.resize((rows + 1) * table.width);
    double *const spare = &table.cells[rows * table.width];
    double *row = spare - table.width;
    for (std::size_t c = 0; c < table.width; ++c)
        row[c] = static_cast<Scaled>(c) <= m_mostWaste ? 0 : unreachable;
    for (std::size_t i = m_candidates.size(); i-- > 0;) {
        const auto [k, most] = m_candidates[i];
        const double *from = row;
        row -= table.width;
        std::copy_n(from, table.width, row);
        for (Count left = most, batch = 1; left > 0; left -= batch, batch *= 2) {
            batch = std::min(batch, left);
            if (left < most)
                from = std::copy_n(row, table.width, spare) - table.width;
            relax(row, from, table.width, static_cast<std::size_t>(m_instance.size(k)[d] * batch / table.step),
                  static_cast<double>((*m_dualValues)[k] * batch));
            m_work += static_cast<std::int64_t>(table.width / 2);
        }
    }
}

double Pricing::bound(std::size_t from, std::span<const Scaled> residual) const
{
    double most = m_perBulk[from] * (m_instance.bulkOf(residual) + 1e-150);
    for (std::size_t d = 0; d < residual.size(); ++d) {
        const Table &table = m_tables[d];
        const Scaled cell = table.step == 1 ? residual[d] : residual[d] / table.step;
        most = std::min(most, table.cells[from * table.width + static_cast<std::size_t>(cell)]);
    }
    return most;
}

/// For so many copies of the candidate at this place, and the best of those after it.
double Pricing::boundWith(std::size_t place, Count copies, std::span<const Scaled> residual)
{
    const ItemTypeIndex k = m_candidates[place].itemType;
    for (std::size_t d = 0; d < residual.size(); ++d)
        m_residual[d] = residual[d] - m_instance.size(k)[d] * copies;
    m_work += workPerNode;
    return static_cast<double>((*m_dualValues)[k] * copies) + bound(place + 1, m_residual);
}

Count Pricing::bestCopies(std::size_t place, const OpenBin &bin, Count least)
{
    const auto [k, available] = m_candidates[place];
    const Count most = bin.takes(k) ? copiesIn(bin.residual(), m_instance.size(k), available) : 0;
    if (most <= least)
        return most;
    Count best = least;
    double bestBound = boundWith(place, least, bin.residual());
    for (Count copies = std::max(least + 1, most - mostCopiesTried); copies <= most; ++copies) {
        if (const double with = boundWith(place, copies, bin.residual()); with >= bestBound) {
            best = copies;
            bestBound = with;
        }
    }
    return best;
}

/// Makes one bin that starts with this candidate.
void Pricing::followTable(BinIndex type, std::size_t first)
{
    OpenBin bin(m_instance, type);
    Scaled value = 0;
    for (std::size_t i = first; i < m_candidates.size(); ++i) {
        if (const Count copies = bestCopies(i, bin, i == first ? 1 : 0); copies > 0) {
            bin.append(m_candidates[i].itemType, copies);
            value += (*m_dualValues)[m_candidates[i].itemType] * copies;
        }
    }
    record(bin, value);
}

void Pricing::search(OpenBin &bin, std::size_t from, Scaled value)
{
    if (value > m_best)
        record(bin, value);
    for (std::size_t i = from; i < m_candidates.size() && ++m_work < m_searchEnd; ++i) {
        const auto [k, available] = m_candidates[i];
        if (!bin.takes(k))
            continue;
        if (bound(i, bin.residual()) < static_cast<double>(m_best + 1 - value))
            return;
        for (Count copies = copiesIn(bin.residual(), m_instance.size(k), available); copies > 0 && m_work < m_searchEnd;
             --copies) {
            if (boundWith(i, copies, bin.residual()) < static_cast<double>(m_best + 1 - value))
                continue;
            bin.append(k, copies);
            search(bin, i + 1, value + (*m_dualValues)[k] * copies);
            bin.add(k, -copies);
        }
    }
}

void Pricing::record(const OpenBin &bin, Scaled value)
{
    if (bin.residual()[0] > m_mostWaste)
        return;
    m_best = std::max(m_best, value);
    if (value > m_threshold)
        m_found.push_back({value, bin.toBin()});
}

Pricing::Result Pricing::best(BinIndex type, Scaled threshold)
{
    prepare(type);
    m_threshold = threshold;
    m_best = 0;
    m_found.clear();
    OpenBin empty(m_instance, type);

    std::vector<std::pair<double, std::size_t>> starts;
    for (std::size_t i = 0; i < m_candidates.size(); ++i) {
        if (const Count copies = bestCopies(i, empty, 1); copies > 0)
            starts.emplace_back(boundWith(i, copies, empty.residual()), i);
    }
    std::ranges::stable_sort(starts, std::greater{}, &std::pair<double, std::size_t>::first);
    for (std::size_t n = 0; n < std::min(starts.size(), mostBins); ++n) {
        if (n == 0 || starts[n].first > static_cast<double>(threshold))
            followTable(type, starts[n].second);
    }

    // With columns in hand, a proof that they are the best can wait for the last round.
    const double most = std::max(0.0, std::floor(bound(0, empty.residual())));
    m_searchEnd = m_work + (m_found.empty() ? searchWork : searchWork / 50);
    if (static_cast<double>(m_best) < most)
        search(empty, 0, 0);
    Result result{.most = m_work < m_searchEnd ? m_best : std::max(m_best, static_cast<Scaled>(most))};
    std::ranges::stable_sort(m_found, std::greater{}, &Found::value);
    for (std::size_t n = 0; n < std::min(m_found.size(), mostBins); ++n)
        result.bins.push_back(std::move(m_found[n].bin));
    return result;
}

} // namespace loadwright::binpacking
