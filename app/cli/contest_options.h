// The options that `compare`, `study` and `generate` share.
#pragma once

#include "app/cli/run_options.h"
#include "engine/io/export/csv_writer.h"
#include "engine/study/trial.h"

namespace loadwright::cli {

/// Who runs, under what conditions, and where the results go. It must live until the command has run.
struct ContestOptions {
    std::vector<AlgorithmVariant> variants;
    RunOptions run;
    std::string csvFile;
    io::ExportOptions style;
    bool json = false;

    void declare(Arguments &arguments);
    [[nodiscard]] RunConditions conditions(const SolveOptions &base, std::stop_token cancel) const;
};

/// FAMILY and its --param. It must live until the command has run.
struct FamilyOptions {
    std::string family;
    ParameterTexts parameters;

    void declare(Arguments &arguments);
};

} // namespace loadwright::cli
