// `--report` and `--paper`: the loading sheet as a PDF file.
#pragma once

#include "app/cli/arguments.h"
#include "engine/solve/solution.h"
#include "ui/drawing/report.h"

namespace loadwright::cli {

class ReportFile {
public:
    void declare(Arguments &arguments);

    /// Empty when no report was asked for.
    [[nodiscard]] const std::string &path() const { return m_path; }
    /// Writes the report, if one was asked for. It needs no display. Throws io::WriteError.
    void write(const Solution &solution, const std::string &orderFile) const;

private:
    std::string m_path;
    ui::ReportOptions m_options;
};

} // namespace loadwright::cli
