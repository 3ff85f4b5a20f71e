#include "ui/drawing/checklist.h"

#include "ui/drawing/plan_messages.h"
#include "ui/drawing/words.h"

#include <set>

namespace loadwright::ui {
namespace {

constexpr std::size_t mostFindings = 50;

class Checklist {
public:
    Checklist(const Solution &solution, std::size_t load, DisplayUnits units)
        : m_solution(solution)
        , m_problem(solution.problem)
        , m_load(solution.plan.loads.at(load))
        , m_compartment(m_problem.compartment(m_load.compartment))
        , m_figures(solution.report.loads.at(load))
        , m_units(units)
    {
        for (const Violation &violation : solution.report.violations) {
            if (violation.load == load)
                m_violations.push_back(&violation);
        }
        for (const Warning &warning : solution.report.warnings) {
            if (warning.load == load)
                m_warnings.push_back(&warning);
        }
    }

    std::vector<CheckLine> all()
    {
        addCapacities();
        if (m_figures.placement) {
            addAxles();
            addBalance();
            addStacking();
            addGeometry();
        }
        addCompany();
        addTheRest();
        std::ranges::stable_partition(m_lines, [](const CheckLine &line) { return line.verdict == Verdict::Broken; });
        return std::move(m_lines);
    }

    std::vector<CheckLine> axles()
    {
        if (m_figures.placement)
            addAxles();
        return std::move(m_lines);
    }

private:
    template <class Test>
    [[nodiscard]] bool anyPackage(Test test) const
    {
        return std::ranges::any_of(m_load.items,
                                   [&](const Item &item) { return test(m_problem.package(item.package)); });
    }

    /// Of a Violation or a Warning.
    template <class Remark>
    [[nodiscard]] Finding findingOf(const Remark &remark) const
    {
        return {messageText(m_solution, remark, m_units),
                remark.items.empty() ? std::nullopt : std::optional(remark.items.front())};
    }

    /// Adds a line that is Broken when the checker found one of the rules broken. A line with no figure of its own
    /// counts those faults.
    void add(CheckLine line, const std::set<Rule> &rules)
    {
        Count faults = 0;
        for (const Violation *violation : m_violations) {
            if (!rules.contains(violation->rule))
                continue;
            ++faults;
            m_shown.insert(violation->rule);
            if (line.findings.size() < mostFindings)
                line.findings.push_back(findingOf(*violation));
        }
        if (faults > 0)
            line.verdict = Verdict::Broken;
        if (line.figure.isEmpty()) {
            line.figure = faults == 0   ? Words::tr("no faults")
                          : faults == 1 ? Words::tr("1 fault")
                                        : Words::tr("%1 faults").arg(Words::number(faults));
        }
        m_lines.push_back(std::move(line));
    }

    /// For a rule with several lines: only those whose own figure is past its limit take the blame.
    void addPart(CheckLine line, Rule rule, bool pastLimit)
    {
        add(std::move(line), pastLimit ? std::set{rule} : std::set<Rule>{});
    }

    void addCapacities()
    {
        for (MeasureIndex m = 0; m < m_problem.measureCount(); ++m) {
            const std::optional<Amount> stated = m_problem.statedLimit(m_load.compartment, m);
            if (!stated)
                continue;
            const Amount used = m_figures.used[m];
            const bool applies = m_problem.limit(m_load.compartment, m).has_value();
            addPart({Words::measure(m_problem, m),
                     Words::outOf(amountText(m, used, m_units), amountText(m, *stated, m_units)),
                     applies ? Verdict::Kept : Verdict::Unchecked,
                     applies ? Words::tr("The load against the compartment's capacity.")
                             : Words::tr("This capacity is switched off."),
                     stated->isZero() ? 0 : used.toDouble() / stated->toDouble()},
                    Rule::Capacity, used > *stated);
        }
    }

    void addAxle(const QString &title, double kilograms, const std::optional<Mass> &limit)
    {
        CheckLine line{title, massText(kilograms, m_units), Verdict::Unchecked,
                       Words::tr("The cargo's weight on this support, without the vehicle's own. A semi-trailer's "
                                 "front support is its kingpin.")};
        if (limit) {
            line.figure = Words::outOf(line.figure, massText(limit->toDouble(), m_units));
            line.verdict = Verdict::Kept;
            line.share = limit->isZero() ? 0 : kilograms / limit->toDouble();
        }
        addPart(std::move(line), Rule::Axles, limit && kilograms > limit->toDouble());
    }

    void addAxles()
    {
        if (const std::optional<AxleLoads> &axles = m_figures.placement->axles) {
            addAxle(Words::tr("Front axle"), axles->frontKg, m_compartment.maxFront);
            addAxle(Words::tr("Rear axle"), axles->rearKg, m_compartment.maxRear);
        }
    }

    [[nodiscard]] bool isAlwaysShown(Axis axis) const
    {
        return axis == Axis::X || (axis == Axis::Y && m_problem.layout() != Layout::Side);
    }

