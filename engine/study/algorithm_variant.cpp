#include "engine/study/algorithm_variant.h"

#include "engine/solve/catalogue.h"

#include <algorithm>

namespace loadwright {
namespace {

constexpr std::string_view limitOff = "limit-off";

const Algorithm &algorithmOf(const AlgorithmVariant &variant)
{
    const Algorithm *algorithm = findAlgorithm(variant.algorithm);
    if (!algorithm)
        throw Refusal("there is no algorithm '" + variant.algorithm + "'");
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

AlgorithmVariant parseVariant(std::string_view text)
{
    AlgorithmVariant variant{.algorithm = takeUntil(':', text)};
    const Algorithm &algorithm = algorithmOf(variant);
    while (!text.empty()) {
        const std::string setting = takeUntil(':', text);
        std::string_view value = setting;
        const std::string name = takeUntil('=', value);
        if (name.empty() || value.empty())
            throw Refusal(variant.algorithm + ": '" + setting + "' is not NAME=VALUE");
        if (name == limitOff)
            variant.limitsOff.emplace_back(value);
        else
            variant.parameters[name] = value;
    }
    [[maybe_unused]] const Parameters checked(algorithm.parameters, variant.parameters);
    return variant;
}

std::string nameOf(const AlgorithmVariant &variant)
{
    std::string name = variant.algorithm;
    for (const auto &[parameter, value] : variant.parameters)
        name.append(":").append(parameter).append("=").append(value);
    for (const std::string &measure : variant.limitsOff)
        name.append(":").append(limitOff).append("=").append(measure);
    return name;
}

std::vector<AlgorithmVariant> candidatesFor(const Problem &problem)
{
    std::vector<AlgorithmVariant> candidates;
    for (const Algorithm &algorithm : catalogue()) {
        if (std::ranges::count(algorithm.goals, problem.goal()) > 0
            && std::ranges::count(algorithm.layouts, problem.layout()) > 0)
            candidates.push_back({.algorithm = algorithm.id});
    }
    return candidates;
}

std::vector<AlgorithmVariant> applicableTo(const Problem &problem)
{
    std::vector<AlgorithmVariant> variants = candidatesFor(problem);
    std::erase_if(variants, [&](const AlgorithmVariant &variant) { return whyNot(variant, problem).has_value(); });
    return variants;
}

Problem problemFor(const AlgorithmVariant &variant, const Problem &problem)
{
    if (variant.limitsOff.empty())
        return problem;
    ProblemData data = problem.data();
    data.settings.goal = problem.goal();
    data.settings.layout = problem.layout();
    for (const std::string &measure : variant.limitsOff) {
        requireMeasure(problem, measure);
        data.settings.limitsOff.push_back(measure);
    }
    try {
        return Problem(std::move(data));
    } catch (const InvalidProblem &invalid) {
        throw Refusal("with the limit off, " + invalid.faults().front().cause);
    }
}

std::optional<std::string> whyNot(const AlgorithmVariant &variant, const Problem &problem)
{
    try {
        return whyNot(algorithmOf(variant), problemFor(variant, problem), variant.parameters);
    } catch (const Refusal &refusal) {
        return refusal.what();
    }
}

} // namespace loadwright
