#pragma once

#include "ui/placement/placement_state.h"

namespace loadwright::ui {

class Worker;

/// Makes hand edits to the selected piece and the compartment on show. Each is checked in full and is one undo step.
/// An edit that is not possible now does nothing.
class PlanEditor : public QObject {
    Q_OBJECT

public:
    PlanEditor(PlacementState *state, QObject *parent);

    /// Whether the plan may be edited, and no drag is under way.
    [[nodiscard]] bool canEdit() const;
    /// A stale plan may still be pinned: a late order is often typed in first.
    [[nodiscard]] bool canPin() const;
    /// The selected piece, where it may be edited.
    [[nodiscard]] std::optional<edit::ItemRef> piece() const;

    [[nodiscard]] bool isDragging() const { return m_drag.has_value(); }
    void beginDrag();
    /// Shows the piece at this offset from where it began, snapped within `reach` along the axes, and settled.
    void dragBy(const Position &offset, std::array<Axis, 2> axes, Length reach);
    void finishDrag();
    void cancelDrag();

    void nudge(Axis axis, Length distance);
    void turn();
    void tip();
    void drop();
    void moveTo(edit::CompartmentInstance instance);
    void unload();
    /// Loads one piece that was left behind into the compartment on show.
    void load(PackageIndex package);
    void pinPiece(bool pinned);
    void pinCompartment(bool pinned);
    void balance();
    /// Works in the background. The result is dropped if the plan changes meanwhile.
    void tidy();

signals:
    /// Something to tell the planner about the last edit, such as why it changed nothing.
    void remarked(const QString &text, loadwright::ui::Verdict verdict = Verdict::Caution);

private:
    struct Drag {
        SolutionPtr before;
        SolutionPtr shown; ///< `before`, or the preview
        edit::ItemRef piece;
    };
    using Proposal = std::function<std::optional<Box>(const Problem &, const Load &, std::size_t item)>;

    void reposition(const Proposal &propose, const QString &undoText, const QString &otherwise);
    void commit(Plan plan, const QString &undoText, std::optional<edit::ItemRef> select);
    /// Pins change no placement, so the plan keeps its verdict and its proof.
    void commitPins(Plan plan, const QString &undoText);
    void commitTidied(const SolutionPtr &after, std::size_t load);
    void remarkIfOutside();

    PlacementState *m_state;
    Document *m_document;
    Worker *m_tidier;
    std::optional<Drag> m_drag;
};

} // namespace loadwright::ui
