#include "ui/window/appearance.h"

#include "ui/widgets/tones.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>

namespace loadwright::ui {
namespace {

bool isDark(const QPalette &palette) { return palette.color(QPalette::Window).lightness() < 128; }

/// Fusion marks outlines, pressed buttons and handles by darker shades of the window, which a dark palette hides.
class OutlinedStyle : public QProxyStyle {
public:
    void drawPrimitive(PrimitiveElement element, const QStyleOption *option, QPainter *painter,
                       const QWidget *widget) const override
    {
        const QPalette &palette = option->palette;
        const auto *button = qstyleoption_cast<const QStyleOptionButton *>(option);
        if (isDark(palette) && button && (element == PE_IndicatorCheckBox || element == PE_IndicatorRadioButton)) {
            QStyleOptionButton outlined = *button;
            outlined.palette.setColor(QPalette::Window, palette.color(QPalette::WindowText));
            QProxyStyle::drawPrimitive(element, &outlined, painter, widget);
        } else if (isDark(palette) && element == PE_PanelButtonTool && option->state.testFlag(State_On)) {
            painter->fillRect(option->rect.adjusted(1, 1, -1, -1),
                              blend(palette.color(QPalette::Window), palette.color(QPalette::Highlight), 0.7));
        } else {
            QProxyStyle::drawPrimitive(element, option, painter, widget);
        }
    }

    void drawComplexControl(ComplexControl control, const QStyleOptionComplex *option, QPainter *painter,
                            const QWidget *widget) const override
    {
        const auto *slider = qstyleoption_cast<const QStyleOptionSlider *>(option);
        if (control != CC_Slider || slider == nullptr || !isDark(option->palette)) {
            QProxyStyle::drawComplexControl(control, option, painter, widget);
            return;
        }
        QStyleOptionSlider lit = *slider;
        lit.palette.setColor(QPalette::Button,
                             blend(lit.palette.color(QPalette::Window), lit.palette.color(QPalette::WindowText), 0.5));
        QProxyStyle::drawComplexControl(control, &lit, painter, widget);
    }
};

QPalette paletteOf(const QColor &window, const QColor &base, const QColor &text, const QColor &accent)
{
    QPalette palette(window, window);
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::AlternateBase, blend(base, text, 0.04));
    palette.setColor(QPalette::Mid, blend(window, text, 0.25));
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::PlaceholderText, blend(base, text, 0.55));
    palette.setColor(QPalette::Highlight, accent);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, blend(accent, text, 0.3));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, blend(window, text, 0.42));
    }
    return palette;
}

} // namespace

void applyAppearance(Appearance appearance)
{
    if (dynamic_cast<OutlinedStyle *>(QApplication::style()) == nullptr)
        QApplication::setStyle(new OutlinedStyle);
    switch (appearance) {
    case Appearance::Desktop:
        QApplication::setPalette(QPalette()); // with no colour set, every one comes from the desktop
        break;
    case Appearance::Light:
        QApplication::setPalette(paletteOf({0xf1, 0xf2, 0xf4}, Qt::white, {0x1c, 0x1f, 0x24}, {0x24, 0x6b, 0xc2}));
        break;
    case Appearance::Dark:
        QApplication::setPalette(
            paletteOf({0x30, 0x33, 0x38}, {0x20, 0x22, 0x26}, {0xe6, 0xe8, 0xeb}, {0x35, 0x78, 0xcc}));
        break;
    }
}

} // namespace loadwright::ui
