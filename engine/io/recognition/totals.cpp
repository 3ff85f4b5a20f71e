// A row is a total by its label, its gaps and its sums together: "Total" may also be a brand of oil.
#include "engine/io/parsing/cell_reader.h"
#include "engine/io/parsing/text.h"
#include "engine/io/parsing/vocabulary.h"
#include "engine/io/recognition/job.h"
#include "engine/platform/memory.h"

#include <algorithm>
#include <cmath>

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

/// The sums of one column, as typed.
struct Sum {
    double plain = 0;
    double timesQuantity = 0;
    std::size_t rows = 0;
};

/// What the numbers in a row say about its being a total.
struct Sums {
    bool stated = false;
    bool match = false;
    std::size_t rows = 0;        ///< that they are the sums of
    bool suggestPerLine = false; ///< the weights add up only without their quantities
};

class TotalsFinder {
public:
    explicit TotalsFinder(Job &job)
        : m_job(job)
        , m_quantity(job.find(job.kind() == TableKind::Packages ? "quantity" : "count"))
    {
        for (const char *target : {"weight", "total_weight", "max_weight", "quantity", "count", "volume",
                                   "total_volume", "value", "total_value"}) {
            if (const UsedColumn *column = job.find(target))
                m_added.push_back({column});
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
                for (Added &added : m_added)
                    added.sinceTotal = {};
            } else if (belowTotal == m_kept.size() && !hasNumbers(row)) {
                footer.push_back(m_job.grid.line(row));
            } else {
                m_kept.push_back(row);
            }
        }
        m_job.rows = std::move(m_kept);
        remarkOn(m_job.result.notes, m_totals, "skipped: it is a totals row");
        remarkOn(m_job.result.warnings, m_wrongTotals,
                 "skipped as a totals row, but the rows above do not add up to it");
        remarkOn(m_job.result.warnings, m_namesakes, "kept as an ordinary row, though its name suggests a total");
        remarkOn(m_job.result.warnings, footer, "skipped: it follows a totals row and has no amounts");
    }

