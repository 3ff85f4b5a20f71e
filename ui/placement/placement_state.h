#pragma once

#include "engine/edit/edits.h"
#include "ui/document/document.h"
#include "ui/drawing/checklist.h"
#include "ui/drawing/views/scene.h"

namespace loadwright::ui {

/// What the Placement view shows of the document's plan: which compartment, in what colours, and how far peeled.
/// It follows the selection to other compartments.
class PlacementState : public QObject {
    Q_OBJECT

public:
    PlacementState(Document *document, QObject *parent);

    [[nodiscard]] Document *document() const { return m_document; }
    /// Null unless the plan on show has positions.
    [[nodiscard]] const SolutionPtr &solution() const { return m_solution; }
    [[nodiscard]] edit::CompartmentInstance instance() const { return m_instance; }
    /// The load on show. Empty for an empty compartment.
    [[nodiscard]] std::optional<std::size_t> load() const { return m_load; }
    [[nodiscard]] std::optional<edit::ItemRef> selected() const;
    [[nodiscard]] const SceneOptions &options() const { return m_options; }
    /// Built when first asked for, and valid until changed(). Null without a solution.
    [[nodiscard]] const Scene *scene() const;
    /// Of the load on show; empty without one.
    [[nodiscard]] std::vector<CheckLine> checklist() const;

    void show(edit::CompartmentInstance instance);
    /// Selects an item of the load on show, or nothing in it.
    void selectItem(std::optional<std::size_t> item);
    /// Selects the piece so many places on in the loading order, of those on show.
    void selectOnward(std::ptrdiff_t places);
    void setColouring(Colouring colouring);
    void setTopLayer(std::optional<Length> level);
    void setLastStep(std::optional<int> step);
    /// During a drag, the views keep their scale even if the piece sticks out.
    void setDragging(bool dragging);

signals:
    void changed();

private:
    void follow();
    [[nodiscard]] edit::CompartmentInstance compartmentToShow() const;
    void announce();

    Document *m_document;
    SolutionPtr m_solution;
    edit::CompartmentInstance m_instance;
    std::optional<std::size_t> m_load;
    bool m_choseEmpty = false; ///< the planner asked for this empty compartment, so it stays on show
    SceneOptions m_options;
    std::optional<Bounds> m_heldExtent;
    mutable std::optional<Scene> m_scene;
};

/// The compartment's title, such as "Trailer 2".
[[nodiscard]] QString compartmentTitle(const Problem &problem, edit::CompartmentInstance instance);

} // namespace loadwright::ui
