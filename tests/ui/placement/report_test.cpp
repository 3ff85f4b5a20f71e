#include "engine/io/files.h"
#include "tests/support/registry.h"
#include "tests/ui/placement/plans.h"
#include "ui/drawing/report.h"
#include "ui/drawing/sheet/stages.h"

#include <QPaintEngine>
#include <QPdfWriter>
#include <QTemporaryDir>
#include <QTest>

namespace loadwright::test {
namespace {

/// A paged device that keeps the text of each page, and notes any that starts off the page.
class TextPages : public QPdfWriter {
public:
    explicit TextPages(QPageSize::PageSizeId paper)
        : QPdfWriter(QString())
    {
        setPageSize(QPageSize(paper));
        ui::setReportMargins(*this);
    }

    bool newPage() override
    {
        engine.pages << QString();
        return true;
    }

    struct Engine : QPaintEngine {
        QStringList pages{QString()};
        bool spills = false;

        Engine()
            : QPaintEngine(AllFeatures)
        {}
        bool begin(QPaintDevice *) override { return true; }
        bool end() override { return true; }
        void updateState(const QPaintEngineState &) override {}
        void drawPath(const QPainterPath &) override {}
        void drawPolygon(const QPointF *, int, PolygonDrawMode) override {}
        void drawPixmap(const QRectF &, const QPixmap &, const QRectF &) override {}
        [[nodiscard]] Type type() const override { return User; }
        void drawTextItem(const QPointF &point, const QTextItem &item) override
        {
            pages.last() += item.text() + u' ';
            const QRectF page(-20, 0, paintDevice()->width() + 40, paintDevice()->height());
            spills = spills || !page.contains(painter()->transform().map(point));
        }
    };
    mutable Engine engine;

protected:
    [[nodiscard]] QPaintEngine *paintEngine() const override { return &engine; }
};

QStringList pagesOf(const Solution &solution, const ui::ReportOptions &options = {})
{
    TextPages device(QPageSize::A4);
    ui::paintReport(solution, device, options);
    for (QString &page : device.engine.pages)
        page = page.simplified();
    return device.engine.pages;
}

} // namespace

class ReportTest : public QObject {
    Q_OBJECT

private slots:
    void namesTheOrdersFile()
    {
        const Solution solution = assess(Problem(smallOrder()), {});
        QVERIFY(pagesOf(solution, {.orderFile = "/orders/4471.xlsx"}).front().contains("Order: 4471.xlsx."));
        QVERIFY(!pagesOf(solution).front().contains("Order:"));
    }

    void hasTheViewsChecksStepsAndWhatIsLeft()
    {
        ProblemData data = smallOrder();
        data.packages[0].name = "<i>A&B</i> %2";
        const Problem problem(data);
        const QString text = pagesOf(assess(problem, smallPlan(problem)), {.title = "Monday"}).join(u' ');
        for (const char *part : {"Monday", "Every rule is kept", "Top view", "Side view", "Door view", "Support",
                                 "centre of gravity 948 mm", "Loading steps", "<i>A&B</i> %2",
                                 "Securing: ", "not a certificate", "Left behind", "Not loaded: 1 × drum", "Loaded by"})
            QVERIFY2(text.contains(QString::fromUtf8(part)), part);
        QVERIFY(!text.contains("BREAKS"));
    }

    void aBrokenOrStalePlanIsStampedOnEveryPage()
    {
        const Solution sound = cartonWalls(100);
        Plan plan = sound.plan;
        plan.loads[0].items.back().box.low.x = mm(10000);
        const QStringList pages = pagesOf(assess(sound.problem, plan));
        QVERIFY(pages.size() > 1);
        QCOMPARE(pages.filter("THIS PLAN BREAKS A RULE"), pages);
        QCOMPARE(pages[0].count("of its base supported"), 1);
        const QStringList stale = pagesOf(sound, {.stale = true});
        QCOMPARE(stale.filter("OUT OF DATE"), stale);
        QVERIFY(stale.filter("Every rule is kept").isEmpty() && stale.filter("no faults").isEmpty());
    }

    void namesACostOnlyWhereVehiclesHaveOne()
    {
        ProblemData data = smallOrder();
        data.settings.goal = Goal::LeastCost;
        const auto firstPage = [&] {
            const Problem problem(data);
            return pagesOf(assess(problem, smallPlan(problem))).first();
        };
        QVERIFY(firstPage().contains("the fewest vehicles") && !firstPage().contains("Cost"));
        data.compartments[0].cost = Money::whole(250);
        QVERIFY(firstPage().contains("the least cost") && firstPage().contains("Cost"));
    }

