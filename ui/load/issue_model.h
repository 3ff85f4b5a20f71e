#pragma once

#include "ui/document/document.h"
#include "ui/widgets/grid_model.h"
#include "ui/widgets/tones.h"

namespace loadwright::ui {

/// All that needs a planner's eye, the gravest first: faults in the tables, broken rules, what is left behind,
/// warnings.
class IssueModel : public GridModel {
    Q_OBJECT

public:
    struct Issue {
        Tone tone = Tone::Caution;
        QString subject{};
        QString reason{};
        std::optional<ValidationError> fault{}; ///< where it is in the tables
        Selection cause{};                      ///< or in the plan
        Count piecesLeft = 0;
    };

    IssueModel(Document *document, QObject *parent);

    [[nodiscard]] Issue issueAt(std::size_t row) const;
    /// Such as "1 fault in the plan · 12 pieces left behind".
    [[nodiscard]] QString summary() const;

private:
    [[nodiscard]] QVariant cell(std::size_t row, int column, int role) const override;
    [[nodiscard]] Issue faultIssue(const ValidationError &fault) const;
    [[nodiscard]] Issue planIssue(Tone tone, const QString &message, std::optional<std::size_t> load,
                                  const std::vector<std::size_t> &items) const;
    void refresh();

    Document *m_document;
    SolutionPtr m_solution;
    std::vector<ValidationError> m_faults;
    std::vector<const Violation *> m_broken; ///< in m_solution
    std::vector<std::string> m_notes;        ///< about the input and the run
};

} // namespace loadwright::ui
