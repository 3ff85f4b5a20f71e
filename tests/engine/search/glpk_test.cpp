#include "engine/model/errors.h"
#include "engine/search/glpk_integer.h"
#include "engine/search/random.h"
#include "engine/search/subset_sum.h"
#include "tests/support/registry.h"

#include <QTest>

#include <array>
#include <set>

namespace loadwright::lp {
namespace {

Budget ample() { return Budget(Seconds(300)); }

/// Jeroslow's program: so many 0-1 columns of weight 2 in an odd capacity. Its tree is exponential.
IntegerProgram halfOfThem(std::size_t columns)
{
    IntegerProgram program(Sense::Maximise);
    std::vector<Term> terms;
    while (terms.size() < columns)
        terms.push_back({program.addColumn(2 + 1e-4 * static_cast<double>(terms.size())), 2});
    program.addRow(atMost(static_cast<double>(columns)), terms);
    return program;
}

} // namespace

class GlpkTest : public QObject {
    Q_OBJECT

private slots:
    void solvesAgainAfterEachChange()
    {
        LinearProgram program(Sense::Maximise);
        const RowIndex row = program.addRow(atMost(4));
        program.addColumn(3, {}, std::array{Term{row, 2}});
        QCOMPARE(program.solve(ample()), Status::Optimal);
        QCOMPARE(program.objective(), 6.0);
        QCOMPARE(program.dual(row), 1.5);

        const ColumnIndex better = program.addColumn(5, {0, 1}, std::array{Term{row, 1}});
        QCOMPARE(program.solve(ample()), Status::Optimal);
        QCOMPARE(program.values(), (std::vector{1.5, 1.0}));
        QCOMPARE(program.reducedCost(better), 3.5);

        const RowIndex floor = program.addRow(atLeast(2), std::array{Term{better, 1}});
        QCOMPARE(program.solve(ample(), LinearProgram::Method::Dual), Status::Infeasible);
        program.removeRows(std::array{floor});
        program.removeColumns(std::array<ColumnIndex, 1>{0});
        program.setColumnRange(0, {});
        program.setCost(0, 7);
        QCOMPARE(program.solve(ample()), Status::Optimal);
        QCOMPARE(program.objective(), 28.0);
        program.setRowRange(row, atLeast(0));
        QCOMPARE(program.solve(ample()), Status::Unbounded);
        QCOMPARE(program.solve(Budget(Seconds(0))), Status::Stopped);
    }

    void anErrorBecomesAFailureAndLeavesGlpkUsable()
    {
        LinearProgram bystander(Sense::Minimise);
        LinearProgram culprit(Sense::Minimise);
        QVERIFY_THROWS_EXCEPTION(SolverFailure, culprit.setCost(7, 1));
        QVERIFY_THROWS_EXCEPTION(SolverFailure, bystander.addRow({}));
        LinearProgram fresh(Sense::Minimise);
        fresh.addColumn(2, atLeast(3));
        QCOMPARE(fresh.solve(ample()), Status::Optimal);
        QCOMPARE(fresh.objective(), 6.0);

        IntegerProgram twice = halfOfThem(3);
        twice.addRow(atMost(1), std::array{Term{0, 1}, Term{0, 1}});
        QVERIFY_THROWS_EXCEPTION(SolverFailure, solveInteger(twice, ample()));
    }

    void provesAnIntegerProgram()
    {
        int solutions = 0;
        const IntegerResult result =
            solveInteger(halfOfThem(5), ample(), {.start = {1, 1, 1, 1, 1}, .onSolution = [&](auto) { ++solutions; }});
        QCOMPARE(result.status, Status::Optimal);
        QCOMPARE(result.values, (std::vector<double>{0, 0, 0, 1, 1})); // the start broke the row, and was ignored
        QVERIFY(*result.bound >= result.objective && *result.bound < result.objective + 1e-5);
        QVERIFY(solutions > 0);

        IntegerProgram odd(Sense::Minimise);
        odd.addRow(equalTo(1), std::array{Term{odd.addColumn(1), 2}});
        QCOMPARE(solveInteger(odd, ample()).status, Status::Infeasible);
        QCOMPARE(solveInteger(IntegerProgram(Sense::Maximise), ample(), {.cuts = true}).status, Status::Optimal);
    }

    void stopsWithItsBestAndAnHonestStatus()
    {
        const IntegerResult limited = solveInteger(halfOfThem(61), ample(), {.maxNodes = 50});
        QCOMPARE(limited.status, Status::Stopped);
        QVERIFY(*limited.bound > 61);

        const std::stop_source cancel;
        const IntegerResult cancelled = solveInteger(halfOfThem(61), ample().withToken(cancel.get_token()),
                                                     {.onSolution = [&](auto) { cancel.request_stop(); }});
        QCOMPARE(cancelled.status, Status::Stopped);
        QVERIFY(halfOfThem(61).admits(cancelled.values));
    }
};

class SubsetSumTest : public QObject {
    Q_OBJECT

private slots:
    void reachesWhatASetReaches()
    {
        Random random(1);
        SubsetSum sums;
        for (int trial = 0; trial < 200; ++trial) {
            const std::int64_t limit = random.between(0, 700);
            sums.reset(limit);
            std::set<std::int64_t> expected{0};
            std::vector<std::pair<std::int64_t, std::int64_t>> items;
            while (items.size() < 4) {
                const auto [size, copies] = items.emplace_back(
                    random.chance(0.2) ? 64 * random.between(0, 3) : random.between(1, 300), random.between(0, 5));
                sums.add(items.size() - 1, size, copies);
                for (const std::int64_t sum : std::set(expected)) {
                    for (std::int64_t copy = 1; copy <= copies && sum + copy * size <= limit; ++copy)
                        expected.insert(sum + copy * size);
                }
            }
            for (std::int64_t sum = 0; sum <= limit + 70; ++sum) {
                QCOMPARE(sums.reaches(sum), expected.contains(sum));
                QCOMPARE(sums.largestUpTo(sum), *std::prev(expected.upper_bound(sum)));
            }
            std::int64_t total = 0;
            for (const SubsetSum::Pick &pick : sums.subset(sums.largest())) {
                QVERIFY(pick.copies <= items[pick.item].second);
                total += pick.copies * items[pick.item].first;
            }
            QCOMPARE(total, *expected.rbegin());
        }
    }
};

const test::Registered<GlpkTest> glpkTest;
const test::Registered<SubsetSumTest> subsetSumTest;

} // namespace loadwright::lp

#include "glpk_test.moc"
