#include "engine/io/recognition/header_words.h"

#include "engine/io/import.h"
#include "engine/io/parsing/text.h"
#include "engine/io/recognition/header_meaning.h"

#include <algorithm>
#include <bitset>
#include <utility>

namespace loadwright::io {
namespace {

constexpr std::size_t longestKey = 96;

Section sectionOf(TableKind table) { return table == TableKind::Packages ? Section::Packages : Section::Compartments; }

/// A header's letters, and where its words start and end.
struct Letters {
    std::string key;
    std::bitset<longestKey + 1> isBoundary{1};

    explicit Letters(std::string_view header)
    {
        for (const char c : wordsOf(header.substr(0, 4 * longestKey)) + ' ') {
            const bool startsIdeograph = static_cast<unsigned char>(c) >= 0xE3; // which no space sets apart
            if ((c == ' ' || startsIdeograph) && key.size() <= longestKey)
                isBoundary.set(key.size());
            if (c != ' ')
                key += c;
        }
        for (std::size_t at = 0; at + 5 <= key.size() && key.size() <= longestKey; ++at) {
            if (key[at + 1] == 'x' && key[at + 3] == 'x') // lxwxh
                isBoundary |= decltype(isBoundary)(0b111111) << at;
        }
    }
};

/// Tries the cuts depth first, longest word first, and keeps the one with the fewest words that makes sense.
class Cutter {
public:
    Cutter(TableKind table, const Letters &letters)
        : m_table(table)
        , m_letters(letters)
    {
        extend(0);
    }

    std::optional<HeaderReading> best;

private:
    void extend(std::size_t start)
    {
        const std::size_t length = m_letters.key.size();
        if (start == length) {
            if (std::optional<HeaderReading> reading = meaningOf(m_cut, m_table)) {
                best = std::move(reading);
                m_fewest = m_words;
            }
            return;
        }
        ++m_words;
        for (std::size_t end = length; end > start && m_words < m_fewest && ++m_steps < 20'000; --end) {
            const std::string_view word = std::string_view(m_letters.key).substr(start, end - start);
            // Inside a run of letters, short words would turn up everywhere.
            const bool standsAlone = (m_letters.isBoundary[start] && m_letters.isBoundary[end]) || word.size() >= 3;
            if (standsAlone)
                tryWord(word, end);
            if (standsAlone || (word.size() == 2 && end == length && word != "in"))
                tryUnit(word, end);
            if (standsAlone && (word.size() > 1 || end < length)) // a last `w` is a width, not Polish for "in"
                tryQualifier(word, end);
        }
        --m_words;
    }

    void tryWord(std::string_view word, std::size_t end)
    {
        if (const std::span<const Meaning> meanings = meaningsOf(sectionOf(m_table), word); !meanings.empty()) {
            m_cut.mainWords.push_back(meanings);
            m_cut.qualifiers.emplace_back(std::ranges::max_element(meanings, {}, &Meaning::qualifier)->qualifier);
            extend(end);
            m_cut.qualifiers.pop_back();
            m_cut.mainWords.pop_back();
        }
    }

    /// A header in two languages may name its unit twice.
    void tryUnit(std::string_view word, std::size_t end)
    {
        if (meaningsOf(Section::Units, word).empty() || m_words >= m_fewest)
            return;
        const std::optional<Unit> earlier = std::exchange(m_cut.unit, unitNamed(word));
        if (!earlier || earlier == m_cut.unit)
            extend(end);
        m_cut.unit = earlier;
    }

    void tryQualifier(std::string_view word, std::size_t end)
    {
        for (const Meaning &meaning : meaningsOf(Section::Qualifiers, word)) {
            if (meaning.name == "unit" || m_words >= m_fewest)
                continue;
            m_cut.qualifiers.insert(m_cut.qualifiers.end(), {meaning.name, meaning.qualifier});
            extend(end);
            m_cut.qualifiers.resize(m_cut.qualifiers.size() - 2);
        }
    }

