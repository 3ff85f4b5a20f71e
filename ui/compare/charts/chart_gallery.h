#pragma once

#include "ui/compare/charts/figure.h"

#include <QWidget>

class QListWidget;

namespace loadwright::ui::charts {

class FigureView;

/// A list of charts, beside the chosen one. Only that one is ever made.
class ChartGallery : public QWidget {
    Q_OBJECT

public:
    ChartGallery(const QStringList &names, QWidget *parent);

    /// Adds names to the end of the list, or takes them from there. It emits no signal.
    void setNames(const QStringList &names);
    [[nodiscard]] int chosen() const;
    [[nodiscard]] QString chosenName() const;
    [[nodiscard]] const Figure &figure() const;
    void setFigure(Figure figure);

signals:
    void chosenChanged();

private:
    QListWidget *m_names;
    FigureView *m_view;
};

} // namespace loadwright::ui::charts
