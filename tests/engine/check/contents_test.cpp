#include "engine/check/check.h"
#include "engine/check/left_behind.h"
#include "tests/support/problems.h"
#include "tests/support/registry.h"

#include <QTest>

namespace loadwright::test {
namespace {

QString brokenRules(const ProblemData &data, const Plan &plan)
{
    QStringList names;
    for (const Violation &violation : check(Problem(data), plan).violations)
        names << QString::fromStdString(std::string(nameOf(violation.rule)));
    return names.join(u' ');
}

/// The reason for the last row.
QString reasonFor(const ProblemData &data, const Plan &plan = {})
{
    const UnloadedItems left = explainLeftovers(Problem(data), plan);
    return QString::fromStdString(left.reasonFor(left.rows.at(left.rows.size() - 1)));
}

} // namespace

class ContentsTest : public QObject {
    Q_OBJECT

private slots:
    void capacitiesHoldToTheLastDigit()
    {
        ProblemData data{{{.weight = exactly<Mass>("0.1"), .uses = {Amount::whole(1)}},
                          {.weight = exactly<Mass>("0.2"), .uses = {Amount::whole(2)}}},
                         {{.id = "v", .maxWeight = exactly<Mass>("0.3"), .maxUses = {Amount::whole(3)}}},
                         {"places"}};
        const Plan plan{{{0, 1, {{0}, {1}}}}};
        QCOMPARE(brokenRules(data, plan), "");
        data.compartments[0].maxUses = {Amount::whole(2)};
        QCOMPARE(check(Problem(data), plan).violations.at(0).message, "v: holds 3 places, over its limit of 2 places");
        data.compartments[0].maxWeight = exactly<Mass>("0.299999999999");
        QCOMPARE(brokenRules(data, plan), "capacity capacity");
    }

    void aLimitSwitchedOffStillWarns()
    {
        const Report report =
            check(Problem({{parcel("p", 9)}, {van("v", 5)}, {}, {.limitsOff = {"weight"}}}), {{{0, 1, {{0}}}}});
        QVERIFY(report.isValid());
        QCOMPARE(report.warnings.size(), 1U);
    }

    void accessAndSeparation()
    {
        const ProblemData data{{{.id = "fish", .group = "food", .onlyIn = {"reefer"}},
                                {.id = "lye", .apartFrom = {"food"}, .notIn = {"reefer"}}},
                               {{.id = "dry"}, {.id = "reefer"}}};
        QCOMPARE(brokenRules(data, {{{0, 1, {{1}}}, {1, 1, {{0}}}}}), "");
        QCOMPARE(brokenRules(data, {{{0, 1, {{0}}}, {1, 1, {{1}}}}}), "access access");
        QCOMPARE(brokenRules(data, {{{1, 1, {{0}, {1}}}}}), "access separation");
    }

    void countsAndQuantities()
    {
        const ProblemData data{{parcel("p", 1, 2)}, {van("v", 5, 2)}};
        QCOMPARE(brokenRules(data, {{{0, 1, {{0}}}, {0, 2, {{0}}}}}), "");
        QCOMPARE(brokenRules(data, {{{0, 1, {{0}}}, {0, 3, {{0}}}}}), "count");
        QCOMPARE(brokenRules(data, {{{0, 1, {{0}}}, {0, 1, {{0}}}}}), "count");
        QCOMPARE(brokenRules(data, {{{0, 1, {{0, 3}}}}}), "quantity");
        QCOMPARE(brokenRules(data, {{{0, 1, {{0, 1}}}}}), "required");
        QVERIFY(check(Problem(data), {}).isSafe());
        QVERIFY_THROWS_EXCEPTION(Refusal, brokenRules(data, {{{0, 1, {{7}}}}}));
    }

    void impossiblePackagesSayWhy()
    {
        QCOMPARE(reasonFor({{parcel("p", 24)}, {van("a", 10), van("b", 20)}}),
                 "too heavy for any vehicle (24 kg; the most is 20 kg)");
        QCOMPARE(reasonFor({{{.notIn = {"v"}}}, {van("v", 1)}}), "no vehicle allowed by its only_in and not_in");
        Compartment box = hold("box", mm(5898, 2352, 2393));
        box.doorHeight = mm(2280);
        QCOMPARE(reasonFor({{carton("p", mm(1200, 800, 2350))}, {box}}), "too tall for the door of any vehicle");
        QCOMPARE(reasonFor({{carton("p", mm(7000, 800, 100))}, {box}}),
                 "too long for any vehicle (7000 mm; the most is 5898 mm)");
    }

    void crowdedOutPackagesSayWhy()
    {
        ProblemData data{{{.id = "a", .weight = kg(1), .volume = Volume::whole(2)},
                          {.id = "b", .weight = kg(1), .volume = Volume::whole(2)}},
                         {{.maxWeight = kg(9), .maxVolume = Volume::whole(3)}}};
        const Plan plan{{{0, 1, {{0}}}}};
        QCOMPARE(reasonFor(data, plan), "no room by volume (the most free is 1 m³)");
        data.compartments[0].maxVolume.reset();
        QVERIFY(reasonFor(data, plan).contains("there is room"));
        data.packages[1].apartFrom = {"a"};
        QVERIFY(reasonFor(data, plan).contains("apart"));
    }

    void anEmptyCompartmentIsNotBlamedForItsCorners()
    {
        ProblemData data{{carton("coil", mm(1000, 1000, 500), 100)}, {hold("t", mm(6000, 2000, 1000))}};
        data.compartments[0].envelope.x = {Percent::whole(45), Percent::whole(55)};
        QVERIFY(reasonFor(data).contains("an unused vehicle has room"));
        data.compartments[0].envelope.z.max = Percent::whole(10);
        QCOMPARE(reasonFor(data), "the centre of gravity would be outside its envelope");
    }

    void anUnusedCompartmentIsNamedForVeryManyRowsToo()
    {
        ProblemData data{std::vector(10'000, carton("", mm(1000, 1000, 500), 100)), {hold("t", mm(6000, 2000, 1000))}};
        data.compartments[0].envelope.x = {Percent::whole(45), Percent::whole(55)};
        QCOMPARE(reasonFor(data), "not loaded in this plan, though an unused vehicle is large enough for it");
    }

    void placementRulesAreNamed()
    {
        ProblemData data{{carton("a", mm(1000, 1000, 500), 100), carton("b", mm(1000, 1000, 500), 100)},
                         {hold("t", mm(1500, 1000, 1000))}};
        const Plan plan{{{0, 1, {{0, 1, {{}, mm(1000, 1000, 500)}}}}}};
        data.packages[0].maxLoad = kg(50);
        QCOMPARE(reasonFor(data, plan), "nothing may carry it");

        data.packages[0].maxLoad.reset();
        data.compartments[0].frontAxle = mm(0);
        data.compartments[0].rearAxle = mm(1000);
        data.compartments[0].maxFront = kg(60);
        QCOMPARE(reasonFor(data, plan), "it would go over the axle limit");

        data.packages[1].size.z = mm(600);
        QCOMPARE(reasonFor(data, plan), "no gap is large enough");
    }
};

const Registered<ContentsTest> contentsTest;

} // namespace loadwright::test

#include "contents_test.moc"
