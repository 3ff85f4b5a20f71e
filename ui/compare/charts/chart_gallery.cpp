#include "ui/compare/charts/chart_gallery.h"

#include "ui/compare/charts/figure_view.h"

#include <QHBoxLayout>
#include <QListWidget>

namespace loadwright::ui::charts {

ChartGallery::ChartGallery(const QStringList &names, QWidget *parent)
    : QWidget(parent)
    , m_names(new QListWidget(this))
    , m_view(new FigureView(this))
{
    setNames(names);
    m_names->setAccessibleName(tr("Charts"));
    m_names->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored);
    m_names->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_names->setCurrentRow(0);

    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(m_names);
    layout->addWidget(m_view, 1);

    connect(m_names, &QListWidget::currentRowChanged, this, &ChartGallery::chosenChanged);
}

void ChartGallery::setNames(const QStringList &names)
{
    const QSignalBlocker blocker(m_names);
    while (m_names->count() > names.size())
        delete m_names->takeItem(m_names->count() - 1);
    const int line = fontMetrics().height();
    for (const QString &name : names.mid(m_names->count())) {
        auto *item = new QListWidgetItem(name, m_names);
        item->setSizeHint({0, line + 10});
        m_names->setFixedWidth(std::max(m_names->minimumWidth(), fontMetrics().horizontalAdvance(name) + 3 * line / 2));
    }
}

int ChartGallery::chosen() const { return std::max(0, m_names->currentRow()); }

QString ChartGallery::chosenName() const { return m_names->item(chosen())->text(); }

const Figure &ChartGallery::figure() const { return m_view->figure(); }

void ChartGallery::setFigure(Figure figure) { m_view->setFigure(std::move(figure)); }

} // namespace loadwright::ui::charts
