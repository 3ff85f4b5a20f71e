#include "ui/load/load_view.h"

#include "ui/load/contents_panel.h"
#include "ui/load/load_list.h"
#include "ui/load/stock_model.h"
#include "ui/widgets/plain.h"

#include <QHeaderView>
#include <QLabel>
#include <QSplitter>
#include <QTabWidget>
#include <QTableView>
#include <QVBoxLayout>

namespace loadwright::ui {
namespace {

enum Tab : std::uint8_t { StockTab, ContentsTab };

QString legendFor(Layout layout)
{
    switch (layout) {
    case Layout::None:
        return LoadView::tr(
            "▲ marks the tightest limit. Drag a colour to another row to move it; with Shift, one piece.");
    case Layout::Floor:
        return LoadView::tr("▲ marks the tightest limit. ldm is loading metres: floor area ÷ 2.4 m.");
    case Layout::Space:
        return LoadView::tr(
            "▲ marks the tightest limit. The floor is not a limit, as pieces stack. ldm is loading metres.");
    case Layout::Side:
        break;
    }
    return LoadView::tr("▲ marks the tightest limit.");
}

} // namespace

LoadView::LoadView(Document *document, QWidget *parent)
    : QWidget(parent)
    , m_document(document)
    , m_placeholder(plainLabel(tr("The fill of each vehicle shows here once there is a plan."), this))
    , m_legend(plainLabel({}, this))
    , m_splitter(new QSplitter(Qt::Vertical, this))
    , m_bars(new LoadList(document, this))
    , m_details(new QTabWidget(this))
    , m_stockModel(new StockModel(document, this))
    , m_stock(gridView(m_stockModel, tr("How long the stock lasts"), this))
{
    m_placeholder->setAlignment(Qt::AlignCenter);
    m_placeholder->setForegroundRole(QPalette::PlaceholderText);
    m_legend->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setUpStock();
    m_details->setDocumentMode(true);
    m_details->setAccessibleName(tr("Details of the load"));
    m_details->addTab(m_stock, tr("Stock by destination"));
    m_details->addTab(new ContentsPanel(document, this), {});

    m_bars->layout()->addWidget(m_legend);
    m_splitter->setObjectName(QStringLiteral("loadSplitter"));
    m_splitter->setChildrenCollapsible(false);
    m_splitter->addWidget(m_bars);
    m_splitter->addWidget(m_details);
    m_splitter->setSizes({1000, 1000});
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 6, 6, 4);
    layout->addWidget(m_placeholder);
    layout->addWidget(m_splitter);

    connect(document, &Document::solutionChanged, this, &LoadView::refresh);
    connect(document, &Document::selectionChanged, this, &LoadView::refresh);
    refresh();
}

void LoadView::setUpStock()
{
    const int unit = fontMetrics().height();
    m_stock->setObjectName(QStringLiteral("stock"));
    m_stock->setIconSize({unit - 1, unit - 1});
    m_stock->horizontalHeader()->setSectionResizeMode(StockModel::Title, QHeaderView::Stretch);
    m_stock->setColumnWidth(StockModel::Demand, 7 * unit);
    m_stock->setColumnWidth(StockModel::Note, 10 * unit);
    connect(m_stock->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection &chosen) {
                if (!chosen.isEmpty() && m_stock->hasFocus())
                    m_document->selectPackage(m_stockModel->packageAt(chosen.first().top()));
            });
}

void LoadView::refresh()
{
    const SolutionPtr solution = m_document->solution();
    const bool hasLoads = solution && !solution->plan.loads.empty();
    m_placeholder->setVisible(!hasLoads);
    m_splitter->setVisible(hasLoads);
    if (!hasLoads)
        return;

    const bool showsStock = m_stockModel->rowCount() > 0;
    if (showsStock != m_details->isTabVisible(StockTab)) {
        m_details->setTabVisible(StockTab, showsStock);
        m_details->setCurrentIndex(showsStock ? StockTab : ContentsTab);
    }
    const Selection &selection = m_document->selection();
    const Load &load = solution->plan.loads[selection.load.value_or(0)];
    m_details->setTabText(
        ContentsTab, plainMenuText(tr("Contents of %1").arg(QString::fromStdString(titleOf(solution->problem, load)))));
    m_legend->setText(legendFor(solution->problem.layout()));
    if (const auto row = selection.package ? m_stockModel->rowOf(*selection.package) : std::nullopt;
        row && !m_stock->hasFocus())
        m_stock->selectRow(*row);
}

} // namespace loadwright::ui
