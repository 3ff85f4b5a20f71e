#include "engine/binpacking/heuristics/overload.h"

#include <algorithm>

namespace loadwright::binpacking {
namespace {

constexpr double faultPerClash = 0.5;
constexpr std::size_t mostPartners = 100;
/// A bin's weight grows by about this much, and now and then all weights fall half way back.
constexpr double weightStep = 0.3;
constexpr double chanceToForget = 0.01;
constexpr std::size_t mostSingles = 24;
constexpr std::size_t mostPairs = 21;
/// A lot of very many pieces is inserted in about so many portions.
constexpr Count portions = 64;

} // namespace

Overload::Overload(const Instance &instance, Packing bins, Random &random)
    : m_instance(instance)
    , m_random(random)
{
    // An overload of one average piece, in any one measure, is a fault of 1.
    for (const Scaled total : instance.totals())
        m_faultPerUnit.push_back(static_cast<double>(instance.pieces()) / static_cast<double>(total + 1));
    for (Bin &bin : bins) {
        m_slots.push_back({std::move(bin)});
        refresh(m_slots.size() - 1);
    }
}

double Overload::fault() const
{
    double sum = 0;
    for (const std::size_t index : m_faulty)
        sum += m_slots[index].fault;
    return sum;
}

Packing Overload::bins() const
{
    Packing packing;
    for (const Slot &slot : m_slots) {
        if (!slot.bin.lots.empty())
            packing.push_back(slot.bin);
    }
    return packing;
}

double Overload::clashesWith(ItemTypeIndex k, const Slot &slot)
{
    if (m_instance.separation(k) == Separation::free)
        return 0;
    m_work += 3 * static_cast<std::int64_t>(slot.classes.size());
    Count clashes = 0;
    for (const Lot &inside : slot.classes)
        clashes += m_instance.conflict(k, inside.itemType) ? inside.count : 0;
    return static_cast<double>(clashes);
}

void Overload::countClashes(Slot &slot)
{
    slot.classes.clear();
    slot.clashes = 0;
    for (const Lot &lot : slot.bin.lots) {
        slot.clashes += clashesWith(lot.itemType, slot) * static_cast<double>(lot.count);
        if (m_instance.separation(lot.itemType) != Separation::free)
            m_instance.addToClasses(slot.classes, lot.itemType, lot.count);
    }
}

double Overload::clashesAfter(const Slot &slot, const Subset &out, const Subset &in)
{
    m_work += 10;
    double clashes = slot.clashes;
    for (const Subset *subset : {&out, &in}) {
        if (subset->count == 2 && m_instance.conflict(subset->itemTypes[0], subset->itemTypes[1]))
            ++clashes;
    }
    for (const ItemTypeIndex k : out.pieces())
        clashes -= clashesWith(k, slot);
    for (const ItemTypeIndex k : in.pieces()) {
        clashes += clashesWith(k, slot);
        for (const ItemTypeIndex gone : out.pieces())
            clashes -= m_instance.conflict(k, gone) ? 1 : 0;
    }
    return clashes;
}

void Overload::addSubset(Slot &slot, const Subset &subset) const
{
    slot.subsets.push_back(subset);
    slot.sizes.resize(slot.sizes.size() + m_instance.dimensions());
    for (const ItemTypeIndex k : subset.pieces())
        occupy(std::span(slot.sizes).last(m_instance.dimensions()), m_instance.size(k), -1);
}

/// All of them for a bin of few lots, and otherwise a sample.
void Overload::listSubsets(Slot &slot)
{
    std::vector<Lot> &lots = slot.bin.lots;
    slot.subsets.clear();
    slot.sizes.clear();
    addSubset(slot, {});
    const std::size_t singles = std::min(lots.size(), mostSingles);
    for (std::size_t i = 0; i < singles; ++i) {
        std::swap(lots[i], lots[i + m_random.below(lots.size() - i)]);
        addSubset(slot, {{lots[i].itemType}, 1});
    }
    const std::size_t most = slot.subsets.size() + mostPairs;
    for (std::size_t apart = 1; apart <= singles; ++apart) {
        for (std::size_t i = 0; i + apart < singles && slot.subsets.size() < most; ++i)
            addSubset(slot, {{lots[i].itemType, lots[i + apart].itemType}, 2});
    }
    for (std::size_t i = 0; i < singles && slot.subsets.size() < most + mostPairs / 4; ++i) {
        if (lots[i].count > 1)
            addSubset(slot, {{lots[i].itemType, lots[i].itemType}, 2});
    }
    m_work += 20 * static_cast<std::int64_t>(slot.subsets.size() + lots.size());
}

void Overload::refresh(std::size_t index)
{
    Slot &slot = m_slots[index];
    const std::span<const Scaled> capacity = m_instance.capacity(slot.bin.type);
    slot.residual.assign(capacity.begin(), capacity.end());
    for (const Lot &lot : slot.bin.lots)
        occupy(slot.residual, m_instance.size(lot.itemType), lot.count);
    const bool wasFaulty = slot.fault > 0;
    countClashes(slot);
    slot.fault = faultPerClash * slot.clashes;
    for (std::size_t d = 0; d < slot.residual.size(); ++d)
        slot.fault += m_faultPerUnit[d] * static_cast<double>(std::max<Scaled>(-slot.residual[d], 0));
    if (slot.fault > 0 && !wasFaulty)
        m_faulty.push_back(index);
    if (slot.fault == 0 && wasFaulty)
        std::erase(m_faulty, index);
    listSubsets(slot);
}

bool Overload::insert(Lot lot)
{
    const std::span<const Scaled> size = m_instance.size(lot.itemType);
    for (const Count portion = lot.count / portions + 1; lot.count > 0; lot.count -= portion) {
        const Count pieces = std::min(portion, lot.count);
        std::optional<std::pair<double, std::size_t>> best;
        for (std::size_t i = 0; i < m_slots.size(); ++i) {
            const Slot &slot = m_slots[i];
            if (!m_instance.fits(lot.itemType, slot.bin.type))
                continue;
            double fault = 0;
            for (std::size_t d = 0; d < size.size(); ++d)
                fault +=
                    m_faultPerUnit[d] * static_cast<double>(std::max<Scaled>(size[d] * pieces - slot.residual[d], 0));
            if (clashesWith(lot.itemType, slot) > 0)
                fault += 4 * static_cast<double>(pieces);
            if (!best || fault < best->first)
                best = {fault, i};
        }
        m_work += 10 * static_cast<std::int64_t>(m_slots.size());
        if (!best)
            return false;
        addToLots(m_slots[best->second].bin.lots, lot.itemType, pieces);
        refresh(best->second);
    }
    return true;
}

bool Overload::mayEnter(const Subset &subset, const Slot &slot) const
{
    return std::ranges::all_of(subset.pieces(), [&](ItemTypeIndex k) { return m_instance.allows(k, slot.bin.type); });
}

/// `Dimensions` is their number, so that the inner loop unrolls; or 0 for any.
template <std::size_t Dimensions>
void Overload::findSwap(const Slot &slot, std::size_t other, Swap &best)
{
    const Slot &partner = m_slots[other];
    const std::size_t dimensions = Dimensions > 0 ? Dimensions : m_instance.dimensions();
    const double before = slot.weight * slot.fault + partner.weight * partner.fault;
    m_work += static_cast<std::int64_t>(slot.subsets.size() * partner.sizes.size() + 10);
    for (std::size_t out = 1; out < slot.subsets.size(); ++out) {
        for (std::size_t in = 0; in < partner.subsets.size(); ++in) {
            double here = 0;
            double there = 0;
            for (std::size_t d = 0; d < dimensions; ++d) {
                const Scaled moved = slot.sizes[out * dimensions + d] - partner.sizes[in * dimensions + d];
                here += m_faultPerUnit[d] * static_cast<double>(std::max<Scaled>(-moved - slot.residual[d], 0));
                there += m_faultPerUnit[d] * static_cast<double>(std::max<Scaled>(moved - partner.residual[d], 0));
            }
            double gain = before - slot.weight * here - partner.weight * there;
            if (gain <= best.gain)
                continue;
            const Subset &leaving = slot.subsets[out];
            const Subset &coming = partner.subsets[in];
            if (std::ranges::is_permutation(leaving.pieces(), coming.pieces()) || !mayEnter(leaving, partner)
                || !mayEnter(coming, slot))
                continue;
            if (m_instance.hasSeparation()) {
                gain -= faultPerClash * partner.weight * clashesAfter(partner, coming, leaving);
                if (gain > best.gain)
                    gain -= faultPerClash * slot.weight * clashesAfter(slot, leaving, coming);
            }
            if (gain > best.gain)
                best = {gain, other, leaving, coming};
        }
    }
}

bool Overload::relieve()
{
    constexpr int swaps = 16;
    for (int swap = 0; swap < swaps && !isResolved(); ++swap)
        step();
    const double present = fault();
    const bool isMarked = present < 0.97 * m_leastFault;
    if (isMarked)
        m_leastFault = present;
    return isMarked;
}

void Overload::step()
{
    const std::size_t index = m_faulty[m_random.below(m_faulty.size())];
    Slot &slot = m_slots[index];
    // A swap that gains nothing is still made, for a change of scene.
    const double noise = 1e-9 * slot.weight * slot.fault;
    Swap best{.gain = -noise};
    std::size_t other = m_random.below(m_slots.size());
    for (std::size_t n = std::min(m_slots.size(), mostPartners); n > 0 && best.gain <= noise; --n) {
        other = other + 1 < m_slots.size() ? other + 1 : 0;
        if (other == index)
            continue;
        if (m_instance.dimensions() == 1)
            findSwap<1>(slot, other, best);
        else if (m_instance.dimensions() == 2)
            findSwap<2>(slot, other, best);
        else
            findSwap<0>(slot, other, best);
    }
    m_work += 50;
    if (best.gain <= noise) {
        slot.weight += weightStep * (0.5 + m_random.unit());
        if (m_random.chance(chanceToForget)) {
            for (Slot &any : m_slots)
                any.weight = (any.weight + 1) / 2;
        }
    }
    if (best.out.count == 0) {
        listSubsets(slot);
        return;
    }
    for (const auto &[subset, sign] : {std::pair(best.out, 1), std::pair(best.in, -1)}) {
        for (const ItemTypeIndex k : subset.pieces()) {
            addToLots(slot.bin.lots, k, -sign);
            addToLots(m_slots[best.other].bin.lots, k, sign);
        }
    }
    refresh(index);
    refresh(best.other);
}

} // namespace loadwright::binpacking
