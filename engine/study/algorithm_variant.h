#pragma once

#include "engine/search/algorithm.h"

namespace loadwright {

/// An algorithm as it enters a comparison. The same one may enter several times, set up differently.
struct AlgorithmVariant {
    std::string algorithm{}; ///< its id
    ParameterTexts parameters{};
    std::vector<std::string> limitsOff{}; ///< names of measures whose capacities it may ignore

    bool operator==(const AlgorithmVariant &) const = default;
};

/// Reads `ID[:NAME=VALUE]...`, where `limit-off=MEASURE` switches a limit off.
/// Throws Refusal for an unknown algorithm or a bad parameter.
[[nodiscard]] AlgorithmVariant parseVariant(std::string_view text);
/// In the form that parseVariant() reads.
[[nodiscard]] std::string nameOf(const AlgorithmVariant &variant);

/// The catalogue's algorithms for the problem's goal and layout, whether or not they object to its rules or size.
[[nodiscard]] std::vector<AlgorithmVariant> candidatesFor(const Problem &problem);
/// Those of them that apply.
[[nodiscard]] std::vector<AlgorithmVariant> applicableTo(const Problem &problem);

/// The problem that the variant is given: the planner's, less the limits that it has switched off.
/// Throws Refusal for an unknown measure, or when what is left has no finite answer.
[[nodiscard]] Problem problemFor(const AlgorithmVariant &variant, const Problem &problem);
/// Why the variant cannot run on the problem; or nothing.
[[nodiscard]] std::optional<std::string> whyNot(const AlgorithmVariant &variant, const Problem &problem);

} // namespace loadwright
