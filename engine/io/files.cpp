#include "engine/io/files.h"

#include "engine/io/parsing/text.h"
#include "engine/model/text.h"
#include "engine/platform/file_system.h"
#include "engine/platform/memory.h"

#include <QFile>

namespace loadwright::io {
namespace {

[[noreturn]] void failToWrite(const std::string &path, const std::string &cause)
{
    throw WriteError("cannot write " + path + ": " + cause);
}

/// The first messages, and how many more there are.
std::vector<std::string> shortened(std::vector<std::string> messages, std::size_t unlisted)
{
    if (messages.size() > maxMessages) {
        unlisted += messages.size() - maxMessages;
        messages.resize(maxMessages);
    }
    if (unlisted > 0)
        messages.push_back("and " + formatCount(static_cast<Count>(unlisted), "more fault", "more faults"));
    return messages;
}

void openToRead(QFile &file, const std::string &path)
{
    constexpr QIODevice::OpenMode mode = QIODevice::ReadOnly | QIODevice::Unbuffered;
    std::error_code error;
    if (std::filesystem::is_directory(path, error))
        throw InputError(path + ": this is a folder, not a file");
    if (path.empty())
        throw InputError(": cannot be read: no name");
    try {
        // Qt would change a name that is not UTF-8, so it gets only those of resources.
        file.setFileName(QString::fromStdString(path));
        if (!(path.starts_with(":/") ? file.open(mode)
                                     : file.open(openFile(path, "rb").release(), mode, QFile::AutoCloseHandle)))
            throw InputError(path + ": cannot be read: " + file.errorString().toStdString());
    } catch (const std::system_error &failure) {
        throw InputError(path + ": cannot be read: " + failure.code().message());
    }
}

} // namespace

InputError::InputError(const std::string &message)
    : InputError(std::vector{message})
{}

InputError::InputError(std::vector<std::string> messages, std::size_t unlisted)
    : std::runtime_error("")
    , m_messages(shortened(std::move(messages), unlisted))
{
    std::runtime_error::operator=(std::runtime_error(joined(m_messages, "\n")));
}

Source readFile(const std::string &path, std::size_t limit)
{
    QFile file;
    openToRead(file, path);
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
    namespace fs = std::filesystem;
    std::error_code error;
    const fs::file_status status = fs::status(path, error);
    if (path.empty())
        failToWrite("the file", "it has no name");
    if (fs::is_directory(status))
        failToWrite(path, "it is a folder");
    if (fs::is_other(status))
        return;
    const fs::path folder = destinationOf(path).parent_path();
    if (!fs::is_directory(folder, error))
        failToWrite(path, "its folder does not exist");
    if (fs::exists(status) && isReadOnly(path))
        failToWrite(path, "it is read-only");
    if (isReadOnly(folder))
        failToWrite(path, "its folder is read-only");
}

void writeFile(const std::string &path, std::string_view bytes)
{
    requireWritable(path);
    try {
        replaceFile(path, bytes);
    } catch (const std::system_error &failure) {
        failToWrite(path, failure.code().message());
    }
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
