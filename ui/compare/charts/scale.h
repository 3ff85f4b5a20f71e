#pragma once

#include <QString>

#include <functional>
#include <vector>

namespace loadwright::ui::charts {

/// An axis: where a value lies on it, and its round ticks.
struct Scale {
    struct Tick {
        double position = 0;
        QString label{};
        bool operator==(const Tick &) const = default;
    };
    using Labeller = std::function<QString(double value)>;
    using Values = std::vector<double>;

    QString title{};
    bool isLogarithmic = false;
    double low = 0; ///< the positions of its ends
    double high = 1;
    std::vector<Tick> ticks{};

    /// The value itself, or its decimal logarithm. On a logarithmic scale, 0 lies at the first tick.
    [[nodiscard]] double positionOf(double value) const;
    bool operator==(const Scale &) const = default;

    /// Closely around the values, so that small differences show. For dots and lines, never for bars.
    [[nodiscard]] static Scale around(const QString &title, const Values &values, const Labeller &label);
    /// From 0 to the greatest value or a little more, in whole steps. For bars.
    [[nodiscard]] static Scale fromZero(const QString &title, double greatest, const Labeller &label);
    /// Whole powers of ten around the values. If one of them is 0, a tick of its own comes first.
    [[nodiscard]] static Scale logarithmic(const QString &title, const Values &values, const Labeller &label);
};

} // namespace loadwright::ui::charts
