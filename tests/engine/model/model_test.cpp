#include "engine/model/id_index.h"
#include "engine/model/score.h"
#include "engine/model/separation.h"
#include "tests/support/problems.h"
#include "tests/support/registry.h"

#include <QTest>

namespace loadwright::test {
namespace {

/// Each fault as "row:column".
QStringList faultsOf(ProblemData data)
{
    QStringList places;
    try {
        const Problem problem(std::move(data));
    } catch (const InvalidProblem &invalid) {
        for (const ValidationError &fault : invalid.faults())
            places << (fault.row ? QString::number(*fault.row) : QString()) + u':'
                          + QString::fromStdString(fault.column);
    }
    return places;
}

} // namespace

class ModelTest : public QObject {
    Q_OBJECT

private slots:
    void amountsAreExact()
    {
        QVERIFY(exactly<Mass>("0.1") + exactly<Mass>("0.2") == exactly<Mass>("0.3"));
        QVERIFY(exactly<Mass>("680.388555") * 30 == exactly<Mass>("20411.65665"));
        QVERIFY(volumeOf(mm(1200, 800, 1000)) == exactly<Volume>("0.96"));
        QCOMPARE(exactly<Length>("1219.2").raw(), 1'219'200);
    }

    void amountsReadAndWriteBack()
    {
        for (const char *text : {"0", "7", "-0.5", "1200", "0.000000000000000001", "9999999999999.25"})
            QCOMPARE(exactly<Money>(text).toString(), text);
        QCOMPARE(exactly<Money>("+1.50e2").toString(), "150");
        QCOMPARE(exactly<Length>("0.0005").toString(), "0.001");
        QCOMPARE(exactly<Money>("1e-400").toString(), "0");
        for (const char *text : {"", "-", ".", "1,5", "1.2.3", "1e", "1e400", "nan", " 1", "1e18"})
            QVERIFY2(!Money::parse(text), text);
        QVERIFY(!Length::parse("1e17"));
    }

    void timesCompareExactly()
    {
        const Rate third = exactly<Rate>("0.333333333333333333");
        QVERIFY(Objective(13, Rate::whole(22)) == Objective(26, Rate::whole(44)));
        QVERIFY(Objective(1, third) > Objective(3, Rate::whole(1)));
        QVERIFY(Objective(Money::whole(-2)) < Objective::fraction(-3, 2));
        QCOMPARE(piecesLasting(Objective(13, Rate::whole(22)), Rate::whole(44)), 26);
        QCOMPARE(piecesLasting(Objective(13, Rate::whole(22)), Rate::whole(23)), 14);
    }

    void defaultsFollowTheTables()
    {
        Package box = carton("", mm(1000, 500, 200), 4);
        const Problem solid({{box}, {hold("t", mm(3000, 2000, 2000))}});
        QCOMPARE(solid.goal(), Goal::LeastCost);
        QCOMPARE(solid.layout(), Layout::Space);
        QCOMPARE(solid.package(0).id, "1");
        QCOMPARE(solid.value(0).toString(), "0.1");
        QCOMPARE(solid.limit(0, volumeMeasure)->toString(), "12");

        box.size.z.reset();
        box.quantity = unlimited;
        const Problem flat({{box}, {hold("t", mm(3000, 2000, 2000))}});
        QCOMPARE(flat.goal(), Goal::MostValue);
        QCOMPARE(flat.layout(), Layout::Floor);
        QCOMPARE(flat.value(0).toString(), "0.5");
        QCOMPARE(flat.mostPieces(0), 12);

        const Problem supply({{{.name = "milk", .weight = kg(3), .demand = Rate::whole(2)}}, {van("v", 10)}});
        QCOMPARE(supply.goal(), Goal::Replenishment);
        QCOMPARE(supply.layout(), Layout::None);
        QCOMPARE(supply.package(0).id, "milk");
        QCOMPARE(supply.quantity(0), unlimited);
    }

    void rowsOfOneNameGetDistinctIds()
    {
        const Problem problem({{{.name = "box"}, {.name = "box"}, {}, {.id = "3"}}, {van("v", 1)}});
        QCOMPARE(problem.package(1).id, "box (row 2)");
        QCOMPARE(problem.package(2).id, "3 (row 3)");
    }

