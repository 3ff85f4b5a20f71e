#include "engine/platform/file_system.h"

#include <unistd.h>

#include <cerrno>
#include <random>

namespace loadwright {
namespace {

namespace fs = std::filesystem;

void requireCall(bool succeeded)
{
    if (!succeeded)
        throw std::system_error(errno, std::generic_category());
}

void writeBytes(std::FILE *file, std::string_view bytes)
{
    requireCall((bytes.empty() || std::fwrite(bytes.data(), 1, bytes.size(), file) == bytes.size())
                && std::fflush(file) == 0);
}

} // namespace

OpenFile openFile(const fs::path &path, const char *mode)
{
    OpenFile file(std::fopen(path.c_str(), mode), std::fclose);
    requireCall(file != nullptr);
    return file;
}

fs::path destinationOf(const fs::path &path)
{
    constexpr int mostLinks = 40;
    std::error_code error;
    fs::path target = fs::absolute(path, error);
    for (int link = 0; link < mostLinks && fs::is_symlink(target, error); ++link)
        target = target.parent_path() / fs::read_symlink(target, error);
    const fs::path resolved = fs::weakly_canonical(target, error);
    return error ? target : resolved;
}

bool isReadOnly(const fs::path &path)
{
    // The permission bits are asked as well, since the system lets root write to anything.
    constexpr fs::perms anyWrite = fs::perms::owner_write | fs::perms::group_write | fs::perms::others_write;
    return access(path.c_str(), W_OK) != 0 || (fs::status(path).permissions() & anyWrite) == fs::perms::none;
}

void replaceFile(const fs::path &path, std::string_view bytes)
{
    std::error_code error;
    const fs::file_status earlier = fs::status(path, error);
    if (fs::is_other(earlier)) {
        writeBytes(openFile(path, "wb").get(), bytes);
        return;
    }
    const fs::path target = destinationOf(path);
    const fs::path draft = target.parent_path() / (".loadwright-" + std::to_string(std::random_device()()));
    OpenFile file = openFile(draft, "wbx");
    try {
        if (fs::exists(earlier))
            fs::permissions(draft, earlier.permissions(), error); // not every file system has them
        writeBytes(file.get(), bytes);
        requireCall(fsync(fileno(file.get())) == 0 || errno == EINVAL);
        requireCall(std::fclose(file.release()) == 0);
        fs::rename(draft, target);
    } catch (const std::system_error &) {
        fs::remove(draft, error);
        throw;
    }
}

} // namespace loadwright
