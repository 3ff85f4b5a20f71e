#include "engine/io/parsing/text.h"
#include "engine/io/recognition/column_guess.h"
#include "engine/io/recognition/header_meaning.h"

#include <algorithm>

namespace loadwright::io {
namespace {

constexpr std::array<const char *, 3> sideNames{"length", "width", "height"};

/// Reads three headers from `first` on as the sides, each with the side's name in place of the letter at `at`.
void readAsSides(const Job &job, std::size_t first, std::size_t at, std::vector<ColumnGuess> &guesses)
{
    for (std::size_t side = 0; side < 3; ++side) {
        const std::string name = sideNames[side];
        const std::string text = wordsOf(job.header.texts[first + side]).replace(at, 1, ' ' + name + ' ');
        if (const std::optional<HeaderReading> reading = readHeader(job.kind(), text))
            guesses[first + side] = {.target = name, .reading = *reading, .understood = true};
    }
}

/// Three headers in a row that differ by the initials of the sides in Portuguese, French, Spanish or Polish. In a
/// table without sides, X, Y and Z or 1, 2 and 3 count as well.
void readInitials(const Job &job, std::vector<ColumnGuess> &guesses)
{
    const std::vector<std::string> &texts = job.header.texts;
    const bool hasSides = hasField(guesses, "length") || hasField(guesses, "width") || hasField(guesses, "sizes");
    for (std::size_t first = 0; first + 3 <= texts.size(); ++first) {
        std::array<std::string, 3> words;
        std::string initials;
        bool isUnread = true;
        for (std::size_t side = 0; side < 3; ++side) {
            words[side] = guesses[first + side].chosen ? "" : wordsOf(texts[first + side]);
            isUnread = isUnread && guesses[first + side].target.empty();
            initials += words[side].substr(0, words[side].find(' ')) + ' ';
        }
        const auto at = static_cast<std::size_t>(std::ranges::mismatch(words[0], words[1]).in1 - words[0].begin());
        std::string letters;
        for (const std::string &word : words)
            letters += word.substr(std::min(at, word.size()), 1);
        if (initials == "c l a " || initials == "l l h " || initials == "l a a " || initials == "d s w ")
            readAsSides(job, first, 0, guesses);
        else if (!hasSides && isUnread && (letters == "xyz" || (letters == "123" && at > 0)))
            readAsSides(job, first, at, guesses);
    }
}

/// "Carton size" above three columns of numbers, perhaps with an "x" in the cells between them.
void readSpanningSizes(const Job &job, std::size_t first, std::vector<ColumnGuess> &guesses)
{
    const std::vector<std::string> &texts = job.header.texts;
    HeaderReading reading = guesses[first].reading;
    const auto sizes = std::ranges::find(reading.targets, "sizes", fieldOf);
    if (guesses[first].chosen || sizes == reading.targets.end())
        return;
    std::vector<std::size_t> columns;
    for (std::size_t column = first; column < std::min(first + 5, guesses.size()) && columns.size() < 3; ++column) {
        if (column < texts.size() && !texts[column].empty() && texts[column] != texts[first])
            break;
        if (cellsSuit(job, column, {.kind = CellKind::Length}))
            columns.push_back(column);
    }
    if (columns.size() < 3 || columns.front() != first)
        return;
    const std::string order = *sizes == "sizes" ? "lwh" : sizes->substr(sizes->size() - 3);
    reading.targets.clear();
    reading.certainty = Certainty::Strong;
    for (std::size_t side = 0; side < 3; ++side) {
        if (!guesses[columns[side]].chosen)
            guesses[columns[side]] = {sideNames[std::string_view("lwh").find(order[side])], reading, {}, false, true};
    }
}

/// A depth is the side that no other column gives.
void readDepth(std::vector<ColumnGuess> &guesses)
{
    const auto missing = std::ranges::find_if(sideNames, [&](const char *side) { return !hasField(guesses, side); });
    for (ColumnGuess &guess : guesses) {
        if (guess.target != "depth")
            continue;
        guess.target = missing == sideNames.end() ? "" : *missing;
        if (guess.target == "height")
            guess.reading.certainty = Certainty::Weak;
    }
}

} // namespace

void guessSides(const Job &job, std::vector<ColumnGuess> &guesses)
{
    readInitials(job, guesses);
    for (std::size_t column = 0; column < job.header.texts.size(); ++column)
        readSpanningSizes(job, column, guesses);
    readDepth(guesses);
}

} // namespace loadwright::io
