#include "engine/io/plan_reader.h"

#include "engine/check/steps.h"
#include "engine/io/parsing/cell_reader.h"
#include "engine/io/parsing/cell_values.h"
#include "engine/io/parsing/text.h"
#include "engine/io/recognition/job.h"
#include "engine/io/recognition/sheet.h"
#include "engine/model/id_index.h"

#include <algorithm>

namespace loadwright::io {
namespace {

constexpr PerAxis<const char *> positionColumns{"x", "y", "z"};
constexpr PerAxis<const char *> sizeColumns{"length", "width", "height"};

/// The plan's columns among the cells of a row. A length's header may end in its unit.
std::vector<UsedColumn> planColumns(const CellGrid &grid, std::size_t row, Unit usualUnit)
{
    using enum CellKind;
    static const std::map<std::string, CellKind> kinds{{"compartment", Text}, {"unit", Whole},    {"package", Text},
                                                       {"quantity", Count},   {"x", Length},      {"y", Length},
                                                       {"z", Length},         {"length", Length}, {"width", Length},
                                                       {"height", Length},    {"step", Whole}};
    std::vector<UsedColumn> columns;
    for (std::size_t index = 0; index < grid.usedWidth(row); ++index) {
        const std::vector<std::string> words = split(wordsOf(grid.cell(row, index)), ' ');
        const auto kind = words.empty() || words.size() > 2 ? kinds.end() : kinds.find(words.front());
        if (kind == kinds.end())
            continue;
        const std::optional<Unit> unit = words.size() == 2 ? unitNamed(words.back()) : usualUnit;
        if (kind->second == Length && unit && kindOf(*unit) == Length)
            columns.push_back({index, {.name = kind->first, .kind = Length}, unit});
        else if (words.size() == 1)
            columns.push_back({index, {.name = kind->first, .kind = kind->second}});
    }
    return columns;
}

/// The row near the top with most of the plan's columns, and how many.
std::pair<std::size_t, int> headerOf(const CellGrid &grid)
{
    std::pair<std::size_t, int> best;
    for (std::size_t row = 0; row < std::min<std::size_t>(grid.rowCount(), 30); ++row) {
        if (const auto count = static_cast<int>(planColumns(grid, row, Unit::Millimetre).size()); count > best.second)
            best = {row, count};
    }
    return best;
}

class PlanReader {
public:
    PlanReader(const Job &job, const Problem &problem)
        : m_job(job)
        , m_problem(problem)
        , m_packages(indexOf(problem.packages()))
        , m_compartments(indexOf(problem.compartments()))
        , m_left(problem.packages().size())
    {}

    PlanFile read()
    {
        for (const std::uint32_t row : m_job.rows)
            readRow(row);
        if (m_placed > maxPlacedPieces)
            m_errors.push_back(
                messageAt(m_job.result.table.source, 0, {}, "more than the limit of 200,000 pieces have positions"));
        if (!m_errors.empty())
            throw InputError(std::move(m_errors));
        for (Load &load : m_plan.loads) {
            if (m_problem.hasPositions()
                && std::ranges::all_of(load.items, [](const Item &item) { return item.step == 0; }))
                assignSteps(load);
        }
        std::vector<Violation> violations = miscounts();
        return {std::move(m_plan), std::move(violations)};
    }

private:
    void refuse(std::string_view column, const std::string &cause)
    {
        m_errors.push_back(messageAt(m_job.result.table.source, m_job.grid.line(m_row), column, cause));
    }

    [[nodiscard]] std::string_view typed(std::string_view name) const
    {
        const UsedColumn *column = m_job.find(name);
        return column ? m_job.grid.cell(m_row, column->index) : std::string_view();
    }

    /// `usual` for an empty cell, and after refusing a bad one.
    template <class T>
    T number(std::string_view name, T usual, T least, T most)
    {
        if (typed(name).empty())
            return usual;
        const UsedColumn &column = *m_job.find(name);
        const CellReading reading =
            readCell(typed(name), {column.target.kind, column.unit, m_job.markOf(m_row, column.index)});
        T value = usual;
        if (parse(reading.text, value) && value >= least && value <= most)
            return value;
        const std::string outOfRange =
            std::string(typed(name)) + " is not from " + toCell(least) + " to " + toCell(most);
        refuse(m_job.header.texts[column.index], reading.fault.empty() ? outOfRange : reading.fault);
        return usual;
    }

