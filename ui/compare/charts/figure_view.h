#pragma once

#include "ui/compare/charts/figure.h"

#include <QGraphicsView>

namespace loadwright::ui::charts {

/// Shows a figure in the widget's palette, and scrolls when its charts need more room than there is.
class FigureView : public QGraphicsView {
    Q_OBJECT

public:
    explicit FigureView(QWidget *parent = nullptr);

    [[nodiscard]] const Figure &figure() const { return m_figure; }
    void setFigure(Figure figure);

    [[nodiscard]] QSize sizeHint() const override { return {600, 240}; }

protected:
    void resizeEvent(QResizeEvent *event) override;
    void changeEvent(QEvent *event) override;

private:
    void redraw();

    Figure m_figure;
};

enum class ImageFormat : std::uint8_t { Png, Pdf };

/// The bytes of a file that shows the figure on white paper.
[[nodiscard]] QByteArray imageOf(const Figure &figure, ImageFormat format);

} // namespace loadwright::ui::charts
