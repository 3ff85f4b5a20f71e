#include "engine/io/parsing/encoding.h"

#include "engine/io/parsing/cell_grid.h"
#include "engine/io/parsing/text.h"

#include <QStringDecoder>

#include <uchardet.h>

#include <algorithm>
#include <array>
#include <memory>

namespace loadwright::io {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t sampleBytes = 1 << 14;

void refuseKnownFormats(std::string_view bytes)
{
    constexpr std::array<std::pair<std::string_view, std::string_view>, 5> formats{{
        {"%PDF", "a PDF document, not a table"},
        {"\x89PNG", "a picture, not a table"},
        {"\xFF\xD8\xFF", "a picture, not a table"},
        {"\x1F\x8B", "a compressed file; unpack it first"},
        {"<?xml", "XML, not a table; save it as .xlsx or CSV"},
    }};
    for (const auto &[signature, what] : formats) {
        if (bytes.starts_with(signature))
            throw Unreadable{0, "this is " + std::string(what)};
    }
}

/// By the byte-order mark, or by the zero bytes that ASCII has in UTF-16. Empty for neither.
std::string_view wideEncoding(std::string_view bytes)
{
    for (const auto &[mark, name] : {std::pair{"\xFF\xFE\0\0"sv, "UTF-32LE"},
                                     {"\0\0\xFE\xFF"sv, "UTF-32BE"},
                                     {"\xFF\xFE"sv, "UTF-16LE"},
                                     {"\xFE\xFF"sv, "UTF-16BE"}}) {
        if (bytes.starts_with(mark))
            return name;
    }
    bytes = bytes.substr(0, sampleBytes);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < bytes.size(); ++i)
        zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    if (std::max(zeros[0], zeros[1]) <= bytes.size() / 4 || std::min(zeros[0], zeros[1]) > bytes.size() / 16)
        return {};
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

/// The lines that are not all ASCII, which alone tell code pages apart.
std::string tellingLines(std::string_view bytes)
{
    std::string sample;
    while (sample.size() < sampleBytes) {
        const auto at = static_cast<std::size_t>(std::ranges::find_if_not(bytes, isAscii) - bytes.begin());
        if (at == bytes.size())
            break;
        const std::size_t start = bytes.find_last_of("\r\n", at) + 1;
        const std::size_t end = std::min(bytes.find_first_of("\r\n", at), bytes.size());
        sample.append(bytes.substr(start, std::min(end - start, sampleBytes))).append("\n");
        bytes.remove_prefix(end);
    }
    return sample;
}

std::string statisticalGuess(std::string_view sample)
{
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), sample.data(), sample.size());
    uchardet_data_end(detector.get());
    return uchardet_get_charset(detector.get());
}

/// How many characters look wrong: signs inside words, mixed scripts, and letters that no one language has together.
std::size_t oddness(const QString &text)
{
    constexpr std::array<QStringView, 9> alphabets{u"äöüßéèàâçêëîïôùûœ",
                                                   u"áéíóúñüçãõâêôàèìò",
                                                   u"åäöæøéüð",
                                                   u"ąćęłńóśźżäöüé",
                                                   u"áčďéěíňóřšťúůýžäôľĺŕ",
                                                   u"áéíóöőúüű",
                                                   u"čćđšž",
                                                   u"ăâîşţ",
                                                   u"çğıöşüâ"};
    const auto isLatin = [](QChar c) { return c.isLetter() && c.script() == QChar::Script_Latin; };
    std::size_t odd = 0;
    std::array<std::size_t, alphabets.size()> foreign{};
    for (qsizetype i = 0; i < text.size(); ++i) {
        const QChar c = text[i];
        if (c.unicode() < 0x80)
            continue;
        const QChar before = i > 0 ? text[i - 1] : u' ';
        const QChar after = i + 1 < text.size() ? text[i + 1] : u' ';
        const bool isUsualSign = QStringView(u"’–°º€£×\u00A0").contains(c) || (before == u'm' && c.isNumber());
        if (c == QChar::ReplacementCharacter || c.category() == QChar::Other_Control)
            odd += 3;
        else if (!isUsualSign && !isLatin(c))
            odd += isLatin(before) || isLatin(after) ? 2 : c.isLetter() ? 0 : 1;
        if (isUsualSign || !isLatin(c))
            continue;
        const bool amidAccents = before.unicode() >= 0x80 && after.unicode() >= 0x80;
        odd += (c.isUpper() && before.isLower()) || amidAccents ? 1 : 0;
        for (std::size_t language = 0; language < alphabets.size(); ++language)
            foreign[language] += alphabets[language].contains(c.toLower()) ? 0 : 1;
    }
    return odd + std::ranges::min(foreign);
}

