#include "engine/io/packing/stated_totals.h"

#include "engine/io/parsing/text.h"

#include <algorithm>
#include <cmath>

namespace loadwright::io {
namespace {

/// The figures in a title or a footer that may be amounts of the column's kind: those with such a unit, and all bare
/// ones where the row names the amount.
std::vector<double> figuresIn(const Job &job, std::size_t row, const UsedColumn &column)
{
    const std::string text = joined(job.grid.cells(row), " ").substr(0, 2000);
    const std::vector<std::string> words = split(wordsOf(text), ' ');
    const bool namesAmount =
        std::ranges::any_of(words,
                            [&](const std::string &word) {
                                const std::optional<HeaderReading> reading =
                                    word.size() > 1 ? readHeader(job.kind(), word) : std::nullopt;
                                return reading && fieldOf(reading->targets.front()) == column.field();
                            })
        || text.find(".W") != std::string::npos;
    std::vector<double> figures;
    for (std::size_t at = text.find_first_of("0123456789"); at != std::string::npos;) {
        const std::size_t past = std::min(text.find_first_not_of("0123456789.,'", at), text.size());
        const std::string figure = text.substr(at, text.find_last_of("0123456789", past - 1) + 1 - at);
        const std::vector<std::string> after = split(wordsOf(text.substr(past, 20)), ' ');
        const std::optional<Unit> unit = after.empty() ? std::nullopt : unitNamed(after.front());
        const bool hasUnit = unit && kindOf(*unit) == column.target.kind;
        for (const DecimalMark mark : {DecimalMark::Point, DecimalMark::Comma}) {
            const CellReading reading = readCell(figure, {column.target.kind, hasUnit ? unit : column.unit, mark});
            if (const std::optional<Amount> amount = Amount::parse(reading.text); amount && (hasUnit || namesAmount))
                figures.push_back(amount->toDouble());
        }
        at = text.find_first_of("0123456789", past);
    }
    return figures;
}

} // namespace

void ColumnSums::add(const LineAmounts &lines, std::size_t row, const UsedColumn &column)
{
    const std::optional<double> typed = lines.amount(row, column, Basis::Line);
    if (!typed)
        return;
    ++m_rows;
    m_byBasis[static_cast<std::size_t>(Basis::Line)] += column.isMergedUp(row) ? 0 : *typed;
    if (column.isAdditive() || column.target.name == "max_weight") {
        m_byBasis[static_cast<std::size_t>(Basis::Piece)] += *typed * lines.pieces(row);
        m_byBasis[static_cast<std::size_t>(Basis::Article)] += *typed * lines.articles(row).value_or(0);
    }
}

std::vector<Basis> ColumnSums::basesGiving(double stated, const UsedColumn &column) const
{
    const bool isRounded = column.isAdditive() && stated >= 100 && stated == std::round(stated);
    const double share = column.target.kind == CellKind::Volume ? 0.01 : column.isAdditive() ? 0.001 : 1e-9;
    std::vector<Basis> bases;
    for (const Basis basis : {Basis::Piece, Basis::Line, Basis::Article}) {
        const double gap = std::abs(m_byBasis[static_cast<std::size_t>(basis)] - stated);
        if (stated > 0 && gap <= std::max(share * stated, isRounded ? 0.5 : 0))
            bases.push_back(basis);
    }
    return bases;
}

void findTotalsInText(Job &job)
{
    const LineAmounts lines(job);
    for (UsedColumn &column : job.columns) {
        if (column.total || (column.target.name != "weight" && column.target.name != "volume"))
            continue;
        std::optional<ColumnSums> sums;
        for (const std::uint32_t aside : std::span(job.asides).first(std::min<std::size_t>(job.asides.size(), 100))) {
            for (const double figure : figuresIn(job, aside, column)) {
                if (!sums) {
                    sums.emplace();
                    std::ranges::for_each(job.rows, [&](std::uint32_t row) { sums->add(lines, row, column); });
                }
                if (const std::vector<Basis> bases = sums->basesGiving(figure, column);
                    bases.size() == 1 && sums->rows() > 1)
                    column.total = {bases.front(), job.grid.line(aside)};
            }
        }
    }
}

} // namespace loadwright::io
