#include "ui/widgets/icons.h"

#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>

#include <map>

namespace loadwright::ui {
namespace {

constexpr double gridSize = 24;

struct Drawing {
    std::vector<QList<QPointF>> strokes;
    bool ringed = false;
};

const Drawing &drawingOf(Glyph glyph)
{
    static const QList<QPointF> tray{{4, 15}, {4, 20}, {20, 20}, {20, 15}};
    static const std::map<Glyph, Drawing> drawings{
        {Glyph::Import, {{tray, {{12, 3}, {12, 15}}, {{7, 10}, {12, 15}, {17, 10}}}}},
        {Glyph::Export, {{tray, {{12, 15}, {12, 3}}, {{7, 8}, {12, 3}, {17, 8}}}}},
        {Glyph::Open, {{{{3, 19}, {3, 5}, {9, 5}, {11, 8}, {21, 8}, {21, 19}, {3, 19}}}}},
        {Glyph::Save,
         {{{{4, 4}, {17, 4}, {20, 7}, {20, 20}, {4, 20}, {4, 4}},
           {{8, 4}, {8, 9}, {14, 9}},
           {{8, 20}, {8, 14}, {16, 14}, {16, 20}}}}},
        {Glyph::Print,
         {{{{7, 8}, {7, 3}, {17, 3}, {17, 8}},
           {{7, 17}, {3, 17}, {3, 8}, {21, 8}, {21, 17}, {17, 17}},
           {{7, 13}, {17, 13}, {17, 21}, {7, 21}, {7, 13}}}}},
        {Glyph::Undo, {{{{9, 4}, {4, 9}, {9, 14}}, {{4, 9}, {16, 9}, {20, 12}, {20, 16}, {16, 19}, {11, 19}}}}},
        {Glyph::Redo, {{{{15, 4}, {20, 9}, {15, 14}}, {{20, 9}, {8, 9}, {4, 12}, {4, 16}, {8, 19}, {13, 19}}}}},
        {Glyph::Play, {{{{7, 4}, {20, 12}, {7, 20}, {7, 4}}}}},
        {Glyph::Stop, {{{{6, 6}, {18, 6}, {18, 18}, {6, 18}, {6, 6}}}}},
        {Glyph::Sliders, {{{{3, 7}, {21, 7}}, {{3, 17}, {21, 17}}, {{9, 3}, {9, 11}}, {{16, 13}, {16, 21}}}}},
        {Glyph::Plus, {{{{12, 5}, {12, 19}}, {{5, 12}, {19, 12}}}}},
        {Glyph::Minus, {{{{5, 12}, {19, 12}}}}},
        {Glyph::Columns, {{{{3, 5}, {21, 5}, {21, 19}, {3, 19}, {3, 5}}, {{9, 5}, {9, 19}}, {{15, 5}, {15, 19}}}}},
        {Glyph::Truck,
         {{{{14, 16}, {14, 5}, {2, 5}, {2, 16}, {22, 16}, {22, 12}, {19, 8}, {14, 8}},
           {{5, 17}, {5, 19}, {8, 19}, {8, 17}},
           {{16, 17}, {16, 19}, {19, 19}, {19, 17}}}}},
        {Glyph::Box,
         {{{{12, 3}, {20, 7}, {20, 17}, {12, 21}, {4, 17}, {4, 7}, {12, 3}},
           {{4, 7}, {12, 11}, {20, 7}},
           {{12, 11}, {12, 21}}}}},
        {Glyph::Tick, {{{{7.5, 12.5}, {10.5, 15.5}, {16.5, 9}}}, true}},
        {Glyph::Warning, {{{{12, 3}, {22, 20}, {2, 20}, {12, 3}}, {{12, 9.5}, {12, 13.5}}, {{12, 16.8}, {12, 17}}}}},
        {Glyph::Cross, {{{{8.5, 8.5}, {15.5, 15.5}}, {{15.5, 8.5}, {8.5, 15.5}}}, true}},
        {Glyph::Info, {{{{12, 11}, {12, 17}}, {{12, 7.3}, {12, 7.5}}}, true}},
    };
    return drawings.at(glyph);
}

class GlyphEngine : public QIconEngine {
public:
    GlyphEngine(Glyph glyph, Tone tone)
        : m_glyph(glyph)
        , m_tone(tone)
    {}

    [[nodiscard]] QIconEngine *clone() const override { return new GlyphEngine(m_glyph, m_tone); }

    void paint(QPainter *painter, const QRect &rect, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const double scale = std::min(rect.width(), rect.height()) / gridSize;
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->translate(QRectF(rect).center());
        painter->scale(scale, scale);
        painter->translate(-gridSize / 2, -gridSize / 2);
        painter->setPen(QPen(colourIn(mode), 2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter->setBrush(Qt::NoBrush);
        const Drawing &drawing = drawingOf(m_glyph);
        for (const QList<QPointF> &stroke : drawing.strokes)
            painter->drawPolyline(QPolygonF(stroke));
        if (drawing.ringed)
            painter->drawEllipse(QRectF(2, 2, 20, 20));
        painter->restore();
    }

    QPixmap pixmap(const QSize &size, QIcon::Mode mode, QIcon::State state) override
    {
        QPixmap result(size);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        paint(&painter, result.rect(), mode, state);
        return result;
    }

private:
    [[nodiscard]] QColor colourIn(QIcon::Mode mode) const
    {
        const QPalette palette = QGuiApplication::palette();
        if (mode == QIcon::Disabled)
            return palette.color(QPalette::Disabled, QPalette::Text);
        return mode == QIcon::Selected ? palette.color(QPalette::HighlightedText) : inkOf(m_tone, palette);
    }

    Glyph m_glyph;
    Tone m_tone;
};

} // namespace

QIcon iconOf(Glyph glyph, Tone tone) { return QIcon(new GlyphEngine(glyph, tone)); }

QIcon iconOf(Tone tone)
{
    constexpr std::array signs{Glyph::Info, Glyph::Tick, Glyph::Warning, Glyph::Cross};
    return iconOf(signs.at(static_cast<std::size_t>(tone)), tone);
}

} // namespace loadwright::ui
