#pragma once

#include <QByteArray>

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

} // namespace loadwright::io
