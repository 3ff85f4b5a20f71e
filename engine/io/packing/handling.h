// Handling instructions in words, such as "Do not stack", "Fragile", "This side up" and "Max 3 high".
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace loadwright::io {

struct HandlingInstruction {
    bool isUnderstood = false; ///< it speaks of stacking or turning, if only to allow it
    bool forbidsStacking = false;
    bool isFragile = false;
    bool staysUpright = false;
    std::string maxLayers{}; ///< as cells of a Table; empty for no limit
    std::string maxLoad{};
    bool hasUnreadLimit = false;

    [[nodiscard]] bool restricts() const
    {
        return forbidsStacking || isFragile || staysUpright || !maxLayers.empty() || !maxLoad.empty();
    }
};

/// In a name, "fragile" and "upright" describe the goods, so they count only where they stand alone.
[[nodiscard]] HandlingInstruction handlingIn(std::string_view text, bool isName = false);

/// Whether a column of this target may hold an instruction in place of its own kind of cell.
[[nodiscard]] bool takesHandling(std::string_view target);

} // namespace loadwright::io
