// Small flat problems, and slow but plain ways to solve them.
#pragma once

#include "engine/placement/planar/sheet.h"
#include "engine/search/random.h"
#include "engine/solve/solve.h"
#include "tests/support/problems.h"

namespace loadwright::test {

/// The unit of the sizes below.
inline constexpr Length cell = mm(100);

/// Unlimited, never turned, one metre in the third size, and worth its area unless a value is given.
[[nodiscard]] Package slab(std::string id, Layout layout, planar::Spans size, std::optional<int> value = {});
[[nodiscard]] ProblemData flatData(Layout layout, planar::Spans room, std::vector<Package> packages, Share support);

/// Which rules tinyProblem() draws on.
enum class Mix : std::uint8_t { Geometry, Capacities, Everything };
[[nodiscard]] Problem tinyProblem(Layout layout, Share support, Mix mix, Seed seed);

/// The best Score of any safe load whose pieces lie on whole cells, by trying them all.
[[nodiscard]] Score bestOnCells(const Problem &problem);

/// What one algorithm gives with ample time; `patterns` stands for solvePlanar().
struct Outcome {
    Progress best;
    bool proved = false;
    Count unsafeOffers = 0;
    std::vector<std::string> warnings;

    [[nodiscard]] double value() const { return best.score.objective.toDouble(); }
};
[[nodiscard]] Outcome outcomeOf(const std::string &id, const Problem &problem, const ParameterTexts &parameters = {});
[[nodiscard]] std::string objectionOf(const std::string &id, const Problem &problem,
                                      const ParameterTexts &parameters = {});

} // namespace loadwright::test
