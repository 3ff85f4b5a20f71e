#include "engine/io/packing/carton_numbers.h"

#include "engine/io/parsing/text.h"
#include "engine/io/parsing/vocabulary.h"

#include <algorithm>
#include <array>

namespace loadwright::io {
namespace {

bool joinsRange(std::string_view sign)
{
    constexpr std::array<std::string_view, 8> signs{"-", "--", "~", "–", "—", "～", "..", "－"};
    return std::ranges::count(signs, sign) > 0 || means(Section::Qualifiers, keyOf(sign), "to");
}

} // namespace

std::optional<CartonNumbers> cartonNumbersIn(std::string_view text)
{
    std::optional<CartonNumbers> numbers;
    std::string_view prefix;
    bool isRangeEnd = false;
    for (auto from = text.begin();;) {
        const auto start = std::find_if(from, text.end(), isDigit);
        const auto end = std::find_if_not(start, text.end(), isDigit);
        if (start == end)
            return numbers;
        if (end - start > 9)
            return std::nullopt;
        const Count number = std::stoll(std::string(start, end));
        std::string_view sign = trimmed({from, start});
        from = end;
        if (!numbers) {
            prefix = sign;
            numbers = {number, number};
            continue;
        }
        if (sign.size() > prefix.size() && sign.ends_with(prefix))
            sign = trimmed(sign.substr(0, sign.size() - prefix.size()));
        const bool isRange = joinsRange(sign) && !isRangeEnd;
        if (number < numbers->last || !(isRange || sign == "," || sign == "&" || sign == "+"))
            return std::nullopt;
        numbers->count += isRange ? number - numbers->last : 1;
        numbers->last = number;
        isRangeEnd = isRange;
    }
}

} // namespace loadwright::io
