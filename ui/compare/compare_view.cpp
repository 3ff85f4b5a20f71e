#include "ui/compare/compare_view.h"

#include "ui/compare/comparison_page.h"
#include "ui/compare/study_page.h"

#include <QRadioButton>
#include <QSplitter>
#include <QStackedWidget>
#include <QVBoxLayout>

namespace loadwright::ui {
namespace {

void listInReadingOrder(QWidget *widget, QWidgetList &list);

void listInReadingOrder(const QLayout *layout, QWidgetList &list)
{
    for (int index = 0; index < layout->count(); ++index) {
        if (QWidget *widget = layout->itemAt(index)->widget())
            listInReadingOrder(widget, list);
        else if (const QLayout *inner = layout->itemAt(index)->layout())
            listInReadingOrder(inner, list);
    }
}

/// The widgets that Tab stops at. The pages make theirs in another order than they show them.
void listInReadingOrder(QWidget *widget, QWidgetList &list)
{
    if (widget->focusPolicy() & Qt::TabFocus) {
        list << widget;
    } else if (const auto *splitter = qobject_cast<QSplitter *>(widget)) {
        for (int index = 0; index < splitter->count(); ++index)
            listInReadingOrder(splitter->widget(index), list);
    } else if (widget->layout()) {
        listInReadingOrder(widget->layout(), list);
    }
}

} // namespace

CompareView::CompareView(Document *document, QWidget *parent)
    : QWidget(parent)
    , m_document(document)
{
    auto *onLoad = new QRadioButton(tr("This &load"), this);
    onLoad->setToolTip(tr("Compare methods on the open packages and vehicles"));
    onLoad->setChecked(true);
    auto *onStudy = new QRadioButton(tr("&Study"), this);
    onStudy->setToolTip(tr("Compare methods over many generated loads"));
    auto *controls = new QStackedWidget(this);
    auto *bodies = new QStackedWidget(this);
    auto *study = new charts::StudyPage(document, bodies);
    m_pages = {new charts::ComparisonPage(document, bodies), study};

    auto *top = new QHBoxLayout;
    top->addWidget(onLoad);
    top->addWidget(onStudy);
    top->addWidget(controls, 1);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 6, 6, 4);
    layout->addLayout(top);
    layout->addWidget(bodies, 1);

    for (charts::ResultsPage *page : m_pages) {
        controls->addWidget(page->controls());
        bodies->addWidget(page);
        connect(page, &charts::ResultsPage::runningChanged, this, [this] {
            shareCores();
            emit runningChanged();
        });
    }
    QWidgetList stops;
    listInReadingOrder(layout, stops);
    for (qsizetype stop = 1; stop < stops.size(); ++stop)
        setTabOrder(stops[stop - 1], stops[stop]);

    connect(onStudy, &QRadioButton::toggled, this, [=](bool isStudy) {
        controls->setCurrentIndex(isStudy ? 1 : 0);
        bodies->setCurrentIndex(isStudy ? 1 : 0);
    });
    connect(study, &charts::StudyPage::instanceOpened, onLoad, &QRadioButton::click);
    connect(document, &Document::solutionChanged, this, &CompareView::shareCores);
    shareCores();
}

bool CompareView::isRunning() const { return std::ranges::any_of(m_pages, &charts::ResultsPage::isRunning); }

double CompareView::progress() const
{
    const auto running = std::ranges::find_if(m_pages, &charts::ResultsPage::isRunning);
    return running == m_pages.end() ? 0 : (*running)->progress();
}

void CompareView::cancel() { std::ranges::for_each(m_pages, &charts::ResultsPage::cancel); }

void CompareView::shareCores()
{
    for (charts::ResultsPage *page : m_pages)
        page->setBlocked(isRunning() || m_document->isSolving());
}

} // namespace loadwright::ui
