#include "engine/io/files.h"

#include "engine/io/parsing/text.h"
#include "engine/platform/memory.h"

#include <QFile>
#include <QFileInfo>
#include <QSaveFile>

namespace loadwright::io {
namespace {

[[noreturn]] void failToWrite(const std::string &path, const std::string &cause)
{
    throw WriteError("cannot write " + path + ": " + cause);
}

/// A device or a pipe, such as /dev/stdout, cannot be replaced; it takes the bytes as they come.
bool isStream(const QFileInfo &target) { return target.exists() && !target.isFile() && !target.isDir(); }

void writeAll(QFileDevice &file, const std::string &path, std::string_view bytes)
{
    if (!file.open(QIODevice::WriteOnly)
        || file.write(bytes.data(), static_cast<qint64>(bytes.size())) != std::ssize(bytes) || !file.flush())
        failToWrite(path, file.errorString().toStdString());
}

} // namespace

InputError::InputError(const std::string &message)
    : InputError(std::vector{message})
{}

InputError::InputError(std::vector<std::string> messages)
    : std::runtime_error(joined(messages, "\n"))
    , m_messages(std::move(messages))
{}

Source readFile(const std::string &path, std::size_t limit)
{
    QFile file(QString::fromStdString(path));
    if (QFileInfo(file).isDir())
        throw InputError(path + ": this is a folder, not a file");
    if (path.empty() || !file.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
        throw InputError(path + ": cannot be read: " + (path.empty() ? "no name" : file.errorString().toStdString()));

    Source source{.name = path};
    constexpr std::size_t block = 1 << 16;
    std::size_t filled = 0;
    // The size is only a hint: a pipe has none, and a file may grow.
    for (auto expected = static_cast<std::size_t>(file.size()); expected <= limit; expected = filled) {
        if (source.bytes.size() <= expected)
            resizeLarge(source.bytes, std::max(expected + block, 2 * filled));
        const qint64 got = file.read(source.bytes.data() + filled, static_cast<qint64>(source.bytes.size() - filled));
        if (got < 0)
            throw InputError(path + ": cannot be read: " + file.errorString().toStdString());
        if (got == 0) {
            source.bytes.resize(filled);
            return source;
        }
        filled += static_cast<std::size_t>(got);
    }
    throw InputError(path + ": the file is larger than the limit of " + std::to_string(limit / 1'000'000) + " MB");
}

void requireWritable(const std::string &path)
{
    const QFileInfo target(QString::fromStdString(path));
    if (path.empty())
        failToWrite("the file", "it has no name");
    if (target.isDir())
        failToWrite(path, "it is a folder");
    if (isStream(target))
        return;
    // The permission bits are asked as well, since the system lets root write to anything.
    const auto isReadOnly = [](const QFileInfo &info) {
        return !info.isWritable()
               || !(info.permissions() & (QFile::WriteOwner | QFile::WriteGroup | QFile::WriteOther));
    };
    const QFileInfo folder(QFileInfo(target.isSymLink() ? target.symLinkTarget() : target.filePath()).absolutePath());
    if (!folder.isDir())
        failToWrite(path, "its folder does not exist");
    if (target.exists() && isReadOnly(target))
        failToWrite(path, "it is read-only");
    if (isReadOnly(folder))
        failToWrite(path, "its folder is read-only");
}

void writeFile(const std::string &path, std::string_view bytes)
{
    requireWritable(path);
    const QString name = QString::fromStdString(path);
    if (isStream(QFileInfo(name))) {
        QFile stream(name);
        writeAll(stream, path, bytes);
        return;
    }
    QSaveFile file(name);
    writeAll(file, path, bytes);
    if (!file.commit())
        failToWrite(path, file.errorString().toStdString());
}

std::string messageAt(std::string_view source, std::size_t line, std::string_view column, std::string_view cause)
{
    std::string message(source);
    if (line > 0)
        message += (source.empty() ? "line " : ":") + std::to_string(line);
    for (const std::string_view part : {column, cause}) {
        if (!part.empty())
            message.append(message.empty() ? "" : ": ").append(part);
    }
    return message;
}

} // namespace loadwright::io
