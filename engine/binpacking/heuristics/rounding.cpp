#include "engine/binpacking/heuristics/rounding.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace loadwright::binpacking {
namespace {

constexpr Count mostBinsToRound = 2000;
/// Copies are assigned singly, unless an average bin would take more than this.
constexpr Count mostPortionsForBin = 200;

class Rounding {
public:
    Rounding(const Instance &instance, const FleetRelaxation &relaxation, const RelaxedFleet &fleet)
        : m_instance(instance)
        , m_relaxation(relaxation)
        , m_shares(fleet.shares)
        , m_owed(relaxation.goods.size() * roles())
        , m_goodsOf(instance.itemTypeCount())
        , m_firstBin{0}
    {
        for (RoleIndex role = 0; role < roles(); ++role) {
            const BinIndex t = relaxation.typeOf[role];
            const auto bins = static_cast<std::size_t>(fleet.bins[role]);
            m_bins.insert(m_bins.end(), bins, Bin{t});
            m_residuals.insert(m_residuals.end(), bins, residualOf(instance.capacity(t)));
            m_firstBin.push_back(m_bins.size());
        }
        for (std::size_t g = 0; g < relaxation.goods.size(); ++g) {
            for (const ItemTypeIndex k : relaxation.goods[g].itemTypes)
                m_goodsOf[k] = g;
        }
    }

    std::optional<Packing> run(Random &random, const Budget &budget)
    {
        const Count portion = m_instance.pieces() / (mostPortionsForBin * std::ssize(m_bins) + 1) + 1;
        for (ItemTypeIndex k = 0; k < m_instance.itemTypeCount(); ++k) {
            for (Count left = m_instance.counts()[k]; left > 0; left -= portion) {
                const Lot lot{k, std::min(portion, left)};
                const std::optional<RoleIndex> role = roleFor(lot, random);
                if (!role || budget.expired())
                    return std::nullopt;
                put(lot, *role);
            }
        }
        return std::move(m_bins);
    }

private:
    [[nodiscard]] std::size_t roles() const { return m_relaxation.typeOf.size(); }

    /// The role that is owed the most of these goods, give or take chance. What rounding gives or denies a role is made
    /// up with later lots.
    std::optional<RoleIndex> roleFor(const Lot &lot, Random &random)
    {
        const std::size_t g = m_goodsOf[lot.itemType];
        const std::span owed = std::span(m_owed).subspan(g * roles(), roles());
        const double bulk = m_instance.bulk(lot.itemType) * static_cast<double>(lot.count);
        std::optional<RoleIndex> best;
        double strongest = 0;
        for (RoleIndex role = 0; role < roles(); ++role) {
            if (!m_relaxation.goods[g].roles[role] || m_firstBin[role] == m_firstBin[role + 1])
                continue;
            const double share = bulk * m_shares[lot.itemType * roles() + role];
            owed[role] += share;
            if (const double claim = owed[role] + share * random.unit(); !best || claim > strongest) {
                best = role;
                strongest = claim;
            }
        }
        if (best)
            owed[*best] -= bulk;
        return best;
    }

    /// Into the bin whose free room is most like the piece's size, by their dot product.
    void put(const Lot &lot, RoleIndex role)
    {
        const std::span<const Scaled> size = m_instance.size(lot.itemType);
        const std::span<const Scaled> capacity = m_instance.capacity(m_relaxation.typeOf[role]);
        std::vector<double> weights(size.size());
        std::ranges::transform(size, capacity, weights.begin(), [](Scaled taken, Scaled whole) {
            return static_cast<double>(taken) / std::pow(static_cast<double>(whole + 1), 2);
        });
        const std::span residuals =
            std::span(m_residuals).subspan(m_firstBin[role], m_firstBin[role + 1] - m_firstBin[role]);
        const auto roomiest = std::ranges::max_element(
            residuals, {}, [&](const ResidualCapacity &residual) { return weightedSum(residual, weights); });
        occupy(*roomiest, size, lot.count);
        appendLot(m_bins[m_firstBin[role] + static_cast<std::size_t>(roomiest - residuals.begin())].lots, lot);
    }

    const Instance &m_instance;
    const FleetRelaxation &m_relaxation;
    const std::vector<double> &m_shares;
    std::vector<double> m_owed;         ///< bulk, by goods and then by role
    std::vector<std::size_t> m_goodsOf; ///< by item type
    Packing m_bins;                     ///< grouped by role
    std::vector<ResidualCapacity> m_residuals;
    std::vector<std::size_t> m_firstBin; ///< by role, and one past the end
};

} // namespace

std::optional<Packing> roundToPieces(const Instance &instance, const FleetRelaxation &relaxation,
                                     const RelaxedFleet &fleet, Random &random, const Budget &budget)
{
    if (std::reduce(fleet.bins.begin(), fleet.bins.end()) > mostBinsToRound)
        return std::nullopt;
    return Rounding(instance, relaxation, fleet).run(random, budget);
}

} // namespace loadwright::binpacking
