// Results go to standard output, everything else to standard error. Control characters in users' text are replaced,
// so that a file cannot drive the terminal.
#pragma once

#include <string>
#include <vector>

class QJsonObject;

namespace loadwright::cli {

/// Throws io::WriteError when standard output does not take it.
void print(std::string_view text);
void printJson(const QJsonObject &object);

/// One on each line, with `warning: ` in front.
void printWarnings(const std::vector<std::string> &warnings);
/// One on each line.
void printErrors(const std::vector<std::string> &errors);

/// The rows as lines, with the columns lined up two spaces apart.
[[nodiscard]] std::string aligned(const std::vector<std::vector<std::string>> &rows, std::string_view indent = "");

} // namespace loadwright::cli