    void idsAreFoundAndRepeatsListed()
    {
        std::vector<Package> rows(300'000); // enough for different ids to share a hash
        for (std::size_t row = 0; row < rows.size(); ++row)
            rows[row].id = std::to_string(row);
        rows[40].id = rows[70].id = "3";
        rows[5].id = rows[6].id = "";
        IdIndex index = indexOf(rows);
        QCOMPARE(index.repeats(), (std::vector<std::size_t>{40, 70}));
        QVERIFY(index.find("3") == 3U && !index.find("") && !index.find("40"));
        for (std::size_t row = 100; row < rows.size(); ++row)
            QVERIFY(index.find(rows[row].id) == row);
        rows[5].id = "7";
        QVERIFY(!index.add(5));
        rows[5].id = "new";
        QVERIFY(index.add(5) && index.find("new") == 5U);
    }

    void rotationGivesOrientations()
    {
        std::vector<Package> packages(4, carton("", mm(3, 2, 1)));
        packages[1].rotation = Rotation::none();
        packages[2].rotation = Rotation::any();
        packages[3].rotation = {.upright = false, .onEnd = true};
        const Problem problem({packages, {hold("t", mm(9, 9, 9))}});
        const auto sizesOf = [&](PackageIndex p) {
            return std::vector(problem.orientations(p).begin(), problem.orientations(p).end());
        };
        QVERIFY(sizesOf(0) == (std::vector{mm(2, 3, 1), mm(3, 2, 1)}));
        QVERIFY(sizesOf(1) == std::vector{mm(3, 2, 1)});
        QCOMPARE(sizesOf(2).size(), 6U);
        QVERIFY(sizesOf(3) == (std::vector{mm(1, 2, 3), mm(2, 1, 3)}));
    }

    void everyFaultIsReportedAtOnce()
    {
        ProblemData data{{carton("a", mm(1, 1, 1), -5), carton("a", mm(1, 0, 1), 1, 2 * maxQuantity), parcel("c", 1)},
                         {hold("t", mm(9, 9, 9))}};
        data.packages[0].onlyIn = {"reefer"};
        data.packages[2].size = {mm(1), mm(1), {}};
        data.compartments[0].maxFront = kg(1);
        data.compartments[0].envelope.x = {Percent::whole(60), Percent::whole(40)};
        data.settings.support = Share::whole(2);
        QCOMPARE(faultsOf(data), QStringList({"0:weight", "0:only_in", "1:quantity", "1:width", "1:id", "2:height",
                                              "0:cog_x_min", "0:max_front", ":support"}));
    }

    void problemsWithoutAFiniteAnswerAreRefused()
    {
        QCOMPARE(faultsOf({{parcel("p", 1, unlimited)}, {van("v", 5, unlimited)}}), QStringList("0:quantity"));
        QCOMPARE(faultsOf({{parcel("p", 0, unlimited)}, {van("v", 5)}}), QStringList("0:quantity"));
        QCOMPARE(faultsOf({{parcel("p", 1, unlimited)}, {van("v", 5)}, {}, {.goal = Goal::LeastCost}}),
                 QStringList("0:quantity"));
    }

    void limitsAreRefusedOnlyWhenTheyCouldBePassed()
    {
        QCOMPARE(faultsOf({{carton("p", mm(1, 1, 1), 0, 200'001)}, {hold("t", mm(99, 99, 99))}}),
                 QStringList(":quantity"));
        QCOMPARE(faultsOf({{carton("p", mm(1, 1, 1), 0, 200'000)}, {hold("t", mm(99, 99, 99))}}), QStringList());
        QCOMPARE(faultsOf({{carton("p", mm(9, 9, 9), 0, maxQuantity)}, {hold("t", mm(99, 99, 99))}}), QStringList());
        QCOMPARE(faultsOf({{parcel("p", 1, maxQuantity)}, {van("v", 5, unlimited)}}), QStringList(":quantity"));
        QCOMPARE(faultsOf({{parcel("p", 1'000'000'000'000, maxQuantity)}, {van("v", 5)}}),
                 QStringList({":value", ":weight"}));
    }

    void separationWorksByGroupAndId()
    {
        const Separation separation({{.id = "rice", .group = "food"},
                                     {.id = "lye", .apartFrom = {"food", "acid"}},
                                     {.id = "acid"},
                                     {.id = "cat", .group = "pets", .apartFrom = {"pets"}},
                                     {.id = "dog", .group = "pets", .apartFrom = {"pets"}}});
        QVERIFY(separation.conflict(0, 1) && separation.conflict(1, 0) && separation.conflict(2, 1));
        QVERIFY(!separation.conflict(0, 2));
        QVERIFY(separation.conflict(3, 4));
        QVERIFY(!separation.conflict(3, 3));
    }

    void rulesWithoutEffectAreWarnedOf()
    {
        Package glass = parcel("glass", 1);
        glass.maxLoad = Mass();
        const Problem problem({{glass}, {van("v", 5)}, {}, {.limitsOff = {"weight"}}});
        QCOMPARE(problem.warnings().size(), 2U);
        QVERIFY(!problem.limit(0, weightMeasure));
    }

    void destinationsWithoutStopsAreWarnedOf()
    {
        ProblemData data{{carton("a", mm(1, 1, 1)), carton("b", mm(1, 1, 1))}, {hold("h", mm(9, 9, 9))}};
        data.packages[0].destination = data.packages[1].destination = "Leeds";
        QVERIFY(Problem(data).warnings().empty());
        data.packages[1].destination = "York";
        QCOMPARE(Problem(data).warnings().size(), 1U);
        data.packages[1].stop = 1;
        QVERIFY(Problem(data).warnings().empty());
    }

    void eachGoalScoresAPlan()
    {
        ProblemData data{{parcel("a", 4, 2), parcel("b", 1, 3)}, {van("v", 10, 2)}};
        data.packages[0].demand = Rate::whole(4);
        data.packages[1].demand = Rate::whole(1);
        data.compartments[0].cost = Money::whole(3);
        const Plan plan{{{0, 1, {{0, 2}}}, {0, 2, {{1, 2}}}}};
        for (const auto &[goal, objective] : {std::pair(Goal::LeastCost, 6.0),
                                              {Goal::LeastWaste, 10.0},
                                              {Goal::MostValue, 10.0},
                                              {Goal::NetValue, 4.0},
                                              {Goal::Replenishment, 0.5}}) {
            data.settings.goal = goal;
            const Score score = scoreOf(Problem(data), plan);
            QCOMPARE(score.objective.toDouble(), objective);
            QCOMPARE(score.piecesMissing, minimises(goal) ? 1 : 0);
        }
    }

    void unitsAreNumberedAroundThoseTaken()
    {
        Plan plan{{{0, 0, {{0}}}, {0, 0, {}}, {0, 1, {{1}}}, {0, 0, {{2}}}}};
        numberUnits(plan);
        QVERIFY(plan == (Plan{{{0, 1, {{1}}}, {0, 2, {{0}}}, {0, 3, {{2}}}}}));
    }
};

const Registered<ModelTest> modelTest;

} // namespace loadwright::test

#include "model_test.moc"
