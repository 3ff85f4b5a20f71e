#include "tests/benchmarks/benchmark.h"
#include "tests/ui/placement/desk.h"
#include "ui/drawing/report.h"

#include <QApplication>

namespace loadwright::bench {
namespace {

using ui::ViewMode;

constexpr int frames = 40;

Seconds median(std::vector<Seconds> times)
{
    std::ranges::sort(times);
    return times[times.size() / 2];
}

/// Drags the last piece over the load, so that every move gives a new plan.
void timeDrag(Count pieces)
{
    const Solution start = test::cartonWalls(pieces);
    const test::Desk desk(start.problem.data(), start.plan);
    const Box held = desk.item(pieces - 1).box;
    desk.pane(ViewMode::Top)->setFocus();
    desk.press(Qt::Key_End);
    const QPoint from = desk.at(ViewMode::Top, {held.centre(Axis::X), held.centre(Axis::Y), 0});
    QTest::mousePress(desk.pane(ViewMode::Top), Qt::LeftButton, {}, from);

    std::vector<Seconds> checks;
    std::vector<Seconds> wholes;
    for (int frame = 1; frame <= frames; ++frame) {
        const ui::SolutionPtr before = desk.document.solution();
        checks.push_back(
            timeOf([&] { desk.moveTo(ViewMode::Top, from + QPoint(-3 * frame - 4, frame), Qt::ControlModifier); }));
        wholes.push_back(checks.back() + timeOf([] { QApplication::processEvents(); }));
        if (desk.document.solution() == before)
            throw std::runtime_error("the piece did not move");
    }
    printRow({std::to_string(pieces), milliseconds(median(checks)), milliseconds(std::ranges::max(checks)),
              milliseconds(median(wholes))});
}

void timeTurning(Count pieces)
{
    const Solution start = test::cartonWalls(pieces);
    test::Desk desk(start.problem.data(), start.plan);
    desk.view.findChild<ui::PlanCanvas *>()->setMode(ViewMode::Space);
    ui::Pane *pane = desk.pane(ViewMode::Space);
    std::vector<Seconds> turning;
    std::vector<Seconds> resting;
    for (int frame = 1; frame <= frames; ++frame) {
        QTest::mousePress(pane, Qt::LeftButton, {}, {200, 200});
        desk.moveTo(ViewMode::Space, {222, 200});
        turning.push_back(timeOf([&] { pane->repaint(); }));
        desk.release(ViewMode::Space);
        resting.push_back(timeOf([&] { pane->repaint(); }));
    }
    printRow({std::to_string(pieces), milliseconds(median(turning)), milliseconds(std::ranges::max(turning)),
              milliseconds(median(resting))});
}

void timeSheet(Count pieces, const std::filesystem::path &path)
{
    const Solution solution = test::cartonWalls(pieces);
    int pages = 0;
    const ui::ReportOptions options{.paper = ui::Paper::A4, .progress = [&](int, int all) { pages = all; }};
    const Seconds time = timeOf([&] { ui::writeReportPdf(solution, path, options); });
    printRow({std::to_string(pieces), std::to_string(pages), milliseconds(time),
              std::to_string(std::filesystem::file_size(path) / 1000)});
}

void measureViews(const Context &context)
{
    int count = 1;
    std::string name = "bench-window";
    std::array<char *, 2> arguments{name.data(), nullptr};
    const QApplication application(count, arguments.data());

    printHeader({"Pieces, one dragged", "Live check, median (ms)", "Slowest (ms)", "With all views repainted (ms)"});
    for (const Count pieces : {100, 1000, 10'000})
        timeDrag(pieces);
    printHeader({"Pieces in 3D", "Frame while turning, median (ms)", "Slowest (ms)", "Smoothed frame at rest (ms)"});
    for (const Count pieces : {200, 2000, 20'000})
        timeTurning(pieces);
    printHeader({"Pieces on the loading sheet", "A4 pages", "Time (ms)", "File (kB)"});
    for (const Count pieces : {50, 600, 6000})
        timeSheet(pieces, context.scratch / "sheet.pdf");
}

const Benchmark views("views",
                      "The Placement view at 830 × 450, with every rule on. The live check runs from the mouse event "
                      "through snapping, the steps and the whole checker to the updated checklist.",
                      measureViews);

} // namespace
} // namespace loadwright::bench
