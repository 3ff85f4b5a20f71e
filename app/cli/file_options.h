// The options that say how files are read and written.
#pragma once

#include "app/cli/arguments.h"
#include "engine/io/export/csv_writer.h"
#include "engine/io/import.h"

namespace loadwright::cli {

/// Each applies to both tables, or with `packages:` or `compartments:` before its value to that one alone.
class ReadOptions {
public:
    /// This object must live until the command has run.
    void declare(Arguments &arguments);
    [[nodiscard]] io::ImportOptions of(TableKind kind) const;
    /// Those given for both tables, which a plan file shares.
    [[nodiscard]] const io::ImportOptions &common() const { return m_common; }
    /// Throws Refusal for a --column that names no column of these files.
    void requireColumnsIn(const std::vector<io::FileColumn> &columns) const;

private:
    using Setter = std::function<void(io::ImportOptions &, const std::string &)>;
    void add(Arguments &arguments, Option option, const Setter &set);

    io::ImportOptions m_common;
    io::ImportOptions m_packages{.kind = TableKind::Packages};
    io::ImportOptions m_compartments{.kind = TableKind::Compartments};
};

/// The options that give the same as an answer, such as `--decimal packages:comma`.
[[nodiscard]] std::string optionsFor(const io::Answer &answer, const io::ImportOptions &asked,
                                     const io::Import &import);

/// --out-separator, --out-decimal and --out-length-unit. The target must live until the command has run.
void declareExportOptions(Arguments &arguments, io::ExportOptions &target);

} // namespace loadwright::cli
