#include "app/cli/output.h"

#include "engine/io/files.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>

namespace loadwright::cli {
namespace {

bool write(std::FILE *stream, std::string_view text)
{
    std::string plain(text);
    std::ranges::replace_if(plain, [](unsigned char c) { return c < ' ' && c != '\n'; }, ' ');
    return std::fwrite(plain.data(), 1, plain.size(), stream) == plain.size() && std::fflush(stream) == 0;
}

void printLines(const std::vector<std::string> &lines, std::string_view prefix)
{
    std::string text;
    for (const std::string &line : lines)
        text.append(prefix).append(line).append("\n");
    write(stderr, text);
}

/// In characters.
std::size_t widthOf(std::string_view text)
{
    return static_cast<std::size_t>(std::ranges::count_if(text, [](unsigned char c) { return (c & 0xC0) != 0x80; }));
}

} // namespace

void print(std::string_view text)
{
    if (!write(stdout, text))
        throw io::WriteError(std::string("cannot write to standard output: ") + std::strerror(errno));
}

void printJson(const QJsonObject &object) { print(QJsonDocument(object).toJson().toStdString()); }

void printWarnings(const std::vector<std::string> &warnings) { printLines(warnings, "warning: "); }

void printErrors(const std::vector<std::string> &errors) { printLines(errors, ""); }

std::string aligned(const std::vector<std::vector<std::string>> &rows, std::string_view indent)
{
    std::vector<std::size_t> widths;
    for (const std::vector<std::string> &row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t column = 0; column + 1 < row.size(); ++column)
            widths[column] = std::max(widths[column], widthOf(row[column]));
    }
    std::string text;
    for (const std::vector<std::string> &row : rows) {
        std::string line(indent);
        for (std::size_t column = 0; column < row.size(); ++column)
            line.append(row[column]).append(widths[column] + 2 - std::min(widths[column], widthOf(row[column])), ' ');
        std::ranges::replace(line, '\n', ' ');
        text.append(line, 0, line.find_last_not_of(' ') + 1).append("\n");
    }
    return text;
}

} // namespace loadwright::cli
