#include "engine/io/project/project.h"

#include "engine/io/columns.h"
#include "engine/io/parsing/text.h"
#include "engine/io/problem_tables.h"
#include "engine/io/project/plan_json.h"

#include <QCryptographicHash>
#include <QJsonDocument>

namespace loadwright::io {
namespace {

constexpr std::string_view formatName = "Loadwright project";
constexpr int formatVersion = 1;
/// JSON is longer than CSV, and a stale plan brings tables of its own.
constexpr std::size_t maxProjectBytes = 10 * maxFileBytes;

QJsonObject tableToJson(const Table &table)
{
    QJsonArray columns;
    for (const TableColumn &column : table.columns)
        columns.append(QJsonObject{{"name", toJson(column.name)}, {"cells", toJson(column.cells)}});
    QJsonArray lines;
    for (const std::size_t line : table.lines)
        lines.append(static_cast<qint64>(line));
    return {{"columns", columns}, {"source", toJson(table.source)}, {"lines", lines}};
}

Table tableFromJson(const JsonNode &input, TableKind kind)
{
    const JsonNode node = input[nameOf(kind)];
    Table table{.kind = kind, .source = node.has("source") ? node["source"].text() : ""};
    for (const JsonNode &entry : node["columns"].elements()) {
        TableColumn column{entry["name"].text(), entry["cells"].texts()};
        if (!columnNamed(kind, column.name) || table.find(column.name))
            entry.refuse("is named " + inQuotes(column.name) + ", which is unknown or is there twice");
        if (!table.columns.empty() && column.cells.size() != table.rowCount())
            entry.refuse("is not as long as the other columns");
        if (column.cells.size() > maxRows)
            entry.refuse("has more than the limit of 1,000,000 rows");
        table.columns.push_back(std::move(column));
    }
    // The lines only serve messages, so a list that does not fit is dropped.
    const QJsonArray lines = node.value()[u"lines"].toArray();
    if (static_cast<std::size_t>(lines.size()) == table.rowCount()) {
        for (const QJsonValue line : lines)
            table.lines.push_back(static_cast<std::size_t>(std::max<qint64>(0, line.toInteger())));
    }
    return table;
}

QJsonObject inputToJson(const Table &packages, const Table &compartments, const Settings &settings)
{
    const QJsonObject chosen{{"goal", settings.goal ? toJson(nameOf(*settings.goal)) : QJsonValue()},
                             {"layout", settings.layout ? toJson(nameOf(*settings.layout)) : QJsonValue()},
                             {"support", toJson(settings.support.toString())},
                             {"limits_off", toJson(settings.limitsOff)},
                             {"transport", toJson(nameOf(settings.transport))},
                             {"strap_tension", toJson(settings.strapTension.toString())}};
    return {{"packages", tableToJson(packages)}, {"compartments", tableToJson(compartments)}, {"settings", chosen}};
}

/// `read` gives nothing for text that it does not know.
template <class Read>
auto parsed(const JsonNode &node, const Read &read)
{
    const auto value = read(node.text());
    if (!value)
        node.refuse("cannot be " + inQuotes(node.text()));
    return *value;
}

Project inputFromJson(const JsonNode &input)
{
    Project project{tableFromJson(input, TableKind::Packages), tableFromJson(input, TableKind::Compartments)};
    const JsonNode settings = input["settings"];
    if (settings.has("goal"))
        project.settings.goal = parsed(settings["goal"], goalNamed);
    if (settings.has("layout"))
        project.settings.layout = parsed(settings["layout"], layoutNamed);
    project.settings.support = parsed(settings["support"], Share::parse);
    project.settings.limitsOff = settings["limits_off"].texts();
    if (settings.has("transport"))
        project.settings.transport = parsed(settings["transport"], transportNamed);
    if (settings.has("strap_tension"))
        project.settings.strapTension = parsed(settings["strap_tension"], Force::parse);
    return project;
}

QJsonObject methodToJson(const SolveOptions &method)
{
    return {{"algorithm", toJson(method.algorithm)},
            {"parameters", toJson(method.parameters)},
            {"time_limit", std::min(method.timeLimit.count(), 1e18)},
            {"seed", toJson(std::to_string(method.seed))}};
}

SolveOptions methodFromJson(const JsonNode &node)
{
    const auto seedOf = [](const std::string &text) {
        const std::optional<Int128> seed = parseScaled(text, 0);
        return seed && *seed == static_cast<Seed>(*seed) ? std::optional(static_cast<Seed>(*seed)) : std::nullopt;
    };
    return {.algorithm = node["algorithm"].text(),
            .parameters = node["parameters"].textsByKey(),
            .timeLimit = Seconds(node["time_limit"].number(0, 1e18)),
            .seed = parsed(node["seed"], seedOf)};
}

std::optional<Objective> fractionFrom(const std::string &text)
{
    const std::vector<std::string> parts = split(text, '/');
    const std::optional<Int128> above = parts.size() == 2 ? parseScaled(parts[0], 0) : std::nullopt;
    const std::optional<Int128> below = above ? parseScaled(parts[1], 0) : std::nullopt;
    return below && *below > 0 ? std::optional(Objective::fraction(*above, *below)) : std::nullopt;
}

/// Ties the status and the bound to the input and the plan that they were proved for.
QString sealOf(const QJsonValue &input, const QJsonValue &plan)
{
    const QJsonArray sealed{input[u"packages"][u"columns"],
                            input[u"compartments"][u"columns"],
                            input[u"settings"],
                            plan[u"loads"],
                            plan[u"status"],
                            plan[u"bound"]};
    const QByteArray text = QJsonDocument(sealed).toJson(QJsonDocument::Compact);
    return QString::fromLatin1(QCryptographicHash::hash(text, QCryptographicHash::Sha1).toHex());
}

bool isCurrent(const Project &project)
{
    try {
        const Problem problem = toProblem(project.packages, project.compartments, project.settings);
        const ProblemData &now = problem.data();
        const ProblemData &then = project.solution->problem.data();
        return now.packages == then.packages && now.compartments == then.compartments
               && now.extraMeasures == then.extraMeasures && now.settings == then.settings;
    } catch (const InvalidProblem &) {
        return false;
    }
}

QJsonObject solutionToJson(const Project &project, const QJsonObject &input)
{
    const Solution &solution = *project.solution;
    QJsonObject plan{{"loads", planToJson(solution.plan, solution.problem.hasPositions())},
                     {"status", toJson(nameOf(solution.status))},
                     {"algorithm", toJson(solution.algorithm)},
                     {"seconds", solution.elapsed.count()},
                     {"cancelled", solution.cancelled},
                     {"edited", solution.edited},
                     {"warnings", toJson(solution.warnings)}};
    if (const std::optional<Objective> &bound = solution.bound)
        plan[u"bound"] = toJson(formatScaled(bound->numerator(), 0) + '/' + formatScaled(bound->denominator(), 0));
    if (!isCurrent(project)) {
        const ProblemData &data = solution.problem.data();
        plan[u"input"] =
            inputToJson(toTable(data, TableKind::Packages), toTable(data, TableKind::Compartments), data.settings);
    }
    plan[u"seal"] = sealOf(plan.contains(u"input") ? plan.value(u"input") : input, plan);
    return plan;
}

Problem problemOf(const Project &input, const JsonNode &plan)
{
    try {
        return toProblem(input.packages, input.compartments, input.settings);
    } catch (const InvalidProblem &invalid) {
        plan.refuse("is for tables that have a fault: "
                    + describe(invalid.faults().front(), input.packages, input.compartments));
    }
}

std::shared_ptr<const Solution> solutionFromJson(const JsonNode &root, const Project &project)
{
    const JsonNode node = root["plan"];
    const Problem problem = project.stale ? problemOf(inputFromJson(node["input"]), node) : problemOf(project, node);
    const auto solution = std::make_shared<Solution>(assess(problem, planFromJson(node["loads"], problem)));
    solution->algorithm = node["algorithm"].text();
    solution->elapsed = Seconds(node["seconds"].number(0, 1e18));
    solution->cancelled = node.flag("cancelled");
    solution->edited = node.flag("edited");

    if (node.value()[u"seal"] != sealOf(project.stale ? node["input"].value() : root.value(), node.value())) {
        solution->edited = true; // outside Loadwright, so no proof holds
        return solution;
    }
    solution->warnings = node["warnings"].texts();
    if (node.has("bound"))
        solution->bound = parsed(node["bound"], fractionFrom);
    if (node["status"].text() == nameOf(Status::Optimal) && solution->status == Status::Feasible && !solution->edited)
        solution->status = Status::Optimal;
    return solution;
}

} // namespace

std::string projectToJson(const Project &project)
{
    QJsonObject root = inputToJson(project.packages, project.compartments, project.settings);
    if (project.solution)
        root.insert(u"plan", solutionToJson(project, root));
    root[u"format"] = toJson(formatName);
    root[u"version"] = formatVersion;
    root[u"method"] = methodToJson(project.method);
    const bool isSmall = project.packages.rowCount() <= 1000;
    return QJsonDocument(root).toJson(isSmall ? QJsonDocument::Indented : QJsonDocument::Compact).toStdString();
}

Project projectFromJson(const Source &source)
{
    const JsonNode root = JsonNode::open(source, formatName, formatVersion);
    Project project = inputFromJson(root);
    project.method = methodFromJson(root["method"]);
    if (!root.has("plan"))
        return project;
    project.stale = root["plan"].has("input");
    try {
        project.solution = solutionFromJson(root, project);
    } catch (const Refusal &refusal) {
        root["plan"].refuse(std::string("cannot be checked: ") + refusal.what());
    }
    return project;
}

void saveProject(const std::string &path, const Project &project) { writeFile(path, projectToJson(project)); }

Project loadProject(const std::string &path) { return projectFromJson(readFile(path, maxProjectBytes)); }

} // namespace loadwright::io
