#include "engine/io/packing/line_amounts.h"

namespace loadwright::io {

Tier tierOf(PackagingLevel level)
{
    if (level == PackagingLevel::Pallet)
        return Tier::Pallet;
    return level >= PackagingLevel::Carton ? Tier::Carton : Tier::Article;
}

bool isInsidePiece(const Job &job, const UsedColumn &column)
{
    const PackagingLevel level = column.reading.level;
    const bool holdsSomething = job.find("article_count") || job.find("articles_per_carton");
    return holdsSomething && (level == PackagingLevel::Article || level == PackagingLevel::Carton)
           && tierOf(level) < tierOf(job.loaded);
}

LineAmounts::LineAmounts(const Job &job)
    : m_job(job)
    , m_quantity(job.find(job.kind() == TableKind::Packages ? "quantity" : "count"))
    , m_articles(job.find("article_count"))
    , m_packSize(job.find("articles_per_carton"))
{}

double LineAmounts::pieces(std::size_t row) const
{
    return m_job.firstLineOf.contains(static_cast<std::uint32_t>(row)) ? 0
                                                                       : m_job.numberAt(row, m_quantity).value_or(1);
}

std::optional<double> LineAmounts::articles(std::size_t row) const
{
    if (const std::optional<double> stated = m_job.numberAt(row, m_articles))
        return stated;
    const std::optional<double> packSize = m_job.numberAt(row, m_packSize);
    return packSize ? std::optional(*packSize * pieces(row)) : std::nullopt;
}

std::optional<double> LineAmounts::amount(std::size_t row, const UsedColumn &column, Basis basis) const
{
    const std::optional<double> number = m_job.numberAt(row, &column);
    if (!number || basis == Basis::Line)
        return number;
    const std::optional<double> factor = basis == Basis::Piece ? pieces(row) : articles(row);
    return factor ? std::optional(*number * *factor) : std::nullopt;
}

std::optional<double> LineAmounts::amount(std::size_t row, const UsedColumn &column) const
{
    return amount(row, column, column.isPerLine() ? Basis::Line : Basis::Piece);
}

void multiplyByArticles(Job &job, UsedColumn &column)
{
    const LineAmounts lines(job);
    for (const std::uint32_t row : job.rows) {
        if (const std::optional<double> amount = lines.amount(row, column, Basis::Article))
            job.derive(column, row, *amount);
        else if (job.numberAt(row, &column))
            job.derive(column, row, std::string(job.cell(row, column)) + " for each of no stated number of articles");
    }
    column.retarget(targetOf(column.field(), Basis::Article));
}

} // namespace loadwright::io
