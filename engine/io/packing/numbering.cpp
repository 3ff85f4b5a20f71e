#include "engine/io/packing/numbering.h"

#include "engine/io/packing/carton_numbers.h"
#include "engine/io/packing/line_amounts.h"
#include "engine/io/parsing/text.h"

#include <algorithm>
#include <unordered_map>

namespace loadwright::io {
namespace {

/// How the numbers of the first rows follow each other.
struct NumberingPattern {
    int ranges = 0;
    int steps = 0;
    int runsOn = 0;    ///< steps to the next number
    int restarts = 0;  ///< steps back to 1
    int leaps = 0;     ///< steps as long as the count of the line before
    int positions = 0; ///< steps such as from 1-2 to 1-3, which number a carton on a pallet
};

class NumberingReader {
public:
    NumberingReader(Job &job, Pace pace)
        : m_job(job)
        , m_pace(pace)
        , m_numbers(job.find("carton_numbers"))
        , m_lastNumbers(job.find("last_carton_number"))
        , m_count(job.find("quantity"))
    {}

    void read()
    {
        const NumberingPattern pattern = m_numbers ? survey() : NumberingPattern{};
        const bool isOfCartons =
            m_numbers && (m_numbers->isChosen || m_numbers->reading.level != PackagingLevel::Package);
        m_hasRanges =
            pattern.ranges > 0 && 2 * pattern.positions <= pattern.steps - pattern.runsOn
            && (2 * pattern.runsOn >= std::max(1, pattern.steps) || (isOfCartons && m_numbers->reading.isNumbering));
        m_repeatsMatter = 2 * pattern.restarts <= pattern.steps;
        const bool countsArticles = m_count && m_count->reading.level == PackagingLevel::Article;
        const bool countsOuter =
            m_count
            && (m_count->isChosen || m_count->isDerived
                || (m_numbers && tierOf(m_count->reading.level) >= tierOf(m_numbers->reading.level)));
        const bool isCounter =
            m_numbers && !countsOuter && tierOf(m_numbers->reading.level) >= tierOf(m_job.loaded)
            && (m_numbers->reading.level != PackagingLevel::Pallet || m_job.loaded == PackagingLevel::Pallet)
            && !(m_hasRanges ? rangesEqualCount() : pattern.leaps > pattern.runsOn)
            && (m_hasRanges || m_lastNumbers || hasBareRepeat()
                || (isOfCartons && (m_numbers->reading.isNumbering || countsArticles)));
        if (isCounter)
            countByNumbers();
        else if (m_numbers && m_numbers->reading.isNumbering && m_count && !countsOuter && !isOfCartons && !m_hasRanges)
            warnOfCount();
        if (isCounter || (m_count && (m_job.find("article_count") || m_numbers || !m_count->mergedInto.empty())))
            findMixedCartons();
        if (m_count && !m_count->isDerived && (m_hasRanges || m_job.find("article_count")))
            checkCount();
        if (m_numbers)
            nameByNumbers();
        if (isCounter)
            m_job.columns.push_back(std::move(m_derived));
    }

private:
    [[nodiscard]] std::optional<CartonNumbers> numbersAt(std::size_t row) const
    {
        std::string text(m_job.cell(row, *m_numbers));
        if (const std::string_view last = m_lastNumbers ? m_job.cell(row, *m_lastNumbers) : ""; !last.empty())
            text.append("-").append(last);
        return cartonNumbersIn(text);
    }

    [[nodiscard]] NumberingPattern survey() const
    {
        NumberingPattern pattern;
        std::optional<CartonNumbers> before;
        double countBefore = 1;
        for (const std::uint32_t row : m_job.sample()) {
            const std::optional<CartonNumbers> numbers = m_numbers->isMergedUp(row) ? std::nullopt : numbersAt(row);
            if (!numbers)
                continue;
            pattern.ranges += numbers->count > 1 ? 1 : 0;
            const bool isRepeat = before && numbers->first == before->first && numbers->last == before->last;
            if (before && !isRepeat) {
                ++pattern.steps;
                pattern.runsOn += numbers->first == before->last + 1 ? 1 : 0;
                pattern.restarts += numbers->first == 1 ? 1 : 0;
                pattern.positions += numbers->first == before->first && numbers->last == before->last + 1 ? 1 : 0;
                pattern.leaps +=
                    countBefore > 1 && static_cast<double>(numbers->first - before->first) == countBefore ? 1 : 0;
            }
            before = numbers;
            countBefore = m_job.numberAt(row, m_count).value_or(1);
        }
        return pattern;
    }

