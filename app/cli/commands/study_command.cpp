#include "app/cli/command.h"
#include "app/cli/contest_options.h"
#include "app/cli/contest_output.h"
#include "app/cli/output.h"
#include "app/cli/output_files.h"
#include "app/cli/progress_line.h"
#include "app/cli/solution_json.h"
#include "engine/io/export/records_csv.h"
#include "engine/io/files.h"
#include "engine/io/parsing/text.h"
#include "engine/model/text.h"
#include "engine/platform/terminal.h"
#include "engine/study/family.h"
#include "engine/study/records.h"

namespace loadwright::cli {
namespace {

using Rows = std::vector<std::vector<std::string>>;

constexpr std::array referenceKinds{ReferenceKind::Optimum, ReferenceKind::Bound, ReferenceKind::BestFound};

struct StudyRequest {
    FamilyOptions family;
    ContestOptions contest;
    int instances = StudyOptions().instances;
    std::vector<std::int64_t> sizes;
    bool paperSizes = false;
};

std::string summaryTable(const Study &study, const std::vector<Standing> &standings)
{
    Rows rows{{"algorithm", "plans", "mean gap", "worst gap", "best", "no gap", "mean seconds", "unsafe"}};
    std::string notes;
    for (std::size_t variant = 0; variant < standings.size(); ++variant) {
        const Standing &standing = standings[variant];
        const std::string name = nameOf(study.options.variants[variant]);
        const bool hasGaps = !standing.gap.isEmpty();
        rows.push_back({name, std::to_string(standing.plans()), hasGaps ? gapText(standing.gap.mean()) : "-",
                        hasGaps ? gapText(standing.gap.max()) : "-", std::to_string(standing.timesBest),
                        std::to_string(standing.atReference),
                        standing.plans() > 0 ? secondsText(standing.seconds.mean()) : "-",
                        std::to_string(standing.unsafe)});
        if (standing.withoutPlan > 0)
            notes += "No plan for " + formatCount(standing.withoutPlan, "instance", "instances") + ": "
                     + standing.reason + '\n';
    }
    std::vector<std::string> references;
    for (const ReferenceKind kind : referenceKinds) {
        if (const Count count = study.countOf(kind); count > 0)
            references.push_back(wordsFor(kind) + " in " + formatCount(count, "instance", "instances"));
    }
    return aligned(rows) + '\n' + notes + (references.empty() ? "" : "Gaps are to " + joined(references) + ".\n");
}

std::string sizeTable(const Study &study)
{
    Rows rows{{familyNamed(study.options.family).sizeParameter}};
    for (const AlgorithmVariant &variant : study.options.variants)
        rows.front().push_back(nameOf(variant));
    for (const std::int64_t size : study.options.sizes) {
        rows.push_back({std::to_string(size)});
        for (std::size_t variant = 0; variant < study.options.variants.size(); ++variant) {
            const Standing standing = study.standingOf(variant, size);
            const std::string gap = standing.gap.isEmpty() ? "-" : gapText(standing.gap.mean());
            rows.back().push_back(standing.plans() > 0 ? secondsText(standing.seconds.mean()) + " s, " + gap : "-");
        }
    }
    return "\nMean time and gap by size\n" + aligned(rows, "  ");
}

std::string histogramText(const Study &study, std::size_t variant)
{
    constexpr Count longestBar = 40;
    const Histogram histogram = histogramOf(study.gapsOf(variant));
    const Count most = std::ranges::max(histogram.counts);
    Rows rows;
    for (const Count count : histogram.counts)
        rows.push_back({"from " + gapText(static_cast<double>(rows.size()) * histogram.width), std::to_string(count),
                        std::string((count * longestBar + most - 1) / most, '#')});
    return "\nGaps of " + nameOf(study.options.variants[variant]) + '\n' + aligned(rows, "  ");
}

std::string textOf(const Study &study, const std::vector<Standing> &standings)
{
    std::string text = summaryTable(study, standings);
    if (study.options.sizes.size() > 1)
        text += sizeTable(study);
    for (std::size_t variant = 0; variant < standings.size(); ++variant) {
        if (standings[variant].gap.max() > 0)
            text += histogramText(study, variant);
    }
    return text;
}

QJsonObject jsonOf(const Study &study, std::size_t variant)
{
    const AlgorithmVariant &entered = study.options.variants[variant];
    QJsonObject object = toJson(study.standingOf(variant), entered);
    const Histogram histogram = histogramOf(study.gapsOf(variant));
    QJsonArray counts;
    for (const Count count : histogram.counts)
        counts.append(qint64{count});
    object["histogram"] = QJsonObject{{"width", histogram.width}, {"counts", counts}};
    QJsonArray sizes;
    for (const std::int64_t size : study.options.sizes) {
        QJsonObject ofSize = toJson(study.standingOf(variant, size), entered);
        ofSize["size"] = qint64{size};
        sizes.append(ofSize);
    }
    object["sizes"] = sizes;
    return object;
}

QJsonObject jsonOf(const Study &study)
{
    QJsonArray algorithms;
    for (std::size_t variant = 0; variant < study.options.variants.size(); ++variant)
        algorithms.append(jsonOf(study, variant));
    QJsonArray runs;
    for (const StudyInstance &instance : study.instances) {
        for (const Trial &trial : instance.trials) {
            QJsonObject run = toJson(trial, study.options.variants[trial.variant], instance.reference);
            run["size"] = qint64{instance.size};
            runs.append(run);
        }
    }
    QJsonObject references;
    for (const ReferenceKind kind : referenceKinds)
        references[toJson(nameOf(kind))] = qint64{study.countOf(kind)};
    return {{"family", toJson(study.options.family)},
            {"instances", qint64{std::ssize(study.instances)}},
            {"gaps_to", references},
            {"algorithms", algorithms},
            {"runs", runs}};
}

Study runAll(const StudyRequest &request)
{
    const Interrupt interrupt;
    Study study =
        prepareStudy({request.family.family, request.family.parameters,
                      request.paperSizes ? familyNamed(request.family.family).paperSizes : request.sizes,
                      request.instances, request.contest.variants, request.contest.conditions({}, interrupt.token())});
    requireOutputs({request.contest.csvFile});
    ProgressLine line;
    runStudy(study, [&](const StudyInstance &) {
        line.show(std::to_string(study.instances.size()) + " of " + std::to_string(study.plannedInstances()) + " done");
    });
    return study;
}

ExitCode runStudyCommand(const StudyRequest &request)
{
    const Study study = runAll(request);
    if (std::ssize(study.instances) < study.plannedInstances())
        printWarnings({"stopped after " + formatCount(std::ssize(study.instances), "instance", "instances")});
    std::vector<Standing> standings(study.options.variants.size());
    for (std::size_t variant = 0; variant < standings.size(); ++variant)
        standings[variant] = study.standingOf(variant);
    requireAPlan(standings);

    if (!request.contest.csvFile.empty())
        io::writeFile(request.contest.csvFile, io::recordsToCsv(recordsOf(study), request.contest.style));
    if (request.contest.json)
        printJson(jsonOf(study));
    else
        print(textOf(study, standings));
    return ExitCode::Success;
}

Action declareStudy(Arguments &arguments)
{
    const auto request = std::make_shared<StudyRequest>();
    request->family.declare(arguments);
    arguments.add({"--instances", "N", "How many of each size, each with the next seed (20)"},
                  [request](const std::string &text) {
                      request->instances = static_cast<int>(wholeBetween(text, 1, maxInstances));
                  });
    arguments.add({"--sizes", "N,N", "Values of the family's first parameter to run at, or `paper` for the paper's"},
                  [request](const std::string &text) {
                      request->paperSizes = text == "paper";
                      if (request->paperSizes)
                          return;
                      for (const std::string &size : io::split(text, ','))
                          request->sizes.push_back(wholeBetween(size, 1, io::maxRows));
                  });
    request->contest.declare(arguments);
    return [request] { return runStudyCommand(*request); };
}

} // namespace

Command studyCommand() { return {"study", "Run several algorithms on many generated loads", declareStudy}; }

} // namespace loadwright::cli
