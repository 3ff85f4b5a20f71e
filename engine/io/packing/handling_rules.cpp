// Turns a list's handling instructions into the table's rules. The strictest wins.
#include "engine/io/cell.h"
#include "engine/io/packing/handling.h"
#include "engine/io/parsing/text.h"
#include "engine/io/recognition/column_guess.h"

#include <algorithm>

namespace loadwright::io {
namespace {

std::string ruleText(const HandlingInstruction &instruction)
{
    std::vector<std::string> parts;
    if (instruction.forbidsStacking || instruction.isFragile)
        parts.emplace_back("nothing may be above it");
    if (!instruction.maxLoad.empty())
        parts.push_back("it carries at most " + instruction.maxLoad + " kg");
    if (!instruction.maxLayers.empty())
        parts.push_back("it stands at most " + instruction.maxLayers + " high");
    if (instruction.staysUpright)
        parts.emplace_back("it stays upright");
    return listed(parts);
}

class HandlingApplier {
public:
    HandlingApplier(Job &job, Pace pace)
        : m_job(job)
        , m_table(job.result.table)
        , m_pace(pace)
    {}

    void run()
    {
        if (m_table.columns.empty())
            return;
        const bool readsNotes = m_job.options.applyNotes.value_or(true);
        for (const UsedColumn &column : m_job.columns) {
            if (column.target.name == "handling" || takesHandling(column.target.name))
                readColumn(column, column.target.name == "handling"
                                       ? std::vector{m_job.remap("ignore the column", column.index, {})}
                                       : std::vector<Answer>());
            else if (column.target.name == "name" && readsNotes && !m_job.isOwnFormat())
                readColumn(column, {ignoreNotes()});
        }
        if (!readsNotes)
            return;
        for (const std::size_t index :
             std::span(m_job.ignored).first(std::min<std::size_t>(m_job.ignored.size(), 40))) {
            if (!cellsSuit(m_job, index, {.kind = CellKind::Number}))
                readColumn({.index = index, .target = {.name = "name"}}, {ignoreNotes()});
        }
        for (const std::uint32_t row : std::span(m_job.asides).first(std::min<std::size_t>(m_job.asides.size(), 100)))
            readAside(row);
    }

private:
    [[nodiscard]] Answer ignoreNotes() const
    {
        Answer answer{"ignore such notes", m_job.options};
        answer.options.applyNotes = false;
        return answer;
    }

    void lower(const char *name, std::size_t index, const std::string &limit)
    {
        if (limit.empty())
            return;
        std::string &cell = m_table.column(name).cells[index];
        if (const std::optional<Amount> present = Amount::parse(cell); cell.empty() || present > Amount::parse(limit))
            cell = limit;
    }

    void apply(const HandlingInstruction &instruction, std::size_t index)
    {
        lower("max_load", index, instruction.forbidsStacking || instruction.isFragile ? "0" : instruction.maxLoad);
        lower("max_layers", index, instruction.maxLayers);
        if (!instruction.staysUpright || !m_table.find("rotation"))
            return;
        if (std::string &cell = m_table.column("rotation").cells[index];
            cell != "fixed" && !cellFault(CellKind::Rotation, cell))
            cell.clear();
    }

    void readColumn(const UsedColumn &column, const std::vector<Answer> &answers)
    {
        const bool isSwitch = takesHandling(column.target.name);
        std::map<std::string, std::pair<std::string, std::vector<std::size_t>>> found; // by rule: a cell, and its lines
        std::string_view last;
        HandlingInstruction instruction;
        const auto read = [&](std::size_t row, std::size_t index) {
            const std::string_view cell = m_job.cell(row, column);
            if (cell.size() < 4 || (isSwitch && m_job.read(row, column, cell).fault.empty()))
                return;
            if (cell != last)
                instruction = handlingIn(last = cell, column.target.name == "name");
            apply(instruction, index);
            for (const bool isUnread : {false, true}) {
                if ((isUnread ? instruction.hasUnreadLimit : instruction.restricts()) && found.size() < 100)
                    found.try_emplace(isUnread ? "" : ruleText(instruction), cell, std::vector<std::size_t>())
                        .first->second.second.push_back(m_job.grid.line(row));
            }
        };
        for (std::size_t index = 0; index < m_job.rows.size(); ++index) {
            m_pace.step(index, m_job.rows.size());
            read(m_job.rows[index], index);
        }
        for (const auto &[row, first] : m_job.firstLineOf)
            read(row, static_cast<std::size_t>(std::ranges::lower_bound(m_job.rows, first) - m_job.rows.begin()));
        for (auto &[rule, where] : found) {
            const std::string said = m_job.titleOf(column.index) + " says " + inQuotes(where.first);
            std::ranges::sort(where.second);
            if (rule.empty())
                remarkOn(m_job.result.warnings, where.second,
                         said + ", which is not understood; set the limit in the table");
            else
                remarkOn(m_job.result.notes, where.second, std::string(said).append(", so ").append(rule),
                         Topic::Column, answers);
        }
    }

    /// A title or a footer speaks of the packages whose ids it holds, else of all.
    void readAside(std::size_t row)
    {
        const std::string text = joined(m_job.grid.cells(row), " ");
        const HandlingInstruction instruction = handlingIn(text, true);
        if (!instruction.restricts() || text.starts_with("# ") || text.starts_with("//"))
            return;
        const std::string words = ' ' + wordsOf(text) + ' ';
        std::vector<std::size_t> named;
        const TableColumn *ids = m_table.find("id");
        for (std::size_t index = 0; ids && index < m_job.sample().size(); ++index) {
            if (ids->cells[index].size() > 2 && words.find(' ' + wordsOf(ids->cells[index]) + ' ') != std::string::npos)
                named.push_back(index);
        }
        const std::string whom = named.empty() ? "every package" : "the packages that it names";
        for (std::size_t index = 0; index < m_job.rows.size(); ++index) {
            if (named.empty() || std::ranges::binary_search(named, index))
                apply(instruction, index);
        }
        m_job.result.warnings.push_back({Topic::Other,
                                         m_job.grid.line(row),
                                         inQuotes(text) + " is applied to " + whom + ": " + ruleText(instruction),
                                         {ignoreNotes()}});
    }

    Job &m_job;
    Table &m_table;
    Pace m_pace;
};

} // namespace

void applyHandling(Job &job, Pace pace) { HandlingApplier(job, pace).run(); }

} // namespace loadwright::io
