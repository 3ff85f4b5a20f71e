#include "tests/engine/check/scene.h"
#include "tests/support/registry.h"

#include <QTest>

namespace loadwright::test {

class WarningsTest : public QObject {
    Q_OBJECT

private slots:
    void aGapAtTheFrontWallAndANearlyFullAxleWarn()
    {
        Scene scene;
        scene.put(mm(500, 0, 0), cube, 1000);
        scene.compartment().frontAxle = mm(0);
        scene.compartment().rearAxle = mm(4000);
        const auto warns = [&](const char *words) {
            return std::ranges::any_of(scene.report().warnings, [&](const Warning &warning) {
                return warning.message.find(words) != std::string::npos;
            });
        };
        scene.compartment().maxFront = kg(760); // it carries 750
        QVERIFY(warns("starts 500 mm from the front wall") && warns("front axle is within 2%"));
        scene.compartment().maxFront = kg(900);
        scene.load.items[0].box.low.x = mm(150);
        QVERIFY(!warns("front wall") && !warns("axle"));
    }

    void aLopsidedLoadWarnsUnlessAnEnvelopeAllowsIt()
    {
        Scene scene;
        scene.put({}, mm(6000, 1000, 1000), 900);
        scene.put(mm(0, 1000, 0), mm(6000, 1000, 1000), 100);
        scene.compartment().maxWeight = kg(3000);
        const QString warning = QString::fromStdString(scene.report().warnings.at(0).message);
        QVERIFY2(warning.contains("one side carries 700 kg and the other 300 kg"), qPrintable(warning));
        scene.compartment().envelope.y.min = Percent::whole(25);
        QVERIFY(scene.report().warnings.empty());
        scene.compartment().envelope.y = {};
        scene.compartment().maxWeight = kg(5000);
        QVERIFY(scene.report().warnings.empty());
    }

    void aTailHeavyLoadWarns()
    {
        Scene scene;
        scene.put({}, mm(6000, 2000, 1000), 1000);
        scene.compartment().frontAxle = mm(0);
        scene.compartment().rearAxle = mm(3333); // 100 kg in front and 900 kg behind
        scene.compartment().maxFront = kg(500);
        scene.compartment().maxRear = kg(1000);
        QCOMPARE(scene.broken(), "");
        const QString warning = QString::fromStdString(scene.report().warnings.at(0).message);
        QVERIFY(warning.contains("rear axle at 90% of its limit and the front at 20%"));
        scene.compartment().maxFront = kg(200);
        QVERIFY(scene.report().warnings.empty());
    }
};

const Registered<WarningsTest> warningsTest;

} // namespace loadwright::test

#include "warnings_test.moc"
