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

QString rangeText(int first, int last)
{
    // The joiners keep a range on one line.
    return first == last ? QString::number(first) : QStringLiteral("%1\u2060–\u2060%2").arg(first).arg(last);
}

/// "5 across, 4 high, 2 deep".
QString patternText(const RunPattern &pattern)
{
    QStringList parts;
    for (const auto &[axis, text] :
         {std::pair(Axis::Y, Words::tr("%1 across")), std::pair(Axis::Z, Words::tr("%1 high")),
          std::pair(Axis::X, Words::tr("%1 deep"))}) {
        if (pattern.inLine[axis] > 1)
            parts << text.arg(pattern.inLine[axis]);
    }
    const QString text = parts.join(QStringLiteral(", "));
    if (parts.isEmpty())
        return pattern.pieces == 1 ? QString() : Words::tr("apart, as drawn");
    return pattern.isFull() ? text : Words::tr("up to %1").arg(text);
}

Row runRow(const Problem &problem, const Load &load, const StepRun &run, DisplayUnits units)
{
    const Item &first = load.items[run.front()];
    const Package &package = problem.package(first.package);
    const std::vector<RunPattern> patterns = patternsOf(load, run);
    QStringList notes;
    if (!package.name.empty() && package.name != package.id)
        notes << Words::name(package);
    if (package.stop)
        notes << Words::tr("stop\u00A0%1").arg(*package.stop);
    Length from = first.box.low.x;
    for (const RunPattern &pattern : patterns) {
        from = std::min(from, pattern.low.x);
        QStringList facts{Words::size(package, pattern.size, units), Words::place(pattern.low, units)};
        if (patterns.size() > 1) {
            facts.first() = Words::tr("%1 as %2").arg(Words::number(pattern.pieces), facts.first());
            facts << patternText(pattern) << Words::tr("from %1").arg(Words::distance(pattern.low.x, units));
        }
        facts.removeAll(QString());
        notes << facts.join(QStringLiteral(", "));
    }
    QStringList how{patterns.size() == 1 ? patternText(patterns.front())
                                         : Words::tr("turned %1 ways").arg(patterns.size()),
                    Words::tr("from %1").arg(Words::distance(from, units))};
    how.removeAll(QString());
    return {.cells = {rangeText(first.step, load.items[run.back()].step),
                      Words::tr("%1 × %2: %3")
                          .arg(Words::number(std::ssize(run)), Words::line(package.id), how.join(QStringLiteral(", "))),
                      QStringLiteral("☐")},
            .swatch = packageColour(first.package),
            .note = notes.join(QStringLiteral(" · "))};
}

Table tableOf(const Problem &problem, const Load &load, const Stage &stage, double width, DisplayUnits units)
{
    return {{{Words::tr("Steps"), 58}, {Words::tr("Pieces")}, {Words::tr("Done"), 38, Qt::AlignHCenter}},
            width,
            stage.runs.size(),
            [&problem, &load, runs = stage.runs, units](std::size_t index) {
                return runRow(problem, load, runs[index], units);
            }};
}

/// The stage's pieces, numbered, in front of the earlier ones in white, and framed closely.
Scene stageScene(const Solution &solution, std::size_t load, const std::vector<std::size_t> &items, DisplayUnits units)
{
    const std::vector<Item> &all = solution.plan.loads[load].items;
    const int firstStep = all[items.front()].step;
    Scene scene = sceneOf(solution, load, {.units = units, .lastStep = all[items.back()].step});
    scene.centreOfGravity.reset();
    scene.straps.clear();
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
        Words::tr("Load line by line, and within a line by the numbers in the picture. Distances are from the "
                  "front wall, and left is as seen from the door. Sizes run along, across and up."),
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
