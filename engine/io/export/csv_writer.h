#pragma once

#include "engine/io/units.h"

namespace loadwright::io {

struct ExportOptions {
    char separator = ',';
    DecimalMark decimalMark = DecimalMark::Point;
    Units units{};

    bool operator==(const ExportOptions &) const = default;
};

/// Builds a CSV file, cell by cell, that Excel opens correctly and import reads back unchanged.
class CsvWriter {
public:
    explicit CsvWriter(const ExportOptions &options = {});

    /// Text that a spreadsheet would run as a formula gets an apostrophe in front.
    void text(std::string_view cell);
    void whole(std::int64_t number);
    void number(double number, int decimals = 6);
    /// A cell as a Table holds it, in the chosen unit and decimal mark.
    void cell(CellKind kind, std::string_view canonical);
    void blank() { text({}); }
    void endRow();
    /// A whole row of texts.
    void textRow(const std::vector<std::string> &cells);

    /// The file's bytes: UTF-8, with a byte-order mark unless it is all ASCII. Leaves the writer empty.
    [[nodiscard]] std::string take();

private:
    void append(std::string_view cell);

    ExportOptions m_options;
    std::string m_bytes;
    bool m_rowStarted = false;
};

} // namespace loadwright::io
