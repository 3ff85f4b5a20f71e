#include "engine/check/check.h"
#include "tests/engine/placement/planar/flat_cases.h"
#include "tests/support/registry.h"

#include <QTest>

namespace loadwright::test {
namespace {

constexpr Share noSupport = Share::whole(0);
constexpr Share fullSupport = Share::whole(1);
const ParameterTexts cold{{"warm-start", "false"}};
const std::vector<std::string> allMethods{"patterns", "guillotine", "five-block", "l-shape", "grid-milp"};

bool mentions(const std::string &text, const std::string &words) { return text.find(words) != std::string::npos; }

ProblemData palletsIn20Foot(std::vector<Package> pallets)
{
    return {.packages = std::move(pallets),
            .compartments = {hold("20ft", mm(5898, 2352, 2393))},
            .settings = {.goal = Goal::MostValue, .layout = Layout::Floor}};
}

Package euroPallet(std::string id, std::int64_t kilograms, Count quantity, std::int64_t value = 1)
{
    Package pallet = carton(std::move(id), mm(1200, 800, 1000), kilograms, quantity);
    pallet.value = Money::whole(value);
    return pallet;
}

} // namespace

class FlatSolverTest : public QObject {
    Q_OBJECT

private slots:
    void unlimitedCopiesMatchBruteForce()
    {
        for (Seed seed = 0; seed < 36; ++seed) {
            const Problem problem = tinyProblem(seed % 3 ? Layout::Side : Layout::Floor,
                                                seed % 3 == 1 ? noSupport : fullSupport, Mix::Geometry, seed);
            const double best = bestOnCells(problem).objective.toDouble();
            for (const char *id : {"patterns", "five-block", "l-shape"})
                QCOMPARE(outcomeOf(id, problem).value(), best);
            QVERIFY(outcomeOf("guillotine", problem).value() <= best);
            if (seed % 3 != 2)
                QCOMPARE(outcomeOf("grid-milp", problem, {{"points", "raster"}, {"warm-start", "false"}}).value(),
                         best);
        }
    }

    void gridModelProvesTheBestUnderCapacities()
    {
        for (Seed seed = 0; seed < 40; ++seed) {
            const Problem problem =
                tinyProblem(seed % 2 ? Layout::Side : Layout::Floor, noSupport, Mix::Capacities, seed);
            const Score best = bestOnCells(problem);
            const Outcome outcome = outcomeOf("grid-milp", problem, seed % 4 < 2 ? cold : ParameterTexts{});
            QCOMPARE(outcome.best.score.valueMissing, best.valueMissing);
            if (best.isComplete()) {
                QCOMPARE(outcome.best.score, best);
                QVERIFY(outcome.proved);
            }
        }
    }

    void everyMethodIsSafeAndHonestUnderMixedRules()
    {
        const std::array shares{fullSupport, noSupport, exactly<Share>("0.6"), fullSupport};
        for (Seed seed = 0; seed < 80; ++seed) {
            const Problem problem =
                tinyProblem(seed % 5 ? Layout::Side : Layout::Floor, shares[seed % 4], Mix::Everything, seed);
            const Score best = bestOnCells(problem);
            for (const std::string &id : allMethods) {
                if (!objectionOf(id, problem).empty())
                    continue;
                const Outcome outcome = outcomeOf(id, problem);
                const QByteArray where = QByteArray::fromStdString(id + " " + std::to_string(seed));
                QVERIFY2(outcome.unsafeOffers == 0 && check(problem, *outcome.best.plan).isSafe(), where);
                QVERIFY2(!outcome.proved || !isBetter(problem.goal(), best, outcome.best.score), where);
                QVERIFY2(!best.isComplete() || !outcome.best.bound || *outcome.best.bound >= best.objective, where);
            }
        }
    }

    /// With a piece one cell long and one a cell high, the grid is every cell, so the rows alone decide.
    void gridModelKeepsSupportPressureAndFragilityExactly()
    {
        for (Seed seed = 0; seed < 24; ++seed) {
            Random random(seed);
            ProblemData data = flatData(Layout::Side, {4, 4},
                                        {slab("post", Layout::Side, {1, 3}, random.between(3, 9)),
                                         slab("beam", Layout::Side, {3, 1}, random.between(3, 9)),
                                         slab("cube", Layout::Side, {2, 2}, random.between(4, 12))},
                                        seed % 2 ? fullSupport : noSupport);
            data.packages[random.below(3)].maxPressure = Pressure::whole(random.between(1, 2) * 10);
            data.packages[random.below(3)].maxLoad = kg(0);
            data.packages[random.below(3)].size.y = mm(800);
            const Problem problem(data);
            QCOMPARE(outcomeOf("grid-milp", problem, cold).best.score, bestOnCells(problem));
        }
    }

