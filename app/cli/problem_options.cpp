#include "app/cli/problem_options.h"

#include "app/cli/output_files.h"
#include "app/cli/table_input.h"
#include "engine/io/parsing/text.h"
#include "engine/io/project/presets.h"

#include <algorithm>

namespace loadwright::cli {
namespace {

template <class Choice, std::size_t Size>
Choice choiceFrom(const std::string &text, const std::array<Choice, Size> &choices)
{
    std::vector<std::string> names;
    for (const Choice choice : choices) {
        if (names.emplace_back(nameOf(choice)) == text)
            return choice;
    }
    refuseChoice(text, names);
}

/// `NAME` or `NAME:COUNT`.
io::RowCells vehicleRow(const std::string &text, const std::string &usualCount)
{
    const io::PresetStore presets;
    std::optional<io::Preset> preset = presets.find(TableKind::Compartments, text);
    const std::size_t colon = text.rfind(':');
    if (!preset && colon != std::string::npos) {
        const std::string count = text.substr(colon + 1);
        preset = presets.find(TableKind::Compartments, text.substr(0, colon));
        if (preset)
            preset->cells["count"] = count == "unlimited" ? count : std::to_string(wholeBetween(count, 0, maxQuantity));
    }
    if (!preset) {
        std::vector<std::string> names;
        for (const auto &list : {presets.own(TableKind::Compartments), io::typicalPresets(TableKind::Compartments)})
            std::ranges::transform(list, std::back_inserter(names), &io::Preset::name);
        throw Refusal("--vehicle: " + io::inQuotes(text) + " is not one of " + io::joined(names, ", "));
    }
    preset->cells.try_emplace("count", usualCount);
    return preset->cells;
}

} // namespace

void ProblemOptions::declare(Arguments &arguments)
{
    arguments.group("Problem");
    arguments.text({"--packages", "FILE", "The packages, as CSV, .xlsx, .xls or .ods; a workbook may hold both tables"},
                   m_packages);
    arguments.text({"--compartments", "FILE", "The vehicles or containers"}, m_compartments);
    arguments.add({"--vehicle", "NAME[:COUNT]", "A preset, in place of --compartments; may be repeated", false, true},
                  [this](const std::string &text) { m_vehicles.push_back(text); });
    arguments.text({"--project", "FILE", "A project; the other options replace its tables and settings"}, m_project);
    declareSettings(arguments);
    m_reading.declare(arguments);
}

void ProblemOptions::declareSettings(Arguments &arguments)
{
    arguments.add({"--goal", "GOAL", "least-cost, least-waste, most-value, net-value or replenishment"},
                  [this](const std::string &text) { m_goal = choiceFrom(text, allGoals); });
    arguments.add({"--layout", "LAYOUT", "none, floor, side or 3d (by the sizes that both tables give)"},
                  [this](const std::string &text) { m_layout = choiceFrom(text, allLayouts); });
    arguments.add({"--support", "SHARE", "How much of a base must rest on something, 0 to 1 (1)"},
                  [this](const std::string &text) {
                      m_support = Share::parse(text);
                      if (!m_support || m_support < Share{} || m_support > Share::whole(1))
                          throw Refusal(io::inQuotes(text) + " is not a share from 0 to 1");
                  });
    arguments.add({"--transport", "MODE", "road, rail, sea-a, sea-b or sea-c, for securing (road)"},
                  [this](const std::string &text) { m_transport = choiceFrom(text, allTransports); });
    arguments.add({"--strap-tension", "DAN", "The pretension of a top-over strap, in daN (400)"},
                  [this](const std::string &text) {
                      m_strapTension = Force::parse(text);
                      if (!m_strapTension)
                          throw Refusal(io::inQuotes(text) + " is not a number of daN");
                  });
    arguments.add(
        {"--limit-off", "MEASURE", "Do not apply this capacity, such as volume; may be repeated", false, true},
        [this](const std::string &text) { m_limitsOff.push_back(text); });
}

void ProblemOptions::applySettings(Settings &settings) const
{
    if (m_goal)
        settings.goal = m_goal;
    if (m_layout)
        settings.layout = m_layout;
    settings.support = m_support.value_or(settings.support);
    settings.transport = m_transport.value_or(settings.transport);
    settings.strapTension = m_strapTension.value_or(settings.strapTension);
    if (!m_limitsOff.empty())
        settings.limitsOff = m_limitsOff;
}

Input ProblemOptions::read() const
{
    if (m_packages.empty() && m_project.empty())
        throw Refusal("give --packages and --compartments, or --project");
    if (!m_compartments.empty() && !m_vehicles.empty())
        throw Refusal("give --compartments or --vehicle, not both");
    io::Project project = m_project.empty() ? io::Project{} : io::loadProject(m_project);
    applySettings(project.settings);

    io::ImportOptions forPackages = m_reading.of(TableKind::Packages);
    io::ImportOptions forCompartments = m_reading.of(TableKind::Compartments);
    const bool hasOneFile = m_compartments.empty() && m_vehicles.empty() && m_project.empty();
    // A sheet that is named for both tables of one workbook is that of the table which it holds.
    const bool sharesSheet = forPackages.sheet && forPackages.sheet == forCompartments.sheet;
    if (hasOneFile || (sharesSheet && isSameFile(m_packages, m_compartments))) {
        const auto pair = io::findSheetPair(io::readFile(m_packages), sharesSheet ? forPackages.sheet : std::nullopt);
        if (!pair && hasOneFile)
            throw Refusal("give --compartments or --vehicle as well as --packages");
        if (pair && sharesSheet) {
            forPackages.sheet = pair->packages;
            forCompartments.sheet = pair->compartments;
        }
    }

    TableInput files(m_reading);
    if (!m_packages.empty())
        project.packages = files.read(m_packages, forPackages);
    if (!m_compartments.empty() || hasOneFile) {
        project.compartments = files.read(hasOneFile ? m_packages : m_compartments, forCompartments);
    } else if (!m_vehicles.empty()) {
        project.compartments = {.kind = TableKind::Compartments};
        for (const std::string &vehicle : m_vehicles)
            project.compartments.appendRow(
                vehicleRow(vehicle, io::usualVehicleCount(project.packages, project.settings)));
    }
    Problem problem = files.problemOf(project);
    return {std::move(project), std::move(problem), files.warnings()};
}

} // namespace loadwright::cli
