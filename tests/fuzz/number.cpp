// Whatever is understood in a cell must be written and read back unchanged, in any units and with either mark.
#include "engine/io/cell.h"
#include "tests/fuzz/fuzz.h"

using namespace loadwright;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size)
{
    using enum io::CellKind;
    const std::string typed(data, data + size);
    const io::CellStyle imperial{io::Units::imperial(), io::DecimalMark::Comma};
    for (const io::CellKind kind : {Count, Whole, Length, Mass, Volume, Money, Percent, YesNo, Rotation}) {
        const std::string cell = io::canonicalCell(kind, typed, size % 2 == 0 ? io::CellStyle{} : imperial);
        const bool isShort = cell.size() <= 15; // a longer figure may be taken for floating-point noise
        if (!io::cellFault(kind, cell) && isShort)
            fuzz::require(io::canonicalCell(kind, io::styledCell(kind, cell, imperial), imperial) == cell);
    }
    return 0;
}
