// Between the two tables and a Problem. A row's index is the same on both sides.
#pragma once

#include "engine/io/table.h"
#include "engine/model/problem.h"

namespace loadwright::io {

/// Throws InvalidProblem with every fault, of the cells and of the problem, by table and row. Rows that share an id are
/// told apart as `A`, `A #2`, ..., and a list that names the id reaches them all.
[[nodiscard]] Problem toProblem(const Table &packages, const Table &compartments, const Settings &settings = {});

/// The faults that show in one table without the other: the cells that are not of their kind or out of range.
[[nodiscard]] std::vector<ValidationError> faultsOf(const Table &table);

/// Has `id`, and each column in which some row differs from the default.
[[nodiscard]] Table toTable(const ProblemData &data, TableKind kind);

/// `packages.csv:3: weight: -5 is negative`; or `packages, row 2: ...` where the row came from no file.
[[nodiscard]] std::string describe(const ValidationError &fault, const Table &packages, const Table &compartments);

} // namespace loadwright::io
