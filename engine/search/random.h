// SplitMix64 (Steele, Lea and Flood 2014) with its own distributions, as those of the standard library differ
// between platforms.
#pragma once

#include "engine/model/amount.h"

#include <utility>
#include <vector>

namespace loadwright {

using Seed = std::uint64_t;

class Random {
public:
    /// Different streams of one seed are independent, as for the threads of one run.
    explicit Random(Seed seed, std::uint64_t stream = 0)
        : m_state(mix(mix(seed) + stream))
    {}

    std::uint64_t next() { return mix(m_state += 0x9e3779b97f4a7c15U); }
    /// 0 to size − 1.
    std::size_t below(std::size_t size)
    {
        __extension__ using Wide = unsigned __int128;
        return static_cast<std::size_t>(Wide{next()} * size >> 64U);
    }
    /// Both ends included.
    std::int64_t between(std::int64_t low, std::int64_t high)
    {
        return low + static_cast<std::int64_t>(below(static_cast<std::size_t>(high - low) + 1));
    }
    /// 0 up to, but not including, 1.
    double unit() { return static_cast<double>(next() >> 11U) * 0x1p-53; }
    bool chance(double probability) { return unit() < probability; }

    template <class T>
    void shuffle(std::vector<T> &values)
    {
        for (std::size_t size = values.size(); size > 1; --size)
            std::swap(values[size - 1], values[below(size)]);
    }

private:
    static std::uint64_t mix(std::uint64_t z)
    {
        z = (z ^ (z >> 30U)) * 0xbf58476d1ce4e5b9U;
        z = (z ^ (z >> 27U)) * 0x94d049bb133111ebU;
        return z ^ (z >> 31U);
    }

    std::uint64_t m_state;
};

} // namespace loadwright
