#include "engine/check/check.h"
#include "engine/solve/catalogue.h"
#include "engine/solve/solve.h"
#include "tests/support/exhaustive.h"
#include "tests/support/problems.h"
#include "tests/support/random_problems.h"
#include "tests/support/registry.h"

#include <QTest>

#include <set>

namespace loadwright::test {
namespace {

constexpr Seconds ample(60);

bool keeps(const Plan &plan, const Plan &pinned)
{
    return std::all_of(pinned.loads.begin(), pinned.loads.end(), [&](const Load &before) {
        const auto after = std::find_if(plan.loads.begin(), plan.loads.end(), [&](const Load &load) {
            return load.compartment == before.compartment && load.unit == before.unit;
        });
        return after != plan.loads.end() && (!before.pinned || after->items.size() == before.items.size())
               && std::all_of(before.items.begin(), before.items.end(), [&](const Item &item) {
                      return std::any_of(after->items.begin(), after->items.end(), [&](const Item &other) {
                          return other.package == item.package && other.quantity == item.quantity
                                 && other.box == item.box && other.pinned == item.pinned;
                      });
                  });
    });
}

} // namespace

class SolveTest : public QObject {
    Q_OBJECT

private slots:
    void theCatalogueIsComplete()
    {
        std::set<std::string> ids;
        for (const Algorithm &algorithm : catalogue()) {
            QVERIFY(ids.insert(algorithm.id).second);
            QVERIFY(!algorithm.title.empty() && !algorithm.description.empty() && algorithm.run);
            ParameterTexts defaults;
            for (const Parameter &parameter : algorithm.parameters)
                defaults[parameter.name] = toText(parameter.defaultValue);
            QVERIFY_THROWS_NO_EXCEPTION(Parameters(algorithm.parameters, defaults));
        }
        for (const char *id : {"auto", "milp", "greedy", "genetic", "dynamic", "brute-force", "mthm", "rch", "eilon",
                               "zero-one", "random", "partial-dp", "fair-supply", "greedy-supply", "grid-milp", "beam"})
            QVERIFY2(ids.contains(id), id);
    }

    void requestsThatCannotBeMetAreRefused()
    {
        const Problem problem({{parcel("p", 1)}, {van("v", 5)}});
        QVERIFY_THROWS_EXCEPTION(Refusal, (void)solve(problem, {.algorithm = "magic"}));
        QVERIFY_THROWS_EXCEPTION(Refusal, (void)solve(problem, {.algorithm = "greedy"}));
        QVERIFY_THROWS_EXCEPTION(Refusal, (void)solve(problem, {.parameters = {{"depth", "3"}}}));
        QVERIFY_THROWS_EXCEPTION(Refusal, (void)solve(problem, {.pinned = {{{0, 1, {{0, 2}}}}}}));
    }

    void noAlgorithmContradictsExhaustiveSearch()
    {
        for (Seed seed = 0; seed < 100; ++seed) {
            const Problem problem =
                smallProblem(allGoals.at(seed % 5), 1000 + seed, seed % 3 == 0 ? Rules::CapacitiesOnly : Rules::Mixed);
            const Score best = bestScore(problem);
            for (const Algorithm &algorithm : catalogue()) {
                if (whyNot(algorithm, problem))
                    continue;
                const QByteArray name = QByteArray::fromStdString(algorithm.id + ", seed " + std::to_string(seed));
                const Solution solution = solve(
                    problem, {.algorithm = algorithm.id, .timeLimit = algorithm.id == "auto" ? ample : Seconds(0.05)});
                QVERIFY2(solution.report.isSafe() && !isBetter(problem.goal(), solution.report.score, best), name);
                QVERIFY2(!solution.bound || !isBetter(problem.goal(), best.objective, *solution.bound), name);
                QVERIFY2(solution.report.score == best
                             || (solution.status != Status::Optimal && algorithm.id != "auto"),
                         name);
            }
        }
    }

    void cancelGivesTheBestSoFar()
    {
        const std::stop_source cancel;
        ProblemData data{{}, {hold("t", mm(5870, 2330, 2200))}, {}, {.goal = Goal::MostValue}};
        for (std::int64_t kind = 0; kind < 30; ++kind)
            data.packages.push_back(carton("", mm(410 + 13 * kind, 700 - 11 * kind, 300 + 7 * kind), 1, 10));
        const Solution solution = solve(Problem(data), {.timeLimit = Seconds(600), .cancel = cancel.get_token()},
                                        [&](const Progress &progress) {
                                            if (!progress.plan->loads.empty())
                                                cancel.request_stop();
                                        });
        QVERIFY(solution.cancelled && solution.report.piecesLoaded > 0);
        QCOMPARE(solution.status, Status::Feasible);
    }

    void aBreakdownKeepsThePlanFoundBefore()
    {
        const Problem problem({{parcel("p", 1, 3)}, {van("v", 2, 3)}});
        const auto failOnceLoaded = [](const Progress &progress) {
            if (!progress.plan->loads.empty())
                throw std::bad_alloc();
        };
        const Solution solution = solve(problem, {.threads = 1}, failOnceLoaded);
        QCOMPARE(solution.report.piecesLoaded, 3);
        QVERIFY(solution.warnings.back().find("out of memory") != std::string::npos);
    }

