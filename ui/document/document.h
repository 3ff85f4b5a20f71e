#pragma once

#include "engine/io/table.h"
#include "engine/solve/solve.h"
#include "ui/drawing/display_units.h"

#include <QObject>

class QUndoStack;

namespace loadwright::ui {

using SolutionPtr = std::shared_ptr<const Solution>;

/// What is selected, in every view at once.
struct Selection {
    std::optional<PackageIndex> package{};
    std::optional<std::size_t> load{}; ///< in the shown plan's loads
    std::optional<std::size_t> item{}; ///< in that load's items

    bool operator==(const Selection &) const = default;
};

/// The open project. Views read it and follow its signals; every change to it is one undo step.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject *parent = nullptr);
    ~Document() override;

    [[nodiscard]] QUndoStack *undoStack() const;

    [[nodiscard]] const io::Table &table(TableKind kind) const;
    [[nodiscard]] const Settings &settings() const;
    /// Empty while a table is empty or has a fault, or is still being validated.
    [[nodiscard]] const std::optional<Problem> &problem() const;
    /// The method, its parameters, the time limit and the seed, as chosen in the window.
    [[nodiscard]] const SolveOptions &solveOptions() const;

    void setSettings(const Settings &settings, const QString &undoText);
    /// Sets cells of one row by column name, adding columns as needed.
    void setCells(TableKind kind, std::size_t row, const std::map<std::string, std::string> &cells,
                  const QString &undoText);
    /// Replaces both tables and the settings, as with a generated instance.
    void setProblem(const ProblemData &data, const QString &undoText);

    /// The plan on show: the preview if there is one, else the project's. Null when there is neither.
    [[nodiscard]] SolutionPtr solution() const;
    /// Whether the input has changed since the plan on show was made. Its own `problem` is the one to draw it with.
    [[nodiscard]] bool isStale() const;
    /// Whether the plan on show may be edited by hand: it is not stale, and no solve is running.
    [[nodiscard]] bool isEditable() const;
    /// Makes this the project's plan, and ends any preview.
    void setSolution(SolutionPtr solution, const QString &undoText);
    /// Shows a plan without keeping it: a solve's best so far, a drag under way, a compared run. Null ends that.
    void preview(SolutionPtr solution);

    [[nodiscard]] const Selection &selection() const;
    void select(const Selection &selection);

    [[nodiscard]] DisplayUnits units() const;
    void setUnits(DisplayUnits units);

signals:
    void problemChanged();
    void solutionChanged();
    void selectionChanged();
    void unitsChanged();
};

} // namespace loadwright::ui