    /// Four pieces wheel around a fifth and fill the room; guillotine cuts cannot.
    void buildsASupportedStackThatNoGuillotineCutDivides()
    {
        const Problem problem(
            flatData(Layout::Side, {23, 23},
                     {slab("lying", Layout::Side, {14, 9}, 140), slab("standing", Layout::Side, {9, 14}, 140),
                      slab("middle", Layout::Side, {5, 5}, 20)},
                     fullSupport));
        QVERIFY(outcomeOf("guillotine", problem).value() < 580);
        QCOMPARE(outcomeOf("five-block", problem).value(), 580);
        QCOMPARE(outcomeOf("patterns", problem).value(), 580);
    }

    /// The valuable glass bears nothing and a crate bears 4 kg, so each of two columns is steel, a crate, then glass.
    void stacksWithinWhatEachPieceBears()
    {
        for (const Share support : {fullSupport, noSupport}) {
            ProblemData data =
                flatData(Layout::Side, {4, 6},
                         {slab("glass", Layout::Side, {2, 2}, 100), slab("crate", Layout::Side, {2, 2}, 10),
                          slab("steel", Layout::Side, {2, 2}, 1)},
                         support);
            data.packages[0].maxLoad = kg(0);
            data.packages[1].maxPressure = Pressure::whole(20);
            QCOMPARE(outcomeOf("patterns", Problem(data)).value(), 222);
        }
    }

    /// The long piece weighs most, and only the middle place suits the envelope: no mirror or slide gets it there.
    void rearrangesBeforeGivingUpCargo()
    {
        ProblemData data =
            flatData(Layout::Floor, {11, 2},
                     {slab("long", Layout::Floor, {7, 2}, 100), slab("short", Layout::Floor, {2, 2}, 10)}, fullSupport);
        data.packages[0].weight = kg(1000);
        data.compartments[0].envelope.x = {Percent::whole(49), Percent::whole(51)};
        for (const std::string &id : allMethods)
            QCOMPARE(outcomeOf(id, Problem(data)).value(), 120);
    }

    /// The front axle takes half of a centred load: 6 pallets slid to the door put less than 1,500 kg on it.
    void slidesAndTrimsForAnAxle()
    {
        ProblemData data = palletsIn20Foot({euroPallet("pallet", 500, unlimited)});
        data.compartments[0].frontAxle = mm(0);
        data.compartments[0].rearAxle = mm(5898);
        data.compartments[0].maxFront = kg(1500);
        const Outcome outcome = outcomeOf("five-block", Problem(data));
        QVERIFY(outcome.value() >= 6 && outcome.value() < 11);
        QVERIFY(mentions(outcome.warnings.at(0), "thinned"));
    }

    void fillsSlotsWithTheBestOrdersInStopOrder()
    {
        ProblemData data = palletsIn20Foot(
            {euroPallet("cheap", 100, 9, 1), euroPallet("dear", 100, 4, 5), euroPallet("due", 100, 2, 0)});
        data.packages[2].required = true;
        for (int row = 0; row < 3; ++row)
            data.packages[row].stop = row + 1;
        for (const char *id : {"patterns", "guillotine", "five-block", "l-shape"}) {
            const Outcome outcome = outcomeOf(id, Problem(data));
            QVERIFY(outcome.best.score.isComplete());
            QCOMPARE(outcome.value(), 4 * 5 + 5);
        }
    }

    void provesPalletCounts()
    {
        ProblemData data = palletsIn20Foot({euroPallet("pallet", 1000, unlimited)});
        for (const int pallets : {11, 7}) {
            data.compartments[0].maxWeight = kg(pallets == 11 ? 20'000 : 7'900);
            const Outcome outcome = outcomeOf("patterns", Problem(data));
            QCOMPARE(outcome.value(), pallets);
            QVERIFY(outcome.proved);
        }
    }

