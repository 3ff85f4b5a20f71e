#include "ui/placement/piece_text.h"

#include "engine/edit/positioning.h"
#include "ui/drawing/plan_messages.h"
#include "ui/drawing/words.h"

namespace loadwright::ui {
namespace {

constexpr int mostViolations = 4;

QString positionText(const Problem &problem, const Box &box, DisplayUnits units)
{
    const std::array forms{Words::tr("%1 from the front"), Words::tr("%1 from the left"), Words::tr("%1 up")};
    QStringList parts;
    for (const Axis axis : allAxes) {
        if (edit::isFreeAxis(problem.layout(), axis) && !(axis == Axis::Z && box.low.z.isZero()))
            parts << forms[static_cast<std::size_t>(axis)].arg(lengthText(box.low[axis].toDouble(), units));
    }
    return parts.join(QStringLiteral(", "));
}

QString carriedText(const Package &package, const PieceFigures &figures, DisplayUnits units)
{
    const QString carried = massText(figures.carriedKg, units);
    if (!package.maxLoad)
        return carried;
    return package.maxLoad->isZero() ? Words::tr("%1; fragile").arg(carried)
                                     : Words::outOf(carried, massText(package.maxLoad->toDouble(), units));
}

} // namespace

QString pieceSummary(const Solution &solution, edit::ItemRef piece, DisplayUnits units)
{
    const Item &item = solution.plan.loads[piece.load].items[piece.item];
    const Package &package = solution.problem.package(item.package);
    return QStringList{Words::name(package), Words::size(package, item.box.size, units),
                       massText(package.weight.toDouble(), units), positionText(solution.problem, item.box, units)}
        .join(QStringLiteral("  ·  "));
}

QString pieceToolTip(const Solution &solution, edit::ItemRef piece, DisplayUnits units)
{
    const Load &load = solution.plan.loads[piece.load];
    const Item &item = load.items[piece.item];
    const Package &package = solution.problem.package(item.package);
    QString rows;
    const auto add = [&rows](const QString &title, const QString &value) {
        rows += QStringLiteral("<tr><td>%1&nbsp;&nbsp;</td><td style='white-space:pre'>%2</td></tr>")
                    .arg(title.toHtmlEscaped(), value.toHtmlEscaped());
    };
    add(Words::tr("Size"), Words::size(package, item.box.size, units));
    add(Words::tr("Weight"), massText(package.weight.toDouble(), units));
    add(Words::tr("Place"), positionText(solution.problem, item.box, units));
    add(Words::tr("Step"), Words::number(item.step));
    if (package.stop)
        add(Words::tr("Stop"), Words::number(*package.stop));
    const std::optional<PlacementFigures> &figures = solution.report.loads[piece.load].placement;
    if (figures && solution.problem.layout() != Layout::Floor) {
        add(Words::tr("Support"), Words::percent(figures->pieces[piece.item].supportShare));
        add(Words::tr("Carries"), carriedText(package, figures->pieces[piece.item], units));
    }
    if (item.pinned || load.pinned)
        add(Words::tr("Pinned"), Words::tr("a new plan keeps it here"));

    QString text = QStringLiteral("<qt><b>%1</b><table>%2</table>").arg(Words::fullName(package).toHtmlEscaped(), rows);
    int shown = 0;
    for (const Violation &violation : solution.report.violations) {
        if (violation.load == piece.load && std::ranges::count(violation.items, piece.item) > 0
            && ++shown <= mostViolations)
            text += QStringLiteral("<p><b>%1</b></p>").arg(messageText(violation.wording, units).toHtmlEscaped());
    }
    return text + QStringLiteral("</qt>");
}

} // namespace loadwright::ui
