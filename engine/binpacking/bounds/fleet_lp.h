// The linear program that divides the goods among fractions of bins at the least cost. A column is one way to route the
// item types of some goods to roles: at first all to one role, and then each to its cheapest at the present prices
// (Dantzig and Wolfe 1960). So it has a few dozen rows however many pieces there are. A capacity may be passed at the
// highest price, so it has a solution for any fleet.
#pragma once

#include "engine/binpacking/bounds/dual_prices.h"
#include "engine/search/lp/glpk.h"

namespace loadwright::binpacking {

struct FleetLpSolution {
    std::vector<double> bins{}; ///< as in FleetRanges: by type, and then by role
    double cost = 0;            ///< with the prices for passing a capacity
    bool overflows = false;
};

class FleetLp {
public:
    FleetLp(const Instance &instance, const FleetRelaxation &relaxation);

    /// Asks room for so much more than there is, as a share, which leaves that much room to spare.
    void setMargin(double margin);
    /// Stops early once the cost cannot come under `below`. Empty when the budget expires, or GLPK finds no solution.
    [[nodiscard]] std::optional<FleetLpSolution> solve(const FleetRanges &ranges, Scaled below, const Budget &budget);

    /// Of the last solve.
    [[nodiscard]] DualPrices prices() const;
    /// Of the last solve: the share of each item type that each role gets, by item type and then by role.
    [[nodiscard]] std::vector<double> shares() const;
    /// Steps taken so far, each of about a nanosecond.
    [[nodiscard]] std::int64_t work() const { return m_work; }

private:
    struct Routing {
        std::size_t goods = 0;
        std::vector<std::uint8_t> roles{}; ///< by the goods' item types
        double saving = 0;                 ///< against the last solve, in dearest bins
    };

    void addBins();
    void addRouting(Routing routing);
    void dropIdleRoutings();
    [[nodiscard]] std::vector<Routing> cheaperRoutings();
    [[nodiscard]] Routing cheapestRouting(std::size_t g, std::span<const double> pricePerUnit) const;
    [[nodiscard]] FleetLpSolution solution() const;
    [[nodiscard]] lp::RowIndex capacityRow(RoleIndex role, std::size_t dimension) const;
    [[nodiscard]] lp::ColumnIndex columnOf(std::size_t routing) const { return m_firstRouting + routing; }

    const Instance &m_instance;
    const FleetRelaxation &m_relaxation;
    double m_dearest;
    /// Rows: goods, types, capacities. Columns: types, roles, overflows, routings.
    lp::LinearProgram m_program{lp::Sense::Minimise};
    lp::ColumnIndex m_firstRouting = 0;
    std::vector<double> m_perUnit; ///< 1 ÷ capacity, by role and dimension
    std::vector<Routing> m_routings;
    double m_demand = 1;
    std::int64_t m_work = 0;
};

} // namespace loadwright::binpacking