    TableKind m_table;
    const Letters &m_letters;
    HeaderWords m_cut;
    std::size_t m_words = 0; ///< in the cut
    std::size_t m_fewest = 16;
    int m_steps = 0;
};

std::optional<HeaderReading> readMeasure(TableKind table, std::string_view header)
{
    const std::size_t colon = header.find(':');
    if (colon == std::string_view::npos || keyOf(header.substr(0, colon)) + ':' != measurePrefix(table))
        return std::nullopt;
    const std::string_view name = trimmed(header.substr(colon + 1));
    if (name.empty() || keyOf(name) == "weight" || keyOf(name) == "volume")
        return std::nullopt;
    return HeaderReading{.targets = {std::string(measurePrefix(table)).append(name)}, .certainty = Certainty::Exact};
}

/// One letter more, fewer or other, or two neighbours swapped.
bool isOneSlipApart(std::string_view a, std::string_view b)
{
    while (!a.empty() && !b.empty() && (a.front() == b.front() || a.back() == b.back())) {
        const std::size_t from = a.front() == b.front() ? 1 : 0;
        a = a.substr(from, a.size() - 1);
        b = b.substr(from, b.size() - 1);
    }
    return (a.size() <= 1 && b.size() <= 1) || (a.size() == 2 && b.size() == 2 && a[0] == b[1] && a[1] == b[0]);
}

} // namespace

std::optional<HeaderReading> readHeader(TableKind table, std::string_view header)
{
    if (std::optional<HeaderReading> measure = readMeasure(table, header))
        return measure;
    const Letters letters(header);
    if (letters.key.empty() || letters.key.size() > longestKey)
        return std::nullopt;
    std::optional<HeaderReading> reading = Cutter(table, letters).best;
    if (!reading)
        return std::nullopt;
    if (keyOf(reading->targets.front()) == letters.key)
        reading->certainty = Certainty::Exact;
    if (reading->targets.front() == "sizes" && (' ' + wordsOf(header) + ' ').find(" w ") != std::string::npos) {
        reading->targets.emplace_back("width"); // unless it is Polish for "in"
        reading->certainty = Certainty::Strong;
    }
    for (const std::string_view sign : {"\"", "″", "(')"}) { // which a key drops
        const std::optional<ColumnInfo> target = importTargetNamed(table, reading->targets.front());
        if (!reading->unit && target && target->kind == CellKind::Length && header.find(sign) != std::string_view::npos
            && header.find(sign) == header.rfind(sign))
            reading->unit = sign == "(')" ? Unit::Foot : Unit::Inch;
    }
    return reading;
}

std::optional<LooseReading> readHeaderLoosely(TableKind table, std::string_view header)
{
    const std::vector<std::string> words = split(wordsOf(header.substr(0, 4 * longestKey)), ' ');
    const auto isKnown = [&](const std::string &word) {
        return !meaningsOf(sectionOf(table), word).empty() || !meaningsOf(Section::Qualifiers, word).empty()
               || !meaningsOf(Section::Units, word).empty() || (word.size() > 5 && readHeader(table, word));
    };
    const bool isSetApart = header.find(" / ") != std::string_view::npos || header.find('\n') != std::string_view::npos;
    std::vector<std::string> known;
    std::vector<std::string> unknown;
    bool isPerUnknown = false; // as in "weight per dozen"
    for (std::size_t i = 0; i < std::min<std::size_t>(words.size(), 12); ++i) {
        if (isKnown(words[i])) {
            if (!known.empty() || words[i] != "per")
                known.push_back(words[i]);
            continue;
        }
        unknown.push_back(words[i]);
        if (!known.empty() && known.back() == "per") {
            known.pop_back();
            isPerUnknown = isPerUnknown || (!isSetApart && isAscii(words[i].front()));
        }
    }
    std::optional<HeaderReading> reading =
        unknown.empty() || unknown.size() > 4 ? std::nullopt : readHeader(table, joined(known, " "));
    if (!reading)
        return std::nullopt;
    const std::size_t bracket = std::min({header.find_first_of("(["), header.find("（"), header.size()});
    const std::string bracketed = wordsOf(header.substr(bracket));
    const bool mayBeUnit = !reading->unit && bracketed.find(unknown.back()) != std::string::npos;
    const bool isSide = std::ranges::any_of(reading->targets, [](const std::string &each) { return sideOf(each); });
    if (mayBeUnit || (isPerUnknown && !isSide))
        return std::nullopt;
    reading->certainty = std::min(reading->certainty, Certainty::Strong);
    const bool isOtherScript = std::ranges::none_of(unknown, [](const std::string &word) { return isAscii(word[0]); });
    return LooseReading{*reading, joined(unknown, " "), isSetApart || isOtherScript};
}

std::vector<std::string> resembledTargets(TableKind table, std::string_view header)
{
    const Letters letters(header);
    const std::string_view key = std::string_view(letters.key).substr(0, longestKey);
    std::vector<std::string> targets;
    for (std::size_t start = 0; start < key.size(); ++start) {
        for (std::size_t end = start + 3; end <= key.size(); ++end) {
            const int boundaries = (letters.isBoundary[start] ? 1 : 0) + (letters.isBoundary[end] ? 1 : 0);
            if (boundaries < (end - start >= 6 ? 1 : 2))
                continue;
            for (const Meaning &meaning : meaningsOf(sectionOf(table), key.substr(start, end - start))) {
                if (!meaning.weak || meaning.name == "max_weight")
                    targets.push_back(meaning.name);
            }
        }
    }
    const std::string firstWord = wordsOf(header).substr(0, wordsOf(header).find(' '));
    for (const ColumnInfo &target : importTargets(table)) {
        const std::string name = keyOf(target.name);
        const bool isSlip = isOneSlipApart(key, name) || (firstWord != name && isOneSlipApart(firstWord, name));
        if (name.size() >= 5 && isSlip && targets.empty())
            targets.push_back(target.name);
    }
    return targets;
}

} // namespace loadwright::io
