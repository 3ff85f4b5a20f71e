#include "engine/knapsack/single/core_knapsack.h"

#include "engine/knapsack/single/cardinality_bound.h"

namespace loadwright::knapsack {
namespace {

constexpr std::size_t maxStates = 1U << 20U;

/// Copies of one piece put into the greedy selection or, when negative, taken out.
struct Change {
    std::size_t place = 0;
    Count copies = 0;
};

/// A list of changes, shared between states. Link 0 is the empty list, and a link comes after the one before it.
struct Link {
    std::uint32_t before = 0;
    std::uint32_t change = 0;
};

struct State {
    Scaled size = 0;
    Scaled profit = 0;
    std::uint32_t link = 0;
};

/// The next piece to enter the core on one side.
struct Edge {
    int direction = 1; ///< 1 puts in ever less efficient pieces; −1 takes out ever more efficient ones
    std::ptrdiff_t place = 0;
    Count copies = 0; ///< yet to enter; 0 when the side is used up
    Count batch = 1;
};

class CoreSearch {
public:
    CoreSearch(std::vector<Piece> sorted, Scaled capacity, WorkLimit &work, Scaled cutoff)
        : m_pieces(std::move(sorted))
        , m_capacity(capacity)
        , m_work(work)
        , m_split(splitOf(m_pieces, capacity))
        , m_largest(std::ranges::max(m_pieces, {}, &Piece::size).size)
        , m_best{capacity - m_split.residual, static_cast<Scaled>(m_split.profit), 0}
        , m_toBeat(std::max(cutoff, m_best.profit))
        , m_bound(static_cast<Scaled>(m_split.bound))
        , m_states{m_best}
    {
        const auto place = static_cast<std::ptrdiff_t>(m_split.place);
        m_in = {1, place, std::min(m_pieces[place].count - m_split.copies, 2 * m_largest)};
        m_out = {-1, place, std::min(m_split.copies, 2 * m_largest)};
        advance(m_out);
    }

    Selection run()
    {
        std::size_t work = 0;
        std::size_t nextHelp = 1000 + 4 * m_pieces.size();
        for (bool inward = true; isOpen() && m_states.size() <= maxStates && !m_work.isSpent(); inward = !inward) {
            Edge &edge = (inward && m_in.copies > 0) || m_out.copies == 0 ? m_in : m_out;
            expand(edge);
            work += m_states.size();
            m_work.spend(10 + 5 * m_states.size());
            if (work >= nextHelp && isOpen()) {
                nextHelp *= 3;
                pairWithOutsiders();
                if (m_boundedAt != m_toBeat)
                    m_bound = std::min(m_bound, cardinalityBound(m_pieces, m_capacity, m_toBeat, m_work));
                m_boundedAt = m_toBeat;
            }
        }
        return selection();
    }

private:
    [[nodiscard]] bool isOpen() const
    {
        return m_toBeat < m_bound && !m_states.empty() && (m_in.copies > 0 || m_out.copies > 0);
    }

    /// How many copies a better selection can differ by: each loses against the split item's efficiency, and some
    /// best selection lies within twice the largest size of the greedy one (Eisenbrand and Weismantel 2018).
    [[nodiscard]] Count usefulCopies(const Piece &piece) const
    {
        const Piece &split = m_pieces[m_split.place];
        const Int128 margin = (m_split.profit - m_toBeat - 1) * split.size + Int128{m_split.residual} * split.profit;
        const Int128 gain = Int128{piece.profit} * split.size - Int128{split.profit} * piece.size;
        const Int128 loss = gain < 0 ? -gain : gain;
        if (loss > margin)
            return 0;
        const Count copies = std::min(piece.count, 2 * m_largest);
        return loss == 0 || copies == 1 ? copies : static_cast<Count>(std::min<Int128>(copies, margin / loss));
    }

    [[nodiscard]] bool isPlace(std::ptrdiff_t place) const { return place >= 0 && place < std::ssize(m_pieces); }

    void advance(Edge &edge) const
    {
        while (edge.copies == 0 && isPlace(edge.place + edge.direction)) {
            edge.place += edge.direction;
            edge.copies = usefulCopies(m_pieces[edge.place]);
            edge.batch = 1;
        }
    }

    /// The efficiency at which a state's room can still be filled, or its excess shed.
    [[nodiscard]] Piece rateOf(const Edge &edge) const
    {
        if (edge.copies > 0)
            return m_pieces[edge.place];
        return edge.direction > 0 ? Piece{.profit = 0, .size = 1} : Piece{.profit = 1, .size = 0};
    }

    std::uint32_t link(std::uint32_t before)
    {
        m_links.push_back({before, static_cast<std::uint32_t>(m_changes.size() - 1)});
        return static_cast<std::uint32_t>(m_links.size() - 1);
    }

