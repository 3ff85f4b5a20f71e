#include "app/cli/contest_options.h"

#include "app/cli/file_options.h"
#include "engine/io/parsing/text.h"
#include "engine/study/family.h"

namespace loadwright::cli {

void ContestOptions::declare(Arguments &arguments)
{
    run.declare(arguments);
    arguments.add({"--algorithms", "ID,ID",
                   "The algorithms to run (all that apply). ID:NAME=VALUE sets a parameter, and "
                   "ID:limit-off=MEASURE switches a limit off"},
                  [this](const std::string &text) {
                      for (const std::string &each : io::split(text, ','))
                          variants.push_back(parseVariant(each));
                      if (variants.empty())
                          throw Refusal("the value is empty");
                  });
    arguments.group("Results");
    arguments.text({"--csv", "FILE", "Write a row for each run"}, csvFile);
    arguments.flag("--json", "Print one JSON object in place of the table", json);
    declareExportOptions(arguments, style);
}

RunConditions ContestOptions::conditions(const SolveOptions &base, std::stop_token cancel) const
{
    const SolveOptions options = run.over(base);
    return {options.timeLimit, options.threads, options.seed, std::move(cancel)};
}

void FamilyOptions::declare(Arguments &arguments)
{
    std::vector<std::string> ids;
    std::string help = "A parameter of the family; may be repeated. With their defaults:";
    for (const Family &known : families()) {
        ids.push_back(known.id);
        help += '\n' + known.id + ':';
        for (const Parameter &parameter : known.parameters)
            help += ' ' + parameter.name + '=' + toText(parameter.defaultValue);
    }
    arguments.text({"family", "FAMILY", io::joined(ids, ", "), true}, family);
    arguments.add({"--param", "NAME=VALUE", help, false, true}, [this](const std::string &text) {
        const auto [name, value] = nameAndValue(text);
        parameters[name] = value;
    });
}

} // namespace loadwright::cli
