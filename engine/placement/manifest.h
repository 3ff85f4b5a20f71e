#pragma once

#include "engine/search/conflict_set.h"

namespace loadwright::placement {

/// What one compartment holds, as far as its capacities and the separation rules go.
class Manifest {
public:
    Manifest(const Problem &problem, CompartmentIndex compartment);

    /// Adds one piece, if those rules allow it, and says whether they did.
    bool take(PackageIndex package);

private:
    const Problem &m_problem;
    CompartmentIndex m_compartment;
    std::vector<Amount> m_used; ///< by measure
    ConflictSet m_conflicts;
};

} // namespace loadwright::placement
