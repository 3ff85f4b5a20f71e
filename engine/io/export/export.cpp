#include "engine/io/export/export.h"

#include "engine/io/parsing/text.h"

#include <algorithm>
#include <numeric>

namespace loadwright::io {
namespace {

std::string withUnit(std::string_view name, Unit unit) { return std::string(name) + '_' + keyOf(symbolOf(unit)); }

class PlanWriter {
public:
    PlanWriter(const Solution &solution, const ExportOptions &options)
        : m_solution(solution)
        , m_problem(solution.problem)
        , m_csv(options)
        , m_isMarked(!solution.report.isSafe())
    {
        std::vector<std::string> header{"compartment", "unit", "package", "quantity"};
        for (const std::string_view name : {"x", "y", "z", "length", "width", "height"})
            header.push_back(withUnit(name, options.units.length));
        header.insert(header.end(), {"step", "reason"});
        if (m_isMarked)
            header.emplace_back("violation");
        m_csv.textRow(header);
        for (const Violation &violation : solution.report.violations)
            remember(violation);
    }

    std::string write()
    {
        for (std::size_t load = 0; load < m_solution.plan.loads.size(); ++load)
            writeLoad(load);
        for (const LeftBehind &left : m_solution.left.rows) {
            blanks(2);
            m_csv.text(m_problem.package(left.package).id);
            m_csv.whole(left.quantity);
            blanks(7);
            m_csv.text(m_solution.left.reasonFor(left));
            endRow({});
        }
        return m_csv.take();
    }

private:
    /// A load, and an item of it or `wholeLoad`.
    using Place = std::pair<std::size_t, std::size_t>;
    static constexpr std::size_t wholeLoad = std::string::npos;

    void remember(const Violation &violation)
    {
        if (violation.rule == Rule::Required)
            return;
        if (!violation.load)
            m_ofPlan = violation.message;
        else
            m_violations.try_emplace({*violation.load, violation.items.empty() ? wholeLoad : violation.items.front()},
                                     violation.message);
    }

    void writeLoad(std::size_t index)
    {
        const Load &load = m_solution.plan.loads[index];
        // In a large order, the packages of a load lie far apart in memory.
        if (const std::vector<Load> &loads = m_solution.plan.loads; index + 2 < loads.size()) {
            for (const Item &item : loads[index + 2].items)
                __builtin_prefetch(&m_problem.package(item.package).id);
        }
        std::vector<std::size_t> order(load.items.size());
        std::iota(order.begin(), order.end(), 0);
        if (m_problem.hasPositions())
            std::ranges::stable_sort(order, {}, [&](std::size_t item) { return load.items[item].step; });
        for (const std::size_t at : order) {
            const Item &item = load.items[at];
            m_csv.text(m_problem.compartment(load.compartment).id);
            m_csv.whole(load.unit);
            m_csv.text(m_problem.package(item.package).id);
            m_csv.whole(item.quantity);
            if (m_problem.hasPositions())
                writePlacement(item, m_problem.compartment(load.compartment));
            else
                blanks(7);
            m_csv.blank();
            endRow(Place{index, at});
        }
    }

    void writePlacement(const Item &item, const Compartment &compartment)
    {
        const Package &package = m_problem.package(item.package);
        for (const Axis axis : allAxes)
            m_csv.cell(CellKind::Length,
                       package.size[axis] && compartment.size[axis] ? item.box.low[axis].toString() : "");
        for (const Axis axis : allAxes)
            m_csv.cell(CellKind::Length, package.size[axis] ? item.box.size[axis].toString() : "");
        m_csv.whole(item.step);
    }

    void endRow(const std::optional<Place> &place)
    {
        if (m_isMarked) {
            auto found = place ? m_violations.find(*place) : m_violations.end();
            if (place && found == m_violations.end())
                found = m_violations.find({place->first, wholeLoad});
            m_csv.text("This plan breaks a rule: " + (found == m_violations.end() ? m_ofPlan : found->second));
        }
        m_csv.endRow();
    }

    void blanks(int count)
    {
        for (int cell = 0; cell < count; ++cell)
            m_csv.blank();
    }

    const Solution &m_solution;
    const Problem &m_problem;
    CsvWriter m_csv;
    bool m_isMarked;
    std::map<Place, std::string> m_violations;
    std::string m_ofPlan = "see the other rows";
};

} // namespace

std::string tableToCsv(const Table &table, const ExportOptions &options)
{
    CsvWriter csv(options);
    std::vector<CellKind> kinds;
    for (const TableColumn &column : table.columns) {
        const CellKind kind = kinds.emplace_back(columnNamed(table.kind, column.name).value_or(ColumnInfo{}).kind);
        const std::optional<Unit> unit = options.units.of(kind);
        csv.text(unit == Units{}.of(kind) ? column.name : withUnit(column.name, *unit));
    }
    csv.endRow();
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        for (std::size_t column = 0; column < kinds.size(); ++column)
            csv.cell(kinds[column], table.columns[column].cells[row]);
        csv.endRow();
    }
    return csv.take();
}

std::string planToCsv(const Solution &solution, const ExportOptions &options)
{
    return PlanWriter(solution, options).write();
}

} // namespace loadwright::io
