#include "tests/support/problems.h"
#include "tests/support/registry.h"
#include "tests/ui/compare/compare_driver.h"
#include "ui/compare/study_dialog.h"

#include <QUndoStack>

namespace loadwright::test {
namespace {

enum TableColumn : std::uint8_t { Name, State, Value, Gap, Time, Used, Check, Topple, Fetches };

void ignoreBothLimits(QDialog *dialog)
{
    tickBox(buttonIn(dialog, "weight limit"));
    tickBox(buttonIn(dialog, "volume limit"));
}

/// Starts `greedy`, then a run that goes on until it is cancelled, then `greedy` by size; and waits for the second.
void startEndlessComparison(const CompareDriver &driver)
{
    driver.addVariant("genetic", [](QDialog *dialog) {
        typeNumber(dialog->findChild<QAbstractSpinBox *>("generations"), "1000000000");
    });
    driver.addVariant("greedy", [](QDialog *dialog) { pick(dialog->findChild<QComboBox *>("order"), "size"); });
    driver.tickOnly({"greedy", "genetic:generations=1000000000", "greedy:order=size"});
    driver.allowAmpleTime();
    driver.run();
    waitUntil([&] { return !driver.comparison().trials()[1].trace.empty(); }, "the endless run's first plan");
}

} // namespace

class ComparingTest : public QObject {
    Q_OBJECT

private slots:
    void runsAllThatApplyAndMarksTheBest()
    {
        const CompareDriver driver;
        const QAbstractItemModelTester tester(driver.table()->model());
        driver.allowAmpleTime();
        driver.runToTheEnd();
        const Comparison &comparison = driver.comparison();
        QVERIFY(comparison.variants() == applicableTo(comparison.problem()));
        for (const Trial &trial : comparison.trials()) {
            const std::string name = nameOf(comparison.variants()[trial.variant]);
            QCOMPARE(driver.cell(name, Value), QLocale().toString(trial.figures->score.objective.toDouble()));
            QCOMPARE(driver.cell(name, State).startsWith(u'★'), trial.gap == 0.0);
            QCOMPARE(driver.cell(name, Check), "Safe");
        }
        QVERIFY(driver.status().endsWith("Gaps are to the proven optimum."));
    }

    void comparesPlacementMethods_data()
    {
        QTest::addColumn<Layout>("layout");
        QTest::newRow("floor") << Layout::Floor;
        QTest::newRow("3d") << Layout::Space;
    }

    void comparesPlacementMethods()
    {
        QFETCH(Layout, layout);
        CompareDriver driver({.packages = {carton("pallet", mm(1200, 800, 1000), 100, 6)},
                              .compartments = {hold("van", mm(2400, 1600, 1200), 3)},
                              .settings = {.layout = layout}});
        driver.runToTheEnd();
        const Comparison &comparison = driver.comparison();
        QVERIFY(comparison.variants().size() >= 2 && comparison.variants() == applicableTo(comparison.problem()));
        QCOMPARE(driver.table()->model()->headerData(Value, Qt::Horizontal), "Vehicles");
        for (const AlgorithmVariant &variant : comparison.variants()) {
            QCOMPARE(driver.cell(nameOf(variant), Value), "2");
            QCOMPARE(driver.cell(nameOf(variant), Check), "Safe");
            QCOMPARE(driver.cell(nameOf(variant), Topple), "0");
            QCOMPARE(driver.cell(nameOf(variant), Fetches), "1");
        }
        for (const auto &[chart, value] : {std::pair("Toppling", 0.0), {"Stacked", 0.0}, {"Fetches", 1.0}}) {
            driver.showChart(chart);
            QCOMPARE(std::get<ui::charts::RowChart>(driver.figure().charts.at(0)).rows.at(0).value, value);
        }
        clickCell(driver.table(), driver.rowOf(nameOf(comparison.variants().back())), Value);
        click(driver.button("Use this plan"));
        QCOMPARE(driver.document().keptSolution()->algorithm, comparison.variants().back().algorithm);
        driver.press("Ctrl+2");
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Home);
        QVERIFY(driver.document().selection().item.has_value());
    }

