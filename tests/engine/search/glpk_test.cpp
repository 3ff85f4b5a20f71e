#include "engine/model/errors.h"
#include "engine/search/lp/glpk_integer.h"
#include "tests/support/registry.h"

#include <QTest>

#include <array>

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
        QCOMPARE(program.solve(ample()), ProgramStatus::Optimal);
        QCOMPARE(program.objective(), 6.0);
        QCOMPARE(program.duals()[row], 1.5);

        const ColumnIndex better = program.addColumn(5, {0, 1}, std::array{Term{row, 1}});
        QCOMPARE(program.solve(ample()), ProgramStatus::Optimal);
        QCOMPARE(program.values(), (std::vector{1.5, 1.0}));
        QCOMPARE(program.reducedCost(better), 3.5);

        const RowIndex floor = program.addRow(atLeast(2), std::array{Term{better, 1}});
        QCOMPARE(program.solve(ample(), LinearProgram::Method::Dual), ProgramStatus::Infeasible);
        program.setRowRange(floor, atLeast(0));
        program.removeColumns(std::array<ColumnIndex, 1>{0});
        program.setColumnRange(0, {});
        QCOMPARE(program.solve(ample()), ProgramStatus::Optimal);
        QCOMPARE(program.objective(), 20.0);
        program.setRowRange(row, atLeast(0));
        QCOMPARE(program.solve(ample()), ProgramStatus::Unbounded);
        QCOMPARE(program.solve(Budget(Seconds(0))), ProgramStatus::Stopped);
    }

    void anErrorBecomesAFailureAndLeavesGlpkUsable()
    {
        LinearProgram bystander(Sense::Minimise);
        LinearProgram culprit(Sense::Minimise);
        QVERIFY_THROWS_EXCEPTION(SolverFailure, culprit.setColumnRange(7, {}));
        QVERIFY_THROWS_EXCEPTION(SolverFailure, bystander.addRow({}));
        LinearProgram fresh(Sense::Minimise);
        fresh.addColumn(2, atLeast(3));
        QCOMPARE(fresh.solve(ample()), ProgramStatus::Optimal);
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
        QCOMPARE(result.status, ProgramStatus::Optimal);
        QCOMPARE(result.values, (std::vector<double>{0, 0, 0, 1, 1})); // the start broke the row, and was ignored
        QVERIFY(*result.bound >= result.objective && *result.bound < result.objective + 1e-5);
        QVERIFY(solutions > 0);

        IntegerProgram odd(Sense::Minimise);
        odd.addRow(equalTo(1), std::array{Term{odd.addColumn(1), 2}});
        QCOMPARE(solveInteger(odd, ample()).status, ProgramStatus::Infeasible);
        QCOMPARE(solveInteger(IntegerProgram(Sense::Maximise), ample(), {.cuts = true}).status, ProgramStatus::Optimal);
    }

    void certifiesWhatTolerancesWouldHide()
    {
        // Both together are too large by one part in 10^12, which GLPK does not see.
        IntegerProgram program(Sense::Maximise);
        const std::array terms{Term{program.addColumn(3), 6e11}, Term{program.addColumn(2), 4e11 + 1}};
        program.addRow(atMost(1e12), terms);
        const IntegerResult result = solveInteger(program, ample());
        QCOMPARE(result.status, ProgramStatus::Optimal);
        QCOMPARE(result.values, (std::vector<double>{1, 0}));
        QCOMPARE(*result.bound, 3.0);

        program.addRow(atLeast(1e12 - 1), terms);
        QCOMPARE(solveInteger(program, ample()).status, ProgramStatus::Infeasible);
    }

    void stopsWithItsBestAndAnHonestStatus()
    {
        const IntegerResult limited = solveInteger(halfOfThem(61), ample(), {.maxNodes = 50});
        QCOMPARE(limited.status, ProgramStatus::Stopped);
        QVERIFY(*limited.bound > 61);

        const std::stop_source cancel;
        const IntegerResult cancelled = solveInteger(halfOfThem(61), ample().withToken(cancel.get_token()),
                                                     {.onSolution = [&](auto) { cancel.request_stop(); }});
        QCOMPARE(cancelled.status, ProgramStatus::Stopped);
        QVERIFY(halfOfThem(61).admits(cancelled.values));
    }
};

const test::Registered<GlpkTest> glpkTest;

} // namespace loadwright::lp

#include "glpk_test.moc"
