#pragma once

#include <QByteArray>

#include <map>
#include <memory>
#include <string>

struct zip;

namespace loadwright::io {

/// A zip archive in memory, which must outlive this. Everything throws Unreadable for a damaged archive, and for one
/// that unpacks past the limit of a file's size, whatever its directory claims.
class ZipArchive {
public:
    explicit ZipArchive(std::string_view bytes);

    [[nodiscard]] bool contains(const std::string &name) const;
    /// The first `most` bytes of an entry.
    [[nodiscard]] QByteArray read(const std::string &name, std::size_t most = std::string::npos) const;

private:
    std::unique_ptr<zip, void (*)(zip *)> m_zip;
};

/// An archive of these entries, by name. They are stored as they are, unless `isCompressed`.
[[nodiscard]] std::string zipped(const std::map<std::string, std::string> &entries, bool isCompressed = false);

} // namespace loadwright::io
