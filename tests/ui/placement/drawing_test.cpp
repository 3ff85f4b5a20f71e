#include "tests/support/registry.h"
#include "tests/ui/placement/plans.h"
#include "ui/drawing/overview.h"
#include "ui/drawing/plan_messages.h"
#include "ui/drawing/views/marks.h"
#include "ui/drawing/views/space_view.h"
#include "ui/drawing/words.h"

#include <QTest>

#include <random>

namespace loadwright::test {

using namespace ui;

class DrawingTest : public QObject {
    Q_OBJECT

    static constexpr QRect frame{0, 0, 360, 300};

    /// Unlabelled boxes in a 1 m room, each with a hue of its own.
    static Scene sceneWith(const std::vector<Bounds> &boxes)
    {
        Scene scene;
        scene.extent = scene.room = {{}, {1000, 1000, 1000}};
        for (const Bounds &box : boxes) {
            const std::size_t item = scene.pieces.size();
            scene.pieces.push_back({item, box, QColor::fromHsv(static_cast<int>(20 + 40 * item), 200, 230)});
        }
        return scene;
    }

    template <class View, class... Extra>
    static QImage picture(const View &view, Extra... extra)
    {
        QImage image(frame.size(), QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        view.paint(painter, Theme::paper(), extra...);
        return image;
    }

    /// Compares the painted hue with the piece that a ray from the eye meets first, away from the outlines.
    static void compareWithRays(const Scene &scene, const Camera &camera)
    {
        const SpaceView view(scene, frame, QFont(), camera);
        const QImage image = picture(view, 2.0);
        int compared = 0;
        for (int y = 2; y < frame.height(); y += 5) {
            for (int x = 2; x < frame.width(); x += 5) {
                const std::optional<std::size_t> item = view.itemAt({x + 0.5, y + 0.5});
                const auto agrees = [&](double dx, double dy) { return view.itemAt({x + dx, y + dy}) == item; };
                if (!item || !agrees(0, 0) || !agrees(1, 0) || !agrees(0, 1) || !agrees(1, 1))
                    continue;
                ++compared;
                QVERIFY2(std::abs(image.pixelColor(x, y).hue() - scene.pieces[*item].colour.hue()) < 10,
                         qPrintable(QString("at %1, %2 from yaw %3").arg(x).arg(y).arg(camera.yaw)));
            }
        }
        QVERIFY(compared > 30);
    }

private slots:
    void messagesFollowTheUnitsButNamesStay()
    {
        ProblemData data{{carton("25.4 kg sack", mm(254, 254, 254), 100), carton("pole", mm(5080, 254, 254))},
                         {hold("500 kg van", mm(2540, 2540, 2540))}};
        data.compartments[0].maxWeight = exactly<Mass>("45.359237");
        const Problem problem(data);
        const Solution solution = assess(problem, planOf({pieceAt(problem, 0, mm(2540, 508, 0))}));
        QStringList texts;
        for (const Violation &violation : solution.report.violations) {
            QCOMPARE(messageText(violation.wording, DisplayUnits::Metric).toStdString(), violation.message);
            texts << messageText(violation.wording, DisplayUnits::Imperial);
        }
        for (const char *text : {"500 kg van: holds 220.5 lb, over its limit of 100 lb",
                                 "500 kg van: 25.4 kg sack at (100, 20, 0 in) sticks 10 in through the door"})
            QVERIFY2(texts.contains(QString::fromUtf8(text)), qPrintable(texts.join(u'\n')));
        QCOMPARE(messageText(solution.left.wordings.at(0), DisplayUnits::Imperial),
                 "too long for any vehicle (200 in; the most is 100 in)");
    }

    void threeBeamsThatHideEachOtherInARing()
    {
        const Scene scene = sceneWith(
            {{{0, 400, 0}, {800, 600, 400}}, {{400, 0, 0}, {600, 400, 1000}}, {{0, 0, 400}, {400, 1000, 600}}});
        const Camera camera{.yaw = 135, .pitch = 35};
        // Each pair is painted alone, to see which of the two hides part of the other.
        for (std::size_t near = 0; near < 3; ++near) {
            const std::size_t far = (near + 1) % 3;
            Scene alone = scene;
            alone.pieces = {scene.pieces[far]};
            const SpaceView all(scene, frame, QFont(), camera);
            const SpaceView one(alone, frame, QFont(), camera);
            int hidden = 0;
            for (int cell = 0; cell < frame.width() * frame.height(); cell += 7) {
                const QPointF point(cell % frame.width(), std::floor(cell / double(frame.width())));
                hidden += one.itemAt(point) == far && all.itemAt(point) == near ? 1 : 0;
            }
            QVERIFY2(hidden > 10, qPrintable(QString::number(near)));
        }
        compareWithRays(scene, camera);
    }

    void boxesThatRunThroughEachOtherFromAnyAngle()
    {
        std::mt19937 random(3);
        std::uniform_real_distribution<double> share(0, 1);
        for (int round = 0; round < 16; ++round) {
            std::vector<Bounds> boxes(8);
            for (Bounds &box : boxes) {
                for (const Axis axis : allAxes) {
                    box.low[axis] = 500 * share(random);
                    box.high[axis] = box.low[axis] + 100 + 400 * share(random);
                }
            }
            compareWithRays(sceneWith(boxes), {.yaw = 22.5 * round, .pitch = 22.5 * (round % 5)});
        }
    }

    void anOffenderDiffersWithoutColour()
    {
        Scene scene = sceneWith({{{100, 100, 0}, {900, 900, 800}}});
        const auto contrast = [](const QImage &image) {
            int darkest = 255;
            int lightest = 0;
            for (int x = 150; x < 170; ++x) {
                darkest = std::min(darkest, qGray(image.pixel(x, 180)));
                lightest = std::max(lightest, qGray(image.pixel(x, 180)));
            }
            return lightest - darkest;
        };
        for (const bool offends : {false, true}) {
            scene.pieces[0].offends = offends;
            QCOMPARE(contrast(picture(FlatView(scene, Facing::Top, frame, QFont()))) > 20, offends);
            QCOMPARE(contrast(picture(SpaceView(scene, frame, QFont()), 2.0)) > 20, offends);
        }
    }

    void theViewsShareAFrameWithoutOverlap()
    {
        const QRectF canvas(0, 0, 590, 360);
        for (const Point3 &room : {Point3{13600, 2450, 2700}, Point3{5898, 2352, 2393}, Point3{1200, 800, 1800},
                                   Point3{100, 4000, 50}, Point3{90000, 100, 100}}) {
            Scene scene;
            scene.extent = scene.room = {{}, room};
            const Overview views = arrangeViews(scene, canvas, QFont());
            const std::array all{views.flat[0], views.flat[1], views.flat[2], views.space};
            for (const QRectF &one : all) {
                const QRectF inner = one.adjusted(0.1, 0.1, -0.1, -0.1);
                QVERIFY(!one.isEmpty() && canvas.contains(inner));
                QCOMPARE(std::ranges::count_if(all, [&](const QRectF &other) { return other.intersects(inner); }), 1);
            }
            QCOMPARE(FlatView(scene, Facing::Top, views[Facing::Top], QFont()).scale(),
                     FlatView(scene, Facing::Side, views[Facing::Side], QFont()).scale());
        }
    }

    void theChecklistGivesFiguresAndBlamesTheRightLine()
    {
        ProblemData data = smallOrder();
        Compartment &van = data.compartments[0];
        van.frontAxle = mm(0);
        van.rearAxle = mm(3000);
        van.maxFront = kg(300);
        van.maxRear = kg(200);
        const Problem problem(data);
        // 300 kg at 0.6 m, 40 kg at 0.3 m and 100 kg at 2.25 m make 417 kg m: 139 kg on the rear axle, 301 on the
        // front.
        const std::vector<CheckLine> lines = checklistOf(assess(problem, smallPlan(problem)), 0, DisplayUnits::Metric);
        QCOMPARE(verdictText(lines), "Breaks 1 rule");
        QCOMPARE(lines[0].title, "Front axle");
        QCOMPARE(lines[0].figure, "301 / 300 kg");
        QCOMPARE(std::ranges::find(lines, "Rear axle", &CheckLine::title)->figure, "139 / 200 kg");
        QCOMPARE(std::ranges::find(lines, "Centre along", &CheckLine::title)->figure, "23.7%");
        QCOMPARE(std::ranges::find(lines, "Centre across", &CheckLine::title)->figure, "17.4%");
    }

    void aPercentageIsNeverRoundedToAllOrNothing()
    {
        QCOMPARE((QStringList{Words::percent(0), Words::percent(0.001), Words::percent(0.999), Words::percent(1)}),
                 (QStringList{"0%", "<1%", "99%", "100%"}));
    }

    void noViolationIsMissingFromTheChecklist()
    {
        const Problem problem(smallOrder());
        for (int rule = 0; rule <= static_cast<int>(Rule::Steps); ++rule) {
            Solution solution = assess(problem, smallPlan(problem));
            solution.report.violations.push_back({.rule = static_cast<Rule>(rule), .load = 0});
            QCOMPARE(verdictOf(checklistOf(solution, 0, DisplayUnits::Metric)), Verdict::Broken);
        }
    }
};

const Registered<DrawingTest> drawingTest;

} // namespace loadwright::test

#include "drawing_test.moc"