    void aMethodThatDoesNotApplySaysWhy()
    {
        const CompareDriver driver(generateProblem("one-truck", {{"packages", "500"}}, 1));
        QVERIFY(driver.cell("brute-force", State).startsWith("Does not apply: "));
        driver.tickOnly({"brute-force"});
        QTRY_VERIFY(!driver.runButton()->isEnabled());
    }

    void sortsByNumberWithEmptyRowsLast()
    {
        const CompareDriver driver;
        driver.addVariant("greedy", ignoreBothLimits);
        driver.tickOnly({"greedy", "greedy:limit-off=weight:limit-off=volume"});
        driver.runToTheEnd();
        for (const int greedyRow : {0, 1}) {
            clickHeader(driver.table(), Value);
            QCOMPARE(driver.rowOf("greedy"), greedyRow);
            QCOMPARE(driver.rowOf("greedy:limit-off=weight:limit-off=volume"), 1 - greedyRow);
        }
    }

    void theRunButtonKeepsTheFocus()
    {
        const CompareDriver driver;
        driver.tickOnly({"greedy"});
        driver.runToTheEnd();
        QCOMPARE(driver.window.focusWidget(), driver.runButton());
    }

    void noRunIsCalledSafeAfterAnEdit()
    {
        const CompareDriver driver;
        driver.tickOnly({"greedy"});
        driver.runToTheEnd();
        driver.document().setCells(TableKind::Packages, 0, {{"weight", "90000"}}, {});
        QTRY_COMPARE_WITH_TIMEOUT(driver.cell("greedy", Check), "Outdated", 60'000);
    }

    void aVariantCanBeRemovedButNoOtherMethod()
    {
        const CompareDriver driver;
        const std::size_t offered = driver.methods().size();
        const std::string variant = "greedy:limit-off=weight:limit-off=volume";
        driver.addVariant("greedy", ignoreBothLimits);
        QCOMPARE(driver.window.focusWidget(), driver.table());
        driver.tickOnly({"greedy", variant});
        driver.runToTheEnd();
        clickCell(driver.table(), driver.rowOf(variant), Value);
        QAbstractButton *remove = driver.button("Remove");
        click(remove);
        QCOMPARE(driver.methods().size(), offered);
        QVERIFY(!driver.document().solution());

        clickCell(driver.table(), driver.rowOf("greedy"), Value);
        QVERIFY(!remove->isVisible());
        driver.runToTheEnd();
        QCOMPARE(driver.comparison().variants().size(), 1U);
    }

    void aClickOpensAPlanAndOneMoreAdoptsIt()
    {
        const CompareDriver driver;
        driver.tickOnly({"auto", "greedy"});
        driver.runToTheEnd();
        clickCell(driver.table(), driver.rowOf("greedy"), Value);
        QCOMPARE(driver.document().solution()->algorithm, "greedy");
        QVERIFY(!driver.document().keptSolution());
        QVERIFY(driver.find<QLabel>("detail")->text().endsWith("not yet the project's plan."));
        click(driver.button("Back"));
        QVERIFY(!driver.document().solution());

        clickCell(driver.table(), driver.rowOf("auto"), Value);
        click(driver.button("Use this plan"));
        QCOMPARE(driver.document().keptSolution(), driver.comparison().leadOf(0).solution);
        driver.document().undoStack()->undo();
        QVERIFY(!driver.document().solution());
    }

    void aPlanThatBreaksAnIgnoredLimitIsNeverBestOrAdopted()
    {
        const CompareDriver driver;
        const std::string overloaded = "greedy:limit-off=weight:limit-off=volume";
        driver.addVariant("greedy", ignoreBothLimits);
        driver.tickOnly({"greedy", overloaded});
        driver.runToTheEnd();
        QCOMPARE(driver.cell(overloaded, State), "Invalid");
        QCOMPARE(driver.cell(overloaded, Check), "Unsafe");
        QVERIFY(driver.cell("greedy", State).startsWith(u'★'));

        clickCell(driver.table(), driver.rowOf(overloaded), Value);
        QCOMPARE(driver.document().solution()->status, Status::Invalid);
        QVERIFY(driver.status().startsWith("Unsafe: "));
        click(driver.button("Use this plan"));
        QTest::mouseDClick(driver.table()->viewport(), Qt::LeftButton, {},
                           driver.table()->visualRect(driver.table()->currentIndex()).center());
        QVERIFY(!driver.document().keptSolution());
    }

    void cancellingHalfWayKeepsEveryRow()
    {
        const CompareDriver driver;
        startEndlessComparison(driver);
        QCOMPARE(driver.cell("genetic:generations=1000000000", State), "Running");
        QCOMPARE(driver.cell("greedy:order=size", State), "Waiting");
        QVERIFY(!driver.find<QPushButton>("planButton")->isEnabled());
        driver.showChart("Progress");
        QCOMPARE(std::get<ui::charts::LineChart>(driver.figure().charts.at(0)).lines.size(), 2U);

        driver.runToTheEnd(); // the button now reads Cancel
        QCOMPARE(driver.cell("greedy", Check), "Safe");
        QVERIFY(driver.cell("genetic:generations=1000000000", State).endsWith("Cancelled"));
        QVERIFY(!driver.cell("genetic:generations=1000000000", Value).isEmpty());
        QCOMPARE(driver.cell("greedy:order=size", State), "Cancelled");
        QCOMPARE(driver.cell("greedy:order=size", Value), "cancelled before it started");
    }

    void anEditStopsTheRunsAndNothingStaleIsAdopted()
    {
        const CompareDriver driver;
        startEndlessComparison(driver);
        driver.document().setCells(TableKind::Compartments, 0, {{"max_weight", "130"}}, {});
        waitUntil([&] { return !driver.compareView()->isRunning(); }, "the runs to stop");
        QVERIFY(driver.status().startsWith("The input has changed"));
        clickCell(driver.table(), driver.rowOf("greedy"), Value);
        QVERIFY(driver.document().isStale() && !driver.button("Use this plan")->isEnabled());
    }

    void escapeCancelsFromAnyView()
    {
        CompareDriver driver;
        startEndlessComparison(driver);
        driver.press("Ctrl+1");
        driver.press("Esc");
        waitUntil([&] { return !driver.compareView()->isRunning(); }, "the runs to stop");
        QVERIFY(driver.find<QPushButton>("planButton")->isEnabled());
    }

    void anotherProjectStartsWithoutTheRuns()
    {
        const CompareDriver driver;
        driver.tickOnly({"greedy"});
        driver.runToTheEnd();
        driver.document().reset(driver.document().contents());
        QVERIFY(!driver.shown<ui::charts::ComparisonPage>()->comparison());
        QTRY_COMPARE(driver.cell("greedy", Value), "");
    }

    void aLateClickStartsNothingWithoutAProblem()
    {
        const CompareDriver driver;
        driver.document().setCells(TableKind::Packages, 0, {{"weight", "heavy"}}, {});
        emit driver.runButton()->clicked(); // as Alt+C does, after a delay
        QVERIFY(!driver.compareView()->isRunning());
    }

    void closingDuringARunIsSafe()
    {
        auto driver = std::make_unique<CompareDriver>();
        startEndlessComparison(*driver);
        const QPointer view(driver->compareView());
        driver.reset();
        QVERIFY(!view);
    }

    void exportsTheTableAndAChart()
    {
        CompareDriver driver;
        driver.tickOnly({"auto", "greedy"});
        driver.setNumber("Repeats", "3");
        driver.runToTheEnd();
        for (const QString &format : QStringList{"CSV", "PNG", "PDF"}) {
            pickFromMenu(driver.button("Export"), QString(format).replace("PN", "P&N").replace("PD", "P&D"));
            driver.chooseFile(driver.path("out"));
            waitUntil([&] { return driver.notice() == "Exported " + driver.path("out." + format.toLower()); },
                      "the export");
        }
        QCOMPARE(std::ranges::count(driver.read("out.csv"), '\n'), 1 + 2 * 3);
        QVERIFY(driver.read("out.pdf").starts_with("%PDF"));
        const QImage image(driver.path("out.png"));
        const QRgb dotColour = driver.ownerOf("greedy").colour.rgb();
        int dotPixels = 0;
        for (int pixel = 0; pixel < image.width() * image.height(); pixel += 3)
            dotPixels += image.pixel(pixel % image.width(), pixel / image.width()) == dotColour;
        QVERIFY(dotPixels > 20);
    }

    void aStudyRunsAndItsWorstInstanceOpens()
    {
        const CompareDriver driver;
        driver.openStudy("Replenishment");
        click(driver.button("Set up"));
        auto *setup = driver.dialog<ui::charts::StudyDialog>();
        pick(setup->findChild<QComboBox *>("case"), "uneven-demand");
        confirm(setup);
        driver.waitUntilReady();
        driver.tickOnly({"fair-supply"});
        driver.setNumber("Instances", "6");
        driver.allowAmpleTime();
        driver.runToTheEnd();
        QCOMPARE(driver.status(), "6 instances. Gaps are to the proven optimum.");

        const Study &study = driver.study();
        const StudyInstance &worst = *std::ranges::max_element(
            study.instances, {}, [](const StudyInstance &each) { return each.trials[0].gap; });
        click(driver.button("Set up"));
        setup = driver.dialog<ui::charts::StudyDialog>();
        pick(setup->findChild<QComboBox *>("case"), "normal");
        confirm(setup);
        QVERIFY(driver.status().startsWith("The set-up has changed"));
        pickFromMenu(driver.button("Open instance"), "The worst");
        QTRY_COMPARE(driver.document().problem()->goal(), Goal::Replenishment);
        const ProblemData expected = generateProblem("replenishment", {{"case", "uneven-demand"}}, worst.seed);
        QVERIFY(driver.document().problem()->compartments() == expected.compartments);
        QVERIFY(driver.document().problem()->packages() == expected.packages);
    }

    void aStudyHasTheCoresUntilItIsCancelled()
    {
        const CompareDriver driver;
        driver.openStudy("One truck");
        driver.setNumber("Instances", "9999");
        driver.run();
        waitUntil([&] { return !driver.study().instances.empty(); }, "the first instance");
        tickBox(driver.button("This load"));
        QVERIFY(!driver.runButton()->isEnabled());
        tickBox(driver.button("Study"));
        driver.runToTheEnd();
        QVERIFY(driver.status().startsWith("Stopped after"));
        QVERIFY(!driver.figure().charts.empty());
    }

    void tabGoesInReadingOrder()
    {
        const CompareDriver driver;
        QTRY_VERIFY(driver.runButton()->isEnabled());
        driver.shown<QSpinBox>("Repeats")->setFocus();
        for (const QWidget *next :
             QWidgetList{driver.shown<QDoubleSpinBox>(), driver.runButton(), driver.shown<QListWidget>(),
                         driver.shown<ui::charts::FigureView>(), driver.table(), driver.button("Add variant")}) {
            QTest::keyClick(QApplication::focusWidget(), Qt::Key_Tab);
            QCOMPARE(QApplication::focusWidget(), next);
        }
    }
};

const Registered<ComparingTest> comparingTest;

} // namespace loadwright::test

#include "comparing_test.moc"
