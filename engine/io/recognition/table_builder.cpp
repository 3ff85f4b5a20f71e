#include "engine/io/cell.h"
#include "engine/io/packing/handling.h"
#include "engine/io/parsing/cell_values.h"
#include "engine/io/parsing/text.h"
#include "engine/io/parsing/vocabulary.h"
#include "engine/io/recognition/job.h"
#include "engine/platform/memory.h"

#include <algorithm>
#include <array>

namespace loadwright::io {
namespace {

bool isPlainWhole(std::string_view cell)
{
    return cell.size() <= 9 && (cell[0] != '0' || cell.size() == 1) && std::ranges::all_of(cell, isDigit);
}

/// Reads one column of the file into the table.
class ColumnReader {
public:
    ColumnReader(Job &job, const UsedColumn &column, Pace pace)
        : m_job(job)
        , m_column(column)
        , m_kind(column.target.kind)
        , m_pace(pace)
        , m_isVerbatim(!column.unitColumn && (!column.unit || column.unit == Units{}.of(m_kind)))
    {}

    void read()
    {
        const std::string &target = m_column.target.name;
        if (m_column.holdsSizes())
            readSizes();
        else if (m_column.isPerLine())
            readPerLine(m_column.field());
        else if (target == "this_side_up")
            readSwitch("rotation", false, "any");
        else if (target.ends_with("stackable") || target.ends_with("fragile"))
            readSwitch("max_load", target == "fragile" || target == "not_stackable", "0");
        else if (columnNamed(m_job.kind(), target))
            readPlain();
        remark();
    }

private:
    /// Calls `take` with the table's row and the text of each cell that is not empty.
    template <class Take>
    void forEachCell(const Take &take)
    {
        for (std::size_t index = 0; index < m_job.rows.size(); ++index) {
            m_pace.step(index, m_job.rows.size());
            if (const std::string_view typed = m_job.cell(m_job.rows[index], m_column); !typed.empty())
                take(index, typed);
        }
    }

    std::vector<std::string> &cellsOf(const std::string &name)
    {
        std::vector<std::string> &cells = m_job.result.table.column(name).cells;
        resizeLarge(cells, m_job.rows.size());
        return cells;
    }

    std::string keep(CellReading reading, std::size_t index, const std::string &name)
    {
        if (!reading.fault.empty()) {
            m_job.result.badCells.push_back({m_job.grid.line(m_job.rows[index]),
                                             m_column.index,
                                             {m_job.kind(), index, name, std::move(reading.fault)}});
        }
        return std::move(reading.text);
    }

    CellReading readAmount(std::size_t index, std::string_view typed, std::optional<Unit> unit = std::nullopt)
    {
        const std::size_t row = m_job.rows[index];
        CellReading reading = m_job.read(row, m_column, typed, unit);
        if (reading.unit && reading.unit != m_column.unit)
            m_otherUnit = reading.unit;
        else if (!reading.unit && !unit && !m_column.unitColumn)
            noteBare(index);
        if (reading.fault.empty() && reading.text.starts_with('-') && !m_column.target.name.ends_with("_axle"))
            reading.fault = std::string(typed) + " is negative";
        if (const auto number = m_kind == CellKind::Money && reading.fault.empty() ? scanNumber(typed) : std::nullopt)
            noteCurrency(index, number->prefix.empty() ? number->suffix : number->prefix);
        return reading;
    }

    void noteBare(std::size_t index)
    {
        if (m_bareLine == 0)
            m_bareLine = m_job.grid.line(m_job.rows[index]);
    }

    void noteCurrency(std::size_t index, std::string_view currency)
    {
        if (m_currency.empty())
            m_currency = currency;
        else if (!currency.empty() && currency != m_currency)
            m_otherCurrencies.push_back(m_job.grid.line(m_job.rows[index]));
    }

