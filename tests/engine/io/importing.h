#pragma once

#include "engine/io/export/export.h"
#include "engine/io/import.h"

#include <QString>

namespace loadwright::test {

inline io::Import imported(const std::string &bytes, const io::ImportOptions &options = {})
{
    return io::importTable({"in.csv", bytes}, options);
}

/// The table in Loadwright's own form, with ` / ` between its rows.
inline QString shown(const io::Import &import)
{
    return QString::fromStdString(io::tableToCsv(import.table))
        .remove(QChar::ByteOrderMark)
        .trimmed()
        .replace("\r\n", " / ");
}

inline QString said(const std::vector<io::Remark> &remarks)
{
    QString text;
    for (const io::Remark &remark : remarks)
        text += QString::fromStdString(io::messageAt({}, remark.line, {}, remark.text)) + '\n';
    return text;
}

} // namespace loadwright::test
