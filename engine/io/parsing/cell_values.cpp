#include "engine/io/parsing/cell_values.h"

#include "engine/io/parsing/text.h"

#include <charconv>

namespace loadwright::io {
namespace {

template <class Whole>
bool parseWhole(std::string_view cell, Whole &whole)
{
    Whole parsed = 0;
    const auto [end, error] = std::from_chars(cell.data(), cell.data() + cell.size(), parsed);
    if (error != std::errc() || end != cell.data() + cell.size() || parsed == std::numeric_limits<Whole>::max())
        return false;
    whole = parsed;
    return true;
}

} // namespace

bool parse(std::string_view cell, std::string &text)
{
    text = cell;
    return true;
}

bool parse(std::string_view cell, std::vector<std::string> &list)
{
    list = split(cell, '|');
    return true;
}

bool parse(std::string_view cell, bool &flag)
{
    flag = cell == "yes";
    return flag || cell == "no";
}

bool parse(std::string_view cell, int &whole) { return parseWhole(cell, whole); }

bool parse(std::string_view cell, Count &count)
{
    if (cell != "unlimited")
        return parseWhole(cell, count);
    count = unlimited;
    return true;
}

bool parse(std::string_view cell, Rotation &rotation)
{
    const std::vector<std::string> words = split(cell, '|');
    if (words.size() == 1 && words[0] == "fixed") {
        rotation = Rotation::none();
        return true;
    }
    Rotation stances{.upright = false};
    for (const std::string &word : words) {
        if (word == "any")
            stances = Rotation::any();
        else if (word == "upright")
            stances.upright = true;
        else if (word == "on-side")
            stances.onSide = true;
        else if (word == "on-end")
            stances.onEnd = true;
        else
            return false;
    }
    if (!words.empty())
        rotation = stances;
    return !words.empty();
}

std::string toCell(const std::vector<std::string> &list) { return joined(list, "|"); }

std::string toCell(bool flag) { return flag ? "yes" : "no"; }

std::string toCell(int whole) { return std::to_string(whole); }

std::string toCell(Count count) { return count == unlimited ? "unlimited" : std::to_string(count); }

std::string toCell(const Rotation &rotation)
{
    if (rotation.fixed)
        return "fixed";
    if (rotation == Rotation::any())
        return "any";
    std::vector<std::string> stances;
    for (const auto &[allowed, word] :
         {std::pair{rotation.upright, "upright"}, {rotation.onSide, "on-side"}, {rotation.onEnd, "on-end"}}) {
        if (allowed)
            stances.emplace_back(word);
    }
    return toCell(stances);
}

} // namespace loadwright::io
