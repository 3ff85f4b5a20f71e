// What `compare` and `study` both print.
#pragma once

#include "engine/study/ranking.h"
#include "engine/study/statistics.h"

#include <QJsonObject>

namespace loadwright::cli {

/// With the keys of `solve --json`, but `weight_kg` and `warnings`, which need the plan. Null where there is no plan.
[[nodiscard]] QJsonObject toJson(const Trial &trial, const AlgorithmVariant &variant,
                                 const std::optional<Reference> &reference);
/// The means and spreads of one variant.
[[nodiscard]] QJsonObject toJson(const Standing &standing, const AlgorithmVariant &variant);

/// A share as a percentage with at least three significant digits: "0.00123%".
[[nodiscard]] std::string gapText(double share);
[[nodiscard]] std::string secondsText(double seconds);
/// Such as "the proven optimum".
[[nodiscard]] std::string wordsFor(ReferenceKind kind);

/// Throws, with each variant's reason, when all were refused (io::InputError) or some of them failed (SolverFailure).
void requireAPlan(const std::vector<Standing> &standings);

} // namespace loadwright::cli
