#include "engine/check/check.h"
#include "engine/finish/passes.h"
#include "engine/finish/tidy.h"
#include "engine/solve/solve.h"
#include "tests/support/orders.h"
#include "tests/support/random_problems.h"
#include "tests/support/registry.h"

#include <QTest>

namespace loadwright::test {

class TidyTest : public QObject {
    Q_OBJECT

    static constexpr Seconds ampleTime{600};

    /// Throws unless the checker passes the plan. The problems are such that the search ends with a proof.
    static Solution solved(const ProblemData &data)
    {
        Solution solution = solve(Problem(data), {.timeLimit = ampleTime, .threads = 1});
        if (!check(solution.problem, solution.plan).isValid())
            throw std::runtime_error("the plan is not valid");
        return solution;
    }

    static Plan unfinished(const Problem &problem)
    {
        return solve(problem, {.algorithm = "one-pass", .timeLimit = ampleTime}).plan;
    }

    static std::string vehiclesOf(const Solution &solution)
    {
        std::string ids;
        for (const Load &load : solution.plan.loads)
            ids += solution.problem.compartment(load.compartment).id + ' ';
        return ids;
    }

    /// Keeps each change that breaks no rule.
    static Report afterPass(const Problem &problem, Load load, decltype(finish::reorderWalls) pass)
    {
        const Budget budget(ampleTime);
        WorkLimit work(budget);
        pass(problem, load, work, [&](const Load &changed) {
            const bool isValid = checkLoad(problem, changed).isValid();
            load = isValid ? changed : load;
            return isValid;
        });
        return check(problem, {{load}});
    }

private slots:
    void aFullContainerWithFragileCartonsIsBuiltAgain()
    {
        ProblemData data{{carton("kettles", mm(580, 420, 460), 11, 60), carton("toasters", mm(600, 400, 420), 10, 48),
                          carton("pans", mm(520, 340, 330), 14, 70), carton("plates", mm(460, 310, 330), 17, 90),
                          carton("glasses", mm(500, 360, 250), 6, 30), carton("bins", mm(680, 350, 660), 9, 36)},
                         {hold("container", mm(5898, 2352, 2393))}};
        data.packages[4].maxLoad = kg(0);
        const Handling handling = solved(data).report.handling.value();
        QCOMPARE(handling.toppling, 0);
        QVERIFY(handling.fetchesPerRow() < 3);
    }

    void palletsStandOnTheFloorFromTheHeadboard_data()
    {
        QTest::addColumn<Layout>("layout");
        QTest::newRow("3d") << Layout::Space;
        QTest::newRow("floor") << Layout::Floor;
    }

    void palletsStandOnTheFloorFromTheHeadboard()
    {
        QFETCH(Layout, layout);
        ProblemData data = palletOrder(9, 3, 1);
        data.settings.layout = layout;
        const Solution solution = solved(data);
        QCOMPARE(solution.status, Status::Optimal);
        QCOMPARE(solution.report.handling.value(), (Handling{.fetches = 9, .rows = 9}));
    }

    void theSideViewIsBuiltLow()
    {
        ProblemData data{{carton("a", mm(1000, 1800, 700), 300, 3), carton("b", mm(800, 1600, 600), 200, 3)},
                         {hold("rigid", mm(6000, 2000, 2400))}};
        data.settings.layout = Layout::Side;
        QCOMPARE(solved(data).report.handling.value(), (Handling{.fetches = 2, .rows = 2}));
    }

    void thePatternMeetsTheAxlesWithoutLeavingTheHeadboard()
    {
        const Solution solution = solved({{carton("tiles", mm(1200, 800, 1000), 1250, 18)}, {curtainsider()}});
        QCOMPARE(solution.report.handling.value(), (Handling{.fetches = 1, .rows = 1}));
    }

    void aLoadSlidesWhereNoPatternMeetsTheEnvelope()
    {
        ProblemData data{{carton("press", mm(2000, 2000, 1500), 5000)}, {fortyFoot()}};
        data.compartments[0].envelope.x = {Percent::whole(45), Percent::whole(55)};
        QCOMPARE(solved(data).report.handling->adrift, 1);
    }

    void cartonsGoInWallsAndRepeatably()
    {
        const ProblemData data = cartonOrder(5, 300, 0.55, 1);
        const Solution solution = solved(data);
        const Handling handling = solution.report.handling.value();
        QVERIFY(handling.toppling + handling.outOfReach + handling.adrift == 0 && handling.fetches <= 7);
        QVERIFY(solved(data).plan == solution.plan);
    }

    void cancelAlsoEndsTheTidyingAfterAProof()
    {
        std::stop_source cancel;
        Plan proved;
        const Observer cancelOnProof = [&](const Progress &progress) {
            if (progress.score.isComplete() && progress.bound == progress.score.objective && cancel.request_stop())
                proved = *progress.plan;
        };
        const SolveOptions options{.timeLimit = ampleTime, .threads = 1, .cancel = cancel.get_token()};
        const Solution solution = solve(Problem(cartonOrder(5, 300, 0.55, 1)), options, cancelOnProof);
        QVERIFY(solution.status == Status::Optimal && solution.plan == proved);
    }

