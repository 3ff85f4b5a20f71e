#include "ui/drawing/colours.h"
#include "ui/drawing/overview.h"
#include "ui/drawing/sheet/sections.h"
#include "ui/drawing/views/marks.h"
#include "ui/drawing/views/space_view.h"
#include "ui/drawing/words.h"

#include <map>

namespace loadwright::ui::sheet {
namespace {

constexpr double checkLineHeight = 23;
constexpr std::size_t checkColumns = 3;
/// In a larger plan, the steps go without pictures, which would make a file of many megabytes.
constexpr std::size_t mostPicturedLoads = 100;

QString factsOf(const Solution &solution, std::size_t load, DisplayUnits units)
{
    const Compartment &compartment = solution.problem.compartment(solution.plan.loads[load].compartment);
    const LoadFigures &figures = solution.report.loads[load];
    QStringList facts{Words::pieces(figures.pieces), amountText(weightMeasure, figures.used[weightMeasure], units)};
    if (figures.placement) {
        QStringList sides;
        for (const Axis axis : allAxes) {
            if (compartment.size[axis])
                sides << lengthText(compartment.size[axis]->toDouble(), units);
        }
        facts << Words::tr("inside %1").arg(Words::joined(sides, QStringLiteral(" × ")));
        if (solution.problem.layout() != Layout::Side)
            facts << Words::tr("%1 loading metres").arg(Words::decimal(figures.placement->loadingMetres(), 1));
        if (const auto &centre = figures.placement->centreOfGravityMm)
            facts << Words::tr("centre of gravity %1 from the front").arg(lengthText(std::round(centre->x), units));
    }
    return facts.join(QStringLiteral(" · "));
}

void paintViews(QPainter &painter, const QRectF &frame, const Scene &scene)
{
    const Overview views = arrangeViews(scene, frame, painter.font());
    for (const Facing facing : allFacings) {
        if (!views[facing].isEmpty())
            FlatView(scene, facing, views[facing], painter.font()).paint(painter, Theme::paper());
    }
    SpaceView(scene, views.space, painter.font()).paint(painter, Theme::paper(), 3);
}

void addChecks(Pages &pages, const std::vector<CheckLine> &lines)
{
    for (std::size_t first = 0; first < lines.size(); first += checkColumns) {
        std::vector<CheckLine> row;
        for (std::size_t index = first; index < std::min(lines.size(), first + checkColumns); ++index)
            row.push_back(lines[index]);
        pages.addBlock(checkLineHeight, [row](QPainter &painter, const QRectF &frame) {
            constexpr double gap = 22;
            QRectF cell(frame.topLeft(), QSizeF((frame.width() + gap) / checkColumns - gap, frame.height()));
            for (const CheckLine &line : row) {
                paintCheckLine(painter, cell.adjusted(0, 0, 0, line.share ? 0 : -4), line, Theme::paper());
                cell.translate(cell.width() + gap, 0);
            }
        });
    }
    pages.addGap(5);
}

void addFindings(Pages &pages, const std::vector<CheckLine> &lines, bool withBroken)
{
    for (const CheckLine &line : lines) {
        const bool broken = line.verdict == Verdict::Broken;
        if ((broken && !withBroken) || line.isSecuring)
            continue;
        for (const Finding &finding : line.findings)
            pages.addParagraph((broken ? Words::tr("Broken: %1") : Words::tr("Warning: %1")).arg(finding.message),
                               font(10, broken));
    }
}

void paintBlanks(QPainter &painter, const QRectF &frame)
{
    const std::array titles{Words::tr("Vehicle"), Words::tr("Loaded by"), Words::tr("Date")};
    painter.setFont(font(10));
    QRectF blank(frame.topLeft(), QSizeF(frame.width() / titles.size(), frame.height()));
    for (const QString &title : titles) {
        paintText(painter, blank.adjusted(0, 6, 0, 0), title, Theme::paper().faint);
        painter.fillRect(QRectF(blank.left(), blank.bottom(), blank.width() - 14, 0.6), Theme::paper().faint);
        blank.translate(blank.width(), 0);
    }
}

QString notesOn(const Package &package, DisplayUnits units)
{
    QStringList notes;
    if (package.stop)
        notes << Words::tr("stop %1").arg(*package.stop);
    if (!package.destination.empty())
        notes << Words::line(package.destination);
    if (package.maxLoad && package.maxLoad->isZero())
        notes << Words::tr("NOTHING ON TOP");
    else if (package.maxLoad)
        notes << Words::tr("up to %1 on top").arg(massText(package.maxLoad->toDouble(), units));
    return notes.join(QStringLiteral(", "));
}

void addContents(Pages &pages, const Problem &problem, const Load &load, DisplayUnits units)
{
    std::map<PackageIndex, Count> counts;
    for (const Item &item : load.items)
        counts[item.package] += item.quantity;
    const std::vector<std::pair<PackageIndex, Count>> rows(counts.begin(), counts.end());
    pages.addTable({{Words::tr("Package")},
                    {Words::tr("Pieces"), 50, Qt::AlignRight},
                    {Words::tr("Each"), 70, Qt::AlignRight},
                    {Words::tr("Weight"), 80, Qt::AlignRight},
                    {{}, 12},
                    {Words::tr("Notes"), 240},
                    {Words::tr("Done"), 38, Qt::AlignHCenter}},
                   rows.size(), [&problem, rows, units](std::size_t row) {
                       const auto &[index, count] = rows[row];
                       const Package &package = problem.package(index);
                       const double each = package.weight.toDouble();
                       return Row{{Words::fullName(package), Words::number(count), massText(each, units),
                                   massText(each * static_cast<double>(count), units), QString(),
                                   notesOn(package, units), QStringLiteral("☐")},
                                  packageColour(index)};
                   });
}

} // namespace

std::vector<LoadRun> runsOf(const Solution &solution)
{
    const std::vector<Load> &loads = solution.plan.loads;
    std::vector<LoadRun> runs;
    for (std::size_t index = 0; index < loads.size(); ++index) {
        const bool alike = index > 0 && loads[index].compartment == loads[index - 1].compartment
                           && loads[index].unit == loads[index - 1].unit + 1 && solution.report.loads[index].safe
                           && solution.report.loads[index - 1].safe && loads[index].items == loads[index - 1].items;
        if (alike)
            ++runs.back().count;
        else
            runs.push_back({index});
    }
    return runs;
}

QString runTitle(const Solution &solution, const LoadRun &run)
{
    const auto title = [&](std::size_t load) {
        return Words::line(titleOf(solution.problem, solution.plan.loads[load]));
    };
    if (run.count == 1)
        return title(run.first);
    return Words::tr("%1 to %2 (%3 alike)")
        .arg(title(run.first), title(run.first + run.count - 1), Words::number(static_cast<Count>(run.count)));
}

void addLoads(Pages &pages, const Solution &solution, const ReportOptions &options)
{
    const bool placed = solution.problem.hasPositions();
    const DisplayUnits units = options.units;
    const std::vector<LoadRun> runs = runsOf(solution);
    for (const LoadRun &run : runs) {
        if (options.cancel.stop_requested())
            return;
        const std::size_t load = run.first;
        const double viewsHeight = solution.problem.layout() == Layout::Space ? 420 : 330;
        const QString title = runTitle(solution, run);
        pages.setSubject(title);
        // Each crew gets pages of its own, unless one compartment is all that there is.
        pages.addHeading(title, 16, !placed ? 120 : runs.size() > 1 && &run != &runs.front() ? 1e9 : viewsHeight + 40);
        pages.addParagraph(factsOf(solution, load, units), font(10));
        if (placed) {
            pages.addBlock(viewsHeight,
                           [&solution, load, units, stale = options.stale](QPainter &painter, const QRectF &frame) {
                               paintViews(painter, frame, sceneOf(solution, load, {.units = units, .stale = stale}));
                           });
            pages.addGap(6);
        }
        std::vector<CheckLine> checks = checklistOf(solution, load, units);
        if (options.stale)
            withdrawTicks(checks);
        addChecks(pages, checks);
        addFindings(pages, checks, runs.size() > 1); // else the summary, just above, has the broken rules
        addContents(pages, solution.problem, solution.plan.loads[load], units);
        pages.addBlock(22, paintBlanks);
        if (placed) {
            addSteps(pages, solution, load, units, runs.size() <= mostPicturedLoads);
            addSecuring(pages, solution, load, units);
        }
        addStops(pages, solution, load, units);
    }
}

} // namespace loadwright::ui::sheet