    void readRow(std::size_t row)
    {
        m_row = row;
        const std::size_t width = m_job.grid.width(m_job.header.firstRow);
        if (!m_job.isWorkbook() && m_job.grid.usedWidth(row) > width)
            refuse({}, "the row has more cells than the header");
        const std::optional<std::size_t> package = m_packages.find(typed("package"));
        const std::optional<std::size_t> compartment = m_compartments.find(typed("compartment"));
        const auto quantity = number<Count>("quantity", 1, 1, 1000 * maxQuantity);
        if (!package)
            refuse("package", "there is no package " + inQuotes(typed("package")));
        if (!compartment && !typed("compartment").empty())
            refuse("compartment", "there is no compartment " + inQuotes(typed("compartment")));
        if (package && !compartment)
            m_left[*package] += quantity;
        if (!package || !compartment)
            return;

        Item item{*package, quantity};
        if (m_problem.hasPositions())
            place(item, *compartment);
        const auto unit = number<Count>("unit", 1, 1, maxQuantity);
        const auto [entry, isNew] = m_loads.try_emplace({*compartment, unit}, m_plan.loads.size());
        if (isNew)
            m_plan.loads.push_back({*compartment, unit});
        m_plan.loads[entry->second].items.push_back(item);
    }

    /// An empty size is the package's as typed. A position may be empty where the layout fixes it.
    void place(Item &item, CompartmentIndex compartment)
    {
        const Layout layout = m_problem.layout();
        ++m_placed;
        if (item.quantity != 1)
            refuse("quantity", "with positions a row is one piece; a plan without positions needs the layout none");
        for (const Axis axis : allAxes) {
            const Length typedSize = m_problem.package(item.package).size[axis].value_or(nominalSize);
            item.box.size[axis] = number(sizeColumns[axis], typedSize, Length::fromRaw(1), longestLength);
            const bool isCentred = layout == Layout::Side && axis == Axis::Y;
            const Length usual = isCentred ? (m_problem.insideSize(compartment).y - item.box.size.y) / 2 : Length();
            item.box.low[axis] = number(positionColumns[axis], usual, -longestLength, longestLength);
            if (typed(positionColumns[axis]).empty() && item.quantity == 1 && !isCentred
                && (layout != Layout::Floor || axis != Axis::Z)) {
                refuse(std::string(positionColumns[axis]) + "_mm",
                       "is missing; a plan without positions needs the layout none");
                break;
            }
        }
        item.step = number("step", 0, 0, std::numeric_limits<int>::max() - 1);
    }

    /// Too many on board is the checker's to report.
    [[nodiscard]] std::vector<Violation> miscounts() const
    {
        std::vector<Violation> violations;
        const std::vector<Count> loaded = loadedCounts(m_problem, m_plan);
        for (PackageIndex p = 0; p < loaded.size(); ++p) {
            const Count quantity = m_problem.quantity(p);
            if (quantity == unlimited || loaded[p] > quantity || loaded[p] + m_left[p] == quantity)
                continue;
            const Message text("%1: %2 loaded and %3 left behind do not add up to its quantity of %4",
                               m_problem.package(p).id, loaded[p], m_left[p], quantity);
            violations.push_back(planViolation(Rule::Quantity, {p}, text));
        }
        return violations;
    }

    const Job &m_job;
    const Problem &m_problem;
    IdIndex m_packages;
    IdIndex m_compartments;
    std::size_t m_row = 0; ///< being read
    Plan m_plan;
    std::map<std::pair<CompartmentIndex, Count>, std::size_t> m_loads;
    std::vector<Count> m_left;
    Count m_placed = 0;
    std::vector<std::string> m_errors;
};

void findColumns(Job &job)
{
    const std::size_t header = headerOf(job.grid).first;
    job.header = {header, header + 1, job.grid.cells(header)};
    job.columns = planColumns(job.grid, header, job.options.lengthUnit.value_or(Unit::Millimetre));
    for (const char *needed : {"compartment", "package"}) {
        if (!job.find(needed))
            throw Unreadable{job.grid.line(header), "this is not a plan: it has no column " + inQuotes(needed)};
    }
    for (const UsedColumn &column : job.columns) {
        if (job.find(column.target.name) != &column)
            throw Unreadable{job.grid.line(header), "two columns give " + inQuotes(column.target.name)};
    }
}

} // namespace

PlanFile readPlan(const Source &source, const Problem &problem, const ImportOptions &options)
{
    Import file;
    try {
        const Appraisal appraise = [](const CellGrid &sample, std::string_view) { return headerOf(sample).second; };
        const CellGrid grid = openSheet(source, options, appraise, file, {});
        Job job{grid, options, file};
        findColumns(job);
        for (std::size_t row = job.header.firstDataRow; row < grid.rowCount(); ++row)
            job.rows.push_back(static_cast<std::uint32_t>(row));
        settleDecimalMark(job, {});
        if (!file.questions.empty()) {
            const Remark &question = file.questions.front();
            throw Unreadable{question.line,
                             question.text + (question.topic == Topic::Sheet ? "; give --sheet" : "; give --decimal")};
        }
        return PlanReader(job, problem).read();
    } catch (const Unreadable &unreadable) {
        throw InputError(messageAt(file.table.source, unreadable.line, {}, unreadable.cause));
    }
}

} // namespace loadwright::io
