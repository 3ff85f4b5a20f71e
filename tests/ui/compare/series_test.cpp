// What Qt Charts is given to draw, against the runs. With LOADWRIGHT_SCREENSHOTS set to a folder, it also saves a
// picture of every chart there, and its exports.
#include "tests/support/problems.h"
#include "tests/support/registry.h"
#include "tests/ui/compare/compare_driver.h"
#include "ui/widgets/numbers.h"
#include "ui/window/appearance.h"

#include <QAbstractBarSeries>
#include <QBarSet>
#include <QChart>
#include <QScatterSeries>
#include <QScopeGuard>

namespace loadwright::test {
namespace {

using namespace ui::charts;

QList<QGraphicsItem *> itemsOf(const CompareDriver &driver) { return driver.shown<FigureView>()->scene()->items(); }

/// The series or bar set that stands for a method, in any chart on show.
template <class Drawn>
const Drawn &drawnFor(const CompareDriver &driver, const std::string &name)
{
    for (QGraphicsItem *item : itemsOf(driver)) {
        const auto *chart = dynamic_cast<QChart *>(item);
        if (const Drawn *drawn = chart ? chart->findChild<Drawn *>(driver.ownerOf(name).name) : nullptr)
            return *drawn;
    }
    throw std::runtime_error("nothing is drawn for " + name);
}

QStringList textsOf(const CompareDriver &driver)
{
    QStringList texts;
    for (QGraphicsItem *item : itemsOf(driver)) {
        if (const auto *text = qgraphicsitem_cast<QGraphicsTextItem *>(item); text && text->isVisible())
            texts << text->toPlainText();
    }
    return texts;
}

void checkEveryChart(const CompareDriver &driver, const QString &title)
{
    const QString folder = qEnvironmentVariable("LOADWRIGHT_SCREENSHOTS");
    const auto *list = driver.shown<QListWidget>();
    for (int chart = 0; chart < list->count(); ++chart) {
        driver.showChart(list->item(chart)->text());
        QApplication::processEvents();
        const QStringList texts = textsOf(driver);
        if (!folder.isEmpty()) {
            const QString name = QStringLiteral("%1/%2-%3").arg(folder, title).arg(chart);
            driver.compareView()->grab().save(name + ".png");
            io::writeFile((name + "-export.png").toStdString(),
                          imageOf(driver.figure(), ImageFormat::Png).toStdString());
            io::writeFile((name + "-export.pdf").toStdString(),
                          imageOf(driver.figure(), ImageFormat::Pdf).toStdString());
        }
        QVERIFY(!driver.figure().charts.empty());
        if (const auto *rows = std::get_if<RowChart>(&driver.figure().charts.front())) {
            QVERIFY(texts.contains(rows->title) && texts.contains(rows->scale.title));
            for (const Row &row : rows->rows)
                QVERIFY2(texts.contains(row.label), qPrintable(row.owner.name));
        }
    }
}

} // namespace

class SeriesTest : public QObject {
    Q_OBJECT

private slots:
    void aComparisonsSeriesMatchItsRuns()
    {
        const CompareDriver driver;
        driver.addVariant("greedy", [](QDialog *dialog) { pick(dialog->findChild<QComboBox *>("order"), "size"); });
        driver.tickOnly({"auto", "greedy", "greedy:order=size"});
        driver.allowAmpleTime();
        driver.runToTheEnd();
        for (const Trial &trial : driver.comparison().trials()) {
            const std::string name = nameOf(driver.comparison().variants()[trial.variant]);
            const auto dotIn = [&](const char *chart) {
                driver.showChart(chart);
                const auto &series = drawnFor<QScatterSeries>(driver, name);
                return series.color() == driver.ownerOf(name).colour ? series.points().back() : QPointF();
            };
            const double objective = trial.solution->objective().toDouble();
            const auto row = static_cast<int>(2 - trial.variant);
            QCOMPARE(dotIn("Objective"), QPointF(objective, row));
            const double gap = dotIn("Gap").x();
            const Scale scale = std::get<RowChart>(driver.figure().charts[0]).scale;
            QCOMPARE(gap, trial.gap == 0.0 ? scale.ticks.front().position : std::log10(100 * *trial.gap));
            QCOMPARE(dotIn("Time").x(), std::log10(trial.solution->elapsed.count()));
            QCOMPARE(dotIn("Progress"), QPointF(std::log10(trial.solution->elapsed.count()), objective));
            for (const MeasureIndex measure : {weightMeasure, volumeMeasure}) {
                driver.showChart(measure == weightMeasure ? "Weight" : "Volume");
                QCOMPARE(drawnFor<QBarSet>(driver, name).brush().color(), driver.ownerOf(name).colour);
                QCOMPARE(drawnFor<QBarSet>(driver, name).at(row),
                         100 * trial.solution->report.loads[0].used[measure].toDouble()
                             / trial.solution->problem.limit(0, measure)->toDouble());
            }
        }
    }

