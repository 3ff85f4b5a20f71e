#include "engine/study/family.h"
#include "tests/support/registry.h"

#include <QTest>

#include <set>

namespace loadwright::test {
namespace {

/// FNV-1a over the amounts as they would be written.
quint64 fingerprintOf(const ProblemData &data)
{
    std::string text;
    for (const Package &package : data.packages)
        text += package.id + package.weight.toString() + package.volume.value_or(Volume()).toString()
                + package.value.value_or(Money()).toString() + package.demand.value_or(Rate()).toString();
    for (const Compartment &compartment : data.compartments)
        text += compartment.maxWeight.value_or(Mass()).toString() + compartment.maxVolume.value_or(Volume()).toString();
    quint64 hash = 0xcbf29ce484222325U;
    for (const char letter : text)
        hash = (hash ^ static_cast<unsigned char>(letter)) * 0x100000001b3U;
    return hash;
}

double totalUse(const Problem &problem, MeasureIndex measure)
{
    double total = 0;
    for (PackageIndex p = 0; p < problem.packages().size(); ++p)
        total += problem.use(p, measure).toDouble();
    return total;
}

} // namespace

class FamilyTest : public QObject {
    Q_OBJECT

private slots:
    void givesTheSameInstanceEverywhere_data()
    {
        QTest::addColumn<QString>("family");
        QTest::addColumn<quint64>("fingerprint");
        QTest::newRow("replenishment") << "replenishment" << quint64{5399725230041882583U};
        QTest::newRow("multiple-knapsack") << "multiple-knapsack" << quint64{7497044219486783345U};
        QTest::newRow("bin-packing") << "bin-packing" << quint64{6690669680301545315U};
        QTest::newRow("one-truck") << "one-truck" << quint64{295353900400828052U};
    }

    void givesTheSameInstanceEverywhere()
    {
        QFETCH(QString, family);
        QFETCH(quint64, fingerprint);
        QCOMPARE(fingerprintOf(generateProblem(family.toStdString(), {}, 7)), fingerprint);
        QVERIFY(fingerprintOf(generateProblem(family.toStdString(), {}, 8)) != fingerprint);
    }

    void replenishmentGrowsAsInThePaper()
    {
        for (std::int64_t size = 1; size <= 5; ++size) {
            const Problem problem(generateProblem("replenishment", {{"size", std::to_string(size)}}, 1));
            QCOMPARE(problem.goal(), Goal::Replenishment);
            QCOMPARE(std::ssize(problem.packages()), 3 * size * 2 * size);
            QCOMPARE(problem.compartments().size(), 3U);
            for (const Compartment &compartment : problem.compartments())
                QVERIFY(compartment.maxVolume >= Volume::whole(700 * size * size)
                        && compartment.maxVolume < Volume::whole(900 * size * size));
            for (const Package &package : problem.packages()) {
                QVERIFY(package.volume >= Volume::whole(15) && package.volume < Volume::whole(25));
                QVERIFY(package.demand >= Rate::whole(1) && package.demand < Rate::whole(30));
            }
        }
    }

    void replenishmentHasTheFourWorstCases()
    {
        const auto made = [](const char *name) { return generateProblem("replenishment", {{"case", name}}, 3); };
        QCOMPARE(made("uneven-compartments").compartments[2].maxVolume, Volume::whole(1400));
        QCOMPARE(made("uneven-products").packages[5].volume, Volume::whole(39));
        QCOMPARE(made("uneven-demand").packages[2].demand, Rate::whole(35));
        QCOMPARE(made("uneven-demand").packages[4].demand, Rate::whole(15));
        for (const Compartment &compartment : made("small-compartments").compartments)
            QVERIFY(compartment.maxVolume >= Volume::whole(100) && compartment.maxVolume < Volume::whole(200));
    }

    void knapsacksHoldHalfOfTheWeight()
    {
        for (const char *items : {"40", "1000"}) {
            const Problem problem(generateProblem("multiple-knapsack", {{"items", items}}, 2));
            QCOMPARE(problem.goal(), Goal::MostValue);
            double capacity = 0;
            for (const Compartment &compartment : problem.compartments())
                capacity += compartment.maxWeight->toDouble();
            QCOMPARE(capacity, std::floor(totalUse(problem, weightMeasure) / 2));
            for (PackageIndex p = 0; p < problem.packages().size(); ++p)
                QVERIFY(problem.mostPieces(p) > 0);
        }
    }

    void valuesFollowTheirCorrelation()
    {
        const auto surpluses = [](const char *correlation) {
            std::set<double> found;
            for (const Package &item : generateProblem("multiple-knapsack", {{"correlation", correlation}}, 1).packages)
                found.insert(item.value >= Money::whole(1) ? item.value->toDouble() - item.weight.toDouble() : 1e9);
            return std::pair(*found.begin(), *found.rbegin());
        };
        QCOMPARE(surpluses("strong"), std::pair(100.0, 100.0));
        QCOMPARE(surpluses("weak"), std::pair(-100.0, 100.0));
        QVERIFY(surpluses("uncorrelated").first < -900);
    }

    void cutItemsFillTheirBoxesInEveryMeasure()
    {
        for (std::size_t measures = 1; measures <= 6; ++measures) {
            const Problem problem(generateProblem(
                "bin-packing", {{"items", "41"}, {"draw", "cut"}, {"measures", std::to_string(measures)}}, 5));
            QCOMPARE(problem.goal(), Goal::LeastCost);
            QCOMPARE(problem.packages().size(), 41U);
            for (MeasureIndex measure = 0; measure < measures; ++measure) {
                QCOMPARE(problem.limit(0, measure), Amount::whole(100));
                QCOMPARE(totalUse(problem, measure), 11 * 96.0);
            }
        }
    }

    void bothOfTheTrucksLimitsBind()
    {
        for (const std::int64_t size : familyNamed("one-truck").paperSizes) {
            const Problem problem(generateProblem("one-truck", {{"packages", std::to_string(size)}}, 1));
            QCOMPARE(std::ssize(problem.packages()), size);
            for (const MeasureIndex measure : {weightMeasure, volumeMeasure})
                QVERIFY(totalUse(problem, measure) > 2 * problem.limit(0, measure)->toDouble());
        }
    }

    void refusesWhatItCannotMake()
    {
        QVERIFY_THROWS_EXCEPTION(Refusal, std::ignore = generateProblem("pallets", {}, 1));
        QVERIFY_THROWS_EXCEPTION(Refusal, std::ignore = generateProblem("one-truck", {{"colour", "red"}}, 1));
        QVERIFY_THROWS_EXCEPTION(Refusal, std::ignore = generateProblem("bin-packing", {{"measures", "7"}}, 1));
        QVERIFY_THROWS_EXCEPTION(Refusal, std::ignore = generateProblem("bin-packing", {{"smallest", "70"}}, 1));
        QVERIFY_THROWS_EXCEPTION(Refusal, std::ignore = generateProblem("multiple-knapsack", {{"items", "39"}}, 1));
    }
};

const Registered<FamilyTest> familyTest;

} // namespace loadwright::test

#include "family_test.moc"
