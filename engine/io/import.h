// The one reader of planners' tables: CSV and TSV in any encoding, workbooks and pasted cells. It finds out what
// the file itself decides, and asks about the rest. Time and memory are linear in the size of the file.
#pragma once

#include "engine/io/files.h"
#include "engine/io/table.h"
#include "engine/io/units.h"

#include <functional>
#include <stop_token>

namespace loadwright::io {

/// What one column of a file is read as.
struct Mapping {
    std::string target{};       ///< the name of one of importTargets(), or a further measure's; empty to ignore it
    std::optional<Unit> unit{}; ///< of the cells that name none; empty for the header's, else the options'

    bool operator==(const Mapping &) const = default;
};

/// What a column can be read as: the table's own columns, and others such as `sizes`, `total_weight` and `stackable`.
[[nodiscard]] const std::vector<ColumnInfo> &importTargets(TableKind table);
/// One of them, or the column of a further measure.
[[nodiscard]] std::optional<ColumnInfo> importTargetNamed(TableKind table, std::string_view name);
/// The usual choices for ImportOptions::encoding.
[[nodiscard]] const std::vector<std::string> &commonEncodings();

inline constexpr std::size_t noHeader = 0;

/// Whatever is left empty is found out from the file.
struct ImportOptions {
    std::optional<TableKind> kind{};
    std::optional<std::string> encoding{};
    std::optional<char> separator{};
    std::optional<std::string> sheet{};      ///< or several with `/` between them, as one table
    std::optional<std::size_t> headerLine{}; ///< from 1, or `noHeader`
    std::optional<DecimalMark> decimalMark{};
    std::optional<Unit> lengthUnit{}; ///< for columns and cells that name no unit
    std::optional<Unit> weightUnit{};
    std::optional<Unit> volumeUnit{};
    std::optional<bool> skipTotals{};         ///< of the rows that look like totals
    std::map<std::size_t, Mapping> mapping{}; ///< by column of the file, from 0
    /// The same by header text, in any case and spacing. `mapping` comes first.
    std::map<std::string, Mapping> mappingByHeader{};
    /// Of handling instructions that stand outside a column for them: in titles, footers, names and other text.
    std::optional<bool> applyNotes{};

    bool operator==(const ImportOptions &) const = default;
};

/// One way to settle a question or a warning: import again with these options.
struct Answer {
    std::string label{}; ///< such as "1,200 is 1200"
    ImportOptions options{};
};

enum class Topic : std::uint8_t { Sheet, Header, Column, DecimalMark, Totals, Unit, Other };

/// Something to tell or to ask the planner.
struct Remark {
    Topic topic = Topic::Other;
    std::size_t line = 0; ///< 0 for the file as a whole
    std::string text{};
    std::vector<Answer> answers{}; ///< may be empty
};

struct BadCell {
    std::size_t line = 0;
    std::optional<std::size_t> fileColumn{}; ///< empty where the row as a whole is at fault
    ValidationError fault{};                 ///< its place in the Table, and the cause
};

struct FileColumn {
    std::string header{}; ///< as typed; empty when there is no header
    Mapping mapping{};    ///< as used, with the unit filled in
};

enum class RowRole : std::uint8_t { Data, Header, Skipped };

struct PreviewRow {
    std::size_t line = 0;
    RowRole role = RowRole::Data;
    std::vector<std::string> cells{}; ///< as typed
};

struct Import {
    Table table{}; ///< of the kind asked for, else of the kind that the headers suggest

    // What was chosen or found out.
    std::string encoding{};            ///< empty for a workbook
    char separator = ',';              ///< has no meaning for a workbook
    std::vector<std::string> sheets{}; ///< all of a workbook's; empty for text
    std::string sheet{};
    std::size_t headerLine = noHeader;
    DecimalMark decimalMark = DecimalMark::Point;
    Units units{}; ///< for columns and cells that name none
    std::vector<FileColumn> columns{};

    std::vector<PreviewRow> preview{}; ///< the first 200 rows that are not blank, and up to 100 later bad ones
    std::vector<Remark> notes{};       ///< what was concluded or done; an answer overrules it
    std::vector<Remark> warnings{};    ///< what may be wrong
    std::vector<Remark> questions{};   ///< until they are settled, the table is a guess and must not be used
    std::vector<BadCell> badCells{};   ///< each is also a fault of the table, until it is mended there

    [[nodiscard]] bool isUnderstood() const { return questions.empty() && badCells.empty(); }
};

/// Thrown by an import whose stop token was stopped.
class ImportCancelled : public std::runtime_error {
public:
    ImportCancelled()
        : std::runtime_error("the import was cancelled")
    {}
};

struct ImportControl {
    std::stop_token cancel{};
    std::function<void(double)> progress{}; ///< from 0 to 1, on the importing thread; may be unset
};

/// Throws InputError for what is no table at all or is past the limits.
[[nodiscard]] Import importTable(const Source &source, const ImportOptions &options = {},
                                 const ImportControl &control = {});

/// Each is empty where several sheets could be meant; importTable() then asks.
struct SheetPair {
    std::optional<std::string> packages{};
    std::optional<std::string> compartments{};
};

/// The sheets of a workbook that holds tables of both kinds; else nothing. A sheet that is `named` stands for the kind
/// that it holds. Throws InputError for a damaged workbook.
[[nodiscard]] std::optional<SheetPair> findSheetPair(const Source &source,
                                                     const std::optional<std::string> &named = {});

} // namespace loadwright::io
