#include "engine/io/packing/handling.h"

#include "engine/io/parsing/cell_reader.h"
#include "engine/io/parsing/text.h"
#include "engine/io/parsing/vocabulary.h"

#include <algorithm>

namespace loadwright::io {
namespace {

/// A known phrase, or a word that is not known and so has no meanings.
struct Phrase {
    std::string key{};
    std::span<const Meaning> meanings{};

    [[nodiscard]] bool is(std::string_view meaning) const
    {
        return std::ranges::count(meanings, meaning, &Meaning::name) > 0;
    }
};

/// The longest known phrases, from the left. Each ideograph counts as a word.
std::vector<Phrase> phrasesOf(std::string_view clause)
{
    std::vector<std::string> words;
    char before = ' ';
    for (const char c : wordsOf(clause)) {
        if (c != ' ' && (before == ' ' || static_cast<unsigned char>(c) >= 0xE3 || isDigit(c) != isDigit(before)))
            words.emplace_back();
        if (c != ' ')
            words.back() += c;
        before = c;
    }
    std::vector<Phrase> phrases;
    for (std::size_t first = 0; first < words.size();) {
        Phrase &phrase = phrases.emplace_back(Phrase{words[first]});
        std::string key;
        std::size_t next = first + 1;
        for (std::size_t last = first; last < std::min(first + 4, words.size()); ++last) {
            key += words[last];
            if (const std::span<const Meaning> meanings = meaningsOf(Section::Handling, key); !meanings.empty()) {
                phrase = {key, meanings};
                next = last + 1;
            }
        }
        first = next;
    }
    return phrases;
}

/// "Max 3 high" or "no more than 200 kg on top".
void readLimit(std::string_view clause, HandlingInstruction &instruction)
{
    const std::size_t start = clause.find_first_of("0123456789");
    const std::size_t end = std::min(clause.find_first_not_of("0123456789.,", start), clause.size());
    const std::vector<std::string> after = split(wordsOf(clause.substr(end)), ' ');
    const std::optional<Unit> unit = after.empty() || after.front() == "in" ? std::nullopt : unitNamed(after.front());
    const std::string_view figure = clause.substr(start, end - start);
    const bool isPlain = std::ranges::all_of(figure, isDigit) && std::ranges::none_of(clause.substr(end), isDigit);
    if (isPlain && unit && kindOf(*unit) == CellKind::Mass && figure.size() < 7)
        instruction.maxLoad = readCell(figure, {CellKind::Mass, unit}).text;
    else if (isPlain && !unit && figure.size() <= 2 && figure.front() != '0')
        instruction.maxLayers = figure;
    else
        instruction.hasUnreadLimit = true;
}

void readClause(std::string_view clause, bool isName, HandlingInstruction &instruction)
{
    const std::vector<Phrase> phrases = phrasesOf(clause);
    const auto limits = std::ranges::count_if(phrases, [](const Phrase &each) { return each.is("limit"); });
    const bool hasFigure = std::ranges::any_of(clause, isDigit);
    bool speaksOfStacks = limits > 1 && hasFigure && !isName;
    for (auto at = phrases.begin(); at != phrases.end(); ++at) {
        const auto isNot = [](const Phrase &each) { return each.is("not"); };
        const bool hasNext = at + 1 != phrases.end();
        const bool isDenied =
            (hasNext && at[1].is("forbidden") && at + 2 == phrases.end())
            || std::any_of(at - std::min<std::ptrdiff_t>(at - phrases.begin(), at->is("stack") ? 4 : 1), at, isNot);
        const bool counts = !isDenied && (!isName || phrases.size() == 1 || at->key.size() > 9);
        if (at->is("stack")) {
            speaksOfStacks = true;
            const bool namesOtherGoods = hasNext && at[1].is("on") && at + 2 != phrases.end();
            instruction.hasUnreadLimit = instruction.hasUnreadLimit || (namesOtherGoods && !isName);
            instruction.forbidsStacking =
                instruction.forbidsStacking || (isDenied && !hasFigure && !namesOtherGoods)
                || (isDenied && hasFigure && limits == 0 && !at[hasNext ? 1 : 0].meanings.empty());
        }
        instruction.forbidsStacking = instruction.forbidsStacking || (at->is("not_stackable") && !isDenied);
        instruction.isFragile = instruction.isFragile || (at->is("fragile") && counts);
        instruction.staysUpright = instruction.staysUpright || (at->is("upright") && counts);
        instruction.isUnderstood =
            instruction.isUnderstood || at->is("not_stackable") || at->is("fragile") || at->is("upright");
    }
    instruction.isUnderstood = instruction.isUnderstood || speaksOfStacks;
    if (speaksOfStacks && hasFigure && !instruction.forbidsStacking && (!isName || limits > 0))
        readLimit(clause, instruction);
}

} // namespace

HandlingInstruction handlingIn(std::string_view text, bool isName)
{
    HandlingInstruction instruction;
    text = text.substr(0, 1000);
    std::size_t start = 0;
    for (std::size_t at = 0; at <= text.size(); ++at) {
        const bool isInFigure = at + 1 < text.size() && isDigit(text[at + 1]);
        const bool endsAbbreviation = at >= 3 && text.substr(at, 1) == "." && keyOf(text.substr(at - 3, 3)) == "max";
        const bool isDash = at > 0 && text.substr(at - 1, 3) == " - ";
        if (at == text.size() || isDash
            || (std::string_view(",.;/|!()\n").find(text[at]) != std::string_view::npos && !isInFigure
                && !endsAbbreviation)) {
            readClause(text.substr(start, at - start), isName, instruction);
            start = at + 1;
        }
    }
    return instruction;
}

bool takesHandling(std::string_view target)
{
    return target.ends_with("stackable") || target.ends_with("fragile") || target == "this_side_up"
           || target == "max_load" || target == "max_layers";
}

} // namespace loadwright::io
