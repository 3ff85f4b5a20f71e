// Seeded generators of the papers' kinds of problem. They use whole numbers and the project's own Random only, so a
// family, its parameters and a seed give the same instance on every platform.
#pragma once

#include "engine/model/problem.h"
#include "engine/search/parameters.h"
#include "engine/search/random.h"

#include <functional>

namespace loadwright {

struct Family {
    std::string id{};
    std::string title{};
    std::string description{}; ///< a sentence or two, with the source
    std::vector<Parameter> parameters{};
    std::string sizeParameter{};            ///< the whole-number parameter that says how large an instance is
    std::vector<std::int64_t> paperSizes{}; ///< its values in the paper's experiments
    /// Throws Refusal for parameters that do not go together.
    std::function<ProblemData(const Parameters &, Random &)> make{};
};

[[nodiscard]] const std::vector<Family> &families();
/// Throws Refusal, which lists the families, for an unknown id.
[[nodiscard]] const Family &familyNamed(std::string_view id);

/// One instance, with its goal in the settings where the tables do not imply it.
/// Throws Refusal for an unknown family or a bad parameter.
[[nodiscard]] ProblemData generateProblem(std::string_view family, const ParameterTexts &parameters, Seed seed);

} // namespace loadwright
