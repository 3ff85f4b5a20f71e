#pragma once

#include "engine/study/study.h"
#include "ui/compare/results_page.h"
#include "ui/document/inbox.h"

class QComboBox;
class QSpinBox;

namespace loadwright::ui {
class Document;
}

namespace loadwright::ui::charts {

/// Compares methods over many generated instances, and opens any of them as the current problem.
class StudyPage : public ResultsPage {
    Q_OBJECT

public:
    StudyPage(Document *document, QWidget *parent);

    /// The last study, finished or not.
    [[nodiscard]] const std::optional<Study> &study() const { return m_study; }

signals:
    /// An instance has become the document's problem.
    void instanceOpened();

protected:
    void start() override;
    [[nodiscard]] State advance() override;
    [[nodiscard]] Figure figure(int chart) const override;
    [[nodiscard]] ExportMenu::RecordsJob records() const override;

    void showEvent(QShowEvent *event) override;

private:
    void setUp(StudyOptions options);
    void askForSetup();
    void listInstances(QMenu *menu);
    void openInstance(const StudyOptions &options, std::int64_t size, Seed seed);
    [[nodiscard]] QString statusText() const;

    Document *m_document;
    QComboBox *m_family;
    QSpinBox *m_instances;
    Worker *m_generator;

    StudyOptions m_setup; ///< the family, its parameters, the sizes and the seed of the next study
    std::shared_ptr<Inbox<StudyInstance>> m_inbox = std::make_shared<Inbox<StudyInstance>>();
    std::optional<Study> m_study;
};

} // namespace loadwright::ui::charts
