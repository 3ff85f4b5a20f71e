#include "engine/rules/core/sight.h"
#include "engine/search/random.h"
#include "tests/support/problems.h"
#include "tests/support/registry.h"

#include <QTest>

#include <set>

namespace loadwright::test {
namespace {

Load scatteredBoxes(Seed seed)
{
    Random random(seed);
    Load load;
    for (int tries = 0; tries < 150; ++tries) {
        const Box box{mm(random.between(0, 12), random.between(0, 12), random.between(0, 12)),
                      mm(random.between(1, 6), random.between(1, 6), random.between(1, 3))};
        if (std::none_of(load.items.begin(), load.items.end(),
                         [&](const Item &item) { return item.box.overlaps(box); }))
            load.items.push_back({.box = box});
    }
    return load;
}

/// The items over the unit square at (x, y), from the floor up.
std::vector<ItemIndex> columnAt(const Load &load, std::int64_t x, std::int64_t y)
{
    std::vector<ItemIndex> column = solidItems(load);
    std::erase_if(column, [&](ItemIndex item) { return !load.items[item].box.overlaps({mm(x, y, 0), mm(1, 1, 99)}); });
    std::sort(column.begin(), column.end(),
              [&](ItemIndex a, ItemIndex b) { return load.items[a].box.low.z < load.items[b].box.low.z; });
    return column;
}

} // namespace

class SightTest : public QObject {
    Q_OBJECT

private slots:
    void sweepsAgreeWithEveryColumn()
    {
        for (Seed seed = 1; seed <= 20; ++seed) {
            const Load load = scatteredBoxes(seed);
            std::set<std::pair<ItemIndex, ItemIndex>> expected;
            std::vector<double> deepest(load.items.size());
            for (std::int64_t cell = 0; cell < 18 * 18; ++cell) {
                const std::vector<ItemIndex> column = columnAt(load, cell / 18, cell % 18);
                for (std::size_t at = 1; at < column.size(); ++at) {
                    expected.emplace(column[at - 1], column[at]);
                    deepest[column[at - 1]] =
                        std::max(deepest[column[at - 1]], static_cast<double>(column.size() - at));
                }
            }
            std::set<std::pair<ItemIndex, ItemIndex>> found;
            for (const Facing &pair : facingPairs(load, solidItems(load), Axis::Z))
                QVERIFY(found.emplace(pair.near, pair.far).second);
            QVERIFY(found == expected);
            QCOMPARE(heaviestAbove(load, solidItems(load), std::vector<double>(load.items.size(), 1)), deepest);
        }
    }
};

const Registered<SightTest> sightTest;

} // namespace loadwright::test

#include "sight_test.moc"
