#include "engine/io/recognition/header_words.h"

#include "engine/io/import.h"
#include "engine/io/parsing/text.h"
#include "engine/io/parsing/vocabulary.h"

#include <algorithm>
#include <bitset>

namespace loadwright::io {
namespace {

constexpr std::size_t longestKey = 64;

Section sectionOf(TableKind table) { return table == TableKind::Packages ? Section::Packages : Section::Compartments; }

/// A header's letters, and where its words start and end.
struct Letters {
    std::string key;
    std::bitset<longestKey + 1> isBoundary{1};

    explicit Letters(std::string_view header)
    {
        for (const char c : wordsOf(header.substr(0, 4 * longestKey)) + ' ') {
            if (c != ' ')
                key += c;
            else if (key.size() <= longestKey)
                isBoundary.set(key.size());
        }
        for (std::size_t at = 0; at + 5 <= key.size() && key.size() <= longestKey; ++at) {
            if (key[at + 1] == 'x' && key[at + 3] == 'x') // lxwxh
                isBoundary |= decltype(isBoundary)(0b111111) << at;
        }
    }
};

/// One way to cut a header into known words.
struct Cut {
    std::vector<std::span<const Meaning>> mainWords{};
    std::vector<std::string_view> qualifiers{};
    std::optional<Unit> unit{};

