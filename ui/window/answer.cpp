#include "ui/window/answer.h"

#include "ui/document/pins.h"
#include "ui/drawing/costs.h"
#include "ui/drawing/words.h"
#include "ui/widgets/numbers.h"

#include <QCoreApplication>
#include <QLocale>

#include <cmath>
#include <map>

namespace loadwright::ui {
namespace {

class Sentences {
    Q_DECLARE_TR_FUNCTIONS(Sentences)

public:
    Sentences(const Solution &solution, DisplayUnits units)
        : m_solution(solution)
        , m_problem(solution.problem)
        , m_report(solution.report)
        , m_units(units)
    {}

    [[nodiscard]] Answer answer() const
    {
        if (m_solution.status == Status::Invalid) {
            const auto broken = std::ranges::count_if(
                m_report.violations, [](const Violation &violation) { return violation.rule != Rule::Required; });
            return {Tone::Bad, tr("This plan is not safe to load."),
                    countText(broken, tr("It has a fault; see below."), tr("It has %1 faults; see below."))};
        }
        const Tone tone =
            m_solution.status == Status::Partial || m_report.piecesLoaded == 0 ? Tone::Caution : Tone::Good;
        if (m_report.piecesLoaded == 0)
            return {tone, tr("Nothing is loaded."),
                    m_solution.status == Status::Optimal ? tr("No plan does better.") : quality()};
        return {tone, headline(), (achievement() + u' ' + quality()).trimmed()};
    }

private:
    [[nodiscard]] QString headline() const
    {
        const Count loaded = m_report.piecesLoaded;
        if (m_problem.goal() == Goal::Replenishment)
            return tr("Every destination is supplied for %1 periods.").arg(objectiveText(m_solution.objective()));
        if (m_report.piecesLeft > 0)
            return (loaded == 1 ? tr("%1 of %2 pieces fits in %3.") : tr("%1 of %2 pieces fit in %3."))
                .arg(Words::number(loaded), Words::number(loaded + m_report.piecesLeft), fleet());
        if (loaded == 1)
            return tr("1 piece fits in %1.").arg(fleet());
        return (hasUnlimitedRow() ? tr("%1 pieces fit in %2.") : tr("All %1 pieces fit in %2."))
            .arg(Words::number(loaded), fleet());
    }

    /// "2 × Trailer", "1 × Van and 2 × Truck", or "14 vehicles".
    [[nodiscard]] QString fleet() const
    {
        std::map<CompartmentIndex, Count> used;
        for (const Load &load : m_solution.plan.loads)
            ++used[load.compartment];
        QStringList parts;
        for (const auto &[index, count] : used) {
            const Compartment &type = m_problem.compartment(index);
            const QString name = QString::fromStdString(type.name.empty() ? type.id : type.name).simplified();
            const bool unnamed = type.name.empty() && type.id == std::to_string(index + 1);
            if (used.size() > 2 || name.size() > 32 || unnamed)
                return countText(std::ssize(m_solution.plan.loads), tr("%1 vehicle"), tr("%1 vehicles"));
            // Without the quotes, "2 × 40 ft container" would read as a size.
            const bool startsWithDigit = !name.isEmpty() && name.front().isDigit();
            parts << (startsWithDigit ? tr("%1 × “%2”") : tr("%1 × %2")).arg(Words::number(count), name);
        }
        return QLocale().createSeparatedList(parts);
    }

    [[nodiscard]] QString achievement() const
    {
        const QString figure = objectiveText(m_solution.objective());
        switch (m_problem.goal()) {
        case Goal::LeastCost:
            return hasCosts(m_problem) ? tr("Cost %1.").arg(figure) : QString();
        case Goal::LeastWaste:
            return tr("%1 unused.").arg(figure);
        case Goal::MostValue:
            return tr("Value on board %1.").arg(figure);
        case Goal::NetValue:
            return tr("Value minus cost %1.").arg(figure);
        case Goal::Replenishment:
            break;
        }
        return tr("%1 on board. A period is the time that the demand is for, such as a day.")
            .arg(Words::pieces(m_report.piecesLoaded));
    }

    [[nodiscard]] QString quality() const
    {
        if (m_solution.status == Status::Partial)
            return countText(m_report.score.piecesMissing, tr("%1 piece that should go is left behind; see below."),
                             tr("%1 pieces that should go are left behind; see below."));
        if (m_solution.edited)
            return tr("Changed since it was planned; it keeps every rule.");
        if (m_solution.status == Status::Optimal)
            return countsVehicles(m_problem) ? tr("No plan uses fewer.") : tr("No plan does better.");
        if (!m_solution.bound)
            return hasPins(m_solution.plan) ? tr("Pinned pieces stay where they are.") : tr("A better plan may exist.");
        if (countsVehicles(m_problem))
            return tr("Fewer may be possible, but never under %1.")
                .arg(figureText(std::ceil(m_solution.bound->toDouble())));
        if (m_problem.goal() == Goal::LeastWaste)
            return tr("Less may be possible, but never under %1.").arg(objectiveText(*m_solution.bound));
        const double percent = std::ceil(relativeGap(m_solution.objective(), *m_solution.bound) * 1e4) / 100;
        return tr("Within %1% of the best possible.").arg(figureText(percent));
    }

    [[nodiscard]] QString objectiveText(const Objective &objective) const
    {
        if (m_problem.goal() != Goal::LeastWaste)
            return figureText(objective.toDouble());
        const auto raw = static_cast<Int128>(objective.toDouble() * static_cast<double>(decimalOne));
        return amountText(m_problem.wasteMeasure(), Amount::fromRaw(raw), m_units);
    }

    [[nodiscard]] bool hasUnlimitedRow() const
    {
        return std::ranges::any_of(m_problem.packages(),
                                   [](const Package &package) { return package.quantity == unlimited; });
    }

    const Solution &m_solution;
    const Problem &m_problem;
    const Report &m_report;
    DisplayUnits m_units;
};

} // namespace

Answer answerFor(const Solution &solution, DisplayUnits units) { return Sentences(solution, units).answer(); }

} // namespace loadwright::ui
