#include "app/cli/command.h"
#include "app/cli/output.h"
#include "app/cli/solution_json.h"
#include "engine/io/parsing/text.h"
#include "engine/model/text.h"
#include "engine/solve/catalogue.h"

namespace loadwright::cli {
namespace {

template <class Choice>
std::vector<std::string> namesOf(const std::vector<Choice> &choices)
{
    std::vector<std::string> names;
    names.reserve(choices.size());
    for (const Choice choice : choices)
        names.emplace_back(nameOf(choice));
    return names;
}

std::string valuesOf(const Parameter &parameter)
{
    if (std::holds_alternative<bool>(parameter.defaultValue))
        return "true or false";
    if (std::holds_alternative<std::string>(parameter.defaultValue))
        return io::joined(parameter.choices, ", ");
    return formatNumber(parameter.min, 6) + " to " + formatNumber(parameter.max, 6);
}

std::string wrapped(std::string_view text, std::string_view indent)
{
    constexpr std::size_t width = 100;
    std::string lines;
    std::string line(indent);
    for (const std::string &word : io::split(text, ' ')) {
        if (line.size() > indent.size() && line.size() + word.size() >= width) {
            lines += line + '\n';
            line = indent;
        }
        line += (line.size() > indent.size() ? " " : "") + word;
    }
    return lines + line + '\n';
}

std::string textOf(const Algorithm &algorithm)
{
    std::string text = algorithm.id + ": " + algorithm.title + "\n" + wrapped(algorithm.description, "  ")
                       + "  Goals: " + io::joined(namesOf(algorithm.goals), ", ")
                       + ". Layouts: " + io::joined(namesOf(algorithm.layouts), ", ") + ".\n";
    for (const Parameter &parameter : algorithm.parameters) {
        text += "  --param " + parameter.name + "=" + toText(parameter.defaultValue) + "  (" + valuesOf(parameter)
                + ")\n" + wrapped(parameter.description, "      ");
    }
    return text;
}

QJsonObject jsonOf(const Parameter &parameter)
{
    QJsonObject object{{"name", toJson(parameter.name)}, {"description", toJson(parameter.description)}};
    if (const auto *flag = std::get_if<bool>(&parameter.defaultValue)) {
        object["default"] = *flag;
    } else if (const auto *word = std::get_if<std::string>(&parameter.defaultValue)) {
        object["default"] = toJson(*word);
        object["choices"] = toJson(parameter.choices);
    } else {
        object["default"] = toJson(toText(parameter.defaultValue)).toDouble();
        object["min"] = parameter.min;
        object["max"] = parameter.max;
    }
    return object;
}

QJsonObject jsonOf(const Algorithm &algorithm)
{
    QJsonArray parameters;
    for (const Parameter &parameter : algorithm.parameters)
        parameters.append(jsonOf(parameter));
    return {{"id", toJson(algorithm.id)},
            {"title", toJson(algorithm.title)},
            {"description", toJson(algorithm.description)},
            {"goals", toJson(namesOf(algorithm.goals))},
            {"layouts", toJson(namesOf(algorithm.layouts))},
            {"parameters", parameters}};
}

ExitCode runAlgorithms(bool asJson)
{
    QJsonArray objects;
    std::vector<std::string> texts;
    for (const Algorithm &algorithm : catalogue()) {
        objects.append(jsonOf(algorithm));
        texts.push_back(textOf(algorithm));
    }
    if (asJson)
        printJson({{"algorithms", objects}});
    else
        print(io::joined(texts, "\n"));
    return ExitCode::Success;
}

Action declareAlgorithms(Arguments &arguments)
{
    const auto json = std::make_shared<bool>(false);
    arguments.flag("--json", "Print one JSON object", *json);
    return [json] { return runAlgorithms(*json); };
}

} // namespace

Command algorithmsCommand() { return {"algorithms", "List the algorithms and their parameters", declareAlgorithms}; }

} // namespace loadwright::cli
