#include "engine/edit/positioning.h"
#include "ui/drawing/colours.h"
#include "ui/drawing/sheet/sections.h"
#include "ui/drawing/sheet/stages.h"
#include "ui/drawing/views/marks.h"
#include "ui/drawing/views/space_view.h"
#include "ui/drawing/words.h"

namespace loadwright::ui::sheet {
namespace {

constexpr QSizeF pictureSize(250, 215);
constexpr double titleHeight = 20;
constexpr std::size_t mostPictures = 150;
constexpr qsizetype mostRanges = 30;

QString rangeText(int first, int last)
{
    // The joiners keep a range on one line.
    return first == last ? QString::number(first) : QStringLiteral("%1\u2060–\u2060%2").arg(first).arg(last);
}

QStringList rangesOf(const Load &load, const StepGroup &group)
{
    const auto stepAt = [&](std::size_t index) { return load.items[group[index]].step; };
    QStringList ranges;
    for (std::size_t first = 0, last = 0; first < group.size(); first = ++last) {
        while (last + 1 < group.size() && stepAt(last + 1) - 1 == stepAt(last))
            ++last;
        ranges << rangeText(stepAt(first), stepAt(last));
    }
    return ranges;
}

/// Lists the steps of a line whose pieces go in by turns with others.
QString noteOn(const QStringList &ranges)
{
    if (ranges.size() > mostRanges)
        return Words::tr("by turns with the others, up to step %1").arg(ranges.last());
    return ranges.size() == 1 ? QString() : Words::tr("steps %1").arg(ranges.join(QStringLiteral(", ")));
}

/// The unit is given once, above the tables.
QString bare(const QString &amount) { return amount.section(u' ', 0, -2); }

Table tableOf(const Problem &problem, const Load &load, const Stage &stage, double width, DisplayUnits units)
{
    std::vector<Column> columns{{Words::tr("Steps"), 58}, {Words::tr("Pieces")}, {Words::tr("As placed"), 112}};
    const std::array titles{Words::tr("Front"), Words::tr("Left"), Words::tr("Up")};
    for (const Axis axis : allAxes) {
        if (edit::isFreeAxis(problem.layout(), axis))
            columns.push_back({titles[static_cast<std::size_t>(axis)], axis == Axis::X ? 44.0 : 38.0, Qt::AlignRight});
    }
    return {std::move(columns), width, stage.groups.size(),
            [&problem, &load, groups = stage.groups, units](std::size_t index) {
                const Item &first = load.items[groups[index].front()];
                const Package &package = problem.package(first.package);
                const QStringList ranges = rangesOf(load, groups[index]);
                Row row{{ranges.size() == 1 ? ranges.first() : Words::tr("from %1").arg(first.step),
                         Words::tr("%1 × %2").arg(Words::number(std::ssize(groups[index])), Words::name(package)),
                         bare(Words::size(package, first.box.size, units)).remove(u' ')},
                        packageColour(first.package)};
                if (package.stop)
                    row.cells[1] = Words::tr("%1, stop\u00A0%2").arg(row.cells[1], Words::number(*package.stop));
                row.note = noteOn(ranges);
                for (const Axis axis : allAxes) {
                    if (edit::isFreeAxis(problem.layout(), axis))
                        row.cells << bare(lengthText(first.box.low[axis].toDouble(), units));
                }
                return row;
            }};
}

/// The stage's pieces, numbered, in front of the earlier ones in white, and framed closely.
Scene stageScene(const Solution &solution, std::size_t load, const std::vector<std::size_t> &items, DisplayUnits units)
{
    const std::vector<Item> &all = solution.plan.loads[load].items;
    const int firstStep = all[items.front()].step;
    Scene scene = sceneOf(solution, load, {.units = units, .lastStep = all[items.back()].step});
    scene.centreOfGravity.reset();
    double from = scene.extent.high.x;
    double to = scene.extent.low.x;
    for (Piece &piece : scene.pieces) {
        const bool isEarlier = all[piece.item].step < firstStep;
        piece.emphasis = isEarlier ? Emphasis::Faded : Emphasis::Normal;
        piece.label = piece.shortLabel = QString::number(all[piece.item].step);
        if (isEarlier) {
            piece.colour = Qt::white;
            piece.offends = false;
        } else {
            piece.colour = blend(piece.colour, Qt::white, 0.45); // keeps the numbers clear on the shaded faces
            from = std::min(from, piece.bounds.low.x);
            to = std::max(to, piece.bounds.high.x);
        }
    }
    scene.extent.low.x = from;
    scene.extent.high.x = to;
    return scene;
}

} // namespace

void addSteps(Pages &pages, const Solution &solution, std::size_t load, DisplayUnits units, bool withPictures)
{
    const Load &cargo = solution.plan.loads[load];
    const std::vector<Stage> stages = stagesOf(cargo);
    if (stages.empty())
        return;
    const bool pictured = withPictures && stages.size() <= mostPictures;
    const double indent = pictured ? pictureSize.width() + 8 : 0;
    const Camera camera = solution.problem.layout() == Layout::Side    ? Camera{.yaw = 15, .pitch = 12}
                          : solution.problem.layout() == Layout::Floor ? Camera{.yaw = 55, .pitch = 50}
                                                                       : Camera{.yaw = 60, .pitch = 28};
    pages.addHeading(Words::tr("Loading steps"), 13, pictureSize.height() + titleHeight + 45);
    pages.addParagraph(
        Words::tr("Load in the order of the step numbers. Sizes run along, across and up. A place is the "
                  "distance of a line's first piece from the front wall, the left wall as seen from the "
                  "door, and the floor. All are in %1.")
            .arg(units == DisplayUnits::Metric ? Words::tr("mm") : Words::tr("inches")),
        font(10));
    for (const Stage &stage : stages) {
        const Table table = tableOf(solution.problem, cargo, stage, pages.width() - indent, units);
        double height = titleHeight + table.headerHeight();
        for (std::size_t row = 0; row < table.rowCount(); ++row)
            height += table.rowHeight(row);
        const QString title =
            Words::tr("Stage %1 of %2 · steps %3")
                .arg(&stage - stages.data() + 1)
                .arg(stages.size())
                .arg(rangeText(cargo.items[stage.items.front()].step, cargo.items[stage.items.back()].step));
        pages.addBlock(std::max(height, pictured ? pictureSize.height() : 0),
                       [=, &solution, items = stage.items](QPainter &painter, const QRectF &frame) {
                           if (pictured) {
                               const QRectF picture(frame.topLeft(), pictureSize);
                               const Scene scene = stageScene(solution, load, items, units);
                               SpaceView(scene, picture, font(10), camera).paint(painter, Theme::paper(), 3);
                               painter.setPen(QPen(QColor(0xbb, 0xbb, 0xbb), 0.5));
                               painter.drawRect(picture);
                           }
                           painter.setFont(font(11, true));
                           paintText(painter, {frame.left() + indent, frame.top(), frame.width() - indent, 14}, title,
                                     Qt::black);
                           table.paint(painter, frame.topLeft() + QPointF(indent, titleHeight), 0, table.rowCount());
                       });
        pages.addGap(10);
    }
}

} // namespace loadwright::ui::sheet
