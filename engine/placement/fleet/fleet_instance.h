#pragma once

#include "engine/placement/blocks/fill.h"
#include "engine/placement/fleet/partial_plan.h"

namespace loadwright::fleet {

/// What the search works out once about a problem's packages and compartments.
class FleetInstance {
public:
    FleetInstance(const Problem &problem, FinishLoad finish);

    [[nodiscard]] const Problem &problem() const { return m_problem; }
    [[nodiscard]] FinishLoad finish() const { return m_finish; }
    /// The packages that can be loaded, largest first, in an order that does not depend on that of the rows.
    [[nodiscard]] const std::vector<PackageIndex> &packages() const { return m_packages; }
    /// The compartment types that exist, the cheapest for its room first.
    [[nodiscard]] const std::vector<CompartmentIndex> &types() const { return m_types; }

    /// For loading everything: how much of the scarce space and capacities a piece takes. Only what must be loaded.
    [[nodiscard]] const PackageProfits &bulk() const { return m_bulk; }
    /// For choosing: the value, with a little for each piece that must be loaded or has a value, so none is 0.
    [[nodiscard]] const PackageProfits &values() const { return m_values; }
    [[nodiscard]] bool anyMustLoad() const { return m_anyMustLoad; }
    [[nodiscard]] bool anyOptional() const { return m_anyOptional; }

    /// As Problem::allows(), and quicker where no package names a compartment.
    [[nodiscard]] bool allows(PackageIndex p, CompartmentIndex c) const
    {
        return !m_anyBarred || m_problem.allows(p, c);
    }

    /// What using one adds to the objective: its cost, or under `least-waste` its capacity.
    [[nodiscard]] double price(CompartmentIndex c) const;
    /// The problem's measures, and after them space.
    [[nodiscard]] std::size_t resources() const { return m_problem.measureCount() + 1; }
    [[nodiscard]] double need(PackageIndex p, std::size_t resource) const;
    [[nodiscard]] double space(PackageIndex p) const { return m_space[p]; }
    /// Infinite where there is no limit.
    [[nodiscard]] double supply(CompartmentIndex c, std::size_t resource) const;

private:
    void weighBulk();

    const Problem &m_problem;
    FinishLoad m_finish;
    std::vector<PackageIndex> m_packages;
    std::vector<CompartmentIndex> m_types;
    std::vector<double> m_space;
    PackageProfits m_bulk;
    PackageProfits m_values;
    bool m_anyMustLoad = false;
    bool m_anyOptional = false;
    bool m_anyBarred = false;
};

} // namespace loadwright::fleet
