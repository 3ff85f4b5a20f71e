// Pieces spread over a fixed set of bins, which may be overloaded or hold pieces that must be kept apart. Each step
// takes one such bin and swaps one or two of its pieces with up to two pieces of another bin. Where no swap helps,
// the bin's fault counts for more from then on (Morris' breakout, 1993), until it moves to a bin that can shed it.
#pragma once

#include "engine/binpacking/instance.h"
#include "engine/search/random.h"

#include <array>

namespace loadwright::binpacking {

class Overload {
public:
    /// Each bin has a repeat of 1.
    Overload(const Instance &instance, Packing bins, Random &random);

    /// Puts the pieces where they do the least harm. False when the access rules admit them nowhere.
    bool insert(Lot lot);
    /// Makes a few swaps. True when the fault is then markedly less than it has been after any earlier call.
    bool relieve();

    [[nodiscard]] bool isResolved() const { return m_faulty.empty(); }
    [[nodiscard]] Packing bins() const;
    /// Steps taken so far, each of about a nanosecond.
    [[nodiscard]] std::int64_t work() const { return m_work; }

private:
    /// Up to two pieces of one bin.
    struct Subset {
        std::array<ItemTypeIndex, 2> itemTypes{};
        std::size_t count = 0;

        [[nodiscard]] std::span<const ItemTypeIndex> pieces() const { return {itemTypes.data(), count}; }
    };
    struct Slot {
        Bin bin;
        std::vector<Scaled> residual{}; ///< negative when overloaded
        std::vector<Lot> classes{};     ///< for each separation class inside: one of its item types, and its pieces
        double clashes = 0;             ///< pairs of pieces that must be kept apart
        double fault = 0;
        double weight = 1;
        std::vector<Subset> subsets{}; ///< the first is empty
        std::vector<Scaled> sizes{};   ///< by subset and dimension
    };
    struct Swap {
        double gain = 0;
        std::size_t other = 0;
        Subset out{};
        Subset in{};
    };

    void step();
    /// Of all bins, unweighted; an overload of one average piece is 1.
    [[nodiscard]] double fault() const;
    void refresh(std::size_t index);
    void listSubsets(Slot &slot);
    void addSubset(Slot &slot, const Subset &subset) const;
    template <std::size_t Dimensions>
    void findSwap(const Slot &slot, std::size_t other, Swap &best);
    [[nodiscard]] bool mayEnter(const Subset &subset, const Slot &slot) const;
    [[nodiscard]] double clashesAfter(const Slot &slot, const Subset &out, const Subset &in);
    [[nodiscard]] double clashesWith(ItemTypeIndex k, const Slot &slot);
    void countClashes(Slot &slot);

    const Instance &m_instance;
    Random &m_random;
    std::vector<double> m_faultPerUnit; ///< of overload, by dimension
    std::vector<Slot> m_slots;
    std::vector<std::size_t> m_faulty;
    double m_leastFault = std::numeric_limits<double>::max();
    std::int64_t m_work = 0;
};

} // namespace loadwright::binpacking
