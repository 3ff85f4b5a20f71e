// The pricing problem of the pattern LP: the most value that one bin can hold. A knapsack table for each measure
// (Bellman's recursion, on sizes rounded down where the capacity is large) bounds a depth-first search that keeps the
// other measures and the separation rules. In one measure with a small capacity the table is exact and no search is
// needed. Dual values are whole numbers and their sums stay below 2^53, so the doubles of the table hold them exactly.
#pragma once

#include "engine/binpacking/open_bin.h"

namespace loadwright::binpacking {

class Pricing {
public:
    /// The value of all the pieces that fit in one bin, item type by item type, must stay below this.
    static constexpr double mostValue = 0x1p52;

    struct Result {
        Scaled most = 0;         ///< no bin holds more
        std::vector<Bin> bins{}; ///< some that hold more than the threshold, the best first
    };

    explicit Pricing(const Instance &instance);

    /// Whether setPieces() takes a limit on waste: there is one measure, one type of bin, and an exact table.
    [[nodiscard]] bool canLimitWaste() const;
    /// The largest capacity, by dimension.
    [[nodiscard]] std::span<const Scaled> largest() const { return m_largest; }

    /// Both are by item type, and must outlive the calls of best(). Bins with more room free than `mostWaste` may be
    /// disregarded; `noPacking` is no limit.
    void setPieces(const std::vector<Scaled> &dualValues, const std::vector<Count> &pieces, Scaled mostWaste);
    [[nodiscard]] Result best(BinIndex type, Scaled threshold);

    /// Steps taken so far, each of about a nanosecond.
    [[nodiscard]] std::int64_t work() const { return m_work; }

private:
    /// The most value of the candidates from each place on, by room in one dimension.
    struct Table {
        Scaled step = 1; ///< of size, for one cell
        std::size_t width = 0;
        std::vector<double> cells{};
    };
    struct Found {
        Scaled value = 0;
        Bin bin;
    };

    void prepare(BinIndex type);
    void fillTable(std::size_t d);
    [[nodiscard]] double bound(std::size_t from, std::span<const Scaled> residual) const;
    [[nodiscard]] double boundWith(std::size_t place, Count copies, std::span<const Scaled> residual);
    [[nodiscard]] Count bestCopies(std::size_t place, const OpenBin &bin, Count least);
    void followTable(BinIndex type, std::size_t first);
    void search(OpenBin &bin, std::size_t from, Scaled value);
    void record(const OpenBin &bin, Scaled value);

    const Instance &m_instance;
    const std::vector<Scaled> *m_dualValues = nullptr;
    const std::vector<Count> *m_pieces = nullptr;
    std::vector<Scaled> m_largest;
    std::vector<Lot> m_candidates;
    std::vector<double> m_perBulk; ///< the most value per bulk, from each place on
    std::vector<Table> m_tables;
    Scaled m_mostWaste = noPacking;
    bool m_prepared = false;
    bool m_byDensity = false; ///< candidates come by value per bulk, not by bulk

    std::vector<Scaled> m_residual;
    std::vector<Found> m_found;
    Scaled m_threshold = 0;
    Scaled m_best = 0;
    std::int64_t m_work = 0;
    std::int64_t m_searchEnd = 0; ///< in m_work
};

} // namespace loadwright::binpacking
