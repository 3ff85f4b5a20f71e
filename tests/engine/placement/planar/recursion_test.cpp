#include "engine/check/check.h"
#include "engine/placement/planar/patterns/l_shape.h"
#include "engine/placement/planar/patterns/pallet_pattern.h"
#include "tests/engine/placement/planar/flat_cases.h"
#include "tests/support/registry.h"

#include <QTest>

namespace loadwright::test {
namespace {

using namespace planar;

const Budget ample(Seconds(3600));

Sheet randomSheet(Seed seed)
{
    Random random(seed);
    Sheet sheet{.size = {random.between(11, 17), random.between(11, 17)}};
    for (int k = 0; k < 4; ++k) {
        const Spans size{random.between(3, 10), random.between(3, 10)};
        sheet.types.push_back({size, size[0] * size[1] + (seed % 2 ? random.between(0, 12) : 0)});
    }
    return sheet;
}

/// The recursions as they are defined, over every whole size and cut.
TileProfit plainRecursion(const Sheet &sheet, bool fiveBlocks)
{
    std::vector<std::vector<TileProfit>> f(sheet.size[0] + 1, std::vector<TileProfit>(sheet.size[1] + 1));
    for (const TileType &type : sheet.types)
        f[type.size[0]][type.size[1]] = std::max(f[type.size[0]][type.size[1]], type.profit);
    for (Span w = 1; w <= sheet.size[0]; ++w) {
        for (Span h = 1; h <= sheet.size[1]; ++h) {
            for (Span x = 1; x < w; ++x)
                f[w][h] = std::max(f[w][h], f[x][h] + f[w - x][h]);
            for (Span y = 1; y < h; ++y)
                f[w][h] = std::max(f[w][h], f[w][y] + f[w][h - y]);
            for (Span x2 = 2; fiveBlocks && x2 < w; ++x2) {
                for (Span y2 = 2; y2 < h; ++y2) {
                    for (Span k = 0; k < (x2 - 1) * (y2 - 1); ++k) {
                        const Span x1 = 1 + k % (x2 - 1);
                        const Span y1 = 1 + k / (x2 - 1);
                        f[w][h] = std::max(f[w][h], f[x2][y1] + f[w - x2][y2] + f[w - x1][h - y2] + f[x1][h - y1]
                                                        + f[x2 - x1][y2 - y1]);
                    }
                }
            }
        }
    }
    return f.back().back();
}

TileProfit profitOf(const Sheet &sheet, const Pattern &pattern)
{
    TileProfit total = 0;
    for (const Tile &tile : pattern)
        total += sheet.types[tile.type].profit;
    return total;
}

/// Its profit, or −1 if a tile sticks out or overlaps another.
TileProfit checkedProfit(const Sheet &sheet, const Pattern &pattern)
{
    for (const Tile &a : pattern) {
        const auto overlaps = [&](const Tile &b) {
            return &a != &b && std::ranges::all_of(bothDirections, [&](Direction d) {
                return a.low[d] < b.high(d) && b.low[d] < a.high(d);
            });
        };
        const auto sticksOut = [&](Direction d) { return a.low[d] < 0 || a.high(d) > sheet.size[d]; };
        if (std::ranges::any_of(pattern, overlaps) || std::ranges::any_of(bothDirections, sticksOut))
            return -1;
    }
    return profitOf(sheet, pattern);
}

Problem palletsOn(const Extent &floor, const Package &pallet)
{
    return Problem(
        {.packages = {pallet}, .compartments = {hold("floor", floor)}, .settings = {.layout = Layout::Space}});
}

} // namespace

class RecursionTest : public QObject {
    Q_OBJECT

private slots:
    void listsDiscretisationAndRasterPoints()
    {
        const Sheet sheet{{13, 9}, {{{4, 9}, 1}, {{5, 9}, 1}}};
        const std::vector<Span> sums = discretisationPoints(sheet, along);
        QCOMPARE(sums, (std::vector<Span>{0, 4, 5, 8, 9, 10, 12, 13}));
        QCOMPARE(rasterPoints(sums), (std::vector<Span>{0, 4, 5, 8, 9, 13}));
        QVERIFY(discretisationPoints({{1'000'000, 1}, {{{1, 1}, 1}}}, along).empty());
    }

    void matchesThePlainRecursions()
    {
        int pinwheels = 0;
        for (Seed seed = 0; seed < 150; ++seed) {
            const Sheet sheet = randomSheet(seed);
            BlockTable table(sheet, scalesWithin(sheet, rasterPointsOf(sheet), BlockTable::mostCells));
            WorkLimit work(ample);
            QVERIFY(table.tryGuillotineCuts(work));
            const TileProfit guillotine = checkedProfit(sheet, table.pattern());
            QCOMPARE(guillotine, plainRecursion(sheet, false));
            QVERIFY(table.tryFiveBlockCuts(work));
            TileProfit best = checkedProfit(sheet, table.pattern());
            QCOMPARE(best, plainRecursion(sheet, true));
            pinwheels += best > guillotine ? 1 : 0;
            QVERIFY(searchLShapes(table, work, [&](const Pattern &pattern) {
                QVERIFY(checkedProfit(sheet, pattern) > best);
                best = profitOf(sheet, pattern);
            }));
            QVERIFY(best <= StripBound(sheet, table.scales()).of(table.whole()));
        }
        QVERIFY(pinwheels >= 5);
    }

