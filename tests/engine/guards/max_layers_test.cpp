#include "engine/check/check.h"
#include "engine/solve/solve.h"
#include "tests/support/problems.h"
#include "tests/support/registry.h"

#include <QTest>

namespace loadwright::test {
namespace {

constexpr Extent cube = mm(500, 500, 500);

/// Rows of alike cubes, and room for two stacks of six.
Problem cubesWithLimits(const std::vector<int> &limits, Layout layout = Layout::Space)
{
    ProblemData data{{}, {hold("shaft", mm(1000, 500, 3000))}, {}, {.goal = Goal::MostValue, .layout = layout}};
    for (const int limit : limits)
        data.packages.emplace_back(carton("", cube, 1, 20)).maxLayers = limit;
    return Problem(data);
}

Load stackOf(const std::vector<PackageIndex> &rows)
{
    Load load{.unit = 1};
    for (const PackageIndex row : rows)
        load.items.push_back({row, 1, {mm(0, 0, 500 * std::ssize(load.items)), cube}});
    return load;
}

Count piecesLoaded(const Problem &problem, const std::string &algorithm, Plan pinned = {})
{
    return solve(problem, {.algorithm = algorithm, .timeLimit = Seconds(60), .threads = 1, .pinned = std::move(pinned)})
        .report.piecesLoaded;
}

} // namespace

class MaxLayersTest : public QObject {
    Q_OBJECT

private slots:
    void onlyPiecesOfOneRowCount()
    {
        const Problem problem = cubesWithLimits({2, 2});
        QVERIFY(checkLoad(problem, stackOf({0, 0, 1, 1, 0, 0})).isValid());
        const Report report = checkLoad(problem, stackOf({1, 0, 0, 0}));
        QCOMPARE(report.violations.size(), 1U);
        QVERIFY(report.violations[0].rule == Rule::MaxLayers);
        QCOMPARE(report.violations[0].items, std::vector<std::size_t>{3});
    }

    void blocksAreCutToTheLimit()
    {
        for (const Layout layout : {Layout::Space, Layout::Side}) {
            for (const char *algorithm : {"one-pass", "auto"}) {
                QCOMPARE(piecesLoaded(cubesWithLimits({4}, layout), algorithm), 8);
                QCOMPARE(piecesLoaded(cubesWithLimits({1, 1}, layout), algorithm), 12);
            }
        }
    }

    void pinnedLayersCount() { QCOMPARE(piecesLoaded(cubesWithLimits({3}), "auto", {{stackOf({0, 0})}}), 6); }

    void methodsThatAskNoGuardsAreRefused()
    {
        for (const char *algorithm : {"guillotine", "grid-milp"}) {
            QVERIFY_THROWS_EXCEPTION(Refusal, piecesLoaded(cubesWithLimits({3}, Layout::Side), algorithm));
            QCOMPARE(piecesLoaded(cubesWithLimits({3}, Layout::Floor), algorithm), 2);
        }
    }

    void aLimitOfNoLayersIsInvalid() { QVERIFY_THROWS_EXCEPTION(InvalidProblem, cubesWithLimits({0})); }
};

const Registered<MaxLayersTest> maxLayersTest;

} // namespace loadwright::test

#include "max_layers_test.moc"
