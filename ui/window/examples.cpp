#include "ui/window/examples.h"

#include "engine/io/files.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace loadwright::ui {

std::vector<Example> examples()
{
    const QByteArray index = QByteArray::fromStdString(io::readFile(":/examples/index.json").bytes);
    const QJsonArray entries = QJsonDocument::fromJson(index).array();
    std::vector<Example> list;
    for (const QJsonValue entry : entries)
        list.push_back({entry["folder"].toString(), entry["title"].toString(), entry["description"].toString()});
    return list;
}

} // namespace loadwright::ui
