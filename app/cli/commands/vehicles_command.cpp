#include "app/cli/command.h"
#include "app/cli/output.h"
#include "engine/io/project/presets.h"

namespace loadwright::cli {
namespace {

ExitCode runVehicles()
{
    std::vector<std::vector<std::string>> rows{{"--vehicle", "", "inside (mm)", "payload (kg)", ""}};
    for (const auto &list :
         {io::typicalPresets(TableKind::Compartments), io::PresetStore().own(TableKind::Compartments)}) {
        for (io::Preset preset : list) {
            io::RowCells &cells = preset.cells;
            const std::string inside = cells["length"] + " x " + cells["width"] + " x " + cells["height"];
            rows.push_back({preset.name, preset.title, cells["length"].empty() ? "" : inside, cells["max_weight"],
                            preset.typical ? "typical" : "your own"});
        }
    }
    print(aligned(rows));
    return ExitCode::Success;
}

} // namespace

Command vehiclesCommand()
{
    return {"vehicles", "List the vehicle presets", [](Arguments &) { return Action(runVehicles); }};
}

} // namespace loadwright::cli
