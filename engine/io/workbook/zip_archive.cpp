#include "engine/io/workbook/zip_archive.h"

#include "engine/io/parsing/text.h"
#include "engine/io/workbook/workbook.h"

#include <zip.h>

#include <algorithm>

namespace loadwright::io {
namespace {

zip_t *open(std::string_view bytes)
{
    zip_error_t error;
    zip_error_init(&error);
    zip_source_t *source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, &error);
    zip_t *archive = source ? zip_open_from_source(source, ZIP_RDONLY, &error) : nullptr;
    const std::string cause = archive ? "" : zip_error_strerror(&error);
    zip_error_fini(&error);
    if (!archive) {
        zip_source_free(source);
        refuseDamaged(cause);
    }
    return archive;
}

} // namespace

ZipArchive::ZipArchive(std::string_view bytes)
    : m_zip(open(bytes), zip_discard)
{
    std::size_t room = maxFileBytes;
    for (zip_int64_t entry = 0; entry < zip_get_num_entries(m_zip.get(), 0); ++entry) {
        zip_stat_t facts;
        if (zip_stat_index(m_zip.get(), entry, 0, &facts) != 0)
            refuseDamaged(zip_strerror(m_zip.get()));
        if (facts.size > room)
            refuseOversized();
        room -= facts.size;
    }
}

bool ZipArchive::contains(const std::string &name) const
{
    return zip_name_locate(m_zip.get(), name.c_str(), ZIP_FL_NOCASE) >= 0;
}

QByteArray ZipArchive::read(const std::string &name, std::size_t most) const
{
    zip_stat_t facts;
    if (zip_stat(m_zip.get(), name.c_str(), ZIP_FL_NOCASE, &facts) != 0)
        refuseDamaged("it has no part " + inQuotes(name));
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t *)> file(zip_fopen_index(m_zip.get(), facts.index, 0),
                                                                  zip_fclose);
    if (!file)
        refuseDamaged(zip_strerror(m_zip.get()));

    // Asking for one byte more finds a size that is a lie, and makes libzip compare the checksum.
    QByteArray bytes(static_cast<qsizetype>(std::min<std::size_t>(facts.size + 1, most)), Qt::Uninitialized);
    qsizetype filled = 0;
    for (zip_int64_t got = 1; got > 0 && filled < bytes.size(); filled += got) {
        got = zip_fread(file.get(), bytes.data() + filled, bytes.size() - filled);
        if (got < 0)
            refuseDamaged(zip_file_strerror(file.get()));
    }
    if (static_cast<std::size_t>(filled) > facts.size)
        refuseDamaged("its part " + inQuotes(name) + " unpacks to more than it says");
    bytes.resize(filled);
    return bytes;
}

std::string zipped(const std::map<std::string, std::string> &entries, bool isCompressed)
{
    // In memory, libzip fails only for the lack of it.
    const std::unique_ptr<zip_source_t, void (*)(zip_source_t *)> buffer(
        zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    zip_t *archive = buffer ? zip_open_from_source(buffer.get(), ZIP_TRUNCATE, nullptr) : nullptr;
    if (!archive)
        throw std::bad_alloc();
    zip_source_keep(buffer.get());
    for (const auto &[name, bytes] : entries) {
        const zip_int64_t index =
            zip_file_add(archive, name.c_str(), zip_source_buffer(archive, bytes.data(), bytes.size(), 0), 0);
        zip_set_file_compression(archive, index, isCompressed ? ZIP_CM_DEFLATE : ZIP_CM_STORE, isCompressed ? 1 : 0);
    }
    zip_stat_t facts;
    if (zip_close(archive) != 0 || zip_source_stat(buffer.get(), &facts) != 0 || zip_source_open(buffer.get()) != 0)
        throw std::bad_alloc();
    std::string bytes(facts.size, '\0');
    zip_source_read(buffer.get(), bytes.data(), bytes.size());
    return bytes;
}

} // namespace loadwright::io
