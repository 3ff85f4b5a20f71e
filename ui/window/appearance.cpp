#include "ui/window/appearance.h"

#include "ui/look/tones.h"

#include <QApplication>
#include <QProxyStyle>
#include <QStyleOption>

namespace loadwright::ui {
namespace {

/// Fusion outlines check boxes and radio buttons in a darker shade of the window, which a dark palette hides.
class OutlinedStyle : public QProxyStyle {
public:
    void drawPrimitive(PrimitiveElement element, const QStyleOption *option, QPainter *painter,
                       const QWidget *widget) const override
    {
        const auto *button = qstyleoption_cast<const QStyleOptionButton *>(option);
        const bool isIndicator = element == PE_IndicatorCheckBox || element == PE_IndicatorRadioButton;
        if (button == nullptr || !isIndicator || option->palette.color(QPalette::Window).lightness() >= 128) {
            QProxyStyle::drawPrimitive(element, option, painter, widget);
            return;
        }
        QStyleOptionButton outlined = *button;
        outlined.palette.setColor(QPalette::Window, option->palette.color(QPalette::WindowText));
        QProxyStyle::drawPrimitive(element, &outlined, painter, widget);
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