/// A table has too few words for uchardet alone, so its guess is one candidate beside the common code pages.
std::string legacyEncoding(std::string_view bytes)
{
    const std::string sample = tellingLines(bytes);
    const QString asUtf8 = QString::fromUtf8(sample);
    const auto broken = asUtf8.count(QChar::ReplacementCharacter);
    if (2 * broken < std::ranges::count_if(asUtf8, [](QChar c) { return c.unicode() >= 0x80; }) - broken)
        return "UTF-8"; // with a few damaged bytes

    std::string best;
    std::size_t least = std::string::npos;
    for (const std::string &name :
         std::vector<std::string>{"windows-1252", "windows-1250", statisticalGuess(sample), "ISO-8859-2", "IBM850",
                                  "macintosh", "windows-1251", "windows-1254", "Shift_JIS", "GB18030"}) {
        QStringDecoder decoder(name.c_str());
        if (name.empty() || !decoder.isValid())
            continue;
        if (const std::size_t odd = oddness(decoder.decode(QByteArrayView(sample))); odd < least) {
            least = odd;
            best = name;
        }
    }
    return best.empty() ? "ISO-8859-1" : best;
}

bool isControl(char c) { return isAscii(c) && c < ' ' && (c < '\t' || c > '\r'); }

/// Some programs pad a file with zeros, or end it with Ctrl-Z.
std::string_view withoutPadding(std::string_view text) { return text.substr(0, text.find_last_not_of("\0\x1A"sv) + 1); }

} // namespace

Encoding detectEncoding(std::string_view bytes)
{
    refuseKnownFormats(bytes);
    if (const std::string_view wide = wideEncoding(bytes); !wide.empty())
        return {std::string(wide)};
    const std::string_view start = withoutPadding(bytes).substr(0, sampleBytes);
    if (static_cast<std::size_t>(std::ranges::count_if(start, isControl)) > 1 + start.size() / 50)
        throw Unreadable{0, "this is not text or a workbook; save the table as CSV or .xlsx"};
    if (bytes.starts_with("\uFEFF") || QByteArrayView(bytes).isValidUtf8())
        return {"UTF-8"};
    return {legacyEncoding(bytes), true};
}

std::string_view decode(std::string_view bytes, const std::string &encoding, std::string &storage)
{
    std::string_view text = bytes;
    if (encoding != "UTF-8" || !QByteArrayView(bytes).isValidUtf8()) {
        QStringDecoder decoder(encoding.c_str(), QStringConverter::Flag::Stateless);
        if (encoding.empty() || !decoder.isValid())
            throw Unreadable{0, "the encoding " + inQuotes(encoding) + " is not known"};
        text = storage = QString(decoder.decode(QByteArrayView(bytes))).toStdString();
    }
    while (text.starts_with("\uFEFF"))
        text.remove_prefix(std::string_view("\uFEFF").size());
    text = withoutPadding(text);
    if (const std::size_t zero = text.find('\0'); zero != std::string_view::npos) {
        const auto line = static_cast<std::size_t>(std::ranges::count(text.substr(0, zero), '\n')) + 1;
        throw Unreadable{line, "a zero byte stands here: the file is damaged, or is not " + encoding + " text"};
    }
    return text;
}

} // namespace loadwright::io
