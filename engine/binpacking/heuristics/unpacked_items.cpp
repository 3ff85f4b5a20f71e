#include "engine/binpacking/heuristics/unpacked_items.h"

#include <algorithm>
#include <cassert>

namespace loadwright::binpacking {
namespace {

constexpr std::uint32_t leafSize = 8;
constexpr std::size_t mostTrees = 32;
constexpr int leavesPerSearch = 24;
/// A search that has found nothing goes on for this many more leaves.
constexpr int leavesInVain = 200;

double scoreOf(const Scaled *size, const Gap &gap)
{
    double score = 0;
    for (std::size_t d = 0; d < gap.residual.size(); ++d)
        score += gap.weight[d] * std::min(static_cast<double>(size[d]), gap.wanted[d]);
    return score;
}

} // namespace

struct UnpackedItems::Query {
    const OpenBin &bin;
    const Gap &gap;
    bool mixed = false;
    int leaves = 0;
    double score = -1;
    std::optional<ItemTypeIndex> itemType{};
};

UnpackedItems::UnpackedItems(const Instance &instance)
    : m_instance(instance)
    , m_left(instance.counts())
    , m_totals(instance.totals())
    , m_order(instance.itemTypesByRules(std::less{}))
    , m_leafOf(instance.itemTypeCount())
{
    const auto size = static_cast<std::uint32_t>(m_order.size());
    for (std::uint32_t begin = 0, end = 0; begin < size; begin = end) {
        const bool mixed = m_trees.size() + 1 == mostTrees;
        while (end < size && (mixed || instance.rulesOf(m_order[end]) == instance.rulesOf(m_order[begin])))
            ++end;
        m_trees.push_back({build(begin, end, none), mixed});
    }
}

std::uint32_t UnpackedItems::build(std::uint32_t begin, std::uint32_t end, std::uint32_t parent)
{
    const auto node = static_cast<std::uint32_t>(m_nodes.size());
    m_nodes.push_back({.begin = begin, .end = end, .parent = parent, .itemTypesLeft = end - begin});
    const std::span itemTypes(m_order.begin() + begin, m_order.begin() + end);
    std::size_t widest = 0;
    double widestSpread = -1;
    for (std::size_t d = 0; d < m_instance.dimensions(); ++d) {
        Scaled smallest = CapacityModel::maxTotal;
        Scaled largest = 0;
        for (const ItemTypeIndex k : itemTypes) {
            smallest = std::min(smallest, m_instance.size(k)[d]);
            largest = std::max(largest, m_instance.size(k)[d]);
        }
        m_smallest.push_back(smallest);
        m_largest.push_back(largest);
        const double spread = static_cast<double>(largest - smallest) / static_cast<double>(m_totals[d] + 1);
        if (spread > widestSpread) {
            widest = d;
            widestSpread = spread;
        }
    }
    if (itemTypes.size() <= leafSize) {
        for (const ItemTypeIndex k : itemTypes)
            m_leafOf[k] = node;
        return node;
    }
    const std::uint32_t half = (end - begin) / 2;
    std::ranges::nth_element(itemTypes, itemTypes.begin() + half, std::greater{},
                             [&](ItemTypeIndex k) { return m_instance.size(k)[widest]; });
    build(begin, begin + half, node);
    const std::uint32_t second = build(begin + half, end, node);
    m_nodes[node].second = second;
    return node;
}

void UnpackedItems::take(ItemTypeIndex k, Count pieces)
{
    const bool before = m_left[k] > 0;
    m_left[k] -= pieces;
    assert(m_left[k] >= 0 && m_left[k] <= m_instance.counts()[k]);
    occupy(m_totals, m_instance.size(k), pieces);
    if (before == (m_left[k] > 0))
        return;
    for (std::uint32_t node = m_leafOf[k]; node != none; node = m_nodes[node].parent)
        m_nodes[node].itemTypesLeft = before ? m_nodes[node].itemTypesLeft - 1 : m_nodes[node].itemTypesLeft + 1;
}

/// At least the score of any item type below the node; negative when none can fit.
double UnpackedItems::promise(std::uint32_t node, const Gap &gap) const
{
    const std::size_t first = node * gap.residual.size();
    if (m_nodes[node].itemTypesLeft == 0 || !fitsIn({&m_smallest[first], gap.residual.size()}, gap.residual))
        return -1;
    return scoreOf(&m_largest[first], gap);
}

void UnpackedItems::search(std::uint32_t node, Query &query) const
{
    const Node &here = m_nodes[node];
    if (query.leaves > (query.itemType ? leavesPerSearch : leavesInVain))
        return;
    if (here.second == none) {
        ++query.leaves;
        for (std::uint32_t i = here.begin; i < here.end; ++i) {
            const ItemTypeIndex k = m_order[i];
            if (m_left[k] == 0 || !fitsIn(m_instance.size(k), query.gap.residual))
                continue;
            const double score = scoreOf(m_instance.size(k).data(), query.gap);
            if (score > query.score && (!query.mixed || query.bin.admits(k))) {
                query.score = score;
                query.itemType = k;
            }
        }
        return;
    }
    std::pair better(promise(node + 1, query.gap), node + 1);
    std::pair worse(promise(here.second, query.gap), here.second);
    if (worse.first > better.first)
        std::swap(better, worse);
    if (better.first > query.score)
        search(better.second, query);
    if (worse.first > query.score)
        search(worse.second, query);
}

std::optional<ItemTypeIndex> UnpackedItems::bestFor(const OpenBin &bin, const Gap &gap) const
{
    Query query{bin, gap};
    for (const Tree &tree : m_trees) {
        const ItemTypeIndex sample = m_order[m_nodes[tree.root].begin];
        if (restrictionOf(m_instance, sample) < gap.least || promise(tree.root, gap) <= query.score
            || (!tree.mixed && !bin.admits(sample)))
            continue;
        query.mixed = tree.mixed;
        query.leaves = 0;
        search(tree.root, query);
    }
    return query.itemType;
}

} // namespace loadwright::binpacking
