#include "engine/search/algorithm.h"

#include "engine/model/text.h"
#include "engine/rules/core/rule_info.h"

#include <algorithm>

namespace loadwright {
namespace {

template <class Enum>
std::optional<std::string> mismatch(const std::vector<Enum> &served, Enum wanted, const std::string &what)
{
    if (std::find(served.begin(), served.end(), wanted) != served.end())
        return std::nullopt;
    std::vector<std::string> names(served.size());
    std::transform(served.begin(), served.end(), names.begin(), [](Enum value) { return std::string(nameOf(value)); });
    return "it is for the " + what + (names.size() == 1 ? " " : "s ") + joined(names) + ", not "
           + std::string(nameOf(wanted));
}

} // namespace

std::optional<std::string> whyUnhonoured(RuleSet honoured, const Problem &problem)
{
    const RuleSet unhonoured = problem.activeRules() - honoured;
    std::vector<std::string> titles;
    for (const RuleInfo &rule : allRules()) {
        if (!unhonoured.has(rule.rule))
            continue;
        std::vector<std::string> columns(rule.columns.size());
        std::ranges::transform(rule.columns, columns.begin(), &ColumnInfo::name);
        titles.push_back("'" + std::string(rule.title) + (columns.empty() ? "'" : "' (" + joined(columns) + ")"));
    }
    if (titles.empty())
        return std::nullopt;
    return (titles.size() == 1 ? "it cannot honour the rule " : "it cannot honour the rules ") + joined(titles);
}

std::optional<std::string> whyNot(const Algorithm &algorithm, const Problem &problem, const ParameterTexts &parameters)
{
    if (std::optional<std::string> reason = mismatch(algorithm.goals, problem.goal(), "goal"))
        return reason;
    if (std::optional<std::string> reason = mismatch(algorithm.layouts, problem.layout(), "layout"))
        return reason;
    if (std::optional<std::string> reason = whyUnhonoured(algorithm.honours, problem))
        return reason;
    try {
        const Parameters values(algorithm.parameters, parameters);
        return algorithm.objection ? algorithm.objection(problem, values) : std::nullopt;
    } catch (const Refusal &refusal) {
        return refusal.what();
    }
}

} // namespace loadwright
