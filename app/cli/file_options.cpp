#include "app/cli/file_options.h"

#include "engine/io/parsing/text.h"

#include <algorithm>

namespace loadwright::cli {
namespace {

char separatorFrom(const std::string &text)
{
    for (const auto &[name, sign] : {std::pair{"comma", ','}, {"semicolon", ';'}, {"tab", '\t'}, {"bar", '|'}}) {
        if (text == name || text == std::string(1, sign))
            return sign;
    }
    refuseChoice(text, {"comma", "semicolon", "tab", "bar"});
}

io::DecimalMark markFrom(const std::string &text)
{
    if (text == "point" || text == ".")
        return io::DecimalMark::Point;
    if (text == "comma" || text == ",")
        return io::DecimalMark::Comma;
    refuseChoice(text, {"point", "comma"});
}

io::Unit unitFrom(const std::string &text, io::CellKind kind)
{
    if (const std::optional<io::Unit> unit = io::unitNamed(text); unit && io::kindOf(*unit) == kind)
        return *unit;
    std::vector<std::string> symbols;
    for (const io::Unit unit : io::unitsOf(kind))
        symbols.push_back(io::keyOf(io::symbolOf(unit)));
    refuseChoice(text, symbols);
}

/// `HEADER=TARGET[@UNIT]`, with a number for a header where there is none. It leaves alone a table that has no such
/// target.
void mapColumn(io::ImportOptions &options, const std::string &text)
{
    const auto [header, value] = nameAndValue(text);
    const std::size_t at = std::min(value.rfind('@'), value.size());
    io::Mapping mapping{value.substr(0, at)};
    if (mapping.target == "ignore") {
        mapping.target.clear();
    } else {
        if (!io::importTargetNamed(TableKind::Packages, mapping.target)
            && !io::importTargetNamed(TableKind::Compartments, mapping.target))
            throw Refusal(io::inQuotes(mapping.target) + " is not the name of a column, or ignore");
        const std::optional<io::ColumnInfo> target =
            io::importTargetNamed(options.kind.value_or(TableKind::Packages), mapping.target);
        if (!target || !options.kind)
            return;
        if (at < value.size())
            mapping.unit = unitFrom(value.substr(at + 1), target->kind);
    }
    if (std::ranges::all_of(header, io::isDigit))
        options.mapping[static_cast<std::size_t>(wholeBetween(header, 1, 16'384) - 1)] = mapping;
    else
        options.mappingByHeader[header] = mapping;
}

std::string forShell(const std::string &text)
{
    const auto isPlain = [](char c) {
        return io::isAsciiLetter(c) || io::isDigit(c) || std::string_view("_:=@.-").find(c) != std::string_view::npos;
    };
    std::string escaped;
    for (const char c : text)
        escaped += c == '\'' ? "'\\''" : std::string(1, c);
    return std::ranges::all_of(text, isPlain) ? text : '\'' + escaped + '\'';
}

} // namespace

void ReadOptions::add(Arguments &arguments, Option option, const Setter &set)
{
    option.repeats = true;
    arguments.add(option, [this, set](const std::string &text) {
        for (io::ImportOptions *options : {&m_packages, &m_compartments}) {
            if (const std::string scope = std::string(io::nameOf(*options->kind)) + ':'; text.starts_with(scope)) {
                set(*options, text.substr(scope.size()));
                return;
            }
        }
        for (io::ImportOptions *options : {&m_common, &m_packages, &m_compartments})
            set(*options, text);
    });
}

void ReadOptions::declare(Arguments &arguments)
{
    using Options = io::ImportOptions;
    using Text = const std::string &;
    arguments.group("Reading (for one file only, put packages: or compartments: before the value)");
    add(arguments, {"--length-unit", "UNIT", "mm, cm, m, in or ft, for columns and cells that name none (mm)"},
        [](Options &options, Text text) { options.lengthUnit = unitFrom(text, io::CellKind::Length); });
    add(arguments, {"--weight-unit", "UNIT", "g, kg, t or lb (kg)"},
        [](Options &options, Text text) { options.weightUnit = unitFrom(text, io::CellKind::Mass); });
    add(arguments, {"--volume-unit", "UNIT", "l, m3 or ft3 (m3)"},
        [](Options &options, Text text) { options.volumeUnit = unitFrom(text, io::CellKind::Volume); });
    add(arguments, {"--decimal", "MARK", "point or comma"},
        [](Options &options, Text text) { options.decimalMark = markFrom(text); });
    add(arguments, {"--separator", "SIGN", "comma, semicolon, tab or bar"},
        [](Options &options, Text text) { options.separator = separatorFrom(text); });
    add(arguments, {"--encoding", "NAME", "Such as UTF-8 or windows-1250"},
        [](Options &options, Text text) { options.encoding = text; });
    add(arguments, {"--sheet", "NAME", "A workbook's sheet, or several as NAME/NAME"},
        [](Options &options, Text text) { options.sheet = text; });
    add(arguments, {"--header", "LINE", "The header's line, or none"}, [](Options &options, Text text) {
        options.headerLine = text == "none" ? io::noHeader : static_cast<std::size_t>(wholeBetween(text, 1, 1'000'000));
    });
    add(arguments, {"--column", "HEADER=NAME", "Read a header or column number as NAME, NAME@UNIT or ignore"},
        mapColumn);
    add(arguments, {"--totals", "WHAT", "skip or keep the rows labelled as totals"}, [](Options &options, Text text) {
        if (text != "skip" && text != "keep")
            refuseChoice(text, {"skip", "keep"});
        options.skipTotals = text == "skip";
    });
    add(arguments, {"--notes", "WHAT", "apply or ignore handling notes in titles, footers and names (apply)"},
        [](Options &options, Text text) {
            if (text != "apply" && text != "ignore")
                refuseChoice(text, {"apply", "ignore"});
            options.applyNotes = text == "apply";
        });
}

io::ImportOptions ReadOptions::of(TableKind kind) const
{
    return kind == TableKind::Packages ? m_packages : m_compartments;
}

void ReadOptions::requireColumnsIn(const std::vector<io::FileColumn> &columns) const
{
    for (const io::ImportOptions *options : {&m_packages, &m_compartments}) {
        for (const auto &[header, mapping] : options->mappingByHeader) {
            const std::string key = io::keyOf(header);
            if (std::ranges::none_of(columns,
                                     [&](const io::FileColumn &each) { return io::keyOf(each.header) == key; }))
                throw Refusal("--column: no column has the header " + io::inQuotes(header));
        }
    }
}

std::string optionsFor(const io::Answer &answer, const io::ImportOptions &asked, const io::Import &import)
{
    const io::ImportOptions &given = answer.options;
    std::vector<std::string> options;
    const auto add = [&](std::string_view name, std::string_view value) {
        options.push_back(std::string(name) + ' '
                          + forShell(std::string(io::nameOf(import.table.kind)) + ':' + std::string(value)));
    };
    if (given.sheet != asked.sheet && given.sheet)
        add("--sheet", *given.sheet);
    if (given.headerLine != asked.headerLine && given.headerLine)
        add("--header", given.headerLine == io::noHeader ? "none" : std::to_string(*given.headerLine));
    if (given.decimalMark != asked.decimalMark)
        add("--decimal", given.decimalMark == io::DecimalMark::Comma ? "comma" : "point");
    if (given.skipTotals != asked.skipTotals)
        add("--totals", given.skipTotals == true ? "skip" : "keep");
    if (given.applyNotes != asked.applyNotes)
        add("--notes", given.applyNotes == true ? "apply" : "ignore");
    if (given.lengthUnit != asked.lengthUnit && given.lengthUnit)
        add("--length-unit", io::symbolOf(*given.lengthUnit));
    if (given.weightUnit != asked.weightUnit && given.weightUnit)
        add("--weight-unit", io::symbolOf(*given.weightUnit));
    for (const auto &[column, mapping] : given.mapping) {
        if (const auto before = asked.mapping.find(column); before != asked.mapping.end() && before->second == mapping)
            continue;
        add("--column", std::to_string(column + 1) + '=' + (mapping.target.empty() ? "ignore" : mapping.target)
                            + (mapping.unit ? '@' + io::keyOf(io::symbolOf(*mapping.unit)) : ""));
    }
    return io::joined(options, " ");
}

void declareExportOptions(Arguments &arguments, io::ExportOptions &target)
{
    arguments.add({"--out-separator", "SIGN", "Of the files written: comma, semicolon, tab or bar (comma)"},
                  [&target](const std::string &text) { target.separator = separatorFrom(text); });
    arguments.add({"--out-decimal", "MARK", "point or comma (point)"},
                  [&target](const std::string &text) { target.decimalMark = markFrom(text); });
    arguments.add({"--out-length-unit", "UNIT", "mm, cm, m, in or ft (mm)"},
                  [&target](const std::string &text) { target.units.length = unitFrom(text, io::CellKind::Length); });
}

} // namespace loadwright::cli
