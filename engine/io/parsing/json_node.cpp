#include "engine/io/parsing/json_node.h"

#include "engine/io/parsing/text.h"

#include <QJsonDocument>

#include <algorithm>

namespace loadwright::io {

JsonNode::JsonNode(QJsonValue value, std::string place)
    : m_value(std::move(value))
    , m_place(std::move(place))
{}

JsonNode JsonNode::open(const Source &source, std::string_view format, int newestVersion)
{
    const std::string_view bytes = source.bytes;
    if (trimmed(bytes).empty())
        throw InputError(source.name + ": the file is empty");
    const std::string notOurs = source.name + ": this is not a " + std::string(format) + " file";
    if (!trimmed(bytes).starts_with('{'))
        throw InputError(notOurs);
    QJsonParseError error;
    const QJsonDocument document =
        QJsonDocument::fromJson(QByteArray::fromRawData(bytes.data(), static_cast<qsizetype>(bytes.size())), &error);
    if (error.error != QJsonParseError::NoError) {
        const auto line = static_cast<std::size_t>(std::ranges::count(bytes.substr(0, error.offset), '\n')) + 1;
        throw InputError(messageAt(source.name, line, "the file is damaged", error.errorString().toStdString()));
    }
    if (document[u"format"].toString() != toJson(format))
        throw InputError(notOurs);

    JsonNode root(document.object(), source.name + ": the file is damaged: ");
    if (const std::int64_t version = root["version"].whole(1, 1'000'000); version > newestVersion) {
        throw InputError(source.name + ": the file is of version " + std::to_string(version)
                         + ", from a newer Loadwright; this one reads up to version " + std::to_string(newestVersion));
    }
    return root;
}

void JsonNode::refuse(const std::string &cause) const { throw InputError(m_place + " " + cause); }

QJsonObject JsonNode::object() const
{
    if (!m_value.isObject())
        refuse("is not an object");
    return m_value.toObject();
}

QJsonArray JsonNode::array() const
{
    if (!m_value.isArray())
        refuse("is not a list");
    return m_value.toArray();
}

JsonNode JsonNode::operator[](std::string_view key) const
{
    JsonNode child(object().value(toJson(key)), m_place + (m_place.ends_with(' ') ? "" : ".") + std::string(key));
    if (child.m_value.isUndefined())
        child.refuse("is missing");
    return child;
}

bool JsonNode::has(std::string_view key) const
{
    const QJsonValue child = object().value(QLatin1String(key.data(), static_cast<qsizetype>(key.size())));
    return !child.isUndefined() && !child.isNull();
}

std::vector<JsonNode> JsonNode::elements() const
{
    const QJsonArray values = array();
    std::vector<JsonNode> nodes;
    nodes.reserve(values.size());
    for (const QJsonValue value : values)
        nodes.push_back(JsonNode(value, m_place + '[' + std::to_string(nodes.size()) + ']'));
    return nodes;
}

std::string JsonNode::text() const
{
    if (!m_value.isString())
        refuse("is not text");
    return m_value.toString().toStdString();
}

std::vector<std::string> JsonNode::texts() const
{
    const QJsonArray values = array();
    std::vector<std::string> all;
    all.reserve(values.size());
    for (const QJsonValue value : values) {
        if (!value.isString())
            refuse("holds something that is not text");
        all.push_back(value.toString().toStdString());
    }
    return all;
}

std::map<std::string, std::string> JsonNode::textsByKey() const
{
    std::map<std::string, std::string> all;
    for (const QString &key : object().keys())
        all[key.toStdString()] = (*this)[key.toStdString()].text();
    return all;
}

std::int64_t JsonNode::whole(std::int64_t least, std::int64_t most) const
{
    const std::int64_t number = m_value.toInteger(least - 1);
    if (number < least || number > most)
        refuse("is not a whole number from " + std::to_string(least) + " to " + std::to_string(most));
    return number;
}

double JsonNode::number(double least, double most) const
{
    if (!m_value.isDouble() || m_value.toDouble() < least || m_value.toDouble() > most)
        refuse("is not a number in its range");
    return m_value.toDouble();
}

bool JsonNode::flag(std::string_view key) const
{
    if (!has(key))
        return false;
    const JsonNode child = (*this)[key];
    if (!child.m_value.isBool())
        child.refuse("is neither true nor false");
    return child.m_value.toBool();
}

QJsonArray toJson(const std::vector<std::string> &texts)
{
    QJsonArray array;
    for (const std::string &text : texts)
        array.append(toJson(text));
    return array;
}

QJsonObject toJson(const std::map<std::string, std::string> &texts)
{
    QJsonObject object;
    for (const auto &[key, text] : texts)
        object[toJson(key)] = toJson(text);
    return object;
}

} // namespace loadwright::io
