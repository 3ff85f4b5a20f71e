// Song et al.'s experiment of 200 seeds, by clicks in the main window, from Run study until the histograms are painted.
#include "engine/model/text.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/ui/compare/compare_driver.h"

namespace loadwright::bench {
namespace {

constexpr Seconds target(30);

/// With no names, the methods stay as the window ticks them.
void measure(const std::string &title, const std::vector<std::string> &methods, int instances)
{
    const test::CompareDriver driver;
    driver.openStudy(QStringLiteral("Replenishment"));
    if (!methods.empty())
        driver.tickOnly(methods);
    driver.setNumber(QStringLiteral("Instances"), QString::number(instances));
    const Seconds time = timeOf([&] {
        driver.runToTheEnd();
        driver.compareView()->repaint();
    });
    const Study &study = driver.study();
    printRow({title, std::to_string(study.instances.size()), std::to_string(study.countOf(ReferenceKind::Optimum)),
              std::to_string(driver.figure().charts.size()), formatNumber(time.count(), 2)});
    if (driver.figure().charts.size() < 3 || time > target)
        throw std::runtime_error("the three histograms were not drawn within 30 s");
}

void run(const Context & /*context*/)
{
    int argc = 0;
    const QApplication application(argc, nullptr);
    QApplication::setOrganizationName(QStringLiteral("Loadwright"));
    const std::vector<std::string> papers{"partial-dp", "fair-supply", "greedy-supply"};
    printHeader({"Methods", "Instances", "Optima proved", "Histograms", "Seconds"});
    measure("The paper's three", papers, 200);
    measure("The paper's three", papers, 2000);
    measure("All that apply, `milp` too", {}, 20);
}

const Benchmark songWindow("song-window", "Song's 200 seeds from the window, with the gap histograms", run);

} // namespace
} // namespace loadwright::bench