    [[nodiscard]] bool rangesEqualCount() const
    {
        return m_count && 2 * std::ranges::count_if(m_job.sample(), [&](std::uint32_t row) {
                              const std::optional<CartonNumbers> numbers = numbersAt(row);
                              return numbers && m_job.numberAt(row, m_count) == static_cast<double>(numbers->count);
                          }) > std::ssize(m_job.sample());
    }

    /// Whether the row gives no size of its own; in a table without sizes, no weight of a carton.
    [[nodiscard]] bool isBare(std::size_t row) const
    {
        for (const CellKind kind : {CellKind::Length, CellKind::Mass}) {
            bool hasColumn = false;
            for (const UsedColumn &column : m_job.columns) {
                if (column.target.kind != kind || column.reading.level == PackagingLevel::Article
                    || column.reading.packaging == Packaging::Without)
                    continue;
                hasColumn = true;
                if (!m_job.grid.cell(row, column.index).empty())
                    return false;
            }
            if (hasColumn)
                return true;
        }
        return false;
    }

    [[nodiscard]] bool hasBareRepeat() const
    {
        const std::span<const std::uint32_t> rows = m_job.sample();
        return std::ranges::adjacent_find(rows,
                                          [&](std::uint32_t row, std::uint32_t next) {
                                              const std::string_view number = m_job.cell(row, *m_numbers);
                                              return !number.empty() && number == m_job.cell(next, *m_numbers)
                                                     && isBare(next);
                                          })
               != rows.end();
    }

    /// "Package no." may number the lines or the boxes.
    void warnOfCount() const
    {
        if (std::ranges::none_of(m_job.sample(), [&](std::uint32_t row) { return m_job.numberAt(row, m_count) > 1; }))
            return;
        m_job.result.warnings.push_back(m_job.onColumns(
            m_job.titleOf(m_count->index) + " is read as the pieces to load, though it may count what is inside each "
                + m_job.titleOf(m_numbers->index),
            {m_job.remap("each number is one piece", m_numbers->index, {"carton_numbers"})}));
    }

    void countByNumbers()
    {
        m_derived = {.index = m_numbers->index, .reading = {.level = m_numbers->reading.level}, .isDerived = true};
        m_derived.retarget("quantity");
        m_job.loaded = std::max(m_numbers->reading.level, PackagingLevel::Carton);
        for (const std::uint32_t row : m_job.rows) {
            m_pace.step(row, m_job.grid.rowCount());
            const std::string_view typed = m_job.cell(row, *m_numbers);
            const std::optional<CartonNumbers> numbers = m_hasRanges ? numbersAt(row) : CartonNumbers{};
            const bool isDate = typed.size() == 10 && typed[4] == '-' && typed[7] == '-' && m_job.isWorkbook();
            if (!isDate && (numbers || std::ranges::none_of(typed, isDigit)))
                m_job.derive(m_derived, row, numbers ? static_cast<double>(numbers->count) : 1);
        }
        std::vector<Answer> answers;
        std::string text = "cartons are counted by their numbers in " + m_job.titleOf(m_numbers->index);
        for (UsedColumn &column : m_job.columns) {
            if (column.target.name != "quantity")
                continue;
            column.retarget("article_count");
            text += "; " + m_job.titleOf(column.index) + " counts what is inside";
            answers.push_back(m_job.remap("load " + m_job.titleOf(column.index), column.index, {"quantity"}));
        }
        if (m_hasRanges || m_count)
            m_job.result.notes.push_back(m_job.onColumns(std::move(text), std::move(answers)));
        m_count = &m_derived;
    }

    [[nodiscard]] bool hasOtherSizes(std::size_t row, std::size_t first) const
    {
        return std::ranges::any_of(m_job.columns, [&](const UsedColumn &column) {
            const std::string_view size = m_job.cell(row, column);
            return column.target.kind == CellKind::Length && !isInsidePiece(m_job, column) && !size.empty()
                   && size != m_job.cell(first, column);
        });
    }

