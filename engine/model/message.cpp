#include "engine/model/message.h"

#include "engine/model/text.h"

namespace loadwright {
namespace {

template <class TextOf>
void appendTo(std::string &all, const Message &message, const TextOf &textOf)
{
    const std::string &text = textOf(message);
    std::size_t from = 0;
    for (std::size_t at = text.find('%'); at != std::string::npos; at = text.find('%', at + 1)) {
        if (const auto index = static_cast<std::size_t>(text[at + 1] - '1'); index < message.arguments.size()) {
            appendTo(all.append(text, from, at - from), message.arguments[index], textOf);
            from = at + 2;
        }
    }
    all.append(text, from);
}

} // namespace

Message::Message(Kind of, double value, std::string digits)
    : kind(of)
    , text(std::move(digits))
    , amounts{value}
{
    text += of == Kind::Length ? " mm" : of == Kind::Mass ? " kg" : of == Kind::Volume ? " m³" : "";
}

Message::Message(Kind of, double value, int decimals)
    : Message(of, value, of == Kind::Share ? formatNumber(100 * value, decimals) + '%' : formatNumber(value, decimals))
{}

Message::Message(Kind of, const PerAxis<Length> &lengths)
    : kind(of)
    , amounts{lengths.x.toDouble(), lengths.y.toDouble(), lengths.z.toDouble()}
{
    const char *between = of == Kind::Size ? " × " : ", ";
    text = lengths.x.toString() + between + lengths.y.toString() + between + lengths.z.toString();
    text = of == Kind::Size ? text + " mm" : '(' + text + ')';
}

std::string Message::toString() const
{
    std::string all;
    appendTo(all, *this, std::mem_fn(&Message::text));
    return all;
}

std::string Message::toString(const std::function<std::string(const Message &)> &textOf) const
{
    std::string all;
    appendTo(all, *this, textOf);
    return all;
}

} // namespace loadwright
