#include "engine/study/study.h"

#include "engine/study/family.h"

#include <algorithm>
#include <set>

namespace loadwright {
namespace {

Trial runLightly(std::size_t index, const AlgorithmVariant &variant, const Problem &problem,
                 const RunConditions &conditions, Seed seed)
{
    Trial trial{.variant = index, .seed = seed};
    runTrial(trial, problem, variant, conditions);
    trial.solution.reset();
    trial.trace = std::vector<Improvement>();
    return trial;
}

StudyInstance runInstance(const StudyOptions &options, std::int64_t size, Seed seed)
{
    const Problem problem(instanceOf(options, size, seed));
    StudyInstance instance{.size = size, .seed = seed};
    for (const AlgorithmVariant &variant : options.variants)
        instance.trials.push_back(runLightly(instance.trials.size(), variant, problem, options.conditions, seed));
    instance.reference = rank(problem.goal(), instance.trials);

    const AlgorithmVariant automatic{.algorithm = "auto"};
    const bool proved = instance.reference && instance.reference->kind == ReferenceKind::Optimum;
    if (!proved && std::ranges::count(options.variants, automatic) == 0) {
        const Trial witness = runLightly(0, automatic, problem, options.conditions, seed);
        instance.reference = rank(problem.goal(), instance.trials, &witness);
    }
    return instance;
}

} // namespace

Standing Study::standingOf(std::size_t variant, std::optional<std::int64_t> size) const
{
    Standing standing;
    for (const StudyInstance &instance : instances) {
        if (!size || instance.size == *size)
            standing.add(instance.trials[variant]);
    }
    return standing;
}

std::vector<double> Study::gapsOf(std::size_t variant) const
{
    std::vector<double> gaps;
    for (const StudyInstance &instance : instances) {
        if (const std::optional<double> gap = instance.trials[variant].gap)
            gaps.push_back(*gap);
    }
    return gaps;
}

Count Study::countOf(ReferenceKind kind) const
{
    return std::ranges::count_if(instances, [&](const StudyInstance &instance) {
        return instance.reference && instance.reference->kind == kind;
    });
}

std::vector<std::int64_t> sizesOf(const StudyOptions &options)
{
    const Family &family = familyNamed(options.family);
    ParameterTexts texts = options.parameters;
    const auto checkedSize = [&] { return Parameters(family.parameters, texts).whole(family.sizeParameter); };
    if (options.sizes.empty())
        return {checkedSize()};
    std::set<std::int64_t> sizes;
    for (const std::int64_t size : options.sizes) {
        texts[family.sizeParameter] = std::to_string(size);
        sizes.insert(checkedSize());
    }
    return {sizes.begin(), sizes.end()};
}

ProblemData instanceOf(const StudyOptions &options, std::int64_t size, Seed seed)
{
    ParameterTexts parameters = options.parameters;
    parameters[familyNamed(options.family).sizeParameter] = std::to_string(size);
    return generateProblem(options.family, parameters, seed);
}

Study prepareStudy(StudyOptions options)
{
    if (options.instances < 1 || options.instances > maxInstances)
        throw Refusal("instances: " + std::to_string(options.instances) + " is not from 1 to "
                      + std::to_string(maxInstances));
    options.sizes = sizesOf(options);
    const Problem first(instanceOf(options, options.sizes.front(), options.conditions.seed));
    if (options.variants.empty())
        options.variants = applicableTo(first);
    return {.options = std::move(options)};
}

void runStudy(Study &study, const std::function<void(const StudyInstance &)> &observer)
{
    const StudyOptions &options = study.options;
    for (int number = 0; number < options.instances; ++number) {
        for (const std::int64_t size : options.sizes) {
            StudyInstance instance = runInstance(options, size, options.conditions.seed + number);
            if (options.conditions.cancel.stop_requested())
                return;
            study.instances.push_back(std::move(instance));
            if (observer)
                observer(study.instances.back());
        }
    }
}

} // namespace loadwright
