// A workbook holds a bare number; its format can make that a date, a percentage, `007` or `120 cm`.
#pragma once

#include <QByteArray>

#include <string>
#include <vector>

namespace loadwright::io {

struct NumberFormat {
    bool isDate = false;
    bool isPercent = false;
    std::size_t leastDigits = 0; ///< of a whole number, filled with zeros
    std::string unit{};
    int scale = 0; ///< the power of ten between the number that is shown and the one that is held

    /// From a code such as `#,##0.0, "t"`.
    [[nodiscard]] static NumberFormat fromCode(std::string_view code);
    /// Whether it shows thousands and does not say of what, so that a header's unit may mean either number.
    [[nodiscard]] bool isAmbiguous() const { return scale != 0 && unit.empty(); }

    /// The value as the planner sees it, but in full and with a decimal point. A date is written as one, so that a
    /// spreadsheet's turning 1.5 into the first of May does not pass as 45,413.
    [[nodiscard]] std::string shown(std::string_view value) const;
};

/// By cell style, from a workbook's styles part. Throws Unreadable.
[[nodiscard]] std::vector<NumberFormat> readNumberFormats(const QByteArray &styles);

} // namespace loadwright::io
