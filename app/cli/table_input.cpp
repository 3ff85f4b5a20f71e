#include "app/cli/table_input.h"

#include "app/cli/output.h"
#include "engine/io/problem_tables.h"

#include <algorithm>
#include <set>

namespace loadwright::cli {
namespace {

/// The remark, and on a line each the options that settle it.
std::string textOf(const io::Remark &remark, const io::ImportOptions &asked, const io::Import &import)
{
    std::string text = io::messageAt(import.table.source, remark.line, {}, remark.text);
    for (const io::Answer &answer : remark.answers)
        text += "\n  " + answer.label + ": " + optionsFor(answer, asked, import);
    if (remark.answers.empty() && (remark.topic == io::Topic::Column || remark.topic == io::Topic::Header))
        text +=
            "\n  --column HEADER=NAME or --column NUMBER=NAME says what a column holds; --header LINE finds the header";
    return text;
}

} // namespace

io::Table TableInput::read(const std::string &path, const io::ImportOptions &asked)
{
    const TableKind kind = asked.kind.value_or(TableKind::Packages);
    try {
        io::Import import = io::importTable(io::readFile(path), asked);
        m_columns.insert(m_columns.end(), import.columns.begin(), import.columns.end());
        for (const io::Remark &note : import.notes)
            m_warnings.push_back(note.answers.empty() ? io::messageAt(import.table.source, note.line, {}, note.text)
                                                      : textOf(note, asked, import));
        for (const io::Remark &warning : import.warnings)
            m_warnings.push_back(textOf(warning, asked, import));
        for (const io::Remark &question : import.questions)
            m_errors.push_back(textOf(question, asked, import));
        if (!import.questions.empty())
            return {.kind = kind};
        std::ranges::transform(import.badCells, std::back_inserter(m_badCells), &io::BadCell::fault);
        return std::move(import.table);
    } catch (const io::InputError &error) {
        m_errors.insert(m_errors.end(), error.messages().begin(), error.messages().end());
        return {.kind = kind};
    }
}

Problem TableInput::problemOf(const io::Project &project)
{
    if (!m_errors.empty()) {
        std::vector<ValidationError> faults = io::faultsOf(project.packages);
        std::ranges::move(io::faultsOf(project.compartments), std::back_inserter(faults));
        refuse(project, std::move(faults));
    }
    m_options.requireColumnsIn(m_columns);
    try {
        Problem problem = io::toProblem(project.packages, project.compartments, project.settings);
        if (m_badCells.empty())
            return problem;
    } catch (const InvalidProblem &invalid) {
        refuse(project, invalid.faults());
    }
    refuse(project, {});
}

void TableInput::refuse(const io::Project &project, std::vector<ValidationError> faults)
{
    // Import knows more about a bad cell than the table that keeps it does.
    const auto placeOf = [](const ValidationError &fault) { return std::tuple(fault.table, fault.row, fault.column); };
    std::set<decltype(placeOf(ValidationError{}))> known;
    std::ranges::transform(m_badCells, std::inserter(known, known.end()), placeOf);
    std::erase_if(faults, [&](const ValidationError &fault) { return known.contains(placeOf(fault)); });
    faults.insert(faults.end(), m_badCells.begin(), m_badCells.end());
    std::ranges::stable_sort(faults, {},
                             [](const ValidationError &fault) { return std::pair(fault.table, fault.row); });

    const std::size_t listed = std::min(faults.size(), io::maxMessages);
    for (const ValidationError &fault : std::span(faults).first(listed))
        m_errors.push_back(io::describe(fault, project.packages, project.compartments));
    printWarnings(m_warnings); // an ignored column is often the cause
    throw io::InputError(std::move(m_errors), faults.size() - listed);
}

} // namespace loadwright::cli
