#include "engine/check/check.h"
#include "engine/finish/passes.h"
#include "engine/rules/core/sight.h"

#include <algorithm>

namespace loadwright::finish {
namespace {

constexpr int mostSettlingRounds = 4;

Load dropped(Load load, const std::vector<bool> &held)
{
    const std::vector<Facing> pairs = facingPairs(load, solidItems(load), Axis::Z);
    for (std::size_t i = 0; i < held.size(); ++i) {
        if (!held[i])
            load.items[i].box.low.z = Length();
    }
    for (const auto &[below, above] : pairs) {
        Length &z = load.items[above].box.low.z;
        z = held[above] ? z : std::max(z, load.items[below].box.high(Axis::Z));
    }
    return load;
}

} // namespace

void settle(const Problem &problem, Load &load, std::size_t fixed)
{
    if (load.items.size() == fixed)
        return;
    std::vector<bool> held(load.items.size());
    std::fill_n(held.begin(), fixed, true);
    for (int round = 0; round < mostSettlingRounds; ++round) {
        Load settled = dropped(load, held);
        if (settled == load)
            return;
        const Report report = checkLoad(problem, settled);
        if (report.isValid()) {
            load = std::move(settled);
            return;
        }
        for (const Violation &violation : report.violations) {
            for (const std::size_t item : violation.items)
                held[item] = true;
        }
    }
}

} // namespace loadwright::finish
