// `grid-milp`: the grid model of Gonçalves and Queiroz (2014) on GLPK. See grid_model.h for the model and its size.
//
// Its bound holds for the problem only on all discretisation points and where nothing but geometry, quantities,
// capacities and separation binds: only then can every load be pushed onto the grid.
#pragma once

#include "engine/search/algorithm.h"

namespace loadwright::planar {

[[nodiscard]] std::vector<Parameter> gridMilpParameters();
[[nodiscard]] std::optional<std::string> gridMilpObjection(const Problem &problem, const Parameters &parameters);
void solveGridMilp(const Run &run);

} // namespace loadwright::planar