    void vehiclesShareTheFloor()
    {
        // By weight it takes two trailers, whose floors hold it all.
        const Solution solution = solved(palletOrder(20, 2, 1));
        QCOMPARE(solution.plan.loads.size(), 2U);
        QCOMPARE(solution.report.handling->heavyStacked + solution.report.handling->toppling, 0);
    }

    void takesTheSmallerVehicleAtTheSameCost()
    {
        ProblemData data{{carton("crate", mm(1150, 1150, 2200), 500, 28)},
                         {fortyFoot(), hold("20ft", mm(5898, 2352, 2393), unlimited)}};
        QCOMPARE(vehiclesOf(solved(data)), "40ft 20ft ");
        data.compartments[1].cost = Money::whole(2);
        QCOMPARE(vehiclesOf(solved(data)), "40ft 40ft ");
    }

    void takesTheSmallerVehicleWithoutPositions()
    {
        const Problem problem({{parcel("sack", 10, 30)}, {van("large", 240, 2), van("small", 70)}});
        Plan plan{{{0, 1, {{0, 15}}}, {0, 2, {{0, 15}}}}};
        finish::takeSmallerVehicles(problem, plan, Budget(ampleTime));
        numberUnits(plan);
        QVERIFY(check(problem, plan).isValid());
        QCOMPARE(vehiclesOf(assess(problem, plan)), "large small ");
        QCOMPARE(vehiclesOf(solved(problem.data())), "large small ");
    }

    void pinnedPiecesAndTheirCarriersStay()
    {
        const Problem problem(palletOrder(6, 1, 2));
        Plan plan = unfinished(problem);
        Item &top = *std::ranges::max_element(plan.loads[0].items, {}, [](const Item &item) { return item.box.low.z; });
        QVERIFY(top.box.low.z > Length());
        top.pinned = true;
        const Item pinned = top;
        tidyLoads(problem, plan.loads, Budget(ampleTime));
        const Report report = check(problem, plan);
        QVERIFY(report.isValid());
        QCOMPARE(report.handling->heavyStacked, 1);
        const Item &after = *std::ranges::find_if(plan.loads[0].items, &Item::pinned);
        QVERIFY(after.box == pinned.box && after.package == pinned.package);
    }

    void aPinnedLoadStays()
    {
        const Problem problem(palletOrder(6, 1, 2));
        Plan plan = unfinished(problem);
        plan.loads[0].pinned = true;
        const Plan before = plan;
        tidyLoads(problem, plan.loads, Budget(ampleTime));
        QVERIFY(plan == before);
    }

    void aPieceThatTheVehicleCannotTakeLeavesTheLoadAlone()
    {
        const Problem problem({{carton("pole", mm(5000, 100, 100))}, {hold("van", mm(3000, 2000, 2000))}});
        const Plan before{{{0, 1, {{0, 1, {{}, mm(5000, 100, 100)}, 1}}}}};
        Plan plan = before;
        tidyLoads(problem, plan.loads, Budget(ampleTime));
        QVERIFY(plan == before);
    }

    void aFullLoadIsMadeSafer()
    {
        const Problem problem({{carton("low", mm(1000, 1000, 500)), carton("box", mm(400, 1000, 500), 0, 3)},
                               {hold("van", mm(1400, 1000, 1500))}});
        Load load{0, 1, {{0, 1, {{}, mm(1000, 1000, 500)}}}};
        for (int layer = 0; layer < 3; ++layer)
            load.items.push_back({1, 1, {mm(1000, 0, 500 * layer), mm(400, 1000, 500)}});
        QCOMPARE(check(problem, {{load}}).handling->toppling, 2);
        for (const auto pass : {finish::reorderWalls, finish::lowerTopplingPieces}) {
            const Report report = afterPass(problem, load, pass);
            QVERIFY(report.isValid());
            QCOMPARE(report.handling->toppling, 0);
        }
    }

    void neverCostsAPieceAVehicleOrARule()
    {
        Count improved = 0;
        for (const Layout layout : {Layout::Floor, Layout::Side, Layout::Space}) {
            for (Seed seed = 1; seed <= 12; ++seed) {
                const Problem problem = placementProblem(allGoals[seed % allGoals.size()], layout, seed);
                Plan plan = unfinished(problem);
                if (seed % 3 == 0 && !plan.loads.empty())
                    plan.loads[0].items.back().pinned = true;
                const Load pins = plan.loads.empty() ? Load() : plan.loads[0];
                const Report before = check(problem, plan);
                const std::vector<Count> loaded = loadedCounts(problem, plan);
                tidyLoads(problem, plan.loads, Budget(ampleTime));
                Report after = check(problem, plan);
                QVERIFY(after.isSafe() && loadedCounts(problem, plan) == loaded);
                for (const Item &pin : pins.items)
                    QVERIFY(!pin.pinned || std::ranges::find_if(plan.loads[0].items, &Item::pinned)->box == pin.box);
                QVERIFY(!isBetter(problem.goal(), before.score, after.score));
                after.handling->rows = before.handling->rows;
                QVERIFY(after.handling <= before.handling);
                improved += after.handling < before.handling ? 1 : 0;
            }
        }
        QVERIFY(improved >= 12);
    }
};

const Registered<TidyTest> tidyTest;

} // namespace loadwright::test

#include "tidy_test.moc"