    void aStudysSeriesMatchItsRuns()
    {
        const CompareDriver driver;
        driver.openStudy("Replenishment");
        driver.tickOnly({"partial-dp", "fair-supply"});
        driver.allowAmpleTime();
        driver.runToTheEnd();
        const Standing standing = driver.study().standingOf(1);
        const auto &bars = drawnFor<QBarSet>(driver, "fair-supply");
        const Histogram expected = histogramOf(driver.study().gapsOf(1), 16);
        for (int bin = 0; bin < std::ssize(expected.counts); ++bin)
            QCOMPARE(bars.at(bin), static_cast<double>(expected.counts[bin]));
        QCOMPARE(bars.sum(), 20.0);
        driver.showChart("Mean gap");
        QCOMPARE(drawnFor<QScatterSeries>(driver, "fair-supply").at(0).x(), std::log10(100 * standing.gap.mean()));
        driver.showChart("Times best");
        QCOMPARE(drawnFor<QBarSet>(driver, "fair-supply").sum(), static_cast<double>(standing.timesBest));
        driver.showChart("Time by size");
        QCOMPARE(drawnFor<QScatterSeries>(driver, "fair-supply").at(0),
                 QPointF(std::log10(standing.seconds.mean()), 0));

        click(driver.button("Set up"));
        auto *setup = driver.dialog<QDialog>();
        tickBox(buttonIn(setup, "paper's sizes"));
        confirm(setup);
        driver.waitUntilReady();
        driver.tickOnly({"auto", "fair-supply"});
        driver.setNumber("Instances", "1");
        driver.setNumber("Time limit of a run", "1");
        driver.runToTheEnd();
        QCOMPARE(drawnFor<QScatterSeries>(driver, "fair-supply").at(1),
                 QPointF(2, std::log10(driver.study().standingOf(1, 2).seconds.mean())));
    }

    void aHundredthOfAPercentIsVisible()
    {
        const auto label = [](double value) { return ui::digitsText(value, 11); };
        const auto apart = [](const Scale &scale, double a, double b) {
            return (scale.positionOf(b) - scale.positionOf(a)) / (scale.high - scale.low);
        };
        QVERIFY(apart(Scale::around({}, {999'900, 1'000'000}, label), 999'900, 1'000'000) > 0.5);
        QVERIFY(apart(Scale::logarithmic({}, {0, 0.01, 40}, label), 0, 0.01) > 0.1);
        QCOMPARE(Scale::fromZero({}, 99.99, label).low, 0.0);
        for (const Scale::Values &values : {Scale::Values{}, {0}, {7, 7}, {-3.5}, {1e15, 1e15 + 1}, {1e-12, 2e-12}})
            QVERIFY(!Scale::around({}, values, label).ticks.empty()
                    && Scale::logarithmic({}, values, label).ticks.size() >= 2);
    }

    void usersTextIsNotMarkup()
    {
        ProblemData data{.packages = {parcel("a", 1, 9)},
                         .compartments = {van("van", 10)},
                         .extraMeasures = {"<b>&lt;"},
                         .settings = {.goal = Goal::MostValue}};
        data.packages[0].uses = {Amount::whole(1)};
        data.compartments[0].maxUses = {Amount::whole(3)};
        const CompareDriver driver(data);
        driver.addVariant("greedy", [](QDialog *dialog) { tickBox(buttonIn(dialog, "<b>")); });
        driver.tickOnly({"greedy:limit-off=<b>&lt;"});
        driver.runToTheEnd();
        for (const char *chart : {"Objective", "Progress"}) {
            driver.showChart(chart);
            QTRY_VERIFY2(textsOf(driver).contains("Greedy (no <b>&lt; limit)"), qPrintable(textsOf(driver).join('|')));
        }
    }

    void everyChartIsComplete_data()
    {
        QTest::addColumn<bool>("dark");
        QTest::addColumn<bool>("many");
        QTest::newRow("light-2") << false << false;
        QTest::newRow("light-8") << false << true;
        QTest::newRow("dark-2") << true << false;
        QTest::newRow("dark-8") << true << true;
    }

    void everyChartIsComplete()
    {
        QFETCH(bool, dark);
        QFETCH(bool, many);
        const auto restore = qScopeGuard([before = QApplication::palette()] { QApplication::setPalette(before); });
        const CompareDriver driver(generateProblem("one-truck", {{"packages", "14"}}, 4));
        if (dark)
            ui::applyAppearance(ui::Appearance::Dark);
        const auto enter = [&] {
            driver.allowAmpleTime();
            driver.addVariant("greedy", [](QDialog *dialog) { pick(dialog->findChild<QComboBox *>("order"), "size"); });
            driver.addVariant("dynamic", [](QDialog *dialog) { tickBox(buttonIn(dialog, "volume limit")); });
            if (!many)
                driver.tickOnly({"auto", "greedy:order=size"});
        };
        enter();
        driver.setNumber("Repeats", "2");
        driver.runToTheEnd();
        checkEveryChart(driver, QLatin1String("load-") + QTest::currentDataTag());

        driver.openStudy("One truck");
        enter();
        driver.setNumber("Instances", "4");
        driver.runToTheEnd();
        checkEveryChart(driver, QLatin1String("study-") + QTest::currentDataTag());
    }
};

const Registered<SeriesTest> seriesTest;

} // namespace loadwright::test

#include "series_test.moc"
