#include "ui/drawing/checklist.h"

#include "engine/rules/core/rule_info.h"
#include "engine/secure/advice.h"
#include "ui/drawing/plan_messages.h"
#include "ui/drawing/words.h"

#include <map>

namespace loadwright::ui {
namespace {

constexpr std::size_t mostFindings = 50;

/// Of a Violation or a Warning.
template <class Remark>
void addFinding(CheckLine &line, const Remark &remark, DisplayUnits units)
{
    if (line.findings.size() < mostFindings)
        line.findings.push_back({messageText(remark.wording, units),
                                 remark.items.empty() ? std::nullopt : std::optional(remark.items.front())});
}

std::vector<RuleLine> linesOf(const RuleInfo &rule, const LoadView &load)
{
    RuleLine usual{rule.title, rule.meaning};
    if (!rule.hasMeaningUnder(load.problem.layout()))
        return {};
    if (rule.line.lines)
        return rule.line.lines(load, usual);
    const auto isGiven = [&](const ColumnInfo &column) { return column.isGivenIn(load.problem, load.load); };
    if (!rule.columns.empty() && std::ranges::none_of(rule.columns, isGiven))
        return {};
    if (rule.line.worstShare)
        usual.share = *load.figures.placement.*rule.line.worstShare;
    return {usual};
}

class Checklist {
public:
    Checklist(const Solution &solution, std::size_t load, DisplayUnits units)
        : m_load{solution.problem, solution.plan.loads.at(load), solution.report.loads.at(load)}
        , m_units(units)
    {
        for (const Violation &violation : solution.report.violations) {
            if (violation.load == load)
                m_violations.push_back(&violation);
        }
    }

    void addRule(const RuleInfo &rule)
    {
        for (const RuleLine &line : linesOf(rule, m_load))
            add(line, line.takesBlame ? RuleSet{rule.rule} | rule.line.alsoFor : RuleSet());
    }

    /// For the violations that no line has shown.
    void addOtherRules()
    {
        RuleSet unshown;
        for (const Violation *violation : m_violations)
            unshown = unshown | (RuleSet{violation->rule} - m_shown);
        if (!unshown.empty())
            add({"Other rules", "The plan breaks a further rule here."}, unshown);
    }

    std::vector<CheckLine> lines;

private:
    /// The line is Broken when the checker found one of the rules broken. With no figure of its own, it counts those
    /// faults.
    void add(const RuleLine &from, RuleSet rules)
    {
        CheckLine line{roundedText(from.title, m_units), roundedText(from.figure, m_units),
                       from.isChecked ? Verdict::Kept : Verdict::Unchecked, roundedText(from.meaning, m_units),
                       from.share};
        Count faults = 0;
        for (const Violation *violation : m_violations) {
            if (rules.has(violation->rule)) {
                ++faults;
                line.verdict = Verdict::Broken;
                addFinding(line, *violation, m_units);
            }
        }
        if (!from.limit.empty()) {
            line.figure = Words::outOf(line.figure, roundedText(from.limit, m_units));
        } else if (from.share && (faults == 0 || *from.share > 1)) { // a crushed fragile piece has no share
            line.figure = Words::tr("%1 of limit").arg(Words::percent(*from.share));
        } else if (from.figure.empty()) {
            line.share.reset();
            line.figure = faults == 0   ? Words::tr("no faults")
                          : faults == 1 ? Words::tr("1 fault")
                                        : Words::tr("%1 faults").arg(Words::number(faults));
        }
        m_shown = m_shown | rules;
        lines.push_back(std::move(line));
    }

    LoadView m_load;
    DisplayUnits m_units;
    std::vector<const Violation *> m_violations;
    RuleSet m_shown;
};

CheckLine securingLine(const Solution &solution, std::size_t load, DisplayUnits units)
{
    const Securing &securing = solution.securing[load];
    CheckLine line{.title = Words::tr("Securing"),
                   .figure = securing.blocks.empty() ? Words::tr("held")
                                                     : roundedText(describeLashings(securing.lashings), units),
                   .verdict = securing.blocks.empty() ? Verdict::Kept : Verdict::Caution,
                   .meaning = roundedText({"Needed: %1. %2", describeSecuring(securing),
                                           describeSecuringBasis(solution.problem.data().settings)},
                                          units),
                   .isSecuring = true};
    if (securing.blocks.empty())
        line.meaning = messageText(describeSecuringBasis(solution.problem.data().settings), units);
    for (const LashedBlock &block : std::span(securing.blocks).first(std::min(securing.blocks.size(), mostFindings))) {
        const Message text("From %1 to %2, %3 needs %4: it %5", block.from, block.to, block.weight,
                           describeLashings(block.lashings), describeRestraints(block));
        line.findings.push_back({roundedText(text, units), block.items.front()});
    }
    return line;
}

} // namespace

std::vector<CheckLine> checklistOf(const Solution &solution, std::size_t load, DisplayUnits units)
{
    std::multimap<int, const RuleInfo *> ranked;
    for (const RuleInfo &rule : allRules()) {
        if (rule.line.rank > 0)
            ranked.emplace(rule.line.rank, &rule);
    }
    Checklist list(solution, load, units);
    for (const auto &[rank, rule] : ranked)
        list.addRule(*rule);
    list.addOtherRules();
    std::ranges::stable_partition(list.lines, [](const CheckLine &line) { return line.verdict == Verdict::Broken; });

    if (load < solution.securing.size())
        list.lines.push_back(securingLine(solution, load, units));

    CheckLine warnings{Words::tr("Warnings"), {}, Verdict::Caution, Words::tr("These break no rule, but need a look.")};
    Count count = 0;
    for (const Warning &warning : solution.report.warnings) {
        if (warning.load == load) {
            warnings.figure = Words::number(++count);
            addFinding(warnings, warning, units);
        }
    }
    if (count > 0)
        list.lines.push_back(std::move(warnings));
    return std::move(list.lines);
}

std::vector<CheckLine> axleLines(const Solution &solution, std::size_t load, DisplayUnits units)
{
    Checklist list(solution, load, units);
    list.addRule(infoOf(Rule::Axles));
    return std::move(list.lines);
}

Verdict verdictOf(const std::vector<CheckLine> &lines)
{
    return std::ranges::count(lines, Verdict::Broken, &CheckLine::verdict) > 0 ? Verdict::Broken : Verdict::Kept;
}

void withdrawTicks(std::vector<CheckLine> &lines)
{
    for (CheckLine &line : lines) {
        if (line.verdict == Verdict::Broken || line.verdict == Verdict::Caution)
            continue;
        line.verdict = Verdict::Unchecked;
        line.figure = Words::tr("not checked");
        line.share.reset();
    }
}

QString verdictText(const std::vector<CheckLine> &lines)
{
    const auto broken = std::ranges::count(lines, Verdict::Broken, &CheckLine::verdict);
    if (broken == 0)
        return Words::tr("All rules kept");
    return broken == 1 ? Words::tr("Breaks 1 rule") : Words::tr("Breaks %1 rules").arg(broken);
}

} // namespace loadwright::ui