    void aLateOrderJoinsAHalfLoadedVan()
    {
        ProblemData data{{parcel("rice", 6), parcel("late", 4), parcel("lye", 1)}, {van("v", 11, 3)}};
        data.packages[2].apartFrom = {"rice"};
        const Plan pinned{{{0, 2, {{.package = 0, .pinned = true}}}}};
        const Solution solution = solve(Problem(data), {.timeLimit = ample, .pinned = pinned});
        QVERIFY(keeps(solution.plan, pinned) && solution.report.isValid());
        QCOMPARE(solution.objective().toDouble(), 2.0);
        QCOMPARE(solution.status, Status::Feasible);
    }

    void pinsAreKeptUnderEveryGoalAndLayout()
    {
        for (Seed seed = 0; seed < 60; ++seed) {
            const Goal goal = allGoals.at(seed % 5);
            const Layout layout = allLayouts.at(seed % 4);
            const Problem problem =
                layout == Layout::None ? smallProblem(goal, seed) : placementProblem(goal, layout, seed);
            Plan plan = solve(problem, {.timeLimit = Seconds(0.01)}).plan;
            if (plan.loads.empty())
                continue;
            for (Item &item : plan.loads.front().items)
                item.pinned = true;
            plan.loads.back().pinned = seed % 3 == 0;
            const Plan pinned = pinnedPart(plan);
            const Solution solution = solve(problem, {.timeLimit = Seconds(0.02), .pinned = pinned});
            QVERIFY2(keeps(solution.plan, pinned) && solution.report.isSafe(),
                     QByteArray::number(static_cast<int>(seed)));
        }
    }

    void planningAroundPinsIsNeverWorseThanTheirPlan()
    {
        for (Seed seed = 0; seed < 120; ++seed) {
            const Goal goal = allGoals.at(seed % 5);
            const Layout layout = allLayouts.at(seed % 4);
            const Problem problem =
                layout == Layout::None ? smallProblem(goal, seed) : placementProblem(goal, layout, seed);
            Solution before = solve(problem, {.timeLimit = Seconds(0.01), .threads = 1});
            Random random(seed);
            for (Load &load : before.plan.loads) {
                for (Item &item : load.items)
                    item.pinned = &item == &load.items.back() || random.chance(0.3);
            }
            const Plan pinned = pinnedPart(before.plan);
            const Solution after =
                solve(problem, {.timeLimit = Seconds(0.005), .threads = 1, .pinned = pinned, .earlier = before.plan});
            const QByteArray name = QByteArray::number(static_cast<int>(seed));
            QVERIFY2(keeps(after.plan, pinned) && after.report.isSafe(), name);
            QVERIFY2(!isBetter(goal, before.report.score, after.report.score), name);
        }
    }

    /// The pins are in balance only with the other two where they are. The late piece needs the second van.
    void aLateOrderJoinsPinsThatOnlyTheirPlanBalances()
    {
        ProblemData data{{carton("drive", mm(400, 300, 700), 400), carton("case", mm(600, 600, 700), 100, 3),
                          carton("late", mm(3500, 1200, 1000), 10)},
                         {hold("van", mm(3500, 1200, 1500), 2)}};
        const Envelope middle{Percent::whole(45), Percent::whole(55)};
        data.compartments[0].envelope = {middle, middle, {}};
        const Extent size = mm(600, 600, 700);
        Plan earlier{{{0,
                       1,
                       {{.package = 1, .box = {mm(0, 0, 0), size}, .pinned = true},
                        {.package = 1, .box = {mm(0, 600, 0), size}, .pinned = true},
                        {.package = 1, .box = {mm(2195, 600, 0), size}},
                        {.package = 0, .box = {mm(2395, 300, 0), mm(400, 300, 700)}}}}}};
        const Plan pinned = pinnedPart(earlier);
        // A second load that no longer keeps the rules does not spoil the first.
        earlier.loads.push_back({0, 2, {{.package = 2, .box = {mm(900, 0, 0), mm(3500, 1200, 1000)}}}});
        const Solution solution = solve(Problem(data), {.algorithm = "one-pass", .pinned = pinned, .earlier = earlier});
        QVERIFY(keeps(solution.plan, pinned) && solution.report.isValid());
    }

    void replenishmentWorksWithPositions()
    {
        // Twelve cubes fit: eight and four last 4 at demands of 2 and 1.
        ProblemData data{
            {carton("a", mm(1000, 1000, 1000), 1, unlimited), carton("b", mm(1000, 1000, 1000), 1, unlimited)},
            {hold("t", mm(3500, 2500, 2500))}};
        data.packages[0].demand = Rate::whole(2);
        data.packages[1].demand = Rate::whole(1);
        QCOMPARE(solve(Problem(data), {.timeLimit = ample}).objective().toDouble(), 4.0);
    }

    void oneImpossibleProductDoesNotEmptyTheTruck()
    {
        const Problem problem(
            {{{.weight = kg(99), .demand = Rate::whole(1)}, {.weight = kg(2), .demand = Rate::whole(1)}},
             {van("v", 10)}});
        const Solution solution = solve(problem, {.timeLimit = ample});
        QCOMPARE(solution.report.piecesLoaded, 5);
        QCOMPARE(solution.warnings.size(), 1U);
    }
};

const Registered<SolveTest> solveTest;

} // namespace loadwright::test

#include "solve_test.moc"