private:
    struct Added {
        const UsedColumn *column;
        Sum ofAll{};
        Sum sinceTotal{};
    };

    [[nodiscard]] bool hasNumbers(std::size_t row) const
    {
        return std::ranges::any_of(m_job.columns, [&](const UsedColumn &column) {
            return isNumeric(column.target.kind) && looksNumeric(m_job.grid.cell(row, column.index));
        });
    }

    /// By the first of the additive columns that the row fills. Kept rows are added up only when this asks.
    Sums sumsOf(std::size_t row)
    {
        for (; m_summed < m_kept.size(); ++m_summed) {
            const double quantity = m_quantity ? m_job.numberAt(m_kept[m_summed], *m_quantity).value_or(1) : 1;
            for (Added &added : m_added) {
                const double amount = m_job.numberAt(m_kept[m_summed], *added.column).value_or(0);
                for (Sum *sum : {&added.ofAll, &added.sinceTotal})
                    *sum = {sum->plain + amount, sum->timesQuantity + amount * quantity, sum->rows + 1};
            }
        }
        for (const Added &added : m_added) {
            const std::optional<double> stated = m_job.numberAt(row, *added.column);
            if (!stated)
                continue;
            const auto equals = [&](double sum) { return std::abs(sum - *stated) <= 0.001 * std::abs(*stated); };
            for (const Sum &sum : {added.ofAll, added.sinceTotal}) {
                if (equals(sum.plain) || equals(sum.timesQuantity))
                    return {true, true, sum.rows, added.column->target.name == "weight" && !equals(sum.timesQuantity)};
            }
            return {.stated = true};
        }
        return {};
    }

    /// Whether the row lacks a cell of this sort that the last kept row has.
    template <class Test>
    [[nodiscard]] bool hasGap(std::size_t row, const Test &isOfSort) const
    {
        return !m_kept.empty() && std::ranges::any_of(m_job.columns, [&](const UsedColumn &column) {
            const std::string_view cell = m_job.grid.cell(row, column.index);
            const bool holdsLabel = isNumeric(column.target.kind) && !looksNumeric(cell);
            return isOfSort(column) && (cell.empty() || holdsLabel)
                   && !m_job.grid.cell(m_kept.back(), column.index).empty();
        });
    }

    bool isTotal(std::size_t row)
    {
        const Label label = labelOf(m_job.grid, row);
        const bool isLast = row == m_job.rows.back();
        if ((label == Label::None && !isLast) || m_job.options.skipTotals == false)
            return false;
        const auto isSize = [](const UsedColumn &column) { return column.target.kind == CellKind::Length; };
        const bool lacksSizes = hasGap(row, isSize);
        const bool hasSizes = !lacksSizes && std::ranges::any_of(m_job.columns, [&](const UsedColumn &column) {
            return isSize(column) && looksNumeric(m_job.grid.cell(row, column.index));
        });
        const bool lacksId = hasGap(row, [](const UsedColumn &column) { return column.target.name == "id"; });
        const bool lacksText =
            hasGap(row, [](const UsedColumn &column) { return column.target.kind == CellKind::Text; });
        const bool isNameless =
            lacksText && std::ranges::none_of(m_job.columns, [&](const UsedColumn &column) {
                return column.target.kind == CellKind::Text && !m_job.grid.cell(row, column.index).empty();
            });
        if (label == Label::None && !lacksSizes && !isNameless)
            return false;

        const Sums sums = sumsOf(row);
        const bool addsUp = sums.match && sums.rows >= (label == Label::Exact && !hasSizes ? 1U : 2U);
        const bool hasShape = lacksSizes || (!hasSizes && (lacksId || (label == Label::Exact && lacksText)));
        if (label == Label::None)
            return addsUp && (isNameless || m_job.grid.cell(row, 0).empty()) && skip(row, sums);
        if (addsUp || (label == Label::Exact && (hasShape || !hasNumbers(row) || m_job.options.skipTotals == true)))
            return skip(row, sums);
        if (label == Label::Exact && !hasSizes && !m_kept.empty())
            ask(row);
        else if (label == Label::Exact || (isLast && !hasSizes))
            m_namesakes.push_back(m_job.grid.line(row));
        return false;
    }

    bool skip(std::size_t row, const Sums &sums)
    {
        const std::size_t line = m_job.grid.line(row);
        (sums.stated && !sums.match ? m_wrongTotals : m_totals).push_back(line);
        const UsedColumn *weight = m_job.find("weight");
        if (sums.suggestPerLine && !m_doubtedWeights && !m_job.options.mapping.contains(weight->index)) {
            m_doubtedWeights = true;
            m_job.result.warnings.push_back(
                {Topic::Column,
                 line,
                 m_job.titleOf(weight->index)
                     + " is read as the weight of one piece, but its total leaves out the quantities",
                 {m_job.remap("it is the weight of the line", weight->index, {"total_weight"})}});
        }
        return true;
    }

    void ask(std::size_t row)
    {
        std::vector<Remark> &questions = m_job.result.questions;
        if (std::ranges::count(questions, Topic::Totals, &Remark::topic) > 0)
            return;
        Remark question{Topic::Totals,
                        m_job.grid.line(row),
                        "this row is labelled as a total, but the rows above do not add up to it",
                        {{"it is a total", m_job.options}, {"it is an ordinary row", m_job.options}}};
        question.answers[0].options.skipTotals = true;
        question.answers[1].options.skipTotals = false;
        questions.push_back(std::move(question));
    }

    Job &m_job;
    const UsedColumn *m_quantity;
    std::vector<Added> m_added;
    std::vector<std::uint32_t> m_kept;
    std::size_t m_summed = 0; ///< how many of m_kept are in the sums
    bool m_doubtedWeights = false;
    std::vector<std::size_t> m_totals;
    std::vector<std::size_t> m_wrongTotals;
    std::vector<std::size_t> m_namesakes;
};

} // namespace

void dropTotals(Job &job, Pace pace) { TotalsFinder(job).run(pace); }

} // namespace loadwright::io
