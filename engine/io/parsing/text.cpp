#include "engine/io/parsing/text.h"

#include <QString>

#include <algorithm>
#include <array>

namespace loadwright::io {
namespace {

// No-break, narrow no-break, thin, figure, zero-width and ideographic spaces, direction marks and the byte-order mark.
constexpr std::array<std::string_view, 9> wideSpaces{"\u00A0",       "\u202F",       "\u2009", "\u2007", "\u200B",
                                                     "\xE2\x80\x8E", "\xE2\x80\x8F", "\u3000", "\uFEFF"};

constexpr bool isPlainSpace(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
constexpr bool isUpper(char c) { return c >= 'A' && c <= 'Z'; }
constexpr bool isLower(char c) { return c >= 'a' && c <= 'z'; }
constexpr bool isContinuation(char c) { return (static_cast<unsigned char>(c) & 0xC0) == 0x80; }

std::size_t trailingSpace(std::string_view text)
{
    if (text.empty() || isAscii(text.back()))
        return !text.empty() && isPlainSpace(text.back()) ? 1 : 0;
    const auto *found = std::ranges::find_if(wideSpaces, [&](std::string_view space) { return text.ends_with(space); });
    return found == wideSpaces.end() ? 0 : found->size();
}

/// Letters of other scripts stay, in lower case; other signs become spaces.
std::string withoutAccents(std::string_view text)
{
    QString plain;
    for (const QChar c : QString::fromUtf8(text).normalized(QString::NormalizationForm_KD)) {
        if (c.unicode() < 0x80)
            plain += c;
        else if (c == u'ß')
            plain += u"ss";
        else if (c == u'ł' || c == u'Ł')
            plain += c.isUpper() ? u'L' : u'l';
        else if (c == u'°')
            plain += u'o';
        else if (c == u'×')
            plain += u" x ";
        else if (c.isLetterOrNumber())
            plain += c.toLower();
        else if (!c.isMark())
            plain += u' ';
    }
    return plain.toStdString();
}

} // namespace

std::size_t leadingSpace(std::string_view text)
{
    if (text.empty() || isAscii(text.front()))
        return !text.empty() && isPlainSpace(text.front()) ? 1 : 0;
    const auto *found =
        std::ranges::find_if(wideSpaces, [&](std::string_view space) { return text.starts_with(space); });
    return found == wideSpaces.end() ? 0 : found->size();
}

std::string_view trimmed(std::string_view text)
{
    while (const std::size_t bytes = leadingSpace(text))
        text.remove_prefix(bytes);
    while (const std::size_t bytes = trailingSpace(text))
        text.remove_suffix(bytes);
    return text;
}

std::string wordsOf(std::string_view text)
{
    std::string plain;
    if (!std::ranges::all_of(text, isAscii))
        text = plain = withoutAccents(text);

    std::string words;
    const auto endWord = [&] {
        if (!words.empty() && words.back() != ' ')
            words += ' ';
    };
    char previous = ' ';
    for (const char c : text) {
        const bool inWord = isAsciiLetter(c) || isDigit(c) || !isAscii(c);
        if (!inWord || (isUpper(c) && isLower(previous)) || isAscii(c) != isAscii(previous))
            endWord();
        if (inWord)
            words += isUpper(c) ? static_cast<char>(c - 'A' + 'a') : c;
        else if (c == '/' || c == '#')
            words += c == '/' ? "per " : "no ";
        previous = c;
    }
    if (words.ends_with(' '))
        words.pop_back();
    return words;
}

std::string keyOf(std::string_view text)
{
    std::string key = wordsOf(text);
    std::erase(key, ' ');
    return key;
}

std::vector<std::string> split(std::string_view text, char separator)
{
    std::vector<std::string> parts;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find(separator), text.size());
        if (const std::string_view part = trimmed(text.substr(0, end)); !part.empty())
            parts.emplace_back(part);
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return parts;
}

std::string joined(const std::vector<std::string> &parts, std::string_view separator)
{
    std::string text;
    for (const std::string &part : parts) {
        if (&part != parts.data())
            text += separator;
        text += part;
    }
    return text;
}

std::string inQuotes(std::string_view text)
{
    std::size_t length = std::min<std::size_t>(text.size(), 60);
    while (length > 0 && length < text.size() && isContinuation(text[length]))
        --length;
    std::string shown = "\"";
    for (const char c : text.substr(0, length))
        shown += isAscii(c) && c < ' ' ? ' ' : c;
    return shown + (length < text.size() ? "...\"" : "\"");
}

std::string listed(const std::vector<std::string> &parts)
{
    constexpr std::size_t mostShown = 20;
    if (parts.size() < 2)
        return joined(parts, "");
    const std::size_t shown = std::min(parts.size() - 1, mostShown);
    const std::size_t rest = parts.size() - shown;
    return joined({parts.begin(), parts.begin() + static_cast<std::ptrdiff_t>(shown)}, ", ") + " and "
           + (rest == 1 ? parts.back() : std::to_string(rest) + " more");
}

bool looksLikeFormula(std::string_view text)
{
    const std::size_t first = text.find_first_not_of('\'');
    return first != std::string_view::npos && std::string_view("=+-@\t\r").find(text[first]) != std::string_view::npos;
}

} // namespace loadwright::io
