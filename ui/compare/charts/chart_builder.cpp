#include "ui/compare/charts/chart_builder.h"

#include "ui/widgets/plain.h"
#include "ui/widgets/tones.h"

#include <QBarSeries>
#include <QBarSet>
#include <QCategoryAxis>
#include <QChart>
#include <QCursor>
#include <QGraphicsLayout>
#include <QHorizontalStackedBarSeries>
#include <QLegendMarker>
#include <QLineSeries>
#include <QScatterSeries>
#include <QToolTip>

namespace loadwright::ui::charts {
namespace {

QColor inkOn(const QPalette &palette, float strength)
{
    return blend(palette.color(QPalette::Base), palette.color(QPalette::Active, QPalette::Text), strength);
}

void showTip(bool hovered, const QString &text)
{
    QToolTip::showText(QCursor::pos(), hovered ? plainToolTip(text) : QString());
}

class Builder {
public:
    Builder(const QPalette &palette, const QFont &font, double width)
        : m_palette(palette)
        , m_font(font)
        , m_width(width)
    {
        QFont titleFont = font;
        titleFont.setBold(true);
        m_chart->setTitleFont(titleFont);
        m_chart->setTitleBrush(inkOn(palette, 1));
        m_chart->setBackgroundVisible(false);
        m_chart->setMargins({10, 4, 14, 2});
        m_chart->layout()->setContentsMargins(0, 0, 0, 0);
        m_chart->legend()->hide();
    }

    void operator()(const RowChart &chart);
    void operator()(const LineChart &chart);
    void operator()(const HistogramChart &chart);
    [[nodiscard]] std::unique_ptr<QChart> take() { return std::move(m_chart); }

private:
    QCategoryAxis *addAxis(const Scale &scale, Qt::Alignment side);
    QCategoryAxis *addRowLabels(const QStringList &labels, Qt::Alignment side);
    void addSeries(QAbstractSeries *series);
    QLineSeries *addLine(const QList<QPointF> &points, const QPen &pen);
    QScatterSeries *addDots(const Owner &owner, const std::vector<Point> &points, double size);
    void addBars(const RowChart &chart);
    void hideFromLegend(QAbstractSeries *series) { m_chart->legend()->markers(series).front()->setVisible(false); }

    [[nodiscard]] QPen referencePen() const { return {inkOn(m_palette, 0.75F), 1.2, Qt::DashLine}; }
    [[nodiscard]] QString shortened(const QString &text, double shareOfWidth) const
    {
        return QFontMetricsF(m_font).elidedText(text, Qt::ElideMiddle, m_width * shareOfWidth);
    }

