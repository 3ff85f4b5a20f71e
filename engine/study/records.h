// Results as rows of text, one for each run, for the CSV files of the window and the command line alike.
#pragma once

#include "engine/study/comparison.h"
#include "engine/study/study.h"

namespace loadwright {

/// The header first. Numbers have a decimal point; a cell that does not apply is empty.
using Records = std::vector<std::vector<std::string>>;

[[nodiscard]] Records recordsOf(const Comparison &comparison);
[[nodiscard]] Records recordsOf(const Study &study);

} // namespace loadwright
