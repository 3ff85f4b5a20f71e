#pragma once

#include "engine/solve/solve.h"
#include "ui/document/table_patch.h"
#include "ui/drawing/display_units.h"

#include <QObject>

class QUndoStack;

namespace loadwright::ui {

class Worker;

using SolutionPtr = std::shared_ptr<const Solution>;

/// What is selected, in every view at once.
struct Selection {
    std::optional<PackageIndex> package{};
    std::optional<std::size_t> load{}; ///< in the shown plan's loads
    std::optional<std::size_t> item{}; ///< in that load's items

    bool operator==(const Selection &) const = default;
};

/// All that a project holds. It is cheap to copy, and a copy may be read on any thread.
struct Contents {
    TablePtr packages = std::make_shared<io::Table>(io::Table{.kind = TableKind::Packages});
    TablePtr compartments = std::make_shared<io::Table>(io::Table{.kind = TableKind::Compartments});
    Settings settings{};
    SolveOptions method{};
    SolutionPtr solution{};

    [[nodiscard]] TablePtr &table(TableKind kind) { return kind == TableKind::Packages ? packages : compartments; }
    [[nodiscard]] const TablePtr &table(TableKind kind) const
    {
        return kind == TableKind::Packages ? packages : compartments;
    }
};

/// Whether two problems have the same packages, compartments and settings.
[[nodiscard]] bool isSameInput(const Problem &one, const Problem &other);

/// The open project. Views read it and follow its signals; every change to it is one undo step.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject *parent = nullptr);
    ~Document() override;

    [[nodiscard]] QUndoStack *undoStack() const;

    [[nodiscard]] const Contents &contents() const { return m_contents; }
    [[nodiscard]] const io::Table &table(TableKind kind) const;
    [[nodiscard]] const Settings &settings() const;
    /// Empty while a table is empty or has a fault, or is still being validated.
    [[nodiscard]] const std::optional<Problem> &problem() const;
    /// Why the tables make no problem. While they are being validated, the faults of the time before.
    [[nodiscard]] const std::vector<ValidationError> &faults() const { return m_faults; }
    /// Large tables are validated in the background, and problemChanged() follows. Small ones are validated at once.
    [[nodiscard]] bool isValidating() const;
    /// The method, its parameters, the time limit and the seed, as chosen in the window.
    [[nodiscard]] const SolveOptions &solveOptions() const;

    /// Starts afresh, with nothing to undo.
    void reset(Contents contents);
    void setContents(Contents contents, const QString &undoText);
    void setSolveOptions(const SolveOptions &options);
    void applyPatch(TablePatch patch, const QString &undoText);
    void setSettings(const Settings &settings, const QString &undoText);
    /// Sets cells of one row by column name, adding columns as needed.
    void setCells(TableKind kind, std::size_t row, const std::map<std::string, std::string> &cells,
                  const QString &undoText);
    /// Replaces both tables and the settings, as with a generated instance.
    void setProblem(const ProblemData &data, const QString &undoText);

    /// The plan on show: the preview if there is one, else the project's. Null when there is neither.
    [[nodiscard]] SolutionPtr solution() const;
    /// The project's own plan, whatever is on show. May be null.
    [[nodiscard]] SolutionPtr keptSolution() const { return m_contents.solution; }
    /// Whether the input has changed since the plan on show was made. Its own `problem` is the one to draw it with.
    [[nodiscard]] bool isStale() const;
    /// Whether the plan on show may be edited by hand: it is not stale, and no solve is running.
    [[nodiscard]] bool isEditable() const;
    /// Makes this the project's plan, and ends any preview.
    void setSolution(SolutionPtr solution, const QString &undoText);
    /// Shows a plan without keeping it: a solve's best so far, a drag under way, a compared run. Null ends that.
    void preview(SolutionPtr solution);
    [[nodiscard]] bool isSolving() const { return m_solving; }
    void setSolving(bool solving);

    [[nodiscard]] const Selection &selection() const;
    /// Leaves out what the plan on show does not have.
    void select(const Selection &selection);
    /// Selects a package, and with it a compartment that holds it.
    void selectPackage(PackageIndex package);

    [[nodiscard]] DisplayUnits units() const;
    void setUnits(DisplayUnits units);

signals:
    /// Another project takes the place of this one, so what is under way for this one is void.
    void aboutToReset();
    /// After every edit, undo and reset.
    void contentsChanged();
    void problemChanged();
    /// The plan on show has changed, or whether it is stale or editable.
    void solutionChanged();
    void selectionChanged();
    void unitsChanged();

private:
    void adopt(Contents contents);
    void validate();
    void announce(bool problemIsNew);

    QUndoStack *m_undoStack;
    Worker *m_validator;
    Contents m_contents;
    std::optional<Problem> m_problem;
    std::vector<ValidationError> m_faults;
    SolutionPtr m_preview;
    Selection m_selection;
    DisplayUnits m_units = DisplayUnits::Metric;
    bool m_stale = false;
    bool m_solving = false;
};

} // namespace loadwright::ui
