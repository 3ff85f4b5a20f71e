#pragma once

#include <QObject>

class QAction;
class QMenu;
class QWidget;

namespace loadwright::ui {

class PlacementState;
class PlanEditor;

/// The menu of hand edits, and their keys, which work while the focus is within `scope`.
class EditActions : public QObject {
    Q_OBJECT

public:
    EditActions(PlacementState *state, PlanEditor *editor, QWidget *scope);

    [[nodiscard]] QMenu *menu() const { return m_menu; }
    [[nodiscard]] QAction *turn() const { return m_turn; }
    [[nodiscard]] QAction *pinPiece() const { return m_pinPiece; }
    [[nodiscard]] QAction *tidy() const { return m_tidy; }
    [[nodiscard]] QAction *balance() const { return m_balance; }

    /// Enables and ticks the actions for the plan and the selection.
    void refresh();

private:
    QAction *addAction(const QString &text, const QKeySequence &key, const QString &tip);
    QMenu *addSubmenu(const QString &title, Qt::Key key, void (EditActions::*fill)());
    void listCompartments();
    void listLeftBehind();

    PlacementState *m_state;
    PlanEditor *m_editor;
    QWidget *m_scope;
    QMenu *m_menu;
    QMenu *m_moveMenu = nullptr;
    QMenu *m_loadMenu = nullptr;
    QAction *m_turn = nullptr;
    QAction *m_tip = nullptr;
    QAction *m_drop = nullptr;
    QAction *m_unload = nullptr;
    QAction *m_pinPiece = nullptr;
    QAction *m_pinCompartment = nullptr;
    QAction *m_tidy = nullptr;
    QAction *m_balance = nullptr;
};

} // namespace loadwright::ui
