#include "engine/io/import.h"
#include "engine/io/export.h"
#include "engine/io/problem_tables.h"
#include "engine/model/text.h"
#include "tests/benchmarks/benchmark.h"

#include <random>

namespace loadwright::bench {
namespace {

/// In Loadwright's own form, or as a German spreadsheet saves it.
std::string orderOf(std::size_t rows, bool german)
{
    std::mt19937 random(1);
    const auto from = [&](unsigned least, unsigned most) { return std::to_string(least + random() % (most - least)); };
    const auto size = [&] { return german ? from(20, 120) + ";" : from(200, 1200) + ","; };
    std::string text = german ? "Artikelnummer;Anzahl;L\xE4nge (cm);Breite (cm);H\xF6he (cm);Gewicht (kg);Stapelbar\r\n"
                              : "id,quantity,length,width,height,weight,value\n";
    for (std::size_t row = 0; row < rows; ++row) {
        text += "A-" + std::to_string(row) + (german ? ";" : ",") + from(1, 9) + (german ? ";" : ",") + size() + size()
                + size();
        text += from(2, 90) + (german ? ",5;ja\r\n" : ".5," + from(1, 1000) + "\n");
    }
    return text;
}

void measure(const Context &context, std::size_t rows, bool german)
{
    const std::string path = (context.scratch / "order.csv").string();
    io::writeFile(path, orderOf(rows, german));
    const io::Table vans = io::importTable({"vans", "id,count,max_weight\nvan,100,20000"}).table;
    resetPeakMemory();
    io::Table table;
    std::optional<Problem> problem;
    const Seconds reading = timeOf([&] { table = io::importTable(io::readFile(path)).table; });
    const Seconds validating = timeOf([&] { problem = io::toProblem(table, vans); });
    const double megabytes = peakMegabytes();
    const Seconds writing = timeOf([&] { io::writeFile(path, io::tableToCsv(table)); });
    printRow({german ? "German Excel" : "own columns", std::to_string(problem->packages().size()),
              formatNumber(reading.count()), formatNumber(validating.count()), formatNumber(megabytes, 0),
              formatNumber(writing.count())});
}

const Benchmark benchmark("import", "Reading, validating and exporting tables of up to 1,000,000 rows",
                          [](const Context &context) {
                              printHeader({"File", "Rows", "Read (s)", "To a problem (s)", "Peak (MB)", "Export (s)"});
                              for (const std::size_t rows : {10'000, 100'000, 1'000'000}) {
                                  for (const bool german : {false, true})
                                      measure(context, rows, german);
                              }
                          });

} // namespace
} // namespace loadwright::bench
