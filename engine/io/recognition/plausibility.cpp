// Warnings for tables that are valid but can hardly be meant, most often for a wrong unit.
#include "engine/io/parsing/text.h"
#include "engine/io/recognition/job.h"
#include "engine/model/id_index.h"
#include "engine/model/text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace loadwright::io {
namespace {

constexpr double densestKgPerM3 = 23'000; // osmium
constexpr double lightestKgPerM3 = 1;     // air

/// One row's figures in mm, kg and m³; 0 for what is not given.
struct Figures {
    std::array<double, 3> sides{};
    double weight = 0; ///< or payload

    [[nodiscard]] double volume() const { return sides[0] * sides[1] * sides[2] / 1e9; }
    [[nodiscard]] double longest() const { return std::ranges::max(sides); }
};

double numberIn(const TableColumn *column, std::size_t row)
{
    double number = 0;
    if (column)
        std::from_chars(column->cells[row].data(), column->cells[row].data() + column->cells[row].size(), number);
    return std::isfinite(number) && number > 0 ? number : 0;
}

/// Why the figures cannot be meant; empty when they can.
std::string_view doubtAbout(const Figures &figures, TableKind kind)
{
    const bool isPackage = kind == TableKind::Packages;
    const double volume = figures.volume();
    if (figures.longest() > 0 && figures.longest() < (isPackage ? 5 : 100))
        return "is very small";
    if (figures.longest() > (isPackage ? 40'000 : 400'000))
        return "is very large";
    if (volume > 0 && figures.weight > volume * densestKgPerM3 * (isPackage ? 1 : 2))
        return isPackage ? "is denser than any metal" : "has a payload that nothing of its size could weigh";
    if (volume > (isPackage ? 0.1 : 5) && figures.weight > 0
        && figures.weight < volume * lightestKgPerM3 * (isPackage ? 1 : 5))
        return isPackage ? "is lighter than air" : "has a very small payload";
    return {};
}

double factorBetween(Unit read, Unit meant)
{
    const auto inBase = [](Unit unit) {
        return static_cast<double>(sizeOf(unit).digits) * std::pow(10.0, sizeOf(unit).exponent);
    };
    return inBase(meant) / inBase(read);
}

/// The unit, if there is one, under which the row looks right.
std::optional<Answer> likelyUnit(const Job &job, const Figures &figures)
{
    using enum Unit;
    const bool isPackage = job.kind() == TableKind::Packages;
    const bool isTooLight = figures.weight > 0 && figures.weight < figures.volume() * 5 && figures.longest() < 40'000;
    for (const Unit unit : {isTooLight ? Tonne : Centimetre, Metre, Centimetre, Millimetre, Gram, Kilogram}) {
        const auto isOfKind = [&](const UsedColumn &column) { return column.target.kind == kindOf(unit); };
        const auto first = std::ranges::find_if(job.columns, isOfKind);
        if (first == job.columns.end())
            continue;
        Figures meant = figures;
        const double factor = factorBetween(*first->unit, unit);
        if (kindOf(unit) == CellKind::Mass)
            meant.weight *= factor;
        else
            std::ranges::for_each(meant.sides, [&](double &side) { side *= factor; });
        if (!doubtAbout(meant, job.kind()).empty() || (unit == Centimetre && meant.longest() < (isPackage ? 50 : 500)))
            continue;

        Answer answer{(kindOf(unit) == CellKind::Mass ? "weights are in " : "sizes are in ")
                          + std::string(symbolOf(unit)),
                      job.options};
        (kindOf(unit) == CellKind::Mass ? answer.options.weightUnit : answer.options.lengthUnit) = unit;
        for (const UsedColumn &column : job.columns) {
            if (isOfKind(column) && (column.headerHasUnit || column.unitIsChosen) && column.unit == first->unit)
                answer.options.mapping[column.index] = {column.target.name, unit};
        }
        return answer;
    }
    return std::nullopt;
}

std::string figuresText(const Figures &figures)
{
    std::vector<std::string> sides;
    for (const double side : figures.sides) {
        if (side > 0)
            sides.push_back(formatNumber(side));
    }
    return joined(sides, " × ") + " mm" + (figures.weight > 0 ? " with " + formatNumber(figures.weight) + " kg" : "");
}

void checkFigures(Job &job, Pace pace)
{
    const Table &table = job.result.table;
    const std::array sides{table.find("length"), table.find("width"), table.find("height")};
    const TableColumn *weights = table.find(job.kind() == TableKind::Packages ? "weight" : "max_weight");
    const TableColumn *volumes = table.find("volume");
    const TableColumn *quantities = table.find("quantity");
    std::vector<std::size_t> doubted;
    std::vector<std::size_t> bulky;
    Figures first;
    for (std::size_t row = 0; row < table.rowCount() && sides[0]; ++row) {
        pace.step(row, table.rowCount());
        const Figures figures{{numberIn(sides[0], row), numberIn(sides[1], row), numberIn(sides[2], row)},
                              numberIn(weights, row)};
        if (!doubtAbout(figures, job.kind()).empty()) {
            first = doubted.empty() ? figures : first;
            doubted.push_back(table.lines[row]);
        }
        const double ofLine = volumes && job.find("volume") ? figures.volume() * numberIn(quantities, row) : 0;
        if (ofLine > 1.5 * figures.volume() && std::abs(numberIn(volumes, row) - ofLine) < 0.05 * ofLine)
            bulky.push_back(table.lines[row]);
    }
    std::vector<Remark> &warnings = job.result.warnings;
    if (!doubted.empty()) {
        const std::optional<Answer> answer = likelyUnit(job, first);
        remarkOn(warnings, doubted, figuresText(first) + " " + std::string(doubtAbout(first, job.kind())));
        warnings.back().topic = Topic::Unit;
        warnings.back().text += answer ? "; perhaps the " + answer->label : "; check the units";
        if (answer)
            warnings.back().answers.push_back(*answer);
    }
    if (!bulky.empty()) {
        const std::size_t column = job.find("volume")->index;
        remarkOn(warnings, bulky,
                 job.titleOf(column) + " is read as the volume of one piece, but equals that of the line");
        warnings.back().answers.push_back(job.remap("it is the volume of the line", column, {"total_volume"}));
    }
}

void checkGaps(Job &job)
{
    const Table &table = job.result.table;
    const bool ofPackages = job.kind() == TableKind::Packages;
    const TableColumn *weights = table.find(ofPackages ? "weight" : "max_weight");
    std::vector<std::size_t> gaps;
    for (std::size_t row = 0; weights && row < table.rowCount(); ++row) {
        if (weights->cells[row].empty())
            gaps.push_back(table.lines[row]);
    }
    remarkOn(job.result.warnings, gaps,
             ofPackages ? "the weight is empty, and is taken as 0" : "max_weight is empty, so there is no limit");
    const auto isAmount = [](const UsedColumn &column) {
        return isNumeric(column.target.kind) && column.target.kind != CellKind::Count;
    };
    if (!job.columns.empty() && std::ranges::none_of(job.columns, isAmount))
        job.result.warnings.push_back(
            {Topic::Column, job.result.headerLine, "no column gives a weight, a volume or a size"});
}

void noteRepeatedIds(Job &job)
{
    const Table &table = job.result.table;
    const TableColumn *ids = table.find("id");
    if (!ids)
        return;
    const IdIndex index(table.rowCount(), [&](std::size_t row) -> std::string_view { return ids->cells[row]; });
    if (index.repeats().empty())
        return;
    std::vector<std::size_t> lines;
    for (const std::size_t row : index.repeats())
        lines.push_back(table.lines[row]);
    const std::string &first = ids->cells[index.repeats().front()];
    remarkOn(job.result.notes, lines,
             "the id " + inQuotes(first) + " is repeated; both rows are kept, this one as " + inQuotes(first + " #2"));
}

} // namespace

void checkPlausibility(Job &job, Pace pace)
{
    checkFigures(job, pace);
    checkGaps(job);
    noteRepeatedIds(job);
}

} // namespace loadwright::io
