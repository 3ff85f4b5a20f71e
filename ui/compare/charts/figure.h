// What a chart shows, as plain values. Every text here is plain text; chart_builder.h draws it.
#pragma once

#include "ui/compare/charts/scale.h"

#include <QColor>
#include <QPointF>

#include <optional>
#include <variant>

namespace loadwright::ui::charts {

/// Whom a row, a line or a histogram belongs to.
struct Owner {
    QString name{};
    QColor colour{};
    bool unsafe = false; ///< its plan breaks a rule: it is drawn hollow or dotted

    bool operator==(const Owner &) const = default;
};

struct Row {
    Owner owner{};
    std::optional<double> value{};
    double min = 0; ///< the ends of its whisker
    double max = 0;
    QString label{}; ///< the value in words, or why there is none
    QString toolTip{};

    bool operator==(const Row &) const = default;
};

/// One dot or bar for each method.
struct RowChart {
    enum class Style : std::uint8_t { Dots, Bars };

    QString title{};
    Style style = Style::Dots;
    Scale scale{};
    std::vector<Row> rows{};
    std::optional<double> reference{}; ///< a dashed line

    bool operator==(const RowChart &) const = default;
};

struct Point {
    QPointF value{};
    QString toolTip{};

    bool operator==(const Point &) const = default;
};

struct Line {
    Owner owner{};
    std::vector<Point> points{};

    bool operator==(const Line &) const = default;
};

struct LineChart {
    enum class Style : std::uint8_t { Straight, Steps };

    QString title{};
    Style style = Style::Straight;
    Scale x{};
    Scale y{};
    std::vector<Line> lines{};
    std::optional<double> reference{}; ///< a level dashed line

    bool operator==(const LineChart &) const = default;
};

struct HistogramChart {
    Owner owner{};
    Scale x{}; ///< bin k is centred on position k
    Scale y{};
    std::vector<double> counts{};
    std::vector<QString> toolTips{}; ///< by bin

    bool operator==(const HistogramChart &) const = default;
};

using Chart = std::variant<RowChart, LineChart, HistogramChart>;

/// What is on show at one time, and what an export holds.
struct Figure {
    std::vector<Chart> charts{};
    QString caption{}; ///< above the charts; or in their place, when there are none

    bool operator==(const Figure &) const = default;
};

} // namespace loadwright::ui::charts
