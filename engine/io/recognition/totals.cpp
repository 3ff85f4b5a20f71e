// A row is a total by its label, its gaps and its sums together: "Total" may also be a brand of oil.
#include "engine/io/packing/stated_totals.h"
#include "engine/io/parsing/text.h"
#include "engine/io/parsing/vocabulary.h"
#include "engine/platform/memory.h"

#include <algorithm>

namespace loadwright::io {
namespace {

enum class Label : std::uint8_t { None, Loose, Exact };

Label labelOf(const CellGrid &grid, std::size_t row)
{
    const std::string_view text = firstText(grid, row);
    if (text.size() > 60 || std::ranges::count_if(text, [](char c) { return isAsciiLetter(c) || !isAscii(c); }) < 3)
        return Label::None;
    const auto isTotal = [](std::string_view key) { return means(Section::Cells, key, "total"); };
    const std::string words = wordsOf(text);
    const std::size_t space = words.find(' ');
    if (space == std::string::npos)
        return isTotal(words) ? Label::Exact : Label::None;
    const std::string_view view = words;
    if (!isTotal(view.substr(0, space)) && !isTotal(view.substr(view.rfind(' ') + 1)))
        return Label::None;
    return isTotal(keyOf(words)) ? Label::Exact : Label::Loose;
}

/// What the numbers in a row say about its being a total.
struct Tally {
    int matches = 0; ///< columns in which it is the sum of the rows above; articles alone prove nothing
    int misses = 0;
    std::size_t rows = 0; ///< that it is the sum of
    bool sumsSizes = false;
};

class TotalsFinder {
public:
    explicit TotalsFinder(Job &job)
        : m_job(job)
        , m_lines(job)
        , m_looksAtAll(job.kind() == TableKind::Packages && job.rows.size() <= 20'000)
        , m_isOwnFormat(job.isOwnFormat())
    {
        for (UsedColumn &column : job.columns) {
            const std::string &name = column.target.name;
            if (!column.isDerived && column.basis() != Basis::Article
                && (column.isAdditive() || name == "max_weight" || name == "quantity" || name.ends_with("count")
                    || name == "length"))
                m_added.push_back({&column});
        }
    }

    void run(Pace pace)
    {
        reserveLarge(m_kept, m_job.rows.size());
        std::vector<std::size_t> footer;
        std::size_t belowTotal = std::string::npos; // how many rows were kept when the last total came
        for (const std::uint32_t row : m_job.rows) {
            pace.step(row, m_job.grid.rowCount());
            if (isTotal(row)) {
                belowTotal = m_kept.size();
                m_job.asides.push_back(row);
                for (Added &added : m_added)
                    added.sinceTotal = {};
            } else if (belowTotal == m_kept.size() && !hasNumbers(row)) {
                footer.push_back(m_job.grid.line(row));
                m_job.asides.push_back(row);
            } else {
                m_kept.push_back(row);
            }
        }
        m_job.rows = std::move(m_kept);
        Answer keep{"it is an ordinary row", m_job.options};
        keep.options.skipTotals = false;
        remarkOn(m_job.result.notes, m_totals, "skipped: it is a totals row", Topic::Totals, {keep});
        remarkOn(m_job.result.warnings, m_wrongTotals,
                 "skipped as a totals row, but the rows above do not add up to it");
        remarkOn(m_job.result.warnings, m_namesakes, "kept as an ordinary row, though it looks like a total");
        remarkOn(m_job.result.warnings, footer, "skipped: it follows a totals row and has no amounts");
    }

private:
    struct Added {
        UsedColumn *column;
        ColumnSums ofAll{};
        ColumnSums sinceTotal{};
        std::vector<Basis> matched{}; ///< by the row last looked at
    };

    [[nodiscard]] bool hasNumbers(std::size_t row) const
    {
        return std::ranges::any_of(m_job.columns, [&](const UsedColumn &column) {
            return isNumeric(column.target.kind) && !column.isDerived
                   && looksNumeric(m_job.grid.cell(row, column.index));
        });
    }

    /// Kept rows are added up only when this asks.
    Tally tallyOf(std::size_t row)
    {
        for (; m_summed < m_kept.size(); ++m_summed) {
            for (Added &added : m_added) {
                added.ofAll.add(m_lines, m_kept[m_summed], *added.column);
                added.sinceTotal.add(m_lines, m_kept[m_summed], *added.column);
            }
        }
        Tally tally;
        bool matchesArticles = false;
        for (Added &added : m_added) {
            const UsedColumn &column = *added.column;
            const double stated = column.isMergedUp(row) ? 0 : m_job.numberAt(row, &column).value_or(0);
            added.matched.clear();
            std::size_t rows = 0;
            for (const ColumnSums *sums : {&added.ofAll, &added.sinceTotal}) {
                if (stated > 0 && added.matched.empty()) {
                    added.matched = sums->basesGiving(stated, column);
                    rows = sums->rows();
                }
            }
            const bool matches = !added.matched.empty();
            if (column.target.name == "length")
                tally.sumsSizes = matches && rows > 1;
            else if (column.target.name == "article_count")
                matchesArticles = matches;
            else if (stated > 0)
                ++(matches ? tally.matches : tally.misses);
            if (matches && column.target.name != "length")
                tally.rows = std::max(tally.rows, rows);
        }
        tally.matches += matchesArticles && (tally.matches > 0 || labelOf(m_job.grid, row) != Label::None) ? 1 : 0;
        return tally;
    }

    /// Whether the row lacks a cell of this sort that the last kept row has.
    template <class Test>
    [[nodiscard]] bool hasGap(std::size_t row, const Test &isOfSort) const
    {
        return !m_kept.empty() && std::ranges::any_of(m_job.columns, [&](const UsedColumn &column) {
            const std::string_view cell = m_job.cell(row, column);
            const bool holdsLabel = isNumeric(column.target.kind) && !looksNumeric(cell);
            return isOfSort(column) && (cell.empty() || holdsLabel) && !m_job.cell(m_kept.back(), column).empty();
        });
    }

    /// Whether the row's first cell is a word, or ends in a colon, below cells that all hold a figure.
    [[nodiscard]] bool hasOddLabel(std::size_t row) const
    {
        const auto hasDigit = [&](std::size_t each) {
            return std::ranges::any_of(firstText(m_job.grid, each), isDigit);
        };
        const std::span above = std::span(m_kept).last(std::min<std::size_t>(m_kept.size(), 20));
        return firstText(m_job.grid, row).ends_with(':') || (!hasDigit(row) && std::ranges::all_of(above, hasDigit));
    }

    bool isTotal(std::size_t row)
    {
        const Label label = labelOf(m_job.grid, row);
        const bool isLast = row == m_job.rows.back();
        if (label == Label::Exact && m_job.options.skipTotals == false)
            m_namesakes.push_back(m_job.grid.line(row));
        if ((label == Label::None && !isLast && !m_looksAtAll) || m_job.options.skipTotals == false)
            return false;
        const auto isSize = [](const UsedColumn &column) { return column.target.kind == CellKind::Length; };
        const auto isText = [](const UsedColumn &column) {
            return column.target.kind == CellKind::Text && column.target.name != "handling";
        };
        const bool lacksSizes = hasGap(row, isSize);
        bool hasSizes = !lacksSizes && std::ranges::any_of(m_job.columns, [&](const UsedColumn &column) {
            return isSize(column) && looksNumeric(m_job.cell(row, column));
        });
        if (label == Label::None && hasSizes && !isLast)
            return false;
        const bool lacksId = hasGap(row, [](const UsedColumn &column) { return column.target.name == "id"; });
        const bool lacksText = hasGap(row, isText);
        const bool isNameless = lacksText && std::ranges::none_of(m_job.columns, [&](const UsedColumn &column) {
                                    return isText(column) && !m_job.cell(row, column).empty();
                                });
        if (label == Label::None && !m_looksAtAll && !lacksSizes && !lacksText && !hasOddLabel(row))
            return false;
        const Tally tally = tallyOf(row);
        hasSizes = hasSizes && !(tally.sumsSizes && (label == Label::Exact || (tally.matches > 0 && hasOddLabel(row))));
        const bool addsUp =
            tally.matches >= std::max(1, tally.misses) && tally.rows >= (label == Label::Exact && !hasSizes ? 1U : 2U);
        if (label == Label::None)
            return addsUp && !hasSizes && isUnlabelledTotal(row, tally, lacksSizes || lacksText, isNameless)
                   && skip(row, tally);
        const bool hasShape = lacksSizes || (tally.sumsSizes && !hasSizes)
                              || (!hasSizes && (lacksId || (label == Label::Exact && lacksText)));
        if (addsUp || (label == Label::Exact && (hasShape || !hasNumbers(row) || m_job.options.skipTotals == true)))
            return skip(row, tally);
        if (label == Label::Exact && !hasSizes && !m_kept.empty())
            ask(row, "this row is labelled as a total, but the rows above do not add up to it");
        else if (label == Label::Exact || (isLast && !hasSizes))
            m_namesakes.push_back(m_job.grid.line(row));
        return false;
    }

    /// A sum can be chance, so it takes a second sign: a further column, a gap, an odd label or the last place.
    bool isUnlabelledTotal(std::size_t row, const Tally &tally, bool hasGaps, bool isNameless)
    {
        const bool isLast = row == m_job.rows.back();
        if (isLast && (isNameless || (hasGaps && m_job.grid.cell(row, 0).empty())))
            return true;
        if (m_job.kind() != TableKind::Packages || tally.matches <= tally.misses)
            return false;
        const bool standsOut = hasGaps || hasOddLabel(row);
        if (standsOut && (tally.matches > 1 || (isLast && !m_isOwnFormat && tally.misses == 0)))
            return true;
        if (tally.misses > 0 || !isLast || (tally.matches == 1 && tally.rows < 3))
            return false;
        const bool isPastChance = tally.matches > 1 && (tally.rows > 2 || m_lines.pieces(row) >= 10);
        if (m_job.options.skipTotals == true || (isPastChance && !m_isOwnFormat))
            return true;
        if (m_isOwnFormat)
            m_namesakes.push_back(m_job.grid.line(row));
        else
            ask(row, "this row is the sum of the rows above, but nothing else marks it as a total");
        return false;
    }

    bool skip(std::size_t row, const Tally &tally)
    {
        const std::size_t line = m_job.grid.line(row);
        (tally.misses > tally.matches ? m_wrongTotals : m_totals).push_back(line);
        for (const Added &added : m_added) {
            if (added.matched.size() == 1)
                added.column->total = {added.matched.front(), line};
        }
        return true;
    }

    void ask(std::size_t row, const char *text)
    {
        std::vector<Remark> &questions = m_job.result.questions;
        if (std::ranges::count(questions, Topic::Totals, &Remark::topic) > 0)
            return;
        Remark question{Topic::Totals,
                        m_job.grid.line(row),
                        text,
                        {{"it is a total", m_job.options}, {"it is an ordinary row", m_job.options}}};
        question.answers[0].options.skipTotals = true;
        question.answers[1].options.skipTotals = false;
        questions.push_back(std::move(question));
    }

    Job &m_job;
    LineAmounts m_lines;
    bool m_looksAtAll; ///< in a long table, only labelled rows and a last row that stands out are added up to
    bool m_isOwnFormat;
    std::vector<Added> m_added;
    std::vector<std::uint32_t> m_kept;
    std::size_t m_summed = 0; ///< how many of m_kept are in the sums
    std::vector<std::size_t> m_totals;
    std::vector<std::size_t> m_wrongTotals;
    std::vector<std::size_t> m_namesakes;
};

} // namespace

void dropTotals(Job &job, Pace pace) { TotalsFinder(job).run(pace); }

} // namespace loadwright::io
