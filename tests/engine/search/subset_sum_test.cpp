#include "engine/search/random.h"
#include "engine/search/subset_sum.h"
#include "tests/support/registry.h"

#include <QTest>

#include <set>

namespace loadwright::test {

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

const Registered<SubsetSumTest> subsetSumTest;

} // namespace loadwright::test

#include "subset_sum_test.moc"
