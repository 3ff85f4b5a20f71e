#include "engine/study/contender.h"

#include "engine/solve/catalogue.h"

#include <algorithm>

namespace loadwright {
namespace {

constexpr std::string_view limitOff = "limit-off";

const Algorithm &algorithmOf(const Contender &contender)
{
    const Algorithm *algorithm = findAlgorithm(contender.algorithm);
    if (!algorithm)
        throw Refusal("there is no algorithm '" + contender.algorithm + "'");
    return *algorithm;
}

/// Removes the text up to the first separator, and that too.
std::string takeUntil(char separator, std::string_view &text)
{
    std::string head(text.substr(0, text.find(separator)));
    text.remove_prefix(std::min(head.size() + 1, text.size()));
    return head;
}

void requireMeasure(const Problem &problem, const std::string &name)
{
    std::string known;
    for (MeasureIndex measure = 0; measure < problem.measureCount(); ++measure) {
        if (problem.measureName(measure) == name)
            return;
        known += (known.empty() ? "" : ", ") + std::string(problem.measureName(measure));
    }
    throw Refusal("there is no limit '" + name + "' to switch off; the measures are " + known);
}

} // namespace

Contender parseContender(std::string_view text)
{
    Contender contender{.algorithm = takeUntil(':', text)};
    const Algorithm &algorithm = algorithmOf(contender);
    while (!text.empty()) {
        const std::string setting = takeUntil(':', text);
        std::string_view value = setting;
        const std::string name = takeUntil('=', value);
        if (name.empty() || value.empty())
            throw Refusal(contender.algorithm + ": '" + setting + "' is not NAME=VALUE");
        if (name == limitOff)
            contender.limitsOff.emplace_back(value);
        else
            contender.parameters[name] = value;
    }
    [[maybe_unused]] const Parameters checked(algorithm.parameters, contender.parameters);
    return contender;
}

std::string nameOf(const Contender &contender)
{
    std::string name = contender.algorithm;
    for (const auto &[parameter, value] : contender.parameters)
        name.append(":").append(parameter).append("=").append(value);
    for (const std::string &measure : contender.limitsOff)
        name.append(":").append(limitOff).append("=").append(measure);
    return name;
}

std::vector<Contender> candidatesFor(const Problem &problem)
{
    std::vector<Contender> candidates;
    for (const Algorithm &algorithm : catalogue()) {
        if (std::ranges::count(algorithm.goals, problem.goal()) > 0
            && std::ranges::count(algorithm.layouts, problem.layout()) > 0)
            candidates.push_back({.algorithm = algorithm.id});
    }
    return candidates;
}

std::vector<Contender> applicableTo(const Problem &problem)
{
    std::vector<Contender> contenders = candidatesFor(problem);
    std::erase_if(contenders, [&](const Contender &contender) { return whyNot(contender, problem).has_value(); });
    return contenders;
}

Problem problemFor(const Contender &contender, const Problem &problem)
{
    if (contender.limitsOff.empty())
        return problem;
    ProblemData data = problem.data();
    data.settings.goal = problem.goal();
    data.settings.layout = problem.layout();
    for (const std::string &measure : contender.limitsOff) {
        requireMeasure(problem, measure);
        data.settings.limitsOff.push_back(measure);
    }
    try {
        return Problem(std::move(data));
    } catch (const InvalidProblem &invalid) {
        throw Refusal("with the limit off, " + invalid.faults().front().cause);
    }
}

std::optional<std::string> whyNot(const Contender &contender, const Problem &problem)
{
    try {
        return whyNot(algorithmOf(contender), problemFor(contender, problem), contender.parameters);
    } catch (const Refusal &refusal) {
        return refusal.what();
    }
}

} // namespace loadwright
