// The random changes by which the search goes from one set of loads to the next.
#pragma once

#include "engine/finish/walls/batch.h"
#include "engine/search/random.h"

namespace loadwright::walls {

class BatchMoves {
public:
    BatchMoves(const Problem &problem, std::span<const PackageIndex> packages, Coord height, Random &random);

    /// `from` is not empty. It may be the same as `to`. Both keep their order of stops, and all pieces stay on board.
    void apply(BatchSequence &from, BatchSequence &to);

private:
    [[nodiscard]] std::span<const Extent> orientationsOf(const Batch &batch) const;
    [[nodiscard]] std::int32_t upTo(std::int32_t most);
    void changeTop(Batch &batch, int layers) const;
    void change(BatchSequence &batches, std::size_t at);
    [[nodiscard]] BatchSequence takeOut(BatchSequence &batches, std::size_t at);
    void putIn(BatchSequence &batches, BatchSequence moved);
    void exchange(BatchSequence &from, std::size_t at, BatchSequence &to);
    void split(BatchSequence &from, std::size_t at, BatchSequence &to);
    void merge(BatchSequence &from, std::size_t at, BatchSequence &to);

    const Problem &m_problem;
    std::span<const PackageIndex> m_packages;
    Coord m_height;
    Random &m_random;
};

} // namespace loadwright::walls
