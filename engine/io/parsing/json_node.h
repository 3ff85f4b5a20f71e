#pragma once

#include "engine/io/files.h"

#include <QJsonArray>
#include <QJsonObject>

#include <cstdint>
#include <map>

namespace loadwright::io {

/// A value in a JSON file, with the way to it. Whatever is missing or of the wrong type throws an InputError that
/// names the file and the place.
class JsonNode {
public:
    /// The root of a file that says `"format": format` and has a version up to `newestVersion`.
    [[nodiscard]] static JsonNode open(const Source &source, std::string_view format, int newestVersion);

    [[nodiscard]] JsonNode operator[](std::string_view key) const;
    /// Whether the key is there and not null.
    [[nodiscard]] bool has(std::string_view key) const;
    [[nodiscard]] std::vector<JsonNode> elements() const;

    [[nodiscard]] std::string text() const;
    [[nodiscard]] std::vector<std::string> texts() const;
    [[nodiscard]] std::map<std::string, std::string> textsByKey() const;
    [[nodiscard]] std::int64_t whole(std::int64_t least, std::int64_t most) const;
    [[nodiscard]] double number(double least, double most) const;
    /// False when the key is not there.
    [[nodiscard]] bool flag(std::string_view key) const;
    [[nodiscard]] const QJsonValue &value() const { return m_value; }

    [[noreturn]] void refuse(const std::string &cause) const;

private:
    JsonNode(QJsonValue value, std::string place);
    [[nodiscard]] QJsonObject object() const;
    [[nodiscard]] QJsonArray array() const;

    QJsonValue m_value;
    std::string m_place; ///< such as "a.loadwright: the file is damaged: plan.loads[2]"
};

[[nodiscard]] inline QString toJson(std::string_view text) { return QString::fromUtf8(text); }
[[nodiscard]] QJsonArray toJson(const std::vector<std::string> &texts);
[[nodiscard]] QJsonObject toJson(const std::map<std::string, std::string> &texts);

} // namespace loadwright::io
