#include "engine/io/parsing/csv_parser.h"

#include "engine/io/parsing/text.h"

#include <algorithm>

namespace loadwright::io {
namespace {

constexpr bool isLineEnd(char c) { return c == '\n' || c == '\r'; }

std::string_view firstLine(std::string_view text) { return text.substr(0, text.find_first_of("\r\n")); }

class CsvParser {
public:
    CsvParser(std::string_view text, char separator)
        : m_text(text)
        , m_separator(separator)
    {
        if (declaredSeparator(text)) {
            m_at = firstLine(text).size();
            skipLineEnd();
        }
    }

    [[nodiscard]] bool atEnd() const { return m_at >= m_text.size(); }
    [[nodiscard]] std::size_t position() const { return m_at; }

    void readRow(CellGrid &grid)
    {
        const std::size_t line = m_line;
        grid.addCell(readCell());
        while (!atEnd() && m_text[m_at] == m_separator) {
            ++m_at;
            grid.addCell(readCell());
        }
        skipLineEnd();
        grid.endRow(line);
    }

private:
    void skipLineEnd()
    {
        if (atEnd())
            return;
        m_at += m_text.substr(m_at).starts_with("\r\n") ? 2 : 1;
        ++m_line;
    }

    std::string_view readPlain()
    {
        const std::size_t start = m_at;
        std::size_t end = start;
        while (end < m_text.size() && m_text[end] != m_separator && !isLineEnd(m_text[end]))
            ++end;
        m_at = end;
        return m_text.substr(start, end - start);
    }

    std::string_view readCell()
    {
        const std::size_t start = m_at;
        const std::string_view plain = readPlain();
        if (plain.empty() || (isAscii(plain[0]) && plain[0] > '"' && plain[0] != '='))
            return plain;
        const std::string_view bare = trimmed(plain);
        if (bare.starts_with('"')) {
            m_at = start + static_cast<std::size_t>(bare.data() - plain.data()) + 1;
            return withoutTextFormula(readQuoted());
        }
        return withoutTextFormula(bare);
    }

    static std::string_view withoutTextFormula(std::string_view cell)
    {
        const bool isFormula = cell.starts_with("=\"") && cell.find('"', 2) == cell.size() - 1;
        return isFormula ? cell.substr(2, cell.size() - 3) : cell;
    }

    /// From just after the opening quote. Each line break inside becomes a line feed.
    std::string_view readQuoted()
    {
        const std::size_t opening = m_at - 1;
        const std::size_t openedOn = m_line;
        m_cell.clear();
        while (true) {
            const std::size_t start = m_at;
            while (!atEnd() && m_text[m_at] != '"' && !isLineEnd(m_text[m_at]))
                ++m_at;
            m_cell += m_text.substr(start, m_at - start);
            if (atEnd())
                throw Unreadable{openedOn, "a quote (\") opens here and is never closed"};
            if (isLineEnd(m_text[m_at])) {
                skipLineEnd();
                m_cell += '\n';
            } else if (m_text.substr(++m_at).starts_with('"')) {
                m_cell += m_text[m_at++];
            } else {
                break;
            }
        }
        if (trimmed(readPlain()).empty())
            return m_cell;
        if (m_line != openedOn) // it would swallow the rows between two stray quotes
            throw Unreadable{openedOn, "a quote (\") opens here and is not closed at the end of a cell"};
        return m_text.substr(opening, m_at - opening); // the quotes were part of the text: "Big" box
    }

    std::string_view m_text;
    char m_separator;
    std::size_t m_at = 0;
    std::size_t m_line = 1;
    std::string m_cell;
};

} // namespace

std::optional<char> declaredSeparator(std::string_view text)
{
    std::string_view line = firstLine(text.substr(0, 256));
    if (line.starts_with('"'))
        line.remove_prefix(1);
    if (line.size() < 5 || line[3] != '=' || keyOf(line.substr(0, 3)) != "sep" || !isAscii(line[4]) || line[4] == '"')
        return std::nullopt;
    return line[4];
}

CellGrid parseCsv(std::string_view text, char separator, Pace pace)
{
    CellGrid grid;
    grid.reserve(text.size());
    for (CsvParser parser(text, separator); !parser.atEnd(); parser.readRow(grid))
        pace.step(parser.position(), text.size());
    return grid;
}

CellGrid sampleCsv(std::string_view text, char separator)
{
    CellGrid grid;
    try {
        for (CsvParser parser(text.substr(0, 1 << 18), separator); !parser.atEnd() && grid.rowCount() < 100;)
            parser.readRow(grid);
    } catch (const Unreadable &) {
        return grid; // a wrong separator or the cut can cause this; parseCsv() reports what is really there
    }
    return grid;
}

} // namespace loadwright::io