    [[nodiscard]] bool standsForEmpty(std::string_view typed) const
    {
        const std::string &name = m_column.target.name;
        if (name.starts_with("max") && means(Section::Cells, keyOf(typed), "unlimited"))
            return true;
        return m_column.target.isOptional
               && (typed == "-" || typed == "–" || means(Section::Cells, keyOf(typed), "blank"));
    }

    void readPlain()
    {
        const std::string &name = m_column.target.name;
        std::vector<std::string> &cells = cellsOf(name);
        forEachCell([&](std::size_t index, std::string_view typed) {
            if (m_kind == CellKind::Text) {
                cells[index] = typed;
            } else if (m_isVerbatim && isNumeric(m_kind) && isPlainWhole(typed)) {
                cells[index] = typed;
                noteBare(index);
            } else {
                CellReading reading = isNumeric(m_kind) ? readAmount(index, typed) : readCell(typed, {m_kind});
                if ((!reading.fault.empty() && standsForEmpty(typed)) || (m_kind == CellKind::List && typed == "-"))
                    m_blanks.push_back(m_job.grid.line(m_job.rows[index]));
                else if (reading.fault.empty() || !takesHandling(name) || !handlingIn(typed).isUnderstood)
                    cells[index] = keep(std::move(reading), index, name);
            }
        });
    }

    void readPerLine(const std::string &name)
    {
        std::vector<std::string> &cells = cellsOf(name);
        const TableColumn *quantities = m_job.result.table.find("quantity");
        forEachCell([&](std::size_t index, std::string_view typed) {
            CellReading reading = readAmount(index, typed);
            Count quantity = 1;
            const bool isCounted =
                !quantities || quantities->cells[index].empty() || parse(quantities->cells[index], quantity);
            if (reading.fault.empty() && (!isCounted || quantity < 0 || quantity == unlimited))
                reading = badCell(m_kind, typed, "it is for the whole line, whose quantity is not a number of pieces");
            if (reading.fault.empty() && quantity > 1) {
                const Decimal total = scanNumber(reading.text).value().under(DecimalMark::Point);
                reading.text = total.dividedBy(quantity).roundedToPlaces(Amount::places).toString();
            }
            cells[index] = keep(std::move(reading), index, name);
        });
    }

    /// A column of yes and no, one of which sets a cell of another column.
    void readSwitch(const std::string &name, bool setsOnYes, const std::string &setting)
    {
        std::vector<std::string> &cells = cellsOf(name);
        const CellKind kind = columnNamed(m_job.kind(), name).value().kind;
        bool hasNo = false;
        std::string_view last;
        CellReading reading;
        forEachCell([&](std::size_t index, std::string_view typed) {
            if (typed != last)
                reading = readCell(last = typed, {CellKind::YesNo});
            hasNo = hasNo || reading.text == "no";
            if (cellFault(kind, cells[index]) || cells[index].starts_with('-'))
                return; // another column's fault stays in sight
            if (!reading.fault.empty() && handlingIn(typed).isUnderstood)
                hasNo = true; // it is in words, which applyHandling() reads
            else if (!reading.fault.empty())
                cells[index] =
                    keep(badCell(kind, typed, m_job.titleOf(m_column.index) + ": " + reading.fault), index, name);
            else if ((reading.text == "yes") == setsOnYes)
                cells[index] = setting;
        });
        if (hasNo || m_column.target.name != "stackable")
            return;
        // Ticks and gaps: a gap may well mean no.
        std::vector<std::size_t> gaps;
        for (const std::uint32_t row : m_job.rows) {
            if (m_job.cell(row, m_column).empty())
                gaps.push_back(m_job.grid.line(row));
        }
        if (gaps.size() < m_job.rows.size())
            remarkOn(m_job.result.warnings, gaps,
                     m_job.titleOf(m_column.index) + " is empty, which is read as yes; write no if it is not");
    }

