// A Table's cells to the model's values and back. `parse` is false for text that is not of the value's kind; an empty
// cell is never passed to it.
#pragma once

#include "engine/model/package.h"

namespace loadwright::io {

[[nodiscard]] bool parse(std::string_view cell, std::string &text);
[[nodiscard]] bool parse(std::string_view cell, std::vector<std::string> &list);
[[nodiscard]] bool parse(std::string_view cell, bool &flag);
[[nodiscard]] bool parse(std::string_view cell, int &whole);
[[nodiscard]] bool parse(std::string_view cell, Count &count);
[[nodiscard]] bool parse(std::string_view cell, Rotation &rotation);

template <class Tag, class Raw, int Places>
[[nodiscard]] bool parse(std::string_view cell, Fixed<Tag, Raw, Places> &amount)
{
    const auto parsed = Fixed<Tag, Raw, Places>::parse(cell);
    if (parsed)
        amount = *parsed;
    return parsed.has_value();
}

template <class T>
[[nodiscard]] bool parse(std::string_view cell, std::optional<T> &value)
{
    T parsed{};
    if (!parse(cell, parsed))
        return false;
    value = parsed;
    return true;
}

[[nodiscard]] inline std::string toCell(const std::string &text) { return text; }
[[nodiscard]] std::string toCell(const std::vector<std::string> &list);
[[nodiscard]] std::string toCell(bool flag);
[[nodiscard]] std::string toCell(int whole);
[[nodiscard]] std::string toCell(Count count);
[[nodiscard]] std::string toCell(const Rotation &rotation);

template <class Tag, class Raw, int Places>
[[nodiscard]] std::string toCell(const Fixed<Tag, Raw, Places> &amount)
{
    return amount.toString();
}

template <class T>
[[nodiscard]] std::string toCell(const std::optional<T> &value)
{
    return value ? toCell(*value) : std::string();
}

} // namespace loadwright::io
