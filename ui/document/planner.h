#pragma once

#include "ui/document/document.h"
#include "ui/document/inbox.h"

#include <QElapsedTimer>

class QTimer;

namespace loadwright::ui {

/// Solves the document's problem in the background, around the pins of its plan. Better plans are previewed as they
/// are found, and the last becomes one undo step. Any change to the document ends the run and drops its result.
class Planner : public QObject {
    Q_OBJECT

public:
    using Solver = std::function<Solution(const Problem &, const SolveOptions &, const Observer &)>;

    explicit Planner(Document *document, QObject *parent = nullptr, Solver solver = solve);

    /// Waits first for the tables to be validated. Does nothing when they make no problem.
    void start();
    /// Keeps the best plan so far.
    void cancel();
    /// Keeps nothing of the run.
    void abandon();
    [[nodiscard]] Seconds elapsed() const;

signals:
    /// The document is as it was before the run.
    void failed(const QString &message);

private:
    void launch();
    void keep(SolutionPtr solution);
    void showBestSoFar();

    Document *m_document;
    Solver m_solver;
    Worker *m_solving;
    Worker *m_assessing;
    QTimer *m_ticker;
    QElapsedTimer m_clock;
    std::shared_ptr<Inbox<Progress>> m_inbox; ///< null until the run is launched
};

} // namespace loadwright::ui