    void losesNothingByKnowingAPattern()
    {
        for (Seed seed = 0; seed < 150; ++seed) {
            const Sheet sheet = randomSheet(seed);
            const TileProfit known = plainRecursion(sheet, false);
            BlockTable table(sheet, scalesWithin(sheet, rasterPointsOf(sheet), BlockTable::mostCells), known);
            WorkLimit work(ample);
            QVERIFY(table.tryGuillotineCuts(work));
            QCOMPARE(checkedProfit(sheet, table.pattern()), known);
            QVERIFY(table.tryFiveBlockCuts(work));
            QCOMPARE(checkedProfit(sheet, table.pattern()), plainRecursion(sheet, true));
        }
    }

    /// 53 of 7 × 3 fill all but 5 of 43 × 26, so no more fit.
    void findsAPatternThatNeedsLShapes()
    {
        const Sheet sheet{{43, 26}, {{{7, 3}, 1}, {{3, 7}, 1}}};
        BlockTable table(sheet, scalesWithin(sheet, rasterPointsOf(sheet), BlockTable::mostCells));
        WorkLimit work(ample);
        QVERIFY(table.tryGuillotineCuts(work) && table.tryFiveBlockCuts(work));
        Pattern best = table.pattern();
        QCOMPARE(checkedProfit(sheet, best), 52);
        QVERIFY(searchLShapes(table, work, [&](const Pattern &pattern) { best = pattern; }));
        QCOMPARE(checkedProfit(sheet, best), 53);
        pushIntoCorner(best);
        QCOMPARE(checkedProfit(sheet, best), 53);
    }

    void keepsAValidPatternOnThinnedScalesAndWhenCutShort()
    {
        const Sheet sheet{{1000, 700}, {{{37, 53}, 2000}, {{53, 37}, 2000}, {{41, 43}, 1700}}};
        const TileProfit grid = 27 * 13 * 2000;
        for (const std::size_t cells : {std::size_t{100}, BlockTable::mostCells}) {
            BlockTable table(sheet, scalesWithin(sheet, rasterPointsOf(sheet), cells));
            QCOMPARE(table.isComplete(), cells > 100);
            WorkLimit little(ample, 50'000);
            QCOMPARE(table.tryGuillotineCuts(little), cells == 100);
            QVERIFY(checkedProfit(sheet, table.pattern()) >= grid);
        }
    }

    void palletPatterns_data()
    {
        QTest::addColumn<QList<int>>("sizes");
        QTest::addColumn<int>("pallets");
        QTest::newRow("EUR in 20 ft") << QList{5898, 2352, 1200, 800} << 11;
        QTest::newRow("EUR in 40 ft") << QList{12032, 2352, 1200, 800} << 25;
        QTest::newRow("EUR in a trailer") << QList{13600, 2450, 1200, 800} << 34;
        QTest::newRow("industrial pinwheel in 20 ft") << QList{5898, 2352, 1200, 1000} << 10;
        QTest::newRow("only turned") << QList{900, 2500, 1200, 800} << 2;
        QTest::newRow("too large") << QList{700, 2500, 1200, 800} << 0;
    }

    void palletPatterns()
    {
        QFETCH(QList<int>, sizes);
        QFETCH(int, pallets);
        const Extent size = mm(sizes[2], sizes[3], 1500);
        const Problem problem = palletsOn(mm(sizes[0], sizes[1], 2000), carton("pallet", size, 100, 50));
        Load load;
        for (const Box &box : palletPattern(problem, 0, size, 0, ample))
            load.items.push_back({.box = box});
        QCOMPARE(load.items.size(), static_cast<std::size_t>(pallets));
        QVERIFY(checkLoad(problem, load).isValid());
        QVERIFY(std::ranges::is_sorted(load.items, {}, [](const Item &item) { return item.box.low.x; }));
    }

    void doesNotTurnAFixedPallet()
    {
        Package pallet = carton("pallet", mm(1200, 800, 1500));
        pallet.rotation = Rotation::none();
        QCOMPARE(palletPattern(palletsOn(mm(5898, 2352, 2000), pallet), 0, mm(1200, 800, 1500), 0, ample).size(), 8U);
    }
};

const Registered<RecursionTest> recursionTest;

} // namespace loadwright::test

#include "recursion_test.moc"