    void loadsEverythingIntoOneCompartment()
    {
        ProblemData data = palletsIn20Foot({euroPallet("pallet", 100, 11)});
        data.settings.goal = Goal::LeastCost;
        for (const char *id : {"guillotine", "five-block", "l-shape", "grid-milp"})
            QCOMPARE(solve(Problem(data), {.algorithm = id, .timeLimit = Seconds(600)}).status, Status::Optimal);
    }

    /// The grid has only the places 0 and 2, where one piece is off centre; slid to 1, it is balanced.
    void claimsNoProofFromAGridUnderBalance()
    {
        ProblemData data = flatData(Layout::Floor, {4, 1}, {slab("piece", Layout::Floor, {2, 1})}, fullSupport);
        data.packages[0].quantity = 1;
        data.compartments[0].envelope.x = {Percent::whole(45), Percent::whole(55)};
        const Outcome outcome = outcomeOf("grid-milp", Problem(data), cold);
        QCOMPARE(outcome.value(), 0);
        QVERIFY(!outcome.proved && !outcome.best.bound);
        QVERIFY(mentions(outcome.warnings.at(0), "off the grid"));
        QCOMPARE(outcomeOf("patterns", Problem(data)).value(), 2);
    }

    void ignoresAnEnvelopeAlongASizeThatIsNotGiven()
    {
        ProblemData data = flatData(Layout::Floor, {4, 1}, {slab("piece", Layout::Floor, {2, 1})}, fullSupport);
        data.packages[0].size.z.reset();
        data.compartments[0].size.z.reset();
        data.compartments[0].envelope.z.max = Percent::whole(40);
        const Outcome outcome = outcomeOf("grid-milp", Problem(data), cold);
        QCOMPARE(outcome.value(), 4);
        QVERIFY(outcome.proved);
    }

    void saysWhyItDoesNotApply()
    {
        const ProblemData plain = flatData(
            Layout::Side, {20, 20}, {slab("a", Layout::Side, {3, 4}), slab("b", Layout::Side, {5, 3})}, fullSupport);
        for (const std::string &id : allMethods)
            QCOMPARE(objectionOf(id, Problem(plain)), "");
        QVERIFY(mentions(objectionOf("grid-milp", Problem(plain), {{"points", "raster"}}), "support"));
        QVERIFY(mentions(objectionOf("grid-milp", Problem(plain), {{"max-terms", "100"}}), "too large"));

        ProblemData data = plain;
        data.compartments[0].count = 2;
        QVERIFY(mentions(objectionOf("five-block", Problem(data)), "one vehicle"));
        QVERIFY(mentions(objectionOf("grid-milp", Problem(data)), "one vehicle"));
        data = plain;
        data.packages[1].quantity = 2;
        QVERIFY(mentions(objectionOf("guillotine", Problem(data)), "b has only 2 pieces"));
        data.packages[0].stop = 1;
        data.packages[1].stop = 2;
        QVERIFY(mentions(objectionOf("grid-milp", Problem(data)), "Stop order"));
        data = plain;
        data.compartments[0].size.x = cell * 1000;
        QVERIFY(mentions(objectionOf("l-shape", Problem(data)), "raster points"));
    }

    void isRepeatableAndStopsWhenCancelled()
    {
        const Problem problem = tinyProblem(Layout::Side, fullSupport, Mix::Everything, 3);
        QCOMPARE(*outcomeOf("patterns", problem).best.plan, *outcomeOf("patterns", problem).best.plan);

        const Problem large(flatData(Layout::Floor, {397, 389},
                                     {slab("a", Layout::Floor, {37, 23}), slab("b", Layout::Floor, {19, 41}),
                                      slab("c", Layout::Floor, {29, 31})},
                                     fullSupport));
        std::stop_source cancel;
        const Solution solution =
            solve(large, {.algorithm = "l-shape", .timeLimit = Seconds(3600), .cancel = cancel.get_token()},
                  [&](const Progress &progress) {
                      if (!progress.plan->loads.empty())
                          cancel.request_stop();
                  });
        QVERIFY(solution.cancelled && solution.report.isValid() && solution.report.piecesLoaded > 100);
    }
};

const Registered<FlatSolverTest> flatSolverTest;

} // namespace loadwright::test

#include "flat_solver_test.moc"
