#include "engine/finish/walls/batch_moves.h"

namespace loadwright::walls {
namespace {

auto batchAt(BatchSequence &batches, std::size_t index) { return batches.begin() + static_cast<std::ptrdiff_t>(index); }

/// Where the batches for this stop start, and how many there are.
std::pair<std::size_t, std::size_t> placesOfStop(const BatchSequence &batches, std::int32_t stop)
{
    const auto range = std::ranges::equal_range(batches, stop, std::greater{}, &Batch::stop);
    return {range.begin() - batches.begin(), range.size()};
}

} // namespace

BatchMoves::BatchMoves(const Problem &problem, std::span<const PackageIndex> packages, Coord height, Random &random)
    : m_problem(problem)
    , m_packages(packages)
    , m_height(height)
    , m_random(random)
{}

std::span<const Extent> BatchMoves::orientationsOf(const Batch &batch) const
{
    return m_problem.orientations(m_packages[batch.row]);
}

/// From 1.
std::int32_t BatchMoves::upTo(std::int32_t most) { return static_cast<std::int32_t>(m_random.between(1, most)); }

void BatchMoves::apply(BatchSequence &from, BatchSequence &to)
{
    const std::size_t at = m_random.below(from.size());
    const std::int32_t draw = upTo(&from == &to ? 20 : 10);
    if (draw <= 4)
        putIn(to, takeOut(from, at));
    else if (draw <= 7)
        exchange(from, at, to);
    else if (draw <= 8)
        split(from, at, to);
    else if (draw <= 10)
        merge(from, at, to);
    else
        change(from, at);
    // A low load takes the whole floor, and has room for more only when it is built higher.
    if (&from != &to && m_random.chance(0.25)) {
        const double share = m_random.unit();
        for (Batch &batch : to)
            changeTop(batch, m_random.chance(share) ? upTo(2) : 0);
    }
    if (!to.empty() && m_random.chance(0.25))
        change(to, &from == &to && at < to.size() && m_random.chance(0.5) ? at : m_random.below(to.size()));
}

void BatchMoves::changeTop(Batch &batch, int layers) const
{
    const std::int64_t piece = orientationsOf(batch)[batch.orientation].z.raw();
    batch.top = static_cast<Coord>(std::clamp<std::int64_t>(batch.top + layers * piece, 0, m_height));
}

void BatchMoves::change(BatchSequence &batches, std::size_t at)
{
    Batch &batch = batches[at];
    const auto turn = [&] { batch.orientation = upTo(static_cast<std::int32_t>(orientationsOf(batch).size())) - 1; };
    const std::int32_t draw = upTo(20);
    if (draw <= 5) {
        changeTop(batch, m_random.chance(0.5) ? 1 : -1);
    } else if (draw <= 7) {
        changeTop(batch, -1);
        changeTop(batches[m_random.below(batches.size())], 1);
    } else if (draw <= 8) {
        batch.top = m_random.chance(0.5) ? m_height : batches[m_random.below(batches.size())].top;
    } else if (draw <= 11) {
        turn();
    } else if (draw <= 14) {
        batch.joins = !batch.joins;
    } else if (draw <= 16) {
        batch.pattern = static_cast<BatchPattern>(m_random.below(3));
    } else if (draw <= 17) {
        bool &flag = m_random.chance(0.5) ? batch.isCentred : batch.isMirrored;
        flag = !flag;
    } else if (draw <= 18) {
        batch.mostAcross = batch.mostAcross == 0 ? upTo(3) : 0;
    } else {
        turn();
        batch.mayTurn = m_random.chance(0.5);
        batch.deep = m_random.chance(0.4) ? 1 : upTo(4);
        batch.mostAcross = batch.mayTurn && m_random.chance(0.7) ? upTo(4) : 0;
    }
}

/// The batch, and perhaps those that join it.
BatchSequence BatchMoves::takeOut(BatchSequence &batches, std::size_t at)
{
    const auto first = batchAt(batches, at);
    auto end = first + 1;
    while (end != batches.end() && end->stop == first->stop && m_random.chance(end->joins ? 0.6 : 0.15))
        ++end;
    BatchSequence taken(first, end);
    const auto next = batches.erase(first, end);
    if (next != batches.end() && m_random.chance(0.7))
        next->joins = next->joins && taken.front().joins;
    return taken;
}

void BatchMoves::putIn(BatchSequence &batches, BatchSequence moved)
{
    Batch &first = moved.front();
    if (moved.size() == 1 && !batches.empty() && !m_problem.package(m_packages[first.row]).stop)
        first.stop = batches[m_random.below(batches.size())].stop;
    const auto [start, count] = placesOfStop(batches, first.stop);
    const std::size_t place = start + m_random.below(count + 1);
    if (m_random.chance(0.5)) {
        first.joins = m_random.chance(0.6);
        if (first.joins && place > 0) {
            // On top of a batch of the same footprint, it goes only when turned the same way.
            const Batch &before = batches[place - 1];
            const std::span<const Extent> sizes = orientationsOf(first);
            const auto alike = std::ranges::find(sizes, orientationsOf(before)[before.orientation].x, &Extent::x);
            if (alike != sizes.end())
                first.orientation = static_cast<std::int32_t>(alike - sizes.begin());
            first.top = m_random.chance(0.5) ? m_height : before.top;
        }
    }
    batches.insert(batchAt(batches, place), moved.begin(), moved.end());
}

void BatchMoves::exchange(BatchSequence &from, std::size_t at, BatchSequence &to)
{
    if (to.empty())
        return;
    const auto [start, count] = placesOfStop(to, from[at].stop);
    if (count > 0 && m_random.chance(0.7)) {
        Batch &other = to[start + m_random.below(count)];
        std::swap(from[at], other);
        std::swap(from[at].joins, other.joins);
        if (m_random.chance(0.5))
            std::swap(from[at].top, other.top);
    } else if (&from != &to) {
        BatchSequence given = takeOut(from, at);
        putIn(from, takeOut(to, m_random.below(to.size())));
        putIn(to, std::move(given));
    } else {
        const auto first = batchAt(to, start + m_random.below(count));
        std::reverse(std::min(first, batchAt(to, at)), std::max(first, batchAt(to, at)) + 1);
    }
}

void BatchMoves::split(BatchSequence &from, std::size_t at, BatchSequence &to)
{
    if (from[at].pieces < 2)
        return;
    Batch part = from[at];
    part.pieces = upTo(m_random.chance(0.5) ? part.pieces - 1 : std::min(part.pieces - 1, 6));
    from[at].pieces -= part.pieces;
    if (&from != &to || m_random.chance(0.2)) {
        putIn(to, {part});
        if (m_random.chance(0.5))
            merge(to, std::ranges::find(to, part.row, &Batch::row) - to.begin(), to);
        return;
    }
    const std::size_t place = at + m_random.below(2);
    from.insert(batchAt(from, place), part);
    from[at + 1].joins = false;
    change(from, place);
}

/// Moves all or some of a batch's pieces to another batch of the same package.
void BatchMoves::merge(BatchSequence &from, std::size_t at, BatchSequence &to)
{
    for (std::size_t tried = 0; tried < from.size(); ++tried) {
        const auto given = batchAt(from, (at + tried) % from.size());
        const auto taker =
            std::ranges::find_if(to, [&](const Batch &other) { return other.row == given->row && &other != &*given; });
        if (taker == to.end())
            continue;
        const std::int32_t pieces = m_random.chance(0.6) ? given->pieces : upTo(std::min(given->pieces, 12));
        taker->pieces += pieces;
        given->pieces -= pieces;
        if (given->pieces == 0)
            from.erase(given);
        return;
    }
}

} // namespace loadwright::walls