    /// A line goes into the carton above where it repeats its number or shares its merged count, or where it has
    /// neither a number nor a count nor sizes. A number from further up counts only in a line without sizes.
    void findMixedCartons()
    {
        std::unordered_map<std::string_view, std::uint32_t> firstWithNumber;
        std::optional<std::uint32_t> first;
        const UsedColumn *articles = m_job.find("article_count");
        const bool countsCartons = m_count->isDerived || articles || tierOf(m_job.loaded) != Tier::Article;
        for (const std::uint32_t row : m_job.rows) {
            m_pace.step(row, m_job.grid.rowCount());
            const std::string_view number = m_numbers ? m_job.cell(row, *m_numbers) : "";
            const bool isCounted = m_count != &m_derived && !m_job.cell(row, *m_count).empty();
            const bool isSame = first && m_repeatsMatter && countsCartons && !number.empty()
                                && number == m_job.cell(*first, *m_numbers)
                                && (!isCounted || m_job.cell(row, *m_count) == m_job.cell(*first, *m_count));
            const bool isMerged = first && countsCartons && m_count->isMergedUp(row);
            const bool isBlank = first && countsCartons && number.empty() && !isCounted && isBare(row)
                                 && (!articles || !m_job.cell(row, *articles).empty());
            const auto earlier = number.empty() ? firstWithNumber.end() : firstWithNumber.find(number);
            if (first && (isSame || isMerged || isBlank) && !hasOtherSizes(row, *first)) {
                m_job.firstLineOf.emplace(row, *first);
            } else if (earlier != firstWithNumber.end() && countsCartons && !isCounted && isBare(row)) {
                m_job.firstLineOf.emplace(row, earlier->second);
            } else {
                first = row;
                firstWithNumber[number] = row;
            }
        }
    }

    /// The ranges fill the gaps of a column that counts the cartons, and check the rest.
    void checkCount()
    {
        std::vector<std::size_t> differing;
        std::vector<std::size_t> empty;
        for (const std::uint32_t row : m_job.rows) {
            const Count numbered = m_hasRanges ? numbersAt(row).value_or(CartonNumbers{.count = 0}).count : 0;
            if (m_job.firstLineOf.contains(row))
                continue;
            if (numbered > 0 && m_job.cell(row, *m_count).empty())
                m_job.derive(*m_count, row, static_cast<double>(numbered));
            else if (numbered > 0 && m_job.numberAt(row, m_count) != static_cast<double>(numbered))
                differing.push_back(m_job.grid.line(row));
            else if (m_job.cell(row, *m_count).empty() && !isBare(row))
                empty.push_back(m_job.grid.line(row));
        }
        const std::string title = m_job.titleOf(m_count->index);
        remarkOn(m_job.result.warnings, differing, title + " is used, though the carton numbers give another count");
        remarkOn(m_job.result.warnings, empty, title + " is empty, and is taken as 1");
    }

    void nameByNumbers()
    {
        UsedColumn *id = m_job.find("id");
        const auto strength = [](const UsedColumn &column) {
            return std::pair(column.reading.certainty, -static_cast<std::ptrdiff_t>(column.index));
        };
        const bool isBetter =
            !id || (!id->isChosen && (!m_job.firstLineOf.empty() || strength(*m_numbers) > strength(*id)));
        if (m_hasRanges ? id || m_job.find("name") : !isBetter)
            return;
        if (id && !m_job.find("name"))
            id->retarget("name");
        else if (id)
            id->reading.certainty = Certainty::Weak;
        m_numbers->reading.certainty = std::max(m_numbers->reading.certainty, Certainty::Fair);
        m_numbers->retarget("id");
    }

    Job &m_job;
    Pace m_pace;
    UsedColumn *m_numbers;
    const UsedColumn *m_lastNumbers;
    UsedColumn *m_count;
    UsedColumn m_derived;
    bool m_hasRanges = false;
    bool m_repeatsMatter = true; ///< not where each line numbers its cartons from 1
};

} // namespace

void readNumbering(Job &job, Pace pace) { NumberingReader(job, pace).read(); }

} // namespace loadwright::io
