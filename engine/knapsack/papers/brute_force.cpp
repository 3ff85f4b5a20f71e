// `brute-force` (Joksch et al., section 3.4): tries every choice of pieces that fits. Exact for one compartment,
// under every rule. Time doubles with each piece, so it refuses more than a few dozen.

#include "engine/knapsack/papers/in_turn.h"
#include "engine/knapsack/profit.h"
#include "engine/model/text.h"

#include <cmath>

namespace loadwright::knapsack {
namespace {

class Enumeration {
public:
    explicit Enumeration(const Turn &turn)
        : m_turn(turn)
        , m_work(turn.budget)
        , m_residual(turn.knapsack.capacity)
        , m_copies(turn.knapsack.items.size())
        , m_best(m_copies)
    {}

    Fill run()
    {
        extend(0, {});
        return {m_best, !m_work.isSpent()};
    }

private:
    [[nodiscard]] bool conflictsWithEarlier(std::size_t item) const
    {
        const std::vector<Knapsack::Item> &items = m_turn.knapsack.items;
        for (std::size_t other = 0; other < item && items[item].separation != Separation::free; ++other) {
            if (m_copies[other] > 0 && m_turn.model.conflict(items[item].tag, items[other].tag))
                return true;
        }
        return false;
    }

    /// Judges the present choice, then each that adds later items to it.
    void extend(std::size_t from, const Profit &profit)
    {
        if (profit > m_bestProfit) {
            m_bestProfit = profit;
            m_best = m_copies;
        }
        const Knapsack &knapsack = m_turn.knapsack;
        for (std::size_t i = from; i < m_copies.size(); ++i) {
            const Count most =
                conflictsWithEarlier(i) ? 0 : copiesIn(m_residual, knapsack.size(i), knapsack.items[i].count);
            for (Count count = most; count > 0 && m_work.spend(10); --count) {
                Profit more = profit;
                more += profitOf(m_turn.model.itemTypes()[knapsack.items[i].tag], count);
                m_copies[i] = count;
                occupy(m_residual, knapsack.size(i), count);
                extend(i + 1, more);
                occupy(m_residual, knapsack.size(i), -count);
            }
            m_copies[i] = 0;
        }
    }

    const Turn &m_turn;
    WorkLimit m_work;
    ResidualCapacity m_residual;
    std::vector<Count> m_copies;
    std::vector<Count> m_best;
    Profit m_bestProfit;
};

std::optional<std::string> bruteForceObjection(const Problem &problem, const Parameters &parameters)
{
    const CapacityModel model(problem);
    const std::vector<Count> unpacked = allPieces(model);
    const std::int64_t limit = parameters.whole("max-pieces");
    for (BinIndex type = 0; type < model.bins().size(); ++type) {
        double doublings = 0;
        Count pieces = 0;
        for (const Knapsack::Item &item : knapsackFor(model, type, unpacked).items) {
            doublings += std::log2(static_cast<double>(item.count) + 1);
            pieces += unpacked[item.tag];
        }
        if (doublings > static_cast<double>(limit)) {
            return "these " + std::to_string(pieces) + " pieces can be chosen in about 2^" + formatNumber(doublings, 0)
                   + " ways, and it tries 2^" + std::to_string(limit) + " at most";
        }
    }
    return std::nullopt;
}

} // namespace

Algorithm bruteForceAlgorithm()
{
    Algorithm algorithm = mostValueAlgorithm(
        "brute-force", "Brute force",
        "Tries every choice of packages (Joksch et al.). Exact for one vehicle, and only for a few dozen pieces.");
    algorithm.parameters = {{"max-pieces", "Most pieces",
                             "It refuses more choices than so many different pieces give. Each one doubles the time.",
                             std::int64_t{28}, 1, 40}};
    algorithm.objection = bruteForceObjection;
    algorithm.run = [](const Run &run) {
        fillInTurn(run, CapacityModel(run.problem), [](const Turn &turn) { return Enumeration(turn).run(); });
    };
    return algorithm;
}

} // namespace loadwright::knapsack