    void addBalance()
    {
        const std::optional<PerAxis<double>> &centre = m_figures.placement->centreOfGravityMm;
        const std::array titles{Words::tr("Centre along"), Words::tr("Centre across"), Words::tr("Centre height")};
        const std::array meanings{Words::tr("The centre of gravity is %1 from the front wall."),
                                  Words::tr("The centre of gravity is %1 from the left wall, seen from the door."),
                                  Words::tr("The centre of gravity is %1 above the floor.")};
        for (const Axis axis : allAxes) {
            const Envelope &envelope = m_compartment.envelope[axis];
            if (!centre || !m_compartment.size[axis] || !(envelope.isLimited() || isAlwaysShown(axis)))
                continue;
            const double percent = 100 * (*centre)[axis] / m_problem.room(m_load.compartment)[axis].toDouble();
            const double low = envelope.min.toDouble();
            const double high = envelope.max.toDouble();
            const QString figure = envelope.isLimited() ? Words::tr("%1% (%2–%3)")
                                                              .arg(Words::decimal(percent, 1), Words::decimal(low, 1),
                                                                   Words::decimal(high, 1))
                                                        : Words::tr("%1%").arg(Words::decimal(percent, 1));
            addPart({titles[static_cast<std::size_t>(axis)], figure,
                     envelope.isLimited() ? Verdict::Kept : Verdict::Unchecked,
                     meanings[static_cast<std::size_t>(axis)].arg(lengthText((*centre)[axis], m_units))},
                    Rule::Balance, percent < low || percent > high);
        }
    }

    void addBearing(const QString &title, const QString &meaning, const std::optional<double> &worst, Rule rule)
    {
        const bool fragileCrushed =
            worst.value_or(0) <= 1 && std::ranges::count(m_violations, rule, &Violation::rule) > 0;
        const bool hasFigure = worst && !fragileCrushed;
        add({title, hasFigure ? Words::tr("%1 of limit").arg(Words::percent(*worst)) : QString(), Verdict::Kept,
             meaning, hasFigure ? worst : std::nullopt},
            {rule});
    }

    void addStacking()
    {
        if (m_problem.layout() == Layout::Floor)
            return;
        const PlacementFigures &figures = *m_figures.placement;
        const bool checked = !m_problem.support().isZero();
        const Verdict verdict = checked ? Verdict::Kept : Verdict::Unchecked;
        const QString least = Words::percent(figures.leastSupportShare);
        add({Words::tr("Support"),
             checked ? Words::tr("%1 (needs %2)").arg(least, Words::percent(m_problem.support().toDouble()))
                     : Words::tr("%1 (not checked)").arg(least),
             verdict, Words::tr("The least share of any piece's base that rests on the pieces below.")},
            {Rule::Support});
        add({Words::tr("Tipping"), checked ? QString() : Words::tr("not checked"), verdict,
             Words::tr("The centre of each piece and of all that it carries lies over its supports.")},
            {Rule::Tipping});
        if (anyPackage([](const Package &package) { return package.maxLoad.has_value(); })) {
            addBearing(Words::tr("Load on top"),
                       Words::tr("No piece carries more than it may, and nothing is above a fragile one."),
                       figures.worstLoadShare, Rule::CarriedLoad);
        }
        if (anyPackage([](const Package &package) { return package.maxPressure.has_value(); })) {
            addBearing(Words::tr("Pressure"), Words::tr("No point of a piece's top bears more than it may."),
                       figures.worstPressureShare, Rule::Pressure);
        }
    }

    void addRule(const QString &title, const QString &meaning, const std::set<Rule> &rules)
    {
        add({.title = title, .meaning = meaning}, rules);
    }

    void addGeometry()
    {
        addRule(Words::tr("Fit and stance"),
                Words::tr("Every piece is inside the walls, clear of the others, and stands in a way that it may."),
                {Rule::Walls, Rule::Overlap, Rule::Rotation, Rule::Layout});
        if (m_compartment.doorWidth || m_compartment.doorHeight)
            addRule(Words::tr("Door"), Words::tr("Every piece passes the door as it is placed."), {Rule::Door});
        if (anyPackage([](const Package &package) { return package.stop.has_value(); })) {
            addRule(Words::tr("Stop order"),
                    Words::tr("No piece for a later stop is above a piece, or between it and the door."),
                    {Rule::Stops});
        }
        addRule(Words::tr("Loading order"), Words::tr("Every piece is loaded after those that carry it."),
                {Rule::Steps});
    }

    void addCompany()
    {
        if (anyPackage([](const Package &package) { return !package.apartFrom.empty(); })) {
            addRule(Words::tr("Kept apart"), Words::tr("No package travels with one that it must be kept apart from."),
                    {Rule::Separation});
        }
        if (anyPackage([](const Package &package) { return !package.onlyIn.empty() || !package.notIn.empty(); }))
            addRule(Words::tr("Allowed here"), Words::tr("Every package may travel in this compartment."),
                    {Rule::Access});
    }

    void addTheRest()
    {
        std::set<Rule> unshown;
        for (const Violation *violation : m_violations) {
            if (!m_shown.contains(violation->rule))
                unshown.insert(violation->rule);
        }
        if (!unshown.empty())
            addRule(Words::tr("Other rules"), Words::tr("The plan breaks a further rule here."), unshown);
        if (m_warnings.empty())
            return;
        CheckLine line{Words::tr("Warnings"), Words::number(std::ssize(m_warnings)), Verdict::Caution,
                       Words::tr("These break no rule, but need a look.")};
        for (std::size_t index = 0; index < std::min(mostFindings, m_warnings.size()); ++index)
            line.findings.push_back(findingOf(*m_warnings[index]));
        m_lines.push_back(std::move(line));
    }

    const Solution &m_solution;
    const Problem &m_problem;
    const Load &m_load;
    const Compartment &m_compartment;
    const LoadFigures &m_figures;
    DisplayUnits m_units;
    std::vector<const Violation *> m_violations;
    std::vector<const Warning *> m_warnings;
    std::set<Rule> m_shown; ///< the broken rules that have a line
    std::vector<CheckLine> m_lines;
};

} // namespace

std::vector<CheckLine> checklistOf(const Solution &solution, std::size_t load, DisplayUnits units)
{
    return Checklist(solution, load, units).all();
}

std::vector<CheckLine> axleLines(const Solution &solution, std::size_t load, DisplayUnits units)
{
    return Checklist(solution, load, units).axles();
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
