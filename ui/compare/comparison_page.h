#pragma once

#include "engine/study/comparison.h"
#include "ui/compare/results_page.h"
#include "ui/document/document.h"
#include "ui/document/inbox.h"

class QSpinBox;

namespace loadwright::ui::charts {

/// Compares methods on the open problem. A click on a run previews its plan, and one more adopts it.
class ComparisonPage : public ResultsPage {
    Q_OBJECT

public:
    ComparisonPage(Document *document, QWidget *parent);

    /// The last comparison, finished or not.
    [[nodiscard]] const std::optional<Comparison> &comparison() const { return m_comparison; }

protected:
    void start() override;
    [[nodiscard]] State advance() override;
    [[nodiscard]] Figure figure(int chart) const override;
    [[nodiscard]] ExportMenu::RecordsJob records() const override;

    void showEvent(QShowEvent *event) override;

private:
    struct News {
        Trial trial;
        Clock::time_point sent;
    };

    void followProblem();
    void collectNews();
    void previewSelected();
    void endPreview();
    void adoptSelected();
    void updateButtons();

    /// The best repeat of the selected method; null when it has not run.
    [[nodiscard]] const Trial *selectedRun() const;
    [[nodiscard]] bool isPreviewing() const;
    [[nodiscard]] QString statusText() const;

    Document *m_document;
    QSpinBox *m_repeats;
    QPushButton *m_adopt;
    QPushButton *m_back;

    std::shared_ptr<Inbox<News>> m_inbox = std::make_shared<Inbox<News>>();
    std::optional<Comparison> m_comparison;
    Clock::time_point m_runStarted; ///< of the run under way
    SolutionPtr m_preview;
    bool m_stale = false;     ///< the input has changed since the comparison
    bool m_offerIsDue = true; ///< methods are listed only once the page is seen
};

} // namespace loadwright::ui::charts
