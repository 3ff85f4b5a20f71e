#include "tests/app/work_folder.h"

#include "engine/io/files.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QJsonDocument>

namespace loadwright::test {

QJsonValue Outcome::operator[](QStringView key) const { return QJsonDocument::fromJson(output.toUtf8())[key]; }

std::string WorkFolder::path(const char *name) const { return m_folder.path().toStdString() + '/' + name; }

QStringList WorkFolder::files() const { return QDir(m_folder.path()).entryList(QDir::Files); }

void WorkFolder::write(const char *name, const std::string &bytes) const { io::writeFile(path(name), bytes); }

std::string WorkFolder::read(const char *name) const { return io::readFile(path(name)).bytes; }

Outcome WorkFolder::run(const QString &arguments, const std::function<void()> &inChild) const
{
    QProcess process;
    process.setChildProcessModifier(inChild);
    start(process, arguments);
    return finish(process);
}

void WorkFolder::start(QProcess &process, const QString &arguments) const
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("XDG_CONFIG_HOME", m_folder.path());
    for (const char *variable : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
        environment.remove(variable);
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(m_folder.path());
    process.start(programPath("loadwright-cli"), QProcess::splitCommand(arguments));
}

Outcome WorkFolder::finish(QProcess &process)
{
    const bool ended = process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

} // namespace loadwright::test
