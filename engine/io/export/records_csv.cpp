#include "engine/io/export/records_csv.h"

namespace loadwright::io {

std::string recordsToCsv(const std::vector<std::vector<std::string>> &records, const ExportOptions &options)
{
    CsvWriter writer(options);
    for (const std::vector<std::string> &record : records) {
        for (const std::string &cell : record)
            writer.cell(CellKind::Number, cell); // what is no number is written as text
        writer.endRow();
    }
    return writer.take();
}

} // namespace loadwright::io