    /// Merges the states with their changed twins, by size, and keeps those that may yet win.
    void expand(Edge &edge)
    {
        const Count copies = std::min(edge.batch, edge.copies);
        m_changes.push_back({static_cast<std::size_t>(edge.place), copies * edge.direction});
        const Scaled size = m_pieces[edge.place].size * copies * edge.direction;
        const Scaled profit = m_pieces[edge.place].profit * copies * edge.direction;
        edge.copies -= copies;
        edge.batch *= 2;
        advance(edge);

        const Piece fill = rateOf(m_in);
        const Piece shed = rateOf(m_out);
        m_next.clear();
        Scaled richest = -1;
        const auto consider = [&](State state, bool changed) {
            if (state.profit <= richest)
                return;
            richest = state.profit;
            const bool fits = state.size <= m_capacity;
            const bool isBest = fits && state.profit > m_best.profit;
            if (isBest)
                m_toBeat = std::max(m_toBeat, state.profit);
            const Piece &rate = fits ? fill : shed;
            const bool mayWin =
                Int128{m_capacity - state.size} * rate.profit >= Int128{m_toBeat + 1 - state.profit} * rate.size;
            if (changed && (isBest || mayWin))
                state.link = link(state.link);
            if (isBest)
                m_best = state;
            if (mayWin && !m_next.empty() && m_next.back().size == state.size)
                m_next.back() = state;
            else if (mayWin)
                m_next.push_back(state);
        };
        auto plain = m_states.begin();
        for (const State &state : m_states) {
            for (; plain != m_states.end() && plain->size <= state.size + size; ++plain)
                consider(*plain, false);
            consider({state.size + size, state.profit + profit, state.link}, true);
        }
        for (; plain != m_states.end(); ++plain)
            consider(*plain, false);
        m_states.swap(m_next);
        if (m_links.size() > m_linkLimit)
            dropUnusedLinks();
    }

    /// Tries each piece outside the core with the state that suits it best.
    void pairWithOutsiders()
    {
        for (const Edge &edge : {m_in, m_out}) {
            for (std::ptrdiff_t place = edge.place + edge.direction; isPlace(place) && m_work.spend(15);
                 place += edge.direction) {
                const Scaled size = m_pieces[place].size * edge.direction;
                const Scaled profit = m_pieces[place].profit * edge.direction;
                const auto tooLarge = std::ranges::upper_bound(m_states, m_capacity - size, {}, &State::size);
                if (tooLarge == m_states.begin() || tooLarge[-1].profit + profit <= m_best.profit)
                    continue;
                m_changes.push_back({static_cast<std::size_t>(place), edge.direction});
                m_best = {tooLarge[-1].size + size, tooLarge[-1].profit + profit, link(tooLarge[-1].link)};
                m_toBeat = std::max(m_toBeat, m_best.profit);
            }
        }
    }

    void dropUnusedLinks()
    {
        std::vector<std::uint32_t> renumbered(m_links.size());
        renumbered[m_best.link] = 1;
        for (const State &state : m_states)
            renumbered[state.link] = 1;
        for (std::size_t old = m_links.size() - 1; old > 0; --old)
            renumbered[m_links[old].before] |= renumbered[old];
        renumbered[0] = 0;
        std::uint32_t kept = 1;
        for (std::size_t old = 1; old < m_links.size(); ++old) {
            if (renumbered[old] != 0) {
                m_links[kept] = {renumbered[m_links[old].before], m_links[old].change};
                renumbered[old] = kept++;
            }
        }
        m_links.resize(kept);
        m_linkLimit = std::max(m_linkLimit, 2 * m_links.size());
        m_best.link = renumbered[m_best.link];
        for (State &state : m_states)
            state.link = renumbered[state.link];
    }

    [[nodiscard]] Scaled boundOfStates() const
    {
        Int128 bound = m_toBeat;
        for (const State &state : m_states) {
            const Piece rate = rateOf(state.size <= m_capacity ? m_in : m_out);
            const Int128 reach = Int128{m_capacity - state.size} * rate.profit;
            if (rate.size > 0 && reach > (bound - state.profit) * rate.size)
                bound = state.profit + reach / rate.size;
        }
        return static_cast<Scaled>(std::min<Int128>(bound, m_bound));
    }

    [[nodiscard]] Selection selection() const
    {
        Selection result{std::vector<Count>(m_pieces.size()), m_best.profit, boundOfStates()};
        for (std::size_t place = 0; place < m_split.place; ++place)
            result.copies[m_pieces[place].tag] = m_pieces[place].count;
        result.copies[m_pieces[m_split.place].tag] = m_split.copies;
        for (std::uint32_t at = m_best.link; at != 0; at = m_links[at].before) {
            const Change &change = m_changes[m_links[at].change];
            result.copies[m_pieces[change.place].tag] += change.copies;
        }
        // A search that was cut short may have left room.
        Scaled residual = m_capacity - m_best.size;
        for (const Piece &piece : m_pieces) {
            const Count more =
                piece.size > residual ? 0 : std::min(piece.count - result.copies[piece.tag], residual / piece.size);
            result.copies[piece.tag] += more;
            result.profit += more * piece.profit;
            residual -= more * piece.size;
        }
        return result;
    }

    std::vector<Piece> m_pieces;
    Scaled m_capacity;
    WorkLimit &m_work;
    SplitItem m_split;
    Scaled m_largest;
    State m_best;
    Scaled m_toBeat;
    Scaled m_bound;
    Scaled m_boundedAt = -1; ///< m_toBeat when the cardinality bound was last taken
    Edge m_in;
    Edge m_out;
    std::vector<State> m_states; ///< size and profit both increase
    std::vector<State> m_next;
    std::vector<Change> m_changes;
    std::vector<Link> m_links{Link{}};
    std::size_t m_linkLimit = maxStates;
};

} // namespace

Selection solveCoreKnapsack(const Knapsack &knapsack, WorkLimit &work, Scaled cutoff)
{
    std::vector<Piece> pieces(knapsack.items.size());
    for (std::size_t i = 0; i < pieces.size(); ++i)
        pieces[i] = {knapsack.items[i].profit, knapsack.sizes[i], knapsack.items[i].count, i};
    sortByEfficiency(pieces);
    work.spend(15 * pieces.size());
    return CoreSearch(std::move(pieces), knapsack.capacity[0], work, cutoff).run();
}

} // namespace loadwright::knapsack