    void takesAPageForTwentyRunsOnEitherPaper()
    {
        const Solution solution = cartonWalls(600);
        const Count runs = solution.report.handling.value().fetches; // each has a line
        for (const QPageSize::PageSizeId paper : {QPageSize::A4, QPageSize::Letter}) {
            TextPages device(paper);
            QVERIFY(ui::paintReport(solution, device));
            QVERIFY2(device.engine.pages.size() <= 3 + runs / 20,
                     qPrintable(QString::number(device.engine.pages.size())));
            QVERIFY(!device.engine.spills);
        }
        int step = 0;
        for (const ui::sheet::Stage &stage : ui::sheet::stagesOf(solution.plan.loads[0])) {
            std::vector<std::size_t> grouped;
            for (const ui::sheet::StepRun &group : stage.runs)
                grouped.insert(grouped.end(), group.begin(), group.end());
            QVERIFY(std::ranges::is_permutation(grouped, stage.items));
            for (const std::size_t item : stage.items)
                QCOMPARE(solution.plan.loads[0].items[item].step, ++step);
        }
        QCOMPARE(step, 600);
    }

    void followsTheWorkOfTheDock()
    {
        ProblemData data{{carton("A-100", mm(600, 400, 300), 12), carton("B-200", mm(2400, 2000, 900), 900)},
                         {hold("t", mm(6000, 2100, 2000))}};
        data.packages[0].quantity = 40;
        data.packages[0].stop = 1;
        data.packages[0].destination = "Leeds";
        data.packages[1].stop = 2;
        Load load{0, 1, {{1, 1, {{}, mm(2400, 2000, 900)}, 1}}};
        for (int piece = 0; piece < 40; ++piece)
            load.items.push_back(
                {0,
                 1,
                 {mm(2400 + piece / 20 * 600, piece % 5 * 400, piece / 5 % 4 * 300), mm(600, 400, 300)},
                 piece + 2});
        const QString text = pagesOf(assess(Problem(data), {{load}})).join(u' ').replace(u'\u00A0', u' ').simplified();
        qsizetype at = 0;
        for (const char *part :
             {"1 × B-200: from 0 m", "40 × A-100: 5 across, 4 high, 2 deep, from 2.4 m",
              "Securing: ", "slides backward", "Unloading", "1 · Leeds 40 × A-100 480 kg 2.4 to 3.6 m"}) {
            at = text.indexOf(QString::fromUtf8(part), at);
            QVERIFY2(at >= 0, qPrintable(part + (" is not in " + text)));
        }
    }

    void likeLoadsShareOnePart()
    {
        const Problem problem({{parcel("sack", 50, 1000)}, {van("Van", 100, unlimited)}});
        Plan plan;
        for (Count unit = 1; unit <= 500; ++unit)
            plan.loads.push_back({0, unit, {{0, 2}}});
        const QStringList pages = pagesOf(assess(problem, plan));
        QCOMPARE(pages.size(), 1);
        QVERIFY(pages[0].contains("Van 1 to Van 500 (500 alike)") && pages[0].contains("100 / 100 kg"));
    }

    void replenishmentNamesTheStockThatRunsOutFirst()
    {
        ProblemData data{{parcel("milk", 10, unlimited), parcel("bread", 10, unlimited)}, {van("truck", 200)}};
        data.packages[0].demand = Rate::whole(4);
        data.packages[1].demand = Rate::whole(2);
        const QString text = pagesOf(assess(Problem(data), {{{0, 1, {{0, 10}, {1, 10}}}}})).join(u' ');
        QVERIFY2(text.contains("milk 10 4 2.5 runs out first") && text.count("runs out first") == 1, qPrintable(text));
    }

    void theFileIsReplacedWholeOrNotAtAll()
    {
        const Solution solution = cartonWalls(25);
        const QTemporaryDir folder;
        const QString path = folder.filePath("sheet.pdf");
        QVERIFY(ui::writeReportPdf(solution, path.toStdString(), {.paper = ui::Paper::Letter}));
        const std::string written = io::readFile(path.toStdString()).bytes;
        QVERIFY(written.starts_with("%PDF") && written.find("/MediaBox [0 0 612") != std::string::npos);

        std::stop_source stop;
        QVERIFY(!ui::writeReportPdf(cartonWalls(100), path.toStdString(),
                                    {.cancel = stop.get_token(), .progress = [&](int, int) { stop.request_stop(); }}));
        QCOMPARE(io::readFile(path.toStdString()).bytes, written);
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files).size(), 1);
        QVERIFY_THROWS_EXCEPTION(io::WriteError,
                                 ui::writeReportPdf(solution, folder.filePath("missing/sheet.pdf").toStdString()));
    }
};

const Registered<ReportTest> reportTest;

} // namespace loadwright::test

#include "report_test.moc"
