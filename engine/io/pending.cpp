#include "engine/io/plan_reader.h"
#include "engine/io/presets.h"
#include "engine/io/project.h"

namespace loadwright::io {

[[noreturn]] static void pending() { throw std::logic_error("not implemented yet"); }

std::optional<SheetPair> findSheetPair(const Source &) { return std::nullopt; }
PlanFile readPlan(const Source &, const Problem &, const ImportOptions &) { pending(); }
std::string projectToJson(const Project &) { pending(); }
Project projectFromJson(const Source &) { pending(); }
void saveProject(const std::string &, const Project &) { pending(); }
Project loadProject(const std::string &) { pending(); }
Plan carriedOver(const Problem &, const Problem &, Plan) { pending(); }
Plan pinsFor(const Problem &, const Solution &) { pending(); }
const std::vector<Preset> &typicalPresets(TableKind) { pending(); }
std::string usualVehicleCount(const Table &, const Settings &) { pending(); }
PresetStore::PresetStore() = default;
std::vector<Preset> PresetStore::own(TableKind) const { pending(); }
std::optional<Preset> PresetStore::find(TableKind, std::string_view) const { pending(); }

} // namespace loadwright::io
