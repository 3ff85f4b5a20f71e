// Small .xlsx and .ods files, made in memory.
#pragma once

#include <map>
#include <string>
#include <vector>

namespace loadwright::test {

[[nodiscard]] std::string zipOf(const std::map<std::string, std::string> &entries);

/// Each sheet is a name and the XML of its rows; the others are the XML inside their parts' root elements.
[[nodiscard]] std::string workbookOf(const std::vector<std::pair<std::string, std::string>> &sheets,
                                     const std::string &strings = {}, const std::string &styles = {},
                                     const std::string &settings = {});

/// From the XML of its tables.
[[nodiscard]] std::string odsOf(const std::string &tables);

/// The XML of rows. A cell that starts with a digit is a number, any other an inline string.
[[nodiscard]] std::string rowsOf(const std::vector<std::vector<std::string>> &rows);

} // namespace loadwright::test