    void readSizes()
    {
        const std::string &target = m_column.target.name;
        std::array<std::string, 3> names;
        for (std::size_t part = 0; part < names.size(); ++part) {
            const char letter = target == "sizes" ? "lwh"[part] : target[target.size() - 3 + part];
            names[part] = letter == 'l' ? "length" : letter == 'w' ? "width" : "height";
        }
        cellsOf(names[0]);
        forEachCell([&](std::size_t index, std::string_view typed) {
            const std::vector<std::string_view> parts = splitSizes(typed);
            const std::size_t most = m_job.find("height") ? 2 : 3;
            if (parts.size() < 2 || parts.size() > most || std::ranges::count(parts, "") > 0) {
                const std::string fault =
                    inQuotes(typed)
                    + (most == 2 ? " is not two sizes, such as 120 x 80" : " is not sizes such as 120 x 80 x 115");
                cellsOf(names[0])[index] = keep(badCell(m_kind, typed, fault), index, names[0]);
                return;
            }
            const std::optional<Unit> unitOfLast = readCell(parts.back(), {m_kind}).unit;
            for (std::size_t part = 0; part < parts.size(); ++part)
                cellsOf(names[part])[index] = keep(readAmount(index, parts[part], unitOfLast), index, names[part]);
        });
    }

    void remark()
    {
        std::vector<Remark> &warnings = m_job.result.warnings;
        const std::string title = m_job.titleOf(m_column.index);
        remarkOn(m_job.result.notes, m_blanks, title + " has a word or a dash for nothing, and is taken as empty");
        remarkOn(warnings, m_otherCurrencies, title + " mixes currencies, which are not converted");
        if (m_otherUnit && m_bareLine != 0 && !m_column.headerHasUnit && !m_column.unitIsChosen) {
            const std::string other(symbolOf(*m_otherUnit));
            warnings.push_back(
                {Topic::Unit,
                 m_bareLine,
                 title + " names no unit here and is read in " + std::string(symbolOf(*m_column.unit))
                     + ", though other cells are in " + other,
                 {m_job.remap("it is in " + other, m_column.index, {m_column.target.name, m_otherUnit})}});
        }
    }

    Job &m_job;
    const UsedColumn &m_column;
    CellKind m_kind;
    Pace m_pace;
    bool m_isVerbatim;               ///< its numbers need no conversion
    std::size_t m_bareLine = 0;      ///< of the first cell that names no unit
    std::optional<Unit> m_otherUnit; ///< that a cell names in place of the column's
    std::string_view m_currency;
    std::vector<std::size_t> m_otherCurrencies;
    std::vector<std::size_t> m_blanks;
};

} // namespace

void buildTable(Job &job, const Pace &pace)
{
    if (job.rows.size() > maxRows)
        throw Unreadable{0, "the table has more than the limit of 1,000,000 rows"};
    if (job.rows.size() * job.columns.size() > 40 * maxRows)
        throw Unreadable{0, "the table has more than the limit of 40,000,000 cells"};
    Table &table = job.result.table;
    // The table's own columns come first, since the others depend on them or override them.
    std::vector<std::reference_wrapper<const UsedColumn>> columns(job.columns.begin(), job.columns.end());
    std::ranges::stable_partition(
        columns, [&](const UsedColumn &each) { return columnNamed(table.kind, each.target.name).has_value(); });
    const auto shareAt = [&](std::size_t i) { return static_cast<double>(i) / static_cast<double>(columns.size()); };
    for (std::size_t i = 0; i < columns.size(); ++i)
        ColumnReader(job, columns[i], pace.part(shareAt(i), shareAt(i + 1))).read();
}

void orderTable(Job &job)
{
    Table &table = job.result.table;
    const std::vector<ColumnInfo> &usual = columnsOf(table.kind);
    std::ranges::stable_sort(table.columns, {}, [&](const TableColumn &column) {
        return std::ranges::find(usual, column.name, &ColumnInfo::name) - usual.begin();
    });
    reserveLarge(table.lines, table.rowCount());
    for (std::size_t index = 0; index < table.rowCount(); ++index)
        table.lines.push_back(job.grid.line(job.rows[index]));
}

} // namespace loadwright::io
