// Reads .xlsx, .xls and .ods workbooks, told apart by their content. A formula gives its stored result; nothing is
// calculated. Everything throws Unreadable for a damaged workbook.
#pragma once

#include "engine/io/parsing/cell_grid.h"
#include "engine/io/parsing/pace.h"

#include <memory>

namespace loadwright::io {

class ZipArchive;

inline constexpr std::size_t maxLines = 16 * maxRows; ///< blank ones included
inline constexpr std::size_t sampleRows = 100;

class Workbook {
public:
    [[nodiscard]] static bool isWorkbook(std::string_view bytes);
    /// The bytes must outlive it. It has at least one sheet.
    [[nodiscard]] static std::unique_ptr<Workbook> open(std::string_view bytes, Pace pace = {});
    virtual ~Workbook() = default;

    [[nodiscard]] const std::vector<std::string> &sheetNames() const { return m_names; }
    [[nodiscard]] bool isHidden(std::size_t sheet) const { return m_isHidden[sheet]; }
    /// The first `sampleRows` rows, or fewer of a wide sheet.
    [[nodiscard]] virtual CellGrid sample(std::size_t sheet) const = 0;
    [[nodiscard]] virtual CellGrid read(std::size_t sheet, std::vector<Remark> &warnings, Pace pace) const = 0;

protected:
    void addSheet(const std::string &name, bool isHidden);

private:
    std::vector<std::string> m_names;
    std::vector<bool> m_isHidden;
};

[[nodiscard]] std::unique_ptr<Workbook> openXlsx(ZipArchive zip, Pace pace);
[[nodiscard]] std::unique_ptr<Workbook> openOds(const ZipArchive &zip, Pace pace);
[[nodiscard]] std::unique_ptr<Workbook> openXls(std::string_view bytes, Pace pace);

// What is said of a workbook, whatever its format.
inline constexpr const char *hiddenRowsWarning =
    "this row is hidden or filtered out in the workbook; hidden rows are read like the others";
inline constexpr const char *uncalculatedCause =
    "the formula was never calculated; open the workbook in a spreadsheet program and save it again";
[[nodiscard]] std::string errorCause(const std::string &error);
[[noreturn]] void refuseDamaged(const std::string &cause);
[[noreturn]] void refuseOversized();

} // namespace loadwright::io
