#include "ui/document/storage.h"

#include "engine/io/project/project.h"

namespace loadwright::ui {

void saveContents(const QString &path, const Contents &contents)
{
    io::saveProject(path.toStdString(), {*contents.packages, *contents.compartments, contents.settings, contents.method,
                                         contents.solution});
}

Contents loadContents(const QString &path)
{
    io::Project project = io::loadProject(path.toStdString());
    return {std::make_shared<io::Table>(std::move(project.packages)),
            std::make_shared<io::Table>(std::move(project.compartments)), std::move(project.settings),
            std::move(project.method), std::move(project.solution)};
}

} // namespace loadwright::ui
