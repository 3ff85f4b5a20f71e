#pragma once

#include "engine/model/problem.h"

namespace loadwright::io {

/// Gives each row an id of its own: the one typed, else the name, else the row number, with ` #2`, ` #3`, ... after a
/// repeated one. A list that names a repeated id gains the new ones. Adds a fault where the lists would grow too long.
void makeIdsDistinct(ProblemData &data, std::vector<ValidationError> &faults);

} // namespace loadwright::io
