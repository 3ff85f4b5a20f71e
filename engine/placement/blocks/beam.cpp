#include "engine/placement/blocks/beam.h"

#include "engine/placement/blocks/evaluator.h"
#include "engine/search/parallel.h"

#include <atomic>
#include <bit>
#include <deque>
#include <unordered_set>
#include <utility>

namespace loadwright::blocks {
namespace {

/// Fewer completions are not worth starting a thread for.
constexpr std::size_t leastBranchesPerThread = 12;
/// Of each load in the beam, for each unit of its width.
constexpr double branchesPerWidth = 0.5;
/// These two keep each sort and each ranking of moves to a few milliseconds.
constexpr std::size_t mostBranches = 60;
constexpr std::size_t mostFirstBranches = 2000;

struct Node {
    PackingState packing;
    std::optional<RolloutScore> rollout;
};

struct Branch {
    std::size_t parent = 0;
    Placement placement{};
    std::optional<RolloutScore> rollout{};
};

class Beam {
public:
    Beam(const Pass &pass, std::size_t width, const Budget &budget)
        : m_pass(pass)
        , m_width(width)
        , m_budget(budget)
        , m_evaluator(pass)
    {
        for (int thread = 0; thread < std::max(pass.threads, 1); ++thread)
            m_workers.push_back({Packer(pass.instance, pass.ranked, pass.strategy), {}});
        m_nodes.push_back({m_workers.front().packer.start(pass.quantities), {}});
    }

    PassResult run()
    {
        const auto share = static_cast<std::size_t>(branchesPerWidth * static_cast<double>(m_width));
        const std::size_t each = std::min({m_width, share + 2, mostBranches});
        std::size_t moves = std::min(m_width * each, mostFirstBranches);
        while (!m_nodes.empty() && !isOver()) {
            branch(std::exchange(moves, each));
            completeBranches();
            if (!isOver())
                select();
        }
        return m_evaluator.result(m_isExhaustive && m_nodes.empty());
    }

private:
    struct alignas(64) Worker {
        Packer packer;
        PackingState packing;
    };

    [[nodiscard]] bool isOver() const { return m_evaluator.isDoneBefore(m_tickets) || m_budget.expired(); }
    void branch(std::size_t most);
    void completeBranches();
    void select();

    const Pass &m_pass;
    std::size_t m_width;
    const Budget &m_budget;
    Evaluator m_evaluator;
    std::deque<Worker> m_workers;
    std::vector<Node> m_nodes;
    std::vector<Node> m_nextNodes;
    std::vector<Branch> m_branches;
    std::size_t m_tickets = 0;
    bool m_isExhaustive = true;
};

void Beam::branch(std::size_t most)
{
    Packer &packer = m_workers.front().packer;
    m_branches.clear();
    for (std::size_t n = 0; n < m_nodes.size() && !m_budget.expired(); ++n) {
        Node &node = m_nodes[n];
        const std::span<const Move> moves = packer.bestMoves(node.packing, most);
        m_isExhaustive = m_isExhaustive && moves.size() < most;
        // The best move is the one that the node's own completion began with.
        for (std::size_t m = 0; m < moves.size(); ++m)
            m_branches.push_back({n, moves[m].placement, m == 0 ? node.rollout : std::nullopt});
        if (!moves.empty() && packer.hasClosedTier(node.packing))
            m_branches.push_back({n, {}, {}});
    }
}

void Beam::completeBranches()
{
    std::atomic<std::size_t> next = 0;
    const auto work = [&](int thread) {
        auto &[packer, packing] = m_workers[thread];
        for (std::size_t b = next++; b < m_branches.size(); b = next++) {
            Branch &branch = m_branches[b];
            if (branch.rollout)
                continue;
            if (m_evaluator.isDoneBefore(m_tickets + b) || m_budget.expired())
                return;
            packing = m_nodes[branch.parent].packing;
            packer.apply(packing, branch.placement);
            packer.complete(packing, m_budget);
            branch.rollout = m_evaluator.evaluate(packing, m_tickets + b);
        }
    };
    const std::size_t threads =
        std::clamp<std::size_t>(m_branches.size() / leastBranchesPerThread, 1, m_workers.size());
    inParallel(static_cast<int>(threads), work);
    m_tickets += m_branches.size();
}

/// Branches that end with the same pieces as a better one come last, to keep the beam varied.
void Beam::select()
{
    std::ranges::stable_sort(m_branches, std::greater{}, [](const Branch &branch) { return branch.rollout->score; });
    std::unordered_set<std::uint64_t> endings;
    std::unordered_set<std::uint64_t> arrangements;
    std::vector<const Branch *> repeats;
    std::size_t kept = 0;
    const auto keep = [&](const Branch &branch) {
        if (kept == m_nextNodes.size())
            m_nextNodes.emplace_back();
        Node &node = m_nextNodes[kept];
        node.packing = m_nodes[branch.parent].packing;
        node.rollout = branch.rollout;
        m_workers.front().packer.apply(node.packing, branch.placement);
        if (arrangements.insert(node.packing.arrangement).second)
            ++kept;
    };
    for (std::size_t b = 0; b < m_branches.size() && kept < m_width; ++b) {
        const RolloutScore &rollout = *m_branches[b].rollout;
        if (endings.insert(rollout.contents + std::bit_cast<std::uint32_t>(static_cast<float>(rollout.score))).second)
            keep(m_branches[b]);
        else
            repeats.push_back(&m_branches[b]);
    }
    for (std::size_t r = 0; r < repeats.size() && kept < m_width; ++r)
        keep(*repeats[r]);
    m_isExhaustive = m_isExhaustive && kept < m_width;
    m_nextNodes.resize(kept);
    std::swap(m_nodes, m_nextNodes);
}

} // namespace

PassResult Pass::greedy(const Budget &budget, std::size_t leastMoves) const
{
    Packer packer(instance, ranked, strategy);
    PackingState packing = packer.start(quantities);
    packer.complete(packing, budget, leastMoves);
    Evaluator evaluator(*this);
    evaluator.evaluate(packing, 0);
    return evaluator.result(false);
}

PassResult Pass::beam(int width, const Budget &budget) const
{
    return Beam(*this, static_cast<std::size_t>(width), budget).run();
}

} // namespace loadwright::blocks
