#pragma once

#include <QWidget>

namespace loadwright::ui {

class Document;

namespace charts {
class ResultsPage;
}

/// Compares methods by eye: on the open problem, or in a study of generated ones. One job runs at a time, and none
/// starts while the document is being solved, so that timed runs never share the cores.
class CompareView : public QWidget {
    Q_OBJECT

public:
    explicit CompareView(Document *document, QWidget *parent = nullptr);

    [[nodiscard]] bool isRunning() const;
    /// The share of the job under way that is done.
    [[nodiscard]] double progress() const;
    /// What has been found so far is kept.
    void cancel();

signals:
    void runningChanged();

private:
    void shareCores();

    Document *m_document;
    std::vector<charts::ResultsPage *> m_pages;
};

} // namespace loadwright::ui
