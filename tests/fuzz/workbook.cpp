// A workbook of any format is read as it is. Other input is the XML of an .ods file's tables, or of an .xlsx sheet, its
// strings and its styles between form feeds; it is packed first, since a mutated archive seldom gets past its
// checksums.
#include "engine/io/workbook/workbook.h"
#include "engine/io/parsing/text.h"
#include "tests/engine/io/workbooks.h"
#include "tests/fuzz/fuzz.h"

using namespace loadwright;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size)
{
    io::Source source = fuzz::sourceOf(data, size);
    if (source.bytes.starts_with("<table:")) {
        source.bytes = test::odsOf(source.bytes);
    } else if (!io::Workbook::isWorkbook(source.bytes)) {
        std::vector<std::string> parts = io::split(source.bytes, '\f');
        parts.resize(3);
        source.bytes = test::workbookOf({{"Sheet", parts[0]}}, parts[1], parts[2]);
    }
    fuzz::importAndCheck(source);
    return 0;
}
