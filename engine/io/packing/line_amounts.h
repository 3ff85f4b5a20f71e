// The arithmetic of one line of a packing list: its pieces, the articles in them, and its amounts.
#pragma once

#include "engine/io/recognition/job.h"

namespace loadwright::io {

/// The levels of packaging that are told apart in counting.
enum class Tier : std::uint8_t { Article, Carton, Pallet };

[[nodiscard]] Tier tierOf(PackagingLevel level);
/// Whether the header names something that is packed in the pieces.
[[nodiscard]] bool isInsidePiece(const Job &job, const UsedColumn &column);

/// Valid until the job's columns are added to, removed or reordered.
class LineAmounts {
public:
    explicit LineAmounts(const Job &job);

    [[nodiscard]] bool hasArticles() const { return m_articles || m_packSize; }
    /// 0 for a further line of a mixed carton.
    [[nodiscard]] double pieces(std::size_t row) const;
    [[nodiscard]] std::optional<double> articles(std::size_t row) const;
    /// For the whole line, were the cell on this basis.
    [[nodiscard]] std::optional<double> amount(std::size_t row, const UsedColumn &column, Basis basis) const;
    /// The same on the column's own basis.
    [[nodiscard]] std::optional<double> amount(std::size_t row, const UsedColumn &column) const;

private:
    const Job &m_job;
    const UsedColumn *m_quantity;
    const UsedColumn *m_articles;
    const UsedColumn *m_packSize;
};

/// Reads the column as the amounts of one article, and derives those of the lines.
void multiplyByArticles(Job &job, UsedColumn &column);

} // namespace loadwright::io