    [[nodiscard]] std::size_t size() const { return mainWords.size() + qualifiers.size() + (unit ? 1 : 0); }
    [[nodiscard]] bool has(std::string_view name) const { return std::ranges::count(qualifiers, name) > 0; }
};

/// `sizes` and its variants, for main words that name two or three sides in turn.
std::optional<std::string> sizesTarget(const Cut &cut)
{
    std::string order;
    for (const std::span<const Meaning> word : cut.mainWords) {
        const auto side = std::ranges::find_if(word, [](const Meaning &each) {
            return each.name == "length" || each.name == "width" || each.name == "height" || each.name == "depth";
        });
        if (side == word.end())
            return std::nullopt;
        order += side->name.front();
    }
    std::ranges::replace(order, 'd', order.find('l') == std::string::npos ? 'l' : 'w');
    if (order == "lw" || order == "wl")
        order += 'h';
    if (!std::ranges::is_permutation(order, std::string_view("lwh")))
        return std::nullopt;
    return order == "lwh" ? "sizes" : "sizes_" + order;
}

/// What all the main words can mean. A weight's or a volume's unit can stand for the word.
std::vector<Meaning> sharedMeanings(const Cut &cut, TableKind table)
{
    if (cut.mainWords.empty()) {
        if (!cut.unit || (kindOf(*cut.unit) != CellKind::Mass && kindOf(*cut.unit) != CellKind::Volume))
            return {};
        const std::string measure = kindOf(*cut.unit) == CellKind::Mass ? "weight" : "volume";
        return {{table == TableKind::Packages ? measure : "max_" + measure, symbolOf(*cut.unit).size() < 2}};
    }
    if (const std::optional<std::string> sizes = sizesTarget(cut))
        return {{*sizes}};
    std::vector<Meaning> shared(cut.mainWords.front().begin(), cut.mainWords.front().end());
    for (const std::span<const Meaning> word : cut.mainWords) {
        std::erase_if(shared,
                      [&](const Meaning &each) { return std::ranges::count(word, each.name, &Meaning::name) == 0; });
    }
    return shared;
}

/// The target that the qualifiers make of a meaning; nothing where they make no sense with it.
std::optional<std::string> qualified(std::string target, const Cut &cut, TableKind table)
{
    if (target == "ignore")
        return target;
    const bool ofPackages = table == TableKind::Packages;
    const bool counts = target == "quantity" || target == "count";
    if (cut.has("not") && (target == "stackable" || target == "fragile"))
        target = "not_" + target;
    else if (cut.has("not"))
        return std::nullopt;
    if (cut.has("total") && (target == "weight" || target == "volume" || target == "value"))
        target = "total_" + target;
    else if (cut.has("total") && !counts && target != "id" && target != "max_volume" && !target.starts_with("total_"))
        return std::nullopt;

    const std::optional<ColumnInfo> info = importTargetNamed(table, target == "depth" ? "length" : target);
    const bool refused = !info || (cut.unit && kindOf(*cut.unit) != info->kind) || (cut.has("per") && counts)
                         || (cut.has("number") && !counts && target != "id" && target != "stop")
                         || (cut.has("most") && ofPackages && !target.starts_with("max_"))
                         || ((cut.has("gross") || cut.has("outer")) && !ofPackages);
    return refused ? std::nullopt : std::optional(target);
}

std::optional<HeaderReading> interpret(const Cut &cut, TableKind table)
{
    HeaderReading reading{.unit = cut.unit, .certainty = Certainty::Weak, .net = cut.has("net")};
    for (const Meaning &meaning : sharedMeanings(cut, table)) {
        const std::optional<std::string> target = qualified(meaning.name, cut, table);
        if (!target)
            continue;
        reading.targets.push_back(*target);
        if (!meaning.weak || cut.has("most"))
            reading.certainty = Certainty::Strong;
        else if (cut.has("number") || cut.has("each"))
            reading.certainty = std::max(reading.certainty, Certainty::Fair);
    }
    return reading.targets.empty() ? std::nullopt : std::optional(reading);
}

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
            if (std::optional<HeaderReading> reading = interpret(m_cut, m_table)) {
                best = std::move(reading);
                m_fewest = m_cut.size();
            }
            return;
        }
        for (std::size_t end = length; end > start && m_cut.size() + 1 < m_fewest && ++m_steps < 20'000; --end) {
            const std::string_view word = std::string_view(m_letters.key).substr(start, end - start);
            // Inside a run of letters, short words would turn up everywhere.
            const bool standsAlone = (m_letters.isBoundary[start] && m_letters.isBoundary[end]) || word.size() >= 3;
            if (standsAlone)
                tryWord(word, end);
            if (!m_cut.unit && (standsAlone || (word.size() == 2 && end == length && word != "in")))
                tryUnit(word, end);
            if (standsAlone && (word.size() > 1 || end < length)) // a last `w` is a width, not Polish for "in"
                tryQualifier(word, end);
        }
    }

    void tryWord(std::string_view word, std::size_t end)
    {
        if (const std::span<const Meaning> meanings = meaningsOf(sectionOf(m_table), word); !meanings.empty()) {
            m_cut.mainWords.push_back(meanings);
            extend(end);
            m_cut.mainWords.pop_back();
        }
    }

    void tryUnit(std::string_view word, std::size_t end)
    {
        if (meaningsOf(Section::Units, word).empty() || m_cut.size() + 1 >= m_fewest)
            return;
        m_cut.unit = unitNamed(word);
        extend(end);
        m_cut.unit.reset();
    }

    void tryQualifier(std::string_view word, std::size_t end)
    {
        for (const Meaning &meaning : meaningsOf(Section::Qualifiers, word)) {
            if (meaning.name == "unit" || m_cut.size() + 1 >= m_fewest)
                continue;
            m_cut.qualifiers.emplace_back(meaning.name);
            extend(end);
            m_cut.qualifiers.pop_back();
        }
    }

    TableKind m_table;
    const Letters &m_letters;
    Cut m_cut;
    std::size_t m_fewest = 12;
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
    for (const std::string_view sign : {"\"", "″", "(')"}) { // which a key drops
        const std::optional<ColumnInfo> target = importTargetNamed(table, reading->targets.front());
        if (!reading->unit && target && target->kind == CellKind::Length && header.find(sign) != std::string_view::npos
            && header.find(sign) == header.rfind(sign))
            reading->unit = sign == "(')" ? Unit::Foot : Unit::Inch;
    }
    return reading;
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
