#pragma once

#include <QJsonValue>
#include <QProcess>
#include <QTemporaryDir>

#include <functional>

namespace loadwright::test {

/// How a run of the command line ended.
struct Outcome {
    int code = -1; ///< -1 for a crash or a hang
    QString output;
    QString errors;

    /// Of the JSON object that it printed.
    [[nodiscard]] QJsonValue operator[](QStringView key) const;
};

/// An empty folder in which `loadwright-cli` runs, with settings of its own and no display.
class WorkFolder {
public:
    [[nodiscard]] std::string path(const char *name) const;
    [[nodiscard]] QStringList files() const;
    void write(const char *name, const std::string &bytes) const;
    [[nodiscard]] std::string read(const char *name) const;

    /// `inChild` is called in the new process, before the program starts.
    [[nodiscard]] Outcome run(const QString &arguments, const std::function<void()> &inChild = {}) const;
    void start(QProcess &process, const QString &arguments) const;
    [[nodiscard]] static Outcome finish(QProcess &process);

private:
    QTemporaryDir m_folder;
};

} // namespace loadwright::test
