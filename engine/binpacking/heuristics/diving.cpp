// Diving in the pattern LP with limited discrepancy (Sadykov, Vanderbeck, Pessoa, Tahiri and Uchoa 2019): fix the
// patterns that the LP uses most, solve it again for the rest, and back up when its bound rules the rest out. Bin
// completion finishes the last bins. With several types of bin, every other dive aims at one fleet, the cheapest that
// the covers allow; where the LP rules that fleet out, its duals are a new cover, and the bound rises.
#include "engine/binpacking/strategy.h"

#include "engine/binpacking/bounds/pattern_lp.h"
#include "engine/binpacking/exact/completion.h"

#include <algorithm>

namespace loadwright::binpacking {
namespace {

constexpr int mostRoundsAtRoot = 3000;
constexpr int mostRounds = 60;
constexpr int mostNodes = 100;
constexpr std::size_t mostDiscrepancies = 1;
/// For bin completion at each node.
constexpr std::int64_t stepsToFinish = 20'000;
/// After so many fleets in a row are ruled out, a dive with the whole fleet gets a turn.
constexpr int mostCutsInARow = 32;

bool sameContents(const Bin &a, const Bin &b) { return a.type == b.type && a.lots == b.lots; }

class Diving : public Strategy {
public:
    Diving(CheapestPacking &cheapest, Random random)
        : Strategy(cheapest, random)
        , m_program(m_instance, cheapest.budget())
        , m_completion(cheapest)
        , m_subproblem(m_instance)
    {
        restart();
    }

    bool advance() override
    {
        // Where the first dive has failed, branch and price is the likelier to succeed and gets most of the time.
        if (m_dives > 0 && ++m_slices % 6 != 0 && suitsBranchAndPrice(m_instance))
            return true;
        const std::int64_t end = work() + workPerSlice;
        while (work() < end && !m_cheapest.budget().expired())
            iterate();
        return true;
    }

    [[nodiscard]] bool usesLp() const override { return true; }

private:
    /// A node of the dive whose LP is solved.
    struct Node {
        std::size_t fixedBefore = 0; ///< bins of the subproblem
        Packing choices{};           ///< the patterns to round up, in order
        std::size_t tried = 0;
        std::size_t discrepancies = 0; ///< on the way here
    };

    [[nodiscard]] std::int64_t work() const { return m_program.work() + m_work; }
    [[nodiscard]] Scaled allowance() const { return m_cheapest.cost() - m_subproblem.cost; }

    void restart()
    {
        m_subproblem = Subproblem(m_instance);
        m_path.clear();
        m_nodes = 0;
        m_aimed = false;
        if (m_instance.types().size() > 1 && m_dives % 2 == 1) {
            const double margin = m_dives == 1 ? 0 : m_random.unit();
            if (auto fleet = promisingFleet(m_cheapest, margin)) {
                m_subproblem.spare = std::move(*fleet);
                m_aimed = true;
            }
            m_work += workPerSlice / 10;
        }
        m_program.addPatterns(m_cheapest.packing());
        enter();
    }

    void enter()
    {
        m_rounds = 0;
        ++m_nodes;
        m_program.restrictTo(m_subproblem, allowance());
    }

    void iterate()
    {
        m_work += 1000;
        const bool atRoot = m_subproblem.packing.empty();
        const PatternLp::Outcome outcome = m_program.iterate(++m_rounds < (atRoot ? mostRoundsAtRoot : mostRounds));
        if (outcome == PatternLp::Outcome::Unfinished)
            return;
        const bool ruledOut = outcome == PatternLp::Outcome::RuledOut;
        if (atRoot && (ruledOut || m_dives < 2))
            m_cheapest.addDualValues(m_program.dualValues());
        if (atRoot && ruledOut && m_aimed && ++m_cuts % mostCutsInARow != 0) {
            restart();
            return;
        }
        if (!ruledOut && !isFinishedExactly())
            branch();
        goOn();
    }

