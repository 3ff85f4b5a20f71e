// How the main window keeps up with large tables. Painting is by Qt's software rasteriser, at 1280 × 720.
#include "engine/io/export/export.h"
#include "engine/io/files.h"
#include "engine/io/problem_tables.h"
#include "engine/model/text.h"
#include "engine/study/family.h"
#include "tests/benchmarks/benchmark.h"
#include "ui/window/main_window.h"

#include <QAction>
#include <QApplication>
#include <QScrollBar>
#include <QTableView>
#include <QTimer>

namespace loadwright::bench {
namespace {

struct Case {
    std::string title;
    std::string family;
    ParameterTexts parameters;
};

/// Runs the event loop until the condition holds, and returns the longest time that it served no event.
Seconds longestStall(const std::function<bool()> &done)
{
    Seconds longest{};
    Clock::time_point last = Clock::now();
    QEventLoop loop;
    QTimer ticker;
    QObject::connect(&ticker, &QTimer::timeout, [&] {
        const Clock::time_point now = Clock::now();
        longest = std::max<Seconds>(longest, now - std::exchange(last, now));
        if (done())
            loop.quit();
    });
    ticker.start(1);
    loop.exec();
    return longest;
}

/// The median time to jump to another page and paint it.
Seconds frameTime(QTableView *view)
{
    constexpr int frames = 41;
    std::vector<Seconds> times;
    for (int frame = 1; frame <= frames; ++frame) {
        times.push_back(timeOf([&] {
            view->verticalScrollBar()->setValue(view->verticalScrollBar()->maximum() / frames * frame);
            view->repaint();
        }));
    }
    std::ranges::sort(times);
    return times[frames / 2];
}

void measure(const Case &test, const Context &context)
{
    QStringList files;
    for (const ProblemData data = generateProblem(test.family, test.parameters, 1);
         const TableKind kind : {TableKind::Packages, TableKind::Compartments}) {
        const std::string path = context.scratch / (std::string(io::nameOf(kind)) + ".csv");
        io::writeFile(path, io::tableToCsv(io::toTable(data, kind)));
        files << QString::fromStdString(path);
    }
    ui::MainWindow window;
    ui::Document &document = *window.document();
    window.show();
    QApplication::processEvents();
    const auto idle = [&window] { return !window.isBusy(); };
    const auto trigger = [&window](const char *name) { window.findChild<QAction *>(name)->trigger(); };

    window.openTables(files[0], files[1]);
    const Seconds importStall = longestStall(idle);
    SolveOptions options;
    options.timeLimit = Seconds(2);
    document.setSolveOptions(options);
    trigger("plan");
    const Seconds solveStall = longestStall(idle);
    if (!document.solution())
        throw std::runtime_error(test.title + " gave no plan");
    const std::size_t loads = document.solution()->plan.loads.size();
    const Seconds tableFrame = frameTime(window.findChild<QTableView *>("packages"));
    const Seconds barsFrame = frameTime(window.findChild<QTableView *>("loads"));

    options.timeLimit = Seconds(60);
    document.setSolveOptions(options);
    trigger("plan");
    longestStall([&, budget = Budget(document.solution()->elapsed / 2)] { return idle() || budget.expired(); });
    const bool wasRunning = !idle();
    const Seconds cancel = timeOf([&] {
        trigger("cancel");
        longestStall(idle);
    });
    const Seconds edit = timeOf([&] { document.setCells(TableKind::Packages, 0, {{"weight", "1"}}, {}); });
    printRow({test.title, std::to_string(loads), milliseconds(tableFrame), milliseconds(barsFrame),
              milliseconds(importStall), milliseconds(solveStall), wasRunning ? milliseconds(cancel) : "ended first",
              milliseconds(edit)});
}

const Benchmark
    window("window", "Scrolling, the longest stall of the event loop, and Cancel, in milliseconds.",
           [](const Context &context) {
               int argc = 0;
               const QApplication application(argc, nullptr);
               QApplication::setOrganizationName("loadwright");
               printHeader({"Rows and goal", "Compartments used", "Table frame", "Fill bars frame", "Stall in import",
                            "Stall in solve", "Cancel", "Edit a cell"});
               const std::vector<Case> cases{
                   {"100,000, most value", "multiple-knapsack", {{"items", "100000"}, {"knapsacks", "100"}}},
                   {"100,000, least cost", "bin-packing", {{"items", "100000"}, {"measures", "2"}}},
                   {"1,000,000, most value", "multiple-knapsack", {{"items", "1000000"}, {"knapsacks", "100"}}}};
               for (const Case &test : cases)
                   measure(test, context);
           });

} // namespace
} // namespace loadwright::bench
