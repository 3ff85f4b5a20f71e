#pragma once

#include "engine/study/trial.h"
#include "ui/compare/charts/export_menu.h"
#include "ui/compare/methods.h"
#include "ui/compare/result.h"

class QDoubleSpinBox;
class QHBoxLayout;
class QLabel;
class QProgressBar;
class QPushButton;
class QSplitter;
class QTimer;

namespace loadwright::ui::charts {

class MethodModel;
class MethodTable;

/// What a comparison and a study share: charts over a table of methods, and the running of one job at a time.
class ResultsPage : public QWidget {
    Q_OBJECT

public:
    /// The row of settings, with the button that runs and cancels. The view puts it in its own top row.
    [[nodiscard]] QWidget *controls() const { return m_controls; }
    [[nodiscard]] bool isRunning() const;
    /// The share of the job under way that is done.
    [[nodiscard]] double progress() const;
    /// What has been found so far is kept.
    void cancel();
    /// While blocked it starts nothing, as something else has the cores.
    void setBlocked(bool blocked);

signals:
    void runningChanged();

protected:
    /// What the page shows, apart from its chart.
    struct State {
        std::vector<Column> columns{};
        std::vector<Result> results{}; ///< by entrant; empty before the first run
        QString status{};
        double done = 0;          ///< share of the job under way
        QStringList chartNames{}; ///< empty keeps those on offer
    };

    ResultsPage(QString runText, const QStringList &chartNames, Seconds timeLimit, QWidget *parent);

    /// A setting goes before the time limit, and a button before those that every page has.
    void addSetting(QWidget *widget);
    void addButton(QPushButton *button);

    /// Lists the methods for the problem that `make` gives, on another thread. Nothing can be run until then.
    void offerMethodsFor(std::function<Problem()> make);
    void withdrawOffer();
    /// Runs `work` on another thread, and refreshes the page until it ends.
    void launch(std::function<void(const std::stop_token &)> work);
    void refresh();

    /// The methods of the last run.
    [[nodiscard]] const std::vector<Method> &entrants() const { return m_entrants; }
    [[nodiscard]] MethodTable *table() const { return m_table; }
    [[nodiscard]] Seconds timeLimit() const;

    /// Calls launch() for the entrants.
    virtual void start() = 0;
    /// Takes in the job's news, and brings the page's own buttons up to date.
    [[nodiscard]] virtual State advance() = 0;
    [[nodiscard]] virtual Figure figure(int chart) const = 0;
    [[nodiscard]] virtual ExportMenu::RecordsJob records() const = 0;

    void resizeEvent(QResizeEvent *event) override;

private:
    void buildControls(Seconds timeLimit);
    void buildBody();
    void runOrCancel();
    void askForVariant();
    void offerRemoval();
    void removeVariant();
    void shareHeight();

    QString m_runText;
    QWidget *m_controls;
    QHBoxLayout *m_settings;
    QDoubleSpinBox *m_timeLimit;
    QPushButton *m_run;
    QSplitter *m_splitter;
    ChartGallery *m_gallery;
    MethodModel *m_model;
    MethodTable *m_table;
    QHBoxLayout *m_footer;
    QLabel *m_status;
    QProgressBar *m_progress;
    QPushButton *m_addVariant;
    QPushButton *m_removeVariant;
    QPushButton *m_export;

    Worker *m_surveyor;
    Worker *m_runner;
    QTimer *m_refresher;
    std::function<Problem()> m_makeProblem;
    std::optional<Offer> m_offer;
    QString m_noOffer; ///< why there is none
    std::vector<AlgorithmVariant> m_variants;
    std::vector<Method> m_entrants;
    bool m_blocked = false;
    bool m_splitByUser = false;
};

} // namespace loadwright::ui::charts
