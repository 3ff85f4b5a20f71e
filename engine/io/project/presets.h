// Ready-made rows: typical vehicles and pallets, and those that the planner has saved.
#pragma once

#include "engine/io/table.h"
#include "engine/model/settings.h"

namespace loadwright::io {

struct Preset {
    std::string name{};   ///< short and unique, for `--vehicle`: `40ft-hc`
    std::string title{};  ///< for a menu: "40 ft high cube"
    RowCells cells{};     ///< for Table::appendRow(); a typical vehicle has no `count`
    bool typical = false; ///< built in: usual figures, which the real vehicle or pallet may not have

    bool operator==(const Preset &) const = default;
};

/// Vehicles for the compartments table, pallets for the packages table.
[[nodiscard]] const std::vector<Preset> &typicalPresets(TableKind kind);

/// The `count` that suits an added vehicle: `unlimited` when the goal is to load everything, else `1`.
[[nodiscard]] std::string usualVehicleCount(const Table &packages, const Settings &settings);

/// The planner's own presets, in one JSON file. Calls throw InputError for a damaged file, which they leave untouched,
/// and WriteError.
class PresetStore {
public:
    /// `loadwright/presets.json` in the user's configuration folder.
    PresetStore();
    explicit PresetStore(std::string path);

    [[nodiscard]] std::vector<Preset> own(TableKind kind) const;
    /// By name or title, or a typical one by its `name` cell, in any case and spacing. The planner's own come first.
    [[nodiscard]] std::optional<Preset> find(TableKind kind, std::string_view name) const;
    /// Saves a row under this name, in place of any that has it.
    void save(TableKind kind, const std::string &name, const RowCells &cells) const;
    void remove(TableKind kind, std::string_view name) const;

private:
    std::string m_path;
};

} // namespace loadwright::io
