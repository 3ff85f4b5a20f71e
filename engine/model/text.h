// Numbers as they read in the engine's messages.
#pragma once

#include "engine/model/message.h"
#include "engine/model/problem.h"

namespace loadwright {

/// At most this many decimals, without trailing zeros: "412.5".
[[nodiscard]] std::string formatNumber(double number, int decimals = 3);
/// "weight", "volume" or the further measure's name.
[[nodiscard]] Message describeMeasure(const Problem &problem, MeasureIndex measure);
/// In full, with the measure's unit or name: "412.5 kg", "3 places".
[[nodiscard]] Message describeAmount(const Problem &problem, MeasureIndex measure, Amount amount);
/// "1 piece", "3 pieces".
[[nodiscard]] std::string formatCount(Count count, std::string_view singular, std::string_view plural);
/// "a", "a and b", "a, b and c".
[[nodiscard]] std::string joined(const std::vector<std::string> &words);
/// One or more parts, each put after those before it by a template such as "%1 or %2".
[[nodiscard]] Message chained(const std::vector<Message> &parts, const char *pattern);

} // namespace loadwright