    QPalette m_palette;
    QFont m_font;
    double m_width;
    std::unique_ptr<QChart> m_chart = std::make_unique<QChart>();
    QAbstractAxis *m_x = nullptr;
    QAbstractAxis *m_y = nullptr;
};

QCategoryAxis *Builder::addAxis(const Scale &scale, Qt::Alignment side)
{
    auto *axis = new QCategoryAxis;
    axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    axis->setStartValue(scale.low - (scale.high - scale.low));
    // The axis drops a label that it already has, so each gets an unseen number.
    for (const Scale::Tick &tick : scale.ticks)
        axis->append(plainMarkup(tick.label) + QStringLiteral("<!--%1-->").arg(axis->count()), tick.position);
    axis->setRange(scale.low, scale.high);
    axis->setTruncateLabels(false);
    axis->setLabelsFont(m_font);
    axis->setLabelsColor(inkOn(m_palette, 0.72F));
    axis->setGridLineColor(inkOn(m_palette, 0.12F));
    axis->setLineVisible(false);
    if (!scale.title.isEmpty())
        axis->setTitleText(plainMarkup(scale.title));
    axis->setTitleFont(m_font);
    axis->setTitleBrush(inkOn(m_palette, 0.72F));
    m_chart->addAxis(axis, side);
    return axis;
}

/// The first row is on top, and row k from the bottom lies at position k.
QCategoryAxis *Builder::addRowLabels(const QStringList &labels, Qt::Alignment side)
{
    Scale scale{.low = -0.5, .high = static_cast<double>(labels.size()) - 0.5};
    double widest = 0;
    for (qsizetype row = 0; row < labels.size(); ++row) {
        scale.ticks.push_back({static_cast<double>(row), shortened(labels[labels.size() - 1 - row], 0.39)});
        widest = std::max(widest, QFontMetricsF(m_font).horizontalAdvance(scale.ticks.back().label));
    }
    // Qt Charts gives each of two upright axes a fifth of the width at most. Wider labels reach into the margin.
    const double share = (m_width - m_chart->margins().left() - m_chart->margins().right()) / 5;
    const auto overhang = static_cast<int>(std::max(0.0, (widest + 8 - share) / 0.8));
    m_chart->setMargins(m_chart->margins()
                        + (side == Qt::AlignLeft ? QMargins(overhang, 0, 0, 0) : QMargins(0, 0, overhang, 0)));
    QCategoryAxis *axis = addAxis(scale, side);
    axis->setLabelsColor(inkOn(m_palette, 1));
    axis->setGridLineVisible(false);
    return axis;
}

void Builder::addSeries(QAbstractSeries *series)
{
    m_chart->addSeries(series);
    series->attachAxis(m_x);
    series->attachAxis(m_y);
}

QLineSeries *Builder::addLine(const QList<QPointF> &points, const QPen &pen)
{
    auto *series = new QLineSeries;
    series->replace(points);
    addSeries(series);
    series->setPen(pen);
    return series;
}

/// The points are given as positions.
QScatterSeries *Builder::addDots(const Owner &owner, const std::vector<Point> &points, double size)
{
    auto *series = new QScatterSeries;
    series->setObjectName(owner.name);
    series->setMarkerSize(size);
    for (const Point &point : points)
        series->append(point.value);
    addSeries(series);
    series->setPen(QPen(owner.colour, owner.unsafe ? 2 : 1));
    series->setBrush(owner.unsafe ? m_palette.color(QPalette::Base) : owner.colour);
    QObject::connect(series, &QXYSeries::hovered, [points](const QPointF &at, bool hovered) {
        const auto point = std::ranges::find(points, at, &Point::value);
        showTip(hovered, point == points.end() ? QString() : point->toolTip);
    });
    return series;
}

/// A set has one colour, so each row is a set of its own that is 0 in the other rows.
void Builder::addBars(const RowChart &chart)
{
    auto *series = new QHorizontalStackedBarSeries;
    series->setBarWidth(chart.rows.size() < 4 ? 0.4 : 0.66);
    for (const Row &row : chart.rows) {
        auto *set = new QBarSet(plainMarkup(row.owner.name));
        set->setObjectName(row.owner.name);
        QList<double> values(std::ssize(chart.rows));
        values[values.size() - 1 - series->count()] = row.value.value_or(0);
        set->append(values);
        set->setBrush(QBrush(row.owner.colour, row.owner.unsafe ? Qt::DiagCrossPattern : Qt::SolidPattern));
        set->setPen(QPen(Qt::transparent));
        QObject::connect(set, &QBarSet::hovered, [tip = row.toolTip](bool hovered) { showTip(hovered, tip); });
        series->append(set);
    }
    addSeries(series);
}

void Builder::operator()(const RowChart &chart)
{
    m_chart->setTitle(plainMarkup(chart.title));
    QStringList names;
    QStringList labels;
    for (const Row &row : chart.rows) {
        names << row.owner.name;
        labels << row.label;
    }
    m_x = addAxis(chart.scale, Qt::AlignBottom);
    m_y = addRowLabels(names, Qt::AlignLeft);
    addRowLabels(labels, Qt::AlignRight);
    auto level = static_cast<double>(chart.rows.size());
    if (chart.style == RowChart::Style::Bars)
        addBars(chart);
    else
        m_y->setGridLineVisible(true);
    if (chart.reference) {
        const double x = chart.scale.positionOf(*chart.reference);
        addLine({{x, -0.5}, {x, level - 0.5}}, referencePen());
    }
    for (const Row &row : chart.rows) {
        level -= 1;
        const auto at = [&](double value) { return QPointF(chart.scale.positionOf(value), level); };
        const bool isDot = chart.style == RowChart::Style::Dots;
        if (row.value && row.min < row.max)
            addLine({at(row.min), at(row.max)}, QPen(isDot ? row.owner.colour : inkOn(m_palette, 0.8F), 2));
        if (row.value && isDot)
            addDots(row.owner, {{at(*row.value), row.toolTip}}, 11);
    }
    // Attaching a series may have moved the axes.
    m_x->setRange(chart.scale.low, chart.scale.high);
    m_y->setRange(-0.5, static_cast<double>(chart.rows.size()) - 0.5);
}

void Builder::operator()(const LineChart &chart)
{
    m_chart->setTitle(plainMarkup(chart.title));
    m_x = addAxis(chart.x, Qt::AlignBottom);
    m_y = addAxis(chart.y, Qt::AlignLeft);
    if (chart.reference) {
        const double y = chart.y.positionOf(*chart.reference);
        hideFromLegend(addLine({{chart.x.low, y}, {chart.x.high, y}}, referencePen()));
    }
    for (const Line &line : chart.lines) {
        std::vector<Point> dots;
        QList<QPointF> path;
        for (const Point &point : line.points) {
            const QPointF at(chart.x.positionOf(point.value.x()), chart.y.positionOf(point.value.y()));
            if (chart.style == LineChart::Style::Steps && !path.isEmpty())
                path << QPointF(at.x(), path.back().y());
            path << at;
            dots.push_back({at, point.toolTip});
        }
        hideFromLegend(addLine(path, QPen(line.owner.colour, 2, line.owner.unsafe ? Qt::DotLine : Qt::SolidLine)));
        constexpr std::size_t mostDots = 25;
        if (dots.size() > mostDots)
            dots.erase(dots.begin() + 1, dots.end() - 1);
        addDots(line.owner, dots, 7)->setName(plainMarkup(shortened(line.owner.name, 0.39)));
    }
    m_x->setRange(chart.x.low, chart.x.high);
    m_y->setRange(chart.y.low, chart.y.high);

    QLegend *legend = m_chart->legend();
    legend->setAlignment(Qt::AlignRight);
    legend->setMarkerShape(QLegend::MarkerShapeCircle);
    legend->setFont(m_font);
    legend->setLabelColor(inkOn(m_palette, 1));
    legend->layout()->setContentsMargins(8, 0, 0, 0);
    legend->show();
}

void Builder::operator()(const HistogramChart &chart)
{
    m_chart->setTitle(plainMarkup(shortened(chart.owner.name, 0.8)));
    m_x = addAxis(chart.x, Qt::AlignBottom);
    m_x->setGridLineVisible(false);
    m_y = addAxis(chart.y, Qt::AlignLeft);
    auto *set = new QBarSet(plainMarkup(chart.owner.name));
    set->setObjectName(chart.owner.name);
    set->append(QList<double>(chart.counts.begin(), chart.counts.end()));
    set->setBrush(chart.owner.colour);
    set->setPen(QPen(Qt::transparent));
    QObject::connect(set, &QBarSet::hovered,
                     [tips = chart.toolTips](bool hovered, int bin) { showTip(hovered, tips[bin]); });
    auto *series = new QBarSeries;
    series->setBarWidth(0.9);
    series->append(set);
    addSeries(series);
    m_x->setRange(chart.x.low, chart.x.high);
    m_y->setRange(chart.y.low, chart.y.high);
}

} // namespace

std::unique_ptr<QGraphicsWidget> buildChart(const Chart &chart, const QPalette &palette, const QFont &font,
                                            double width)
{
    Builder builder(palette, font, width);
    std::visit(builder, chart);
    return builder.take();
}

} // namespace loadwright::ui::charts
