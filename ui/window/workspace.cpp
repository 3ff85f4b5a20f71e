#include "ui/window/workspace.h"

#include "ui/compare/compare_view.h"
#include "ui/load/issue_list.h"
#include "ui/load/load_view.h"
#include "ui/placement/placement_view.h"
#include "ui/tables/table_panel.h"
#include "ui/window/answer_banner.h"

#include <QSettings>
#include <QSplitter>
#include <QTabWidget>
#include <QVBoxLayout>

namespace loadwright::ui {
namespace {

QString keyOf(const QSplitter *splitter) { return QStringLiteral("window/") + splitter->objectName(); }

/// Shares the room in this proportion, or as the planner left it last time.
QSplitter *split(const char *name, Qt::Orientation orientation, QWidget *first, int firstPercent, QWidget *second)
{
    auto *splitter = new QSplitter(orientation);
    splitter->setObjectName(QLatin1String(name));
    splitter->addWidget(first);
    splitter->addWidget(second);
    splitter->setSizes({firstPercent * 100, (100 - firstPercent) * 100});
    splitter->restoreState(QSettings().value(keyOf(splitter)).toByteArray());
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(7);
    return splitter;
}

} // namespace

Workspace::Workspace(Document *document, QWidget *parent)
    : QWidget(parent)
    , m_packages(new TablePanel(document, TableKind::Packages, this))
    , m_compartments(new TablePanel(document, TableKind::Compartments, this))
    , m_views(new QTabWidget(this))
    , m_compare(new CompareView(document, m_views))
{
    m_views->setObjectName(QStringLiteral("views"));
    m_views->setAccessibleName(tr("Views of the plan"));
    m_views->addTab(new LoadView(document, m_views), tr("Load"));
    m_views->addTab(new PlacementView(document, m_views), tr("Placement"));
    m_views->addTab(m_compare, tr("Compare"));
    auto *issues = new IssueList(document, this);
    connect(issues, &IssueList::faultChosen, this, &Workspace::showFault);

    m_splitters << split("tables", Qt::Vertical, m_packages, 68, m_compartments);
    m_splitters << split("results", Qt::Vertical, m_views, 79, issues);
    auto *results = new QWidget(this);
    auto *column = new QVBoxLayout(results);
    column->setContentsMargins({});
    column->addWidget(new AnswerBanner(document, m_compartments->presetMenu(), results));
    column->addWidget(m_splitters[1], 1);
    m_splitters << split("sides", Qt::Horizontal, m_splitters[0], 38, results);
    m_splitters.last()->setCollapsible(0, true);

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 6, 8, 0);
    layout->addWidget(m_splitters.last());
    setFocusProxy(m_packages);
}

TablePanel *Workspace::activePanel() const
{
    return m_compartments->isAncestorOf(window()->focusWidget()) ? m_compartments : m_packages;
}

void Workspace::showFault(const ValidationError &fault)
{
    if (fault.table && fault.row)
        panel(*fault.table)->showCell(*fault.row, fault.column);
}

void Workspace::saveLayout() const
{
    for (const QSplitter *splitter : m_splitters) {
        if (splitter->isVisible() && splitter->widget(1)->isVisible())
            QSettings().setValue(keyOf(splitter), splitter->saveState());
    }
}

} // namespace loadwright::ui
