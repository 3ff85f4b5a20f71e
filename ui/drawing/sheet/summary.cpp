#include "ui/drawing/colours.h"
#include "ui/drawing/costs.h"
#include "ui/drawing/plan_messages.h"
#include "ui/drawing/sheet/sections.h"
#include "ui/drawing/views/marks.h"
#include "ui/drawing/words.h"

namespace loadwright::ui::sheet {
namespace {

/// More than this many violations or warnings are counted, not listed.
constexpr std::size_t mostMessages = 100;

using Figure = std::pair<QString, QString>;

QString verdictSentence(const Solution &solution, bool stale)
{
    const Report &report = solution.report;
    if (!report.isSafe())
        return Words::tr("This plan breaks a rule. Mend it before loading.");
    if (stale)
        return Words::tr("This plan is out of date. Plan again before loading.");
    if (!report.isValid())
        return Words::tr("Every rule is kept, but goods that must go are left behind.");
    return report.piecesLeft > 0 ? Words::tr("Every rule is kept. Some goods are left behind.")
                                 : Words::tr("Every rule is kept, and nothing is left behind.");
}

QString originSentence(const Solution &solution, const ReportOptions &options)
{
    const std::array goals{
        countsVehicles(solution.problem) ? Words::tr("the fewest vehicles") : Words::tr("the least cost"),
        Words::tr("the least unused capacity"), Words::tr("the most value on board"),
        Words::tr("the most value after costs"), Words::tr("the longest time until a stock runs out")};
    QStringList sentences{Words::tr("Goal: %1.").arg(goals.at(static_cast<std::size_t>(solution.problem.goal())))};
    if (const std::string_view file = options.orderFile; !file.empty())
        sentences.prepend(Words::tr("Order: %1.").arg(Words::line(file.substr(file.rfind('/') + 1))));
    if (solution.edited)
        sentences << Words::tr("The plan was edited by hand.");
    else if (solution.status == Status::Optimal)
        sentences << Words::tr("No plan does better.");
    if (!solution.problem.hasPositions())
        sentences << Words::tr("It goes by capacities alone; positions and stability are not checked.");
    if (options.stale)
        sentences << Words::tr("The packages, vehicles or settings have changed since it was made.");
    return sentences.join(u' ');
}

std::vector<Figure> totalsOf(const Solution &solution, DisplayUnits units)
{
    const std::array objectives{Words::tr("Cost"), Words::tr("Unused capacity"), Words::tr("Value"),
                                Words::tr("Net value"), Words::tr("Stock lasts")};
    const Problem &problem = solution.problem;
    const double objective = solution.objective().toDouble();
    QString figure = Words::decimal(objective, 2);
    if (problem.goal() == Goal::LeastWaste && problem.wasteMeasure() == weightMeasure)
        figure = massText(objective, units);
    else if (problem.goal() == Goal::LeastWaste && problem.wasteMeasure() == volumeMeasure)
        figure = volumeText(objective, units);
    std::vector<Figure> totals{{Words::tr("Vehicles"), Words::number(std::ssize(solution.plan.loads))},
                               {Words::tr("Pieces on board"), Words::number(solution.report.piecesLoaded)},
                               {Words::tr("Weight"), massText(solution.report.weight.toDouble(), units)},
                               {Words::tr("Left behind"), Words::number(solution.report.piecesLeft)}};
    if (!countsVehicles(problem))
        totals.emplace_back(objectives.at(static_cast<std::size_t>(problem.goal())), figure);
    return totals;
}

void paintTotals(QPainter &painter, const QRectF &frame, const std::vector<Figure> &totals)
{
    const Theme theme = Theme::paper();
    constexpr double gap = 6;
    QRectF tile(frame.topLeft(),
                QSizeF((frame.width() + gap) / static_cast<double>(totals.size()) - gap, frame.height()));
    for (const auto &[title, figure] : totals) {
        painter.setPen(QPen(blend(theme.grid, theme.wall, 0.3), 0.7));
        painter.drawRoundedRect(tile, 3, 3);
        painter.setFont(font(10));
        paintText(painter, tile.adjusted(8, 4, -4, -26), title, theme.faint);
        painter.setFont(font(figure.size() > 11 ? 10 : 15, true));
        paintText(painter, tile.adjusted(8, 18, -4, -4), figure, theme.text);
        tile.translate(tile.width() + gap, 0);
    }
}

/// The first few by name; the sheet's last part has all of them.
QString leftBehindSentence(const Solution &solution)
{
    constexpr std::size_t mostNamed = 4;
    QStringList names;
    for (const LeftBehind &row : std::span(solution.left.rows).first(std::min(mostNamed, solution.left.rows.size())))
        names << Words::tr("%1 × %2").arg(Words::number(row.quantity),
                                          Words::name(solution.problem.package(row.package)));
    const QString form = solution.left.rows.size() > mostNamed
                             ? Words::tr("Not loaded: %1 and more. The sheet ends with the list.")
                             : Words::tr("Not loaded: %1. The sheet ends with the reasons.");
    return form.arg(names.join(QStringLiteral(", ")));
}

void addMessages(Pages &pages, const QString &heading, std::size_t count,
                 const std::function<QString(std::size_t)> &messageAt)
{
    if (count == 0)
        return;
    pages.addHeading(heading, 13, 30);
    for (std::size_t index = 0; index < std::min(count, mostMessages); ++index)
        pages.addParagraph(QStringLiteral("•  ") + messageAt(index), font(10));
    if (count > mostMessages)
        pages.addParagraph(Words::tr("And %1 more.").arg(Words::number(static_cast<Count>(count - mostMessages))),
                           font(10));
}

QString fillText(const Solution &solution, std::size_t load, MeasureIndex measure, DisplayUnits units)
{
    const Amount used = solution.report.loads[load].used[measure];
    const std::optional<Amount> limit = solution.problem.statedLimit(solution.plan.loads[load].compartment, measure);
    const QString amount = amountText(measure, used, units);
    if (!limit || limit->isZero())
        return used.isZero() ? QString() : amount;
    return Words::tr("%1 (%2)").arg(amount, Words::percent(used.toDouble() / limit->toDouble()));
}

void addCompartments(Pages &pages, const Solution &solution, const ReportOptions &options)
{
    const QString unbroken = options.stale ? Words::tr("not checked") : Words::tr("kept");
    const std::vector<LoadRun> runs = runsOf(solution);
    if (runs.size() < 2)
        return;
    pages.addHeading(Words::tr("Vehicles"), 13);
    pages.addTable({{Words::tr("Vehicle")},
                    {Words::tr("Pieces"), 70, Qt::AlignRight},
                    {Words::tr("Weight"), 130, Qt::AlignRight},
                    {Words::tr("Volume"), 130, Qt::AlignRight},
                    {Words::tr("Rules"), 80, Qt::AlignRight}},
                   runs.size(), [&solution, runs, unbroken, units = options.units](std::size_t row) {
                       const std::size_t load = runs[row].first;
                       const LoadFigures &figures = solution.report.loads[load];
                       return Row{.cells = {runTitle(solution, runs[row]), Words::number(figures.pieces),
                                            fillText(solution, load, weightMeasure, units),
                                            fillText(solution, load, volumeMeasure, units),
                                            figures.safe ? unbroken : Words::tr("BROKEN")},
                                  .bold = !figures.safe};
                   });
}

void addStocks(Pages &pages, const Solution &solution)
{
    const Problem &problem = solution.problem;
    const std::vector<Count> loaded = loadedCounts(problem, solution.plan);
    std::vector<PackageIndex> rows;
    for (PackageIndex p = 0; p < loaded.size(); ++p) {
        if (problem.package(p).demand > Rate{})
            rows.push_back(p);
    }
    std::ranges::stable_sort(rows, {},
                             [&](PackageIndex p) -> const std::string & { return problem.package(p).destination; });
    pages.addHeading(Words::tr("How long the stock lasts"), 13);
    pages.addParagraph(Words::tr("In periods of the demand: days, if the demand is per day."), font(10));
    pages.addTable({{Words::tr("Destination"), 150},
                    {Words::tr("Package")},
                    {Words::tr("Loaded"), 70, Qt::AlignRight},
                    {Words::tr("Demand"), 70, Qt::AlignRight},
                    {Words::tr("Lasts"), 70, Qt::AlignRight},
                    {{}, 90, Qt::AlignRight}},
                   rows.size(), [&solution, rows, loaded](std::size_t row) {
                       const Package &package = solution.problem.package(rows[row]);
                       const Objective lasts(loaded[rows[row]], *package.demand);
                       const bool shortest = lasts == solution.objective();
                       return Row{{Words::line(package.destination), Words::fullName(package),
                                   Words::number(loaded[rows[row]]), Words::decimal(package.demand->toDouble(), 3),
                                   Words::decimal(lasts.toDouble(), 2),
                                   shortest ? Words::tr("runs out first") : QString()},
                                  packageColour(rows[row]),
                                  shortest};
                   });
}

} // namespace

void addSummary(Pages &pages, const Solution &solution, const ReportOptions &options)
{
    const Report &report = solution.report;
    const Verdict unbroken = report.isValid() && !options.stale ? Verdict::Kept : Verdict::Caution;
    const Verdict verdict = report.isSafe() ? unbroken : Verdict::Broken;
    const QString sentence = verdictSentence(solution, options.stale);
    pages.addHeading(options.title.isEmpty() ? Words::tr("Loading sheet") : Words::line(options.title.toStdString()),
                     20);
    pages.addBlock(22, [verdict, sentence](QPainter &painter, const QRectF &frame) {
        paintVerdict(painter, {frame.left(), frame.top() + 2, 15, 15}, verdict, Theme::paper());
        painter.setFont(font(12, true));
        paintText(painter, frame.adjusted(22, 0, 0, -3), sentence, Qt::black);
    });
    pages.addParagraph(originSentence(solution, options), font(10));
    if (std::ranges::any_of(solution.securing, [](const Securing &each) { return !each.blocks.empty(); }))
        pages.addParagraph(Words::tr("Secure the goods before departure, as listed after the loading steps."),
                           font(10, true));
    if (!solution.left.rows.empty())
        pages.addParagraph(leftBehindSentence(solution), font(10, true));
    pages.addGap(3);
    pages.addBlock(44, [totals = totalsOf(solution, options.units)](QPainter &painter, const QRectF &frame) {
        paintTotals(painter, frame, totals);
    });

    std::vector<const Violation *> broken;
    for (const Violation &violation : report.violations) {
        if (violation.rule != Rule::Required)
            broken.push_back(&violation);
    }
    addMessages(pages, Words::tr("Broken rules"), broken.size(),
                [&](std::size_t index) { return messageText(broken[index]->wording, options.units); });
    addCompartments(pages, solution, options);
    std::vector<std::string_view> warnings(solution.problem.warnings().begin(), solution.problem.warnings().end());
    for (const Warning &warning : report.warnings) {
        if (!warning.load)
            warnings.push_back(warning.message);
    }
    addMessages(pages, Words::tr("Warnings"), warnings.size(),
                [&](std::size_t index) { return Words::line(warnings[index]); });
    if (solution.problem.goal() == Goal::Replenishment)
        addStocks(pages, solution);
}

void addLeftBehind(Pages &pages, const Solution &solution, const ReportOptions &options)
{
    if (solution.left.rows.empty())
        return;
    pages.setSubject(Words::tr("Left behind"));
    pages.addHeading(Words::tr("Left behind"), 16);
    pages.addTable({{Words::tr("Package")},
                    {Words::tr("Pieces"), 70, Qt::AlignRight},
                    {Words::tr("Weight"), 90, Qt::AlignRight},
                    {{}, 12},
                    {Words::tr("Why")}},
                   solution.left.rows.size(), [&solution, units = options.units](std::size_t row) {
                       const LeftBehind &left = solution.left.rows[row];
                       const Package &package = solution.problem.package(left.package);
                       return Row{{Words::fullName(package), Words::number(left.quantity),
                                   massText(package.weight.toDouble() * static_cast<double>(left.quantity), units),
                                   QString(), messageText(solution.left.wordingFor(left), units)},
                                  packageColour(left.package)};
                   });
}

} // namespace loadwright::ui::sheet
