#include "engine/io/project/presets.h"

#include "engine/io/columns.h"
#include "engine/io/parsing/json_node.h"
#include "engine/io/parsing/text.h"

#include <QDir>
#include <QFileInfo>
#include <QJsonDocument>
#include <QStandardPaths>

#include <algorithm>

namespace loadwright::io {
namespace {

constexpr std::string_view presetsFormat = "Loadwright presets";
constexpr int presetsVersion = 1;

using Presets = std::map<TableKind, std::vector<Preset>>;

Presets readPresets(const std::string &path, bool typical)
{
    Presets presets{{TableKind::Packages, {}}, {TableKind::Compartments, {}}};
    if (!QFileInfo::exists(QString::fromStdString(path)))
        return presets;
    const JsonNode root = JsonNode::open(readFile(path), presetsFormat, presetsVersion);
    for (auto &[kind, list] : presets) {
        for (const JsonNode &node : root[nameOf(kind)].elements()) {
            list.push_back({node["name"].text(), node["title"].text(), node["cells"].textsByKey(), typical});
            for (const auto &[column, cell] : list.back().cells) {
                if (!columnNamed(kind, column))
                    node.refuse("has the unknown column " + inQuotes(column));
            }
        }
    }
    return presets;
}

void writePresets(const std::string &path, const Presets &presets)
{
    QJsonObject root{{"format", toJson(presetsFormat)}, {"version", presetsVersion}};
    for (const auto &[kind, list] : presets) {
        QJsonArray array;
        for (const Preset &preset : list)
            array.append(QJsonObject{
                {"name", toJson(preset.name)}, {"title", toJson(preset.title)}, {"cells", toJson(preset.cells)}});
        root[toJson(nameOf(kind))] = array;
    }
    QDir().mkpath(QFileInfo(QString::fromStdString(path)).absolutePath());
    writeFile(path, QJsonDocument(root).toJson().toStdString());
}

bool isCalled(const Preset &preset, std::string_view name)
{
    const std::string key = keyOf(name);
    const auto matches = [&](std::string_view text) { return !key.empty() && keyOf(text) == key; };
    return preset.name == name || matches(preset.name) || matches(preset.title)
           || (preset.typical && matches(preset.cells.at("name")));
}

} // namespace

const std::vector<Preset> &typicalPresets(TableKind kind)
{
    static const Presets presets = readPresets(":/vehicles/presets.json", true);
    return presets.at(kind);
}

std::string usualVehicleCount(const Table &packages, const Settings &settings)
{
    const TableColumn *demands = packages.find("demand");
    const TableColumn *quantities = packages.find("quantity");
    const bool choosesWhatToLoad = (demands && std::ranges::count(demands->cells, "") < std::ssize(demands->cells))
                                   || (quantities && std::ranges::count(quantities->cells, "unlimited") > 0);
    return (settings.goal ? minimises(*settings.goal) : !choosesWhatToLoad) ? "unlimited" : "1";
}

PresetStore::PresetStore()
    : PresetStore(QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation).toStdString()
                  + "/loadwright/presets.json")
{}

PresetStore::PresetStore(std::string path)
    : m_path(std::move(path))
{}

std::vector<Preset> PresetStore::own(TableKind kind) const { return readPresets(m_path, false).at(kind); }

std::optional<Preset> PresetStore::find(TableKind kind, std::string_view name) const
{
    for (const std::vector<Preset> &list : {own(kind), typicalPresets(kind)}) {
        const auto found = std::ranges::find_if(list, [&](const Preset &preset) { return isCalled(preset, name); });
        if (found != list.end())
            return *found;
    }
    return std::nullopt;
}

void PresetStore::save(TableKind kind, const std::string &name, const RowCells &cells) const
{
    Presets presets = readPresets(m_path, false);
    std::erase_if(presets[kind], [&](const Preset &preset) { return isCalled(preset, name); });
    presets[kind].push_back({name, name, cells});
    writePresets(m_path, presets);
}

void PresetStore::remove(TableKind kind, std::string_view name) const
{
    Presets presets = readPresets(m_path, false);
    if (std::erase_if(presets[kind], [&](const Preset &preset) { return isCalled(preset, name); }) > 0)
        writePresets(m_path, presets);
}

} // namespace loadwright::io
