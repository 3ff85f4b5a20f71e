#pragma once

#include "engine/model/geometry.h"

#include <functional>
#include <vector>

namespace loadwright {

/// Words whose amounts keep their kind, so that a reader can have them in other units or in another language.
struct Message {
    enum class Kind : std::uint8_t { Template, Verbatim, Number, Share, Length, Mass, Volume, Size, Position };

    Message() = default;
    /// `%1` to `%9` stand for the arguments, each of which makes a Message.
    template <class... Arguments>
    Message(const char *pattern, Arguments &&...values)
        : kind(Kind::Template)
        , text(pattern)
    {
        arguments.reserve(sizeof...(values));
        (arguments.emplace_back(std::forward<Arguments>(values)), ...);
    }
    /// The user's own words, such as an id.
    Message(std::string name)
        : text(std::move(name))
    {}
    Message(Count count)
        : text(std::to_string(count))
    {}
    Message(Length length)
        : Message(Kind::Length, length.toDouble(), length.toString())
    {}
    Message(Mass mass)
        : Message(Kind::Mass, mass.toDouble(), mass.toString())
    {}
    Message(Volume volume)
        : Message(Kind::Volume, volume.toDouble(), volume.toString())
    {}
    /// An amount whose unit, if it has one, stands in the template.
    template <class Tag>
    Message(Fixed<Tag> number)
        : Message(Kind::Number, number.toDouble(), number.toString())
    {}
    /// An amount that was worked out, rounded to at most so many decimals.
    Message(Kind of, double value, int decimals = 3);
    /// A Size or a Position.
    Message(Kind of, const PerAxis<Length> &lengths);

    [[nodiscard]] bool empty() const { return text.empty(); }
    /// In English and metric units.
    [[nodiscard]] std::string toString() const;
    /// The same, with `textOf` in place of the `text` of this message and of each within it.
    [[nodiscard]] std::string toString(const std::function<std::string(const Message &)> &textOf) const;

    Kind kind = Kind::Verbatim;
    std::string text{};              ///< the template, the words, or the amount with its metric unit
    std::array<double, 3> amounts{}; ///< in mm, kg or m³; only a Size and a Position have more than the first
    std::vector<Message> arguments{};

private:
    Message(Kind of, double value, std::string digits);
};

} // namespace loadwright
