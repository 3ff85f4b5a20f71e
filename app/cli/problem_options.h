// The PROBLEM options: the two tables or a project, the goal and the rules, and how the files are read.
#pragma once

#include "app/cli/file_options.h"
#include "engine/io/project/project.h"

namespace loadwright::cli {

struct Input {
    io::Project project; ///< with the options applied; it has a plan only if it came from a project file
    Problem problem;
    std::vector<std::string> warnings{}; ///< about the files; the problem has its own
};

class ProblemOptions {
public:
    /// This object must live until the command has run.
    void declare(Arguments &arguments);
    /// Throws io::InputError with every fault and open question of both files, or Refusal for a misuse.
    [[nodiscard]] Input read() const;

    [[nodiscard]] const ReadOptions &reading() const { return m_reading; }
    /// The files that the tables come from.
    [[nodiscard]] std::vector<std::string> tableFiles() const { return {m_packages, m_compartments}; }
    [[nodiscard]] const std::string &projectFile() const { return m_project; }

private:
    void declareSettings(Arguments &arguments);
    void applySettings(Settings &settings) const;

    std::string m_packages;
    std::string m_compartments;
    std::string m_project;
    std::vector<std::string> m_vehicles;
    std::optional<Goal> m_goal;
    std::optional<Layout> m_layout;
    std::optional<Share> m_support;
    std::optional<Transport> m_transport;
    std::optional<Force> m_strapTension;
    std::vector<std::string> m_limitsOff;
    ReadOptions m_reading;
};

} // namespace loadwright::cli
