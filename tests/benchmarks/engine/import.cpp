#include "engine/io/import.h"
#include "engine/io/export/export.h"
#include "engine/io/parsing/text.h"
#include "engine/io/problem_tables.h"
#include "engine/model/text.h"
#include "engine/search/random.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/engine/io/workbooks.h"

namespace loadwright::bench {
namespace {

enum class OrderForm : std::uint8_t { OwnColumns, GermanExcel, Workbook };

std::string_view titleOf(OrderForm form)
{
    constexpr std::array titles{"CSV, own columns", "CSV from German Excel", "Workbook"};
    return titles.at(static_cast<std::size_t>(form));
}

std::vector<std::string> orderLine(std::size_t row, OrderForm form, Random &random)
{
    const auto from = [&](std::int64_t least, std::int64_t most) {
        return std::to_string(random.between(least, most));
    };
    const std::string id = "A-" + std::to_string(row);
    if (form == OrderForm::GermanExcel)
        return {id, from(1, 8), from(20, 120), from(20, 120), from(20, 120), from(2, 90) + ",5", "ja"};
    return {id, from(1, 8), from(200, 1200), from(200, 1200), from(200, 1200), from(2, 90) + ".5", from(1, 1000)};
}

std::string orderOf(std::size_t rows, OrderForm form)
{
    Random random(1);
    const bool german = form == OrderForm::GermanExcel;
    const auto written = [&](const std::vector<std::string> &cells) {
        return form == OrderForm::Workbook ? test::rowsOf({cells}) : io::joined(cells, german ? ";" : ",") + "\r\n";
    };
    std::string text = german ? written({"Artikelnummer", "Anzahl", "L\xE4nge (cm)", "Breite (cm)", "H\xF6he (cm)",
                                         "Gewicht (kg)", "Stapelbar"})
                              : written({"id", "quantity", "length", "width", "height", "weight", "value"});
    for (std::size_t row = 0; row < rows; ++row)
        text += written(orderLine(row, form, random));
    return form == OrderForm::Workbook ? test::workbookOf({{"Order", text}}) : text;
}

struct ImportCost {
    Seconds reading{};
    Seconds validating{};
    Seconds writing{};
    double megabytes = 0;
};

ImportCost importOnce(const std::string &path)
{
    const io::Table vans = io::importTable({"vans", "id,count,max_weight\nvan,100,20000"}).table;
    resetPeakMemory();
    io::Table table;
    std::optional<Problem> problem;
    ImportCost cost;
    cost.reading = timeOf([&] { table = io::importTable(io::readFile(path)).table; });
    cost.validating = timeOf([&] { problem = io::toProblem(table, vans); });
    cost.megabytes = peakMegabytes();
    cost.writing = timeOf([&] { io::writeFile(path + ".csv", io::tableToCsv(table)); });
    return cost;
}

void measureImport(const Context &context, std::size_t rows, OrderForm form)
{
    const std::string path = (context.scratch / "order").string();
    io::writeFile(path, orderOf(rows, form));
    const ImportCost cost = middleRunOf([&] { return importOnce(path); },
                                        [](const ImportCost &run) { return run.reading + run.validating; });
    printRow({std::string(titleOf(form)), std::to_string(rows), formatNumber(cost.reading.count(), 3),
              formatNumber(cost.validating.count(), 3), formatNumber(cost.megabytes, 0),
              formatNumber(cost.writing.count(), 3)});
}

void measureImports(const Context &context)
{
    printHeader({"File", "Rows", "Read (s)", "To a problem (s)", "Peak (MB)", "Export (s)"});
    for (const OrderForm form : {OrderForm::OwnColumns, OrderForm::GermanExcel}) {
        for (const std::size_t rows : {100'000, 1'000'000})
            measureImport(context, rows, form);
    }
    // A workbook of a million such rows unpacks past the limit of 100 MB.
    for (const std::size_t rows : {10'000, 100'000})
        measureImport(context, rows, OrderForm::Workbook);
}

const Benchmark importBenchmark(
    "import", "Reading an order into a table, making the problem of it, and exporting it; the middle of three runs.",
    measureImports);

} // namespace
} // namespace loadwright::bench
