#include "engine/check/check.h"
#include "engine/search/capacity_model.h"
#include "tests/support/problems.h"
#include "tests/support/registry.h"

#include <QTest>

namespace loadwright::test {

class CapacityModelTest : public QObject {
    Q_OBJECT

private slots:
    void theModelMergesAndScales()
    {
        const Problem problem(
            {{parcel("a", 20, 2), parcel("heavy", 99), parcel("b", 30), parcel("c", 20)}, {van("v", 55, unlimited)}});
        const CapacityModel model(problem);
        QCOMPARE(model.itemTypes().size(), 2U);
        QCOMPARE(model.itemTypes()[0].count, 3);
        QCOMPARE((std::array{model.size(0)[0], model.size(1)[0], model.capacity(0)[0]}),
                 (std::array<Scaled, 3>{2, 3, 5}));
        const Plan plan = model.toPlan({{0, {{0, 1}, {1, 1}}}, {0, {{0, 2}}}});
        QCOMPARE(loadedCounts(problem, plan), (std::vector<Count>{2, 0, 1, 1}));
    }

    void amountsTooFineForTheModelAreRoundedSafely()
    {
        ProblemData data{{parcel("a", 5), parcel("b", 5)}, {van("v", 10)}};
        data.packages[0].weight += Mass::fromRaw(1);
        const CapacityModel model{Problem(data)};
        QVERIFY(!model.isExact());
        QVERIFY(model.size(0)[0] + model.size(1)[0] > model.capacity(0)[0]);
    }
};

const Registered<CapacityModelTest> capacityModelTest;

} // namespace loadwright::test

#include "capacity_model_test.moc"
