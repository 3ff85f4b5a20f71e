#include "ui/compare/charts/figure_view.h"

#include "ui/compare/charts/chart_builder.h"

#include <QApplication>
#include <QBuffer>
#include <QGraphicsLayout>
#include <QGraphicsTextItem>
#include <QGraphicsWidget>
#include <QPdfWriter>
#include <QStyle>
#include <QTextDocument>

namespace loadwright::ui::charts {
namespace {

/// Below this, Qt Charts would drop labels.
double leastHeightOf(const Chart &chart, const QFont &font)
{
    const double line = QFontMetricsF(font).height();
    if (const auto *rows = std::get_if<RowChart>(&chart))
        return 4.6 * line + (line + 2) * static_cast<double>(rows->rows.size());
    if (const auto *lines = std::get_if<LineChart>(&chart))
        return std::max(10 * line, 2 * line + (line + 9) * static_cast<double>(lines->lines.size()));
    return 10 * line;
}

/// Returns the height that it takes above the charts.
double addCaption(QGraphicsScene &scene, const Figure &figure, const QPalette &palette, const QFont &font, QSizeF space)
{
    if (figure.caption.isEmpty())
        return 0;
    QGraphicsTextItem *text = scene.addText(figure.caption, font);
    text->document()->setDefaultTextOption(QTextOption(Qt::AlignHCenter));
    QColor colour = palette.color(QPalette::Active, QPalette::Text);
    colour.setAlphaF(0.72F);
    text->setDefaultTextColor(colour);
    text->setTextWidth(figure.charts.empty() ? space.width() * 0.7 : space.width());
    const QRectF box = text->boundingRect();
    if (figure.charts.empty())
        text->setPos((space.width() - box.width()) / 2, (space.height() - box.height()) / 2);
    return box.height() - 4;
}

/// Fills the scene with the charts in a grid. It is as wide as the space, and at least as high.
void compose(QGraphicsScene &scene, const Figure &figure, const QPalette &palette, const QFont &font, QSizeF space)
{
    scene.clear();
    scene.setSceneRect({{}, space});
    const double top = addCaption(scene, figure, palette, font, space);
    const auto count = static_cast<int>(figure.charts.size());
    if (count == 0)
        return;
    const int mostColumns = std::max(1, static_cast<int>(space.width() / (11 * QFontMetricsF(font).height())));
    const int rows = (count + mostColumns - 1) / mostColumns;
    const int columns = (count + rows - 1) / rows;
    const QSizeF cell(space.width() / columns,
                      std::max((space.height() - top) / rows, leastHeightOf(figure.charts.front(), font)));
    for (int index = 0; index < count; ++index) {
        QGraphicsWidget *chart = buildChart(figure.charts[index], palette, font, cell.width()).release();
        scene.addItem(chart);
        const auto [row, column] = std::div(index, columns);
        chart->setGeometry({{column * cell.width(), top + row * cell.height()}, cell});
        chart->layout()->activate();
    }
    scene.setSceneRect(0, 0, space.width(), std::floor(top + rows * cell.height() + 1e-6));
}

void paint(QGraphicsScene &scene, QPaintDevice &device)
{
    QPainter painter(&device);
    painter.setRenderHint(QPainter::Antialiasing);
    scene.render(&painter);
}

} // namespace

FigureView::FigureView(QWidget *parent)
    : QGraphicsView(parent)
{
    setScene(new QGraphicsScene(this));
    setRenderHint(QPainter::Antialiasing);
    setAlignment(Qt::AlignLeft | Qt::AlignTop);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setAccessibleName(tr("Chart"));
    setAccessibleDescription(tr("The table below holds the same figures."));
}

void FigureView::setFigure(Figure figure)
{
    if (figure == m_figure)
        return;
    m_figure = std::move(figure);
    redraw();
}

void FigureView::resizeEvent(QResizeEvent *event)
{
    QGraphicsView::resizeEvent(event);
    redraw();
}

void FigureView::changeEvent(QEvent *event)
{
    QGraphicsView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
        redraw();
}

void FigureView::redraw()
{
    // Laid out aside from the view, as a scroll bar that comes or goes meanwhile would start another redraw.
    auto *fresh = new QGraphicsScene(this);
    fresh->setItemIndexMethod(QGraphicsScene::NoIndex);
    QSizeF space = maximumViewportSize();
    compose(*fresh, m_figure, palette(), font(), space);
    if (fresh->height() > space.height()) {
        space.rwidth() -= style()->pixelMetric(QStyle::PM_ScrollBarExtent);
        compose(*fresh, m_figure, palette(), font(), space);
    }
    scene()->deleteLater();
    setScene(fresh);
}

QByteArray imageOf(const Figure &figure, ImageFormat format)
{
    constexpr QSizeF paper(900, 450);
    constexpr double margin = 12;
    QPalette palette;
    palette.setColor(QPalette::Base, Qt::white);
    palette.setColor(QPalette::Text, Qt::black);
    QGraphicsScene scene;
    compose(scene, figure, palette, QApplication::font(), paper);
    scene.setSceneRect(scene.sceneRect().adjusted(-margin, -margin, margin, margin));
    const QSizeF size = scene.sceneRect().size();

    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (format == ImageFormat::Pdf) {
        QPdfWriter writer(&buffer);
        writer.setCreator(QStringLiteral("Loadwright"));
        writer.setPageSize(QPageSize(size, QPageSize::Point, {}, QPageSize::ExactMatch));
        writer.setPageMargins({});
        paint(scene, writer);
    } else {
        QImage image((size * 2).toSize(), QImage::Format_RGB32);
        image.fill(Qt::white);
        paint(scene, image);
        image.save(&buffer, "PNG");
    }
    return buffer.data();
}

} // namespace loadwright::ui::charts
