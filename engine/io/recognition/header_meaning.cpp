#include "engine/io/recognition/header_meaning.h"

#include "engine/io/import.h"

#include <algorithm>

namespace loadwright::io {
namespace {

/// `sizes` and its variants, for main words that name two or three sides in turn, in one language or in two.
std::optional<std::string> sizesTarget(const HeaderWords &words)
{
    std::string order;
    for (const std::span<const Meaning> word : words.mainWords) {
        const auto side = std::ranges::find_if(word, [](const Meaning &each) { return sideOf(each.name); });
        if (side == word.end())
            return std::nullopt;
        order += sideOf(side->name);
    }
    if (order.size() == 6 && order.ends_with(order.substr(0, 3)))
        order.resize(3);
    std::ranges::replace(order, 'd', order.find('l') == std::string::npos ? 'l' : 'w');
    if (order == "lw" || order == "wl")
        order += 'h';
    if (!std::ranges::is_permutation(order, std::string_view("lwh")))
        return std::nullopt;
    return order == "lwh" ? "sizes" : "sizes_" + order;
}

PackagingLevel levelAmong(std::span<const std::string_view> qualifiers)
{
    using enum PackagingLevel;
    for (const auto &[name, level] :
         {std::pair{"pallet", Pallet}, {"carton", Carton}, {"package", Package}, {"article", Article}}) {
        if (std::ranges::count(qualifiers, name) > 0)
            return level;
    }
    return Unstated;
}

/// What all the main words can mean. A unit, "gross" or "carton" can stand for the word.
std::vector<Meaning> sharedMeanings(const HeaderWords &words, TableKind table)
{
    const bool ofPackages = table == TableKind::Packages;
    if (words.mainWords.empty()) {
        if (words.unit && (kindOf(*words.unit) == CellKind::Mass || kindOf(*words.unit) == CellKind::Volume)) {
            const std::string measure = kindOf(*words.unit) == CellKind::Mass ? "weight" : "volume";
            return {{ofPackages ? measure : "max_" + measure, symbolOf(*words.unit).size() < 2}};
        }
        if (ofPackages && (words.has("gross") || words.has("net")))
            return {{"weight", true}};
        if (ofPackages && (words.has("carton") || words.has("pallet") || words.has("from") || words.has("to")))
            return {{"quantity", true}};
        return {};
    }
    if (const std::optional<std::string> sizes = sizesTarget(words))
        return {{*sizes}};
    std::vector<Meaning> shared(words.mainWords.front().begin(), words.mainWords.front().end());
    for (const std::span<const Meaning> word : words.mainWords) {
        std::erase_if(shared,
                      [&](const Meaning &each) { return std::ranges::count(word, each.name, &Meaning::name) == 0; });
    }
    return shared;
}

/// A count or an id beside a word for a carton is a pack size, as in "pcs per carton", or numbers the cartons.
std::optional<std::string> countTarget(const std::string &target, const HeaderWords &words, HeaderReading &reading)
{
    const std::span all(words.qualifiers);
    const auto per = std::ranges::find(all, "per");
    const PackagingLevel counted = levelAmong({all.begin(), per});
    const PackagingLevel container = levelAmong({per, all.end()});
    const bool isPackSize = per != all.end() && container >= PackagingLevel::Carton && counted < container;
    if (target == "articles_per_carton" || (target == "quantity" && isPackSize)) {
        reading.level = isPackSize ? counted : PackagingLevel::Article;
        reading.container = isPackSize ? container : PackagingLevel::Carton;
        return "articles_per_carton";
    }
    if (reading.level >= PackagingLevel::Carton && (words.has("from") || words.has("to"))) {
        reading.isNumbering = true;
        return words.has("from") ? "carton_numbers" : "last_carton_number";
    }
    if (target == "id")
        return reading.level >= PackagingLevel::Carton ? "carton_numbers" : target;
    // Between two words for a count, a stroke parts two languages.
    const bool isRate = per != all.end() && words.mainWords.size() < 2 && container != PackagingLevel::Article;
    return isRate && counted != container ? std::nullopt : std::optional(target);
}

/// The target that the qualifiers make of a meaning; nothing where they make no sense with it.
std::optional<std::string> qualified(std::string target, const HeaderWords &words, TableKind table,
                                     HeaderReading &reading)
{
    if (target == "ignore")
        return target;
    const bool ofPackages = table == TableKind::Packages;
    const bool counts = target == "quantity" || target == "count" || target == "articles_per_carton";
    const bool isId = target == "id" || target == "carton_numbers";
    if (ofPackages && (counts || isId))
        target = countTarget(target, words, reading).value_or("");
    if (words.has("not") && (target == "stackable" || target == "fragile"))
        target = "not_" + target;
    else if (words.has("not"))
        return std::nullopt;
    if (words.has("total") && importTargetNamed(table, "total_" + target))
        target = "total_" + target;
    else if (words.has("total") && !counts && !isId && target != "max_volume" && !target.starts_with("total_"))
        return std::nullopt;

    const std::optional<ColumnInfo> info = importTargetNamed(table, target == "depth" ? "length" : target);
    const bool isLoadingMetres = target.ends_with(":ldm") && words.unit == Unit::Metre;
    const bool refused =
        !info || (words.unit && kindOf(*words.unit) != info->kind && !isLoadingMetres)
        || (words.has("per") && target == "count" && words.mainWords.size() < 2)
        || (words.has("number") && !counts && !isId && target != "stop")
        || ((words.has("from") || words.has("to")) && target.find("carton_number") == std::string::npos)
        || (words.has("most") && ofPackages && !target.starts_with("max_"))
        || ((words.has("gross") || words.has("outer")) && !ofPackages);
    return refused ? std::nullopt : std::optional(target);
}

} // namespace

bool HeaderWords::has(std::string_view qualifier) const { return std::ranges::count(qualifiers, qualifier) > 0; }

char sideOf(std::string_view target)
{
    return target == "length" || target == "width" || target == "height" || target == "depth" ? target.front() : '\0';
}

std::optional<HeaderReading> meaningOf(const HeaderWords &words, TableKind table)
{
    const bool isWithout = words.has("net") || words.has("inner");
    const bool isWith = words.has("gross") || words.has("outer");
    HeaderReading reading{.unit = words.unit,
                          .certainty = Certainty::Weak,
                          .packaging = isWithout == isWith ? Packaging::Unstated
                                       : isWith            ? Packaging::With
                                                           : Packaging::Without,
                          .level = levelAmong(words.qualifiers),
                          .isOfLine = words.has("total"),
                          .isNumbering = words.has("number") || words.has("numeral")};
    reading.isOfOne = words.has("each") || reading.level != PackagingLevel::Unstated;
    for (const Meaning &meaning : sharedMeanings(words, table)) {
        const std::optional<std::string> target = qualified(meaning.name, words, table, reading);
        if (!target)
            continue;
        reading.targets.push_back(*target);
        if (!meaning.weak || words.has("most"))
            reading.certainty = Certainty::Strong;
        else if (words.has("number") || (reading.isOfOne && !words.mainWords.empty()))
            reading.certainty = std::max(reading.certainty, Certainty::Fair);
    }
    return reading.targets.empty() ? std::nullopt : std::optional(reading);
}

} // namespace loadwright::io
