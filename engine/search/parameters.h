#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <variant>
#include <vector>

namespace loadwright {

/// A switch, a whole number, a number, or one of a list of words.
using ParameterValue = std::variant<bool, std::int64_t, double, std::string>;

/// Describes one parameter, for `--param` and for the window's form. The default's alternative is its type.
struct Parameter {
    std::string name{};  ///< lower case with hyphens
    std::string title{}; ///< a label for the form
    std::string description{};
    ParameterValue defaultValue{};
    double min = 0; ///< for the two kinds of number
    double max = 0;
    std::vector<std::string> choices{}; ///< for a word
};

/// Values as typed, by name.
using ParameterTexts = std::map<std::string, std::string>;

[[nodiscard]] std::string toText(const ParameterValue &value);

/// A value for each of a list of parameters.
class Parameters {
public:
    Parameters() = default;
    /// Throws Refusal for an unknown name, or a value of the wrong type or out of range.
    Parameters(const std::vector<Parameter> &known, const ParameterTexts &texts);

    [[nodiscard]] bool flag(const std::string &name) const { return std::get<bool>(m_values.at(name)); }
    [[nodiscard]] std::int64_t whole(const std::string &name) const
    {
        return std::get<std::int64_t>(m_values.at(name));
    }
    [[nodiscard]] double number(const std::string &name) const { return std::get<double>(m_values.at(name)); }
    [[nodiscard]] const std::string &choice(const std::string &name) const
    {
        return std::get<std::string>(m_values.at(name));
    }

private:
    std::map<std::string, ParameterValue> m_values;
};

} // namespace loadwright
