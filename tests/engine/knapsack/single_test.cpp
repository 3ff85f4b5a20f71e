#include "engine/knapsack/fit_index.h"
#include "engine/knapsack/papers/dynamic_row.h"
#include "engine/knapsack/single/cardinality_bound.h"
#include "engine/knapsack/single/knapsack.h"
#include "engine/search/random.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace loadwright;
using namespace loadwright::knapsack;

namespace {

const Budget &endlessBudget()
{
    static const Budget budget(Seconds(3600));
    return budget;
}

/// Profits are unrelated to size, follow it with a premium or a discount, or equal it, by the seed.
Knapsack randomKnapsack(Seed seed, std::size_t dimensions, std::size_t items, Scaled largest, Scaled capacity)
{
    Random random(seed);
    Knapsack knapsack;
    for (std::size_t d = 0; d < dimensions; ++d)
        knapsack.capacity.push_back(random.between(capacity / 3, capacity));
    for (std::size_t i = 0; i < items; ++i) {
        ResidualCapacity size;
        Scaled sum = 0;
        for (std::size_t d = 0; d < dimensions; ++d)
            sum += size.emplace_back(random.between(0, largest));
        const std::array profits{random.between(0, largest), sum + largest / 5, sum - largest / 5, sum};
        knapsack.add({i, random.chance(0.7) ? 1 : random.between(1, 12), profits.at(seed % profits.size())}, size);
    }
    return knapsack;
}

/// The textbook table over all rooms, one copy at a time.
Scaled bestByTable(const Knapsack &knapsack)
{
    std::size_t cells = 1;
    for (const Scaled capacity : knapsack.capacity)
        cells *= capacity + 1;
    std::vector<Scaled> best(cells);
    for (std::size_t i = 0; i < knapsack.items.size(); ++i) {
        std::vector<std::pair<std::size_t, std::size_t>> moves;
        for (std::size_t cell = cells; cell-- > 0;) {
            std::size_t stride = 1;
            std::size_t from = cell;
            bool fits = true;
            for (std::size_t d = 0; d < knapsack.dimensions(); stride *= knapsack.capacity[d++] + 1) {
                fits = fits && Scaled(cell / stride) % (knapsack.capacity[d] + 1) >= knapsack.size(i)[d];
                from -= stride * knapsack.size(i)[d];
            }
            if (fits)
                moves.emplace_back(cell, from);
        }
        for (Count copy = 0; copy < knapsack.items[i].count; ++copy) {
            for (const auto &[cell, from] : moves)
                best[cell] = std::max(best[cell], best[from] + knapsack.items[i].profit);
        }
    }
    return best.back();
}

bool isSound(const Knapsack &knapsack, const Selection &selection)
{
    ResidualCapacity residual = knapsack.capacity;
    Scaled profit = 0;
    for (std::size_t i = 0; i < knapsack.items.size(); ++i) {
        if (selection.copies[i] < 0 || selection.copies[i] > knapsack.items[i].count)
            return false;
        occupy(residual, knapsack.size(i), selection.copies[i]);
        profit += selection.copies[i] * knapsack.items[i].profit;
    }
    return !isOverfull(residual) && profit == selection.profit;
}

template <class Value>
bool rowMatchesPlainLoop(Random &random)
{
    const std::size_t shift = random.below(40);
    const std::size_t cells = random.below(200);
    std::vector<Value> values(shift + cells + 1);
    for (Value &value : values)
        value = static_cast<Value>(random.below(100));
    std::vector<Value> expected = values;
    std::vector<std::uint32_t> expectedBits(cells / cellsPerWord + 1);
    for (std::size_t cell = 0; cell < cells; ++cell) {
        expectedBits[cell / cellsPerWord] |= (values[cell] + 7 > values[cell + shift] ? 1U : 0U) << cell % cellsPerWord;
        expected[cell + shift] = std::max<Value>(values[cell + shift], values[cell] + 7);
    }
    std::vector<std::uint32_t> bits(expectedBits.size());
    improveRow(&values[shift], values.data(), cells, Value{7}, bits.data());
    return values == expected && bits == expectedBits;
}

} // namespace

class SingleKnapsackTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithTheTable_data()
    {
        QTest::addColumn<int>("dimensions");
        QTest::addColumn<int>("items");
        QTest::addColumn<int>("largest");
        QTest::addColumn<int>("capacity");
        QTest::newRow("tiny") << 1 << 5 << 10 << 30;
        QTest::newRow("one dimension") << 1 << 60 << 200 << 2500;
        QTest::newRow("two dimensions") << 2 << 30 << 15 << 60;
        QTest::newRow("three dimensions") << 3 << 20 << 6 << 16;
    }

    void agreesWithTheTable()
    {
        QFETCH(int, dimensions);
        QFETCH(int, items);
        QFETCH(int, largest);
        QFETCH(int, capacity);
        for (Seed seed = 0; seed < 80; ++seed) {
            const Knapsack knapsack = randomKnapsack(seed, dimensions, items, largest, capacity);
            const Scaled best = bestByTable(knapsack);
            WorkLimit work(endlessBudget());
            const Selection exact = solveKnapsack(knapsack, work);
            QVERIFY(isSound(knapsack, exact));
            QCOMPARE(exact.profit, best);
            QCOMPARE(exact.bound, best);
            QCOMPARE(solveKnapsack(knapsack, work, best - 1).profit, best);
            for (const WorkLimit::Steps steps : {0, 2000, 6000}) {
                WorkLimit little(endlessBudget(), steps);
                const Selection hurried = solveKnapsack(knapsack, little);
                QVERIFY(isSound(knapsack, hurried));
                QVERIFY(hurried.bound >= best);
            }
        }
    }

    void cardinalityBoundIsValidAndOftenTight()
    {
        int tighter = 0;
        for (Seed seed = 0; seed < 120; ++seed) {
            const Knapsack knapsack = randomKnapsack(seed, 1, 30, 100, 900);
            std::vector<Piece> pieces;
            for (const Knapsack::Item &item : knapsack.items) {
                if (item.profit > 0)
                    pieces.push_back({item.profit, knapsack.sizes[item.tag], item.count});
            }
            sortByEfficiency(pieces);
            const SplitItem split = splitOf(pieces, knapsack.capacity[0]);
            WorkLimit work(endlessBudget());
            const Scaled bound = cardinalityBound(pieces, knapsack.capacity[0], Scaled(split.profit), work);
            QVERIFY(bound >= bestByTable(knapsack));
            tighter += bound < split.bound ? 1 : 0;
        }
        QVERIFY(tighter >= 30);
    }

    void relaxationReachesItsOptimumOnManyItems()
    {
        const Knapsack knapsack = randomKnapsack(0, 3, 2000, 100, 20'000);
        WorkLimit none(endlessBudget(), 1);
        const Selection rounded = solveKnapsack(knapsack, none);
        QVERIFY(rounded.bound - rounded.profit <= 300); // no more than three fractional items
    }

    void countsCopiesByTheBillion()
    {
        // 5a + 3b ≤ 3,000,000,004 at 11a + 6b: the last 4 units of room are best used by trading one a for three b.
        Knapsack knapsack{.capacity = {3'000'000'004}};
        knapsack.add({0, 1'000'000'000, 11}, std::array<Scaled, 1>{5});
        knapsack.add({1, 1'000'000'000, 6}, std::array<Scaled, 1>{3});
        WorkLimit work(endlessBudget());
        const Selection selection = solveKnapsack(knapsack, work);
        QCOMPARE(selection.copies, (std::vector<Count>{599'999'999, 3}));
        QCOMPARE(selection.bound, selection.profit);
    }

    void sortsEfficienciesThatAFloatCannotTellApart()
    {
        Random random(1);
        std::vector<Piece> pieces(1000);
        for (Piece &piece : pieces)
            piece = {(Scaled{1} << random.between(40, 58)) + random.between(0, 99),
                     (Scaled{1} << 40U) + random.between(0, 9)};
        sortByEfficiency(pieces);
        QVERIFY(std::ranges::is_sorted(pieces, [](const Piece &a, const Piece &b) {
            return Int128{a.profit} * b.size > Int128{b.profit} * a.size;
        }));
    }

    void fitIndexFindsWhatAScanFinds()
    {
        Random random(2);
        std::vector<Scaled> sizes(std::size_t{2} * 300);
        for (Scaled &size : sizes)
            size = random.between(0, 50);
        FitIndex index(sizes, 2);
        for (int step = 0; step < 5000; ++step) {
            if (random.chance(0.7))
                index.remove(random.below(300));
            else
                index.restore(random.below(300));
            const ResidualCapacity residual{random.between(0, 30), random.between(0, 30)};
            const std::size_t from = random.below(301);
            std::size_t expected = from;
            while (expected < 300
                   && !(index.contains(expected) && copiesIn(residual, std::span(&sizes[2 * expected], 2), 1) == 1))
                ++expected;
            QCOMPARE(index.next(from, residual), expected);
        }
    }

    void vectorRowMatchesThePlainLoop()
    {
        Random random(3);
        for (int trial = 0; trial < 300; ++trial) {
            QVERIFY(rowMatchesPlainLoop<std::int32_t>(random));
            QVERIFY(rowMatchesPlainLoop<std::int64_t>(random));
        }
    }
};

const test::Registered<SingleKnapsackTest> singleKnapsackTest;

#include "single_test.moc"
