// Reads .xlsx workbooks (ECMA-376): shared and inline strings, numbers with their formats, truth values, errors, and
// the stored results of formulas. Nothing is calculated. Everything throws Unreadable for a damaged workbook.
#pragma once

#include "engine/io/parsing/grid.h"
#include "engine/io/parsing/pace.h"
#include "engine/io/workbook/number_format.h"
#include "engine/io/workbook/zip_archive.h"

namespace loadwright::io {

class XmlReader;

class Workbook {
public:
    [[nodiscard]] static bool isZip(std::string_view bytes) { return bytes.starts_with("PK\x03\x04"); }

    /// The bytes must outlive it. It has at least one sheet.
    explicit Workbook(std::string_view bytes, Pace pace = {});

    [[nodiscard]] std::vector<std::string> sheetNames() const;
    [[nodiscard]] bool isHidden(std::size_t sheet) const { return m_sheets[sheet].isHidden; }
    /// The first rows.
    [[nodiscard]] Grid sample(std::size_t sheet) const;
    /// Warns of hidden rows.
    [[nodiscard]] Grid read(std::size_t sheet, std::vector<Remark> &warnings, Pace pace) const;

private:
    struct Sheet {
        std::string name;
        std::string part;
        bool isHidden;
    };

    void readStrings(const std::string &part, Pace &pace);
    /// Returns its line.
    std::size_t readRow(XmlReader &xml, std::size_t previousLine, Grid &grid) const;
    void readCell(XmlReader &xml, std::size_t line, std::size_t column, Grid &grid) const;

    ZipArchive m_zip;
    std::vector<Sheet> m_sheets;
    std::vector<std::string> m_strings;
    std::vector<NumberFormat> m_formats;
    bool m_isUncalculated = false; ///< a script wrote it, with 0 for the result of each formula
};

} // namespace loadwright::io
