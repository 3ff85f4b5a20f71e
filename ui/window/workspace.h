#pragma once

#include "engine/model/errors.h"

#include <QWidget>

class QSplitter;
class QTabWidget;

namespace loadwright::ui {

class CompareView;
class Document;
class TablePanel;

/// The tables on the left; on the right the answer, the views of the plan, and what is left behind.
class Workspace : public QWidget {
    Q_OBJECT

public:
    Workspace(Document *document, QWidget *parent);

    [[nodiscard]] TablePanel *panel(TableKind kind) const
    {
        return kind == TableKind::Packages ? m_packages : m_compartments;
    }
    [[nodiscard]] QTabWidget *views() const { return m_views; }
    [[nodiscard]] CompareView *compareView() const { return m_compare; }
    /// The compartments when they have the focus, else the packages.
    [[nodiscard]] TablePanel *activePanel() const;

    void showFault(const ValidationError &fault);
    void saveLayout() const;

private:
    TablePanel *m_packages;
    TablePanel *m_compartments;
    QTabWidget *m_views;
    CompareView *m_compare;
    QList<QSplitter *> m_splitters;
};

} // namespace loadwright::ui
