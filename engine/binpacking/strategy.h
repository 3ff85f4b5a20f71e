#pragma once

#include "engine/binpacking/cheapest_packing.h"
#include "engine/search/random.h"

#include <memory>

namespace loadwright::binpacking {

/// In steps of about a nanosecond.
inline constexpr std::int64_t workPerSlice = 4'000'000;

/// One way to improve the cheapest packing, in slices, so that several can share a thread. A slice is a few
/// milliseconds of counted work, never of time, which keeps a run on one thread repeatable. It stays on the thread that
/// made it.
class Strategy {
public:
    Strategy(CheapestPacking &cheapest, Random random)
        : m_cheapest(cheapest)
        , m_instance(cheapest.instance())
        , m_random(random)
    {}
    Strategy(const Strategy &) = delete;
    Strategy &operator=(const Strategy &) = delete;
    virtual ~Strategy() = default;

    /// False when it has nothing more to try.
    virtual bool advance() = 0;
    [[nodiscard]] virtual bool usesLp() const { return false; }

protected:
    CheapestPacking &m_cheapest;
    const Instance &m_instance;
    Random m_random;
};

[[nodiscard]] std::unique_ptr<Strategy> localSearch(CheapestPacking &cheapest, Random random);
/// The instance is one that PatternLp suits.
[[nodiscard]] std::unique_ptr<Strategy> diving(CheapestPacking &cheapest, Random random);
/// One type of bin, no access or separation rule, and at most a few hundred item types, most of them single pieces.
[[nodiscard]] bool suitsBranchAndPrice(const Instance &instance);
[[nodiscard]] std::unique_ptr<Strategy> branchAndPrice(CheapestPacking &cheapest, Random random);

} // namespace loadwright::binpacking