    bool isFinishedExactly()
    {
        m_work += 5 * stepsToFinish;
        return m_completion.search(m_subproblem, {m_program.dualValues()}, stepsToFinish);
    }

    [[nodiscard]] bool wasPassedOver(const Bin &bin) const
    {
        return std::ranges::any_of(m_path, [&](const Node &node) {
            return std::any_of(node.choices.begin(), node.choices.begin() + static_cast<std::ptrdiff_t>(node.tried) - 1,
                               [&](const Bin &passed) { return sameContents(bin, passed); });
        });
    }

    /// Fixes the whole part of the LP's solution, and lists the fractions to round up.
    void branch()
    {
        Node node{.discrepancies = m_path.empty() ? 0 : m_path.back().discrepancies + m_path.back().tried - 1};
        std::vector<PatternLp::Use> uses = m_program.solution();
        const std::size_t before = m_subproblem.packing.size();
        for (PatternLp::Use &use : uses) {
            const Count whole = use.whole();
            // Later dives leave some whole bins open, as rounding down can lose the best packing.
            const Count spared = m_dives > 1 && whole > 1 && m_random.chance(0.5) ? 1 : 0;
            use.bin.repeat = std::min(whole - spared, m_subproblem.mostRepeats(use.bin));
            if (use.bin.repeat > 0)
                m_subproblem.load(use.bin);
            use.times -= static_cast<double>(whole);
            use.bin.repeat = 1;
        }
        std::erase_if(uses, [&](const PatternLp::Use &use) {
            return use.times < 1e-6 || m_subproblem.mostRepeats(use.bin) == 0 || wasPassedOver(use.bin);
        });
        // Patterns with a bulky piece come first, as small pieces are easier to place later.
        for (PatternLp::Use &use : uses)
            use.times += m_instance.bulk(use.bin.lots[0].itemType) + (m_dives == 0 ? 0 : 0.3 * m_random.unit());
        std::ranges::stable_sort(uses, std::greater{}, &PatternLp::Use::times);
        const std::size_t allowed = m_dives == 0 ? 1 : mostDiscrepancies + 1 - node.discrepancies;
        for (std::size_t i = 0; i < std::min(uses.size(), allowed); ++i)
            node.choices.push_back(std::move(uses[i].bin));
        // With nothing to round up, the whole part alone is the one child.
        if (node.choices.empty() && m_subproblem.packing.size() > before)
            node.choices.push_back({.repeat = 0});
        node.fixedBefore = m_subproblem.packing.size();
        m_path.push_back(std::move(node));
    }

    /// Enters the next child of the deepest node that has one, or starts a new dive.
    void goOn()
    {
        while (!m_path.empty() && (m_nodes < mostNodes || m_dives == 0 || m_path.back().tried == 0)) {
            Node &node = m_path.back();
            if (node.tried == node.choices.size()) {
                m_path.pop_back();
                continue;
            }
            while (m_subproblem.packing.size() > node.fixedBefore)
                m_subproblem.unload();
            m_subproblem.load(node.choices[node.tried++]);
            if (m_subproblem.piecesLeft == 0)
                m_cheapest.offer(m_subproblem.packing);
            else if (allowance() > 0)
                return enter();
        }
        ++m_dives;
        restart();
    }

    PatternLp m_program;
    Completion m_completion;
    Subproblem m_subproblem;
    std::vector<Node> m_path;
    bool m_aimed = false; ///< at one fleet
    int m_dives = 0;
    int m_cuts = 0;
    std::int64_t m_slices = 0;
    int m_nodes = 0;  ///< of this dive
    int m_rounds = 0; ///< of pricing, at this node
    std::int64_t m_work = 0;
};

} // namespace

std::unique_ptr<Strategy> diving(CheapestPacking &cheapest, Random random)
{
    return std::make_unique<Diving>(cheapest, random);
}

} // namespace loadwright::binpacking
