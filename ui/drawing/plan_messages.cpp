#include "ui/drawing/plan_messages.h"

#include "ui/drawing/words.h"

namespace loadwright::ui {
namespace {

QString partText(const Message &part, DisplayUnits units)
{
    const auto [x, y, z] = part.amounts;
    switch (part.kind) {
    case Message::Kind::Template:
        return QCoreApplication::translate("Engine", part.text.c_str());
    case Message::Kind::Verbatim:
        return Words::line(part.text);
    case Message::Kind::Number:
        return numberText(x);
    case Message::Kind::Share:
        return Words::percent(x);
    case Message::Kind::Length:
        return lengthText(x, units);
    case Message::Kind::Mass:
        return massText(x, units);
    case Message::Kind::Volume:
        return volumeText(x, units);
    case Message::Kind::Size:
    case Message::Kind::Position:
        break;
    }
    const QStringList lengths{lengthText(x, units), lengthText(y, units), lengthText(z, units)};
    return part.kind == Message::Kind::Size ? Words::joined(lengths, QStringLiteral(" × "))
                                            : u'(' + Words::joined(lengths, QStringLiteral(", ")) + u')';
}

} // namespace

QString roundedText(const Message &message, DisplayUnits units)
{
    return Words::line(message.toString([&](const Message &part) { return partText(part, units).toStdString(); }));
}

QString messageText(const Message &message, DisplayUnits units)
{
    return Words::line(message.toString([&](const Message &part) {
        const bool isExact = part.kind == Message::Kind::Number || part.kind == Message::Kind::Share
                             || (units == DisplayUnits::Metric && part.kind != Message::Kind::Template);
        return isExact ? part.text : partText(part, units).toStdString();
    }));
}

} // namespace loadwright::ui
