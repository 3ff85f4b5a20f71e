#include "engine/io/parsing/text.h"
#include "engine/io/workbook/workbook.h"
#include "tests/engine/io/workbooks.h"
#include "tests/support/registry.h"

#include <QTest>

#include <random>

using namespace loadwright;
using namespace loadwright::io;

class WorkbookTest : public QObject {
    Q_OBJECT

    static std::string fileNamed(const std::string &name)
    {
        return readFile(test::sourcePath("tests/engine/io/data/").toStdString() + name).bytes;
    }

    static CellGrid firstSheet(const std::string &bytes)
    {
        std::vector<Remark> warnings;
        return Workbook::open(bytes)->read(0, warnings, {});
    }

    static std::string rowText(const CellGrid &grid, std::size_t row) { return joined(grid.cells(row), "|"); }

    static QString causeOfRefusal(const std::string &bytes, const ImportOptions &options = {})
    {
        try {
            return QString::number(importTable({"in", bytes}, options).table.rowCount()) + " rows";
        } catch (const InputError &error) {
            return error.what();
        }
    }

    static QString cellIn(const Import &import, std::string_view column, std::size_t row)
    {
        return QString::fromStdString(std::ranges::find(import.table.columns, column, &TableColumn::name)->cells[row]);
    }

    static std::string odsRow(const std::string &rowAttributes, const std::string &cellAttributes)
    {
        return "<table:table-row " + rowAttributes + "><table:table-cell office:value-type='float' office:value='1.25' "
               + cellAttributes + "><text:p>1.3 t</text:p></table:table-cell></table:table-row>";
    }

    static std::string odsWith(const std::string &rows)
    {
        return test::odsOf("<table:table table:name='A'>" + rows + "</table:table>");
    }

private slots:
    void readsEveryFormatAlike_data()
    {
        QTest::addColumn<QString>("format");
        for (const char *format : {"xlsx", "xls", "ods"})
            QTest::newRow(format) << format;
    }

    void readsEveryFormatAlike()
    {
        QFETCH(const QString, format);
        const std::string bytes = fileNamed("calculated." + format.toStdString());
        const std::unique_ptr<Workbook> workbook = Workbook::open(bytes);
        QCOMPARE(workbook->sheetNames(), (std::vector<std::string>{"Packing list", "Old"}));
        QVERIFY(!workbook->isHidden(0) && workbook->isHidden(1));
        std::vector<Remark> warnings;
        const CellGrid grid = workbook->read(0, warnings, {});
        QCOMPARE(grid.rowCount(), 6U);
        QCOMPARE(grid.cell(0, 5), "Weight\n(kg)");
        QCOMPARE(rowText(grid, 1), "Größe  1|20|60|40|40|12|5.5|china");
        QVERIFY(rowText(grid, 2).starts_with("杯子|6||40|30|666.666666666"));
        QCOMPARE(grid.cell(2, 7), format == "xls" ? "0" : "china"); // the file stores no text for this formula
        QCOMPARE(rowText(grid, 4), rowText(grid, 3));
        QCOMPARE(rowText(grid, 5), "lid|1|10|10|10|0.3|1|#DIV/0!");
        const MergedArea area = grid.merges().at(0);
        QCOMPARE(std::tie(area.firstLine, area.lastLine, area.firstColumn, area.lastColumn),
                 std::tuple(2U, 3U, 2U, 2U));
        QCOMPARE(grid.brokenCells().size(), 1U);
        QCOMPARE(grid.brokenCells()[0].cause, "the cell shows the error #DIV/0!");
        QCOMPARE(warnings.at(0).line, 6U);
        QVERIFY(std::ranges::any_of(importTable({"in", bytes}).warnings, [](const Remark &warning) {
            return warning.topic == Topic::Sheet && warning.answers.at(0).options.sheet == "Old";
        }));
    }

    void knowsFormulasThatWereNeverCalculated()
    {
        const std::string row = "<row><c><f>1-1</f><v>0</v></c><c><f>1+1</f><v>2</v></c><c><f>3</f></c></row>";
        QCOMPARE(rowText(firstSheet(test::workbookOf({{"A", row}})), 0), "0|2|=3");
        const CellGrid stale = firstSheet(test::workbookOf({{"A", row}}, {}, {}, "<calcPr fullCalcOnLoad='1'/>"));
        QCOMPARE(rowText(stale, 0), "=1-1|2|=3");
        QCOMPARE(stale.brokenCells().size(), 2U);
        QCOMPARE(firstSheet(fileNamed("uncalculated.xls")).brokenCells().size(), 3U);
        const CellGrid ods =
            firstSheet(odsWith("<table:table-row><table:table-cell table:formula='of:=1'/></table:table-row>"));
        QCOMPARE(ods.brokenCells().at(0).cause, uncalculatedCause);
    }

    void appliesTheScaleOfAFormat()
    {
        const auto gridUnder = [](const std::string &code) {
            return firstSheet(test::workbookOf({{"A", "<row><c s='0'><v>1540</v></c></row>"}}, {},
                                               "<numFmt numFmtId='164' formatCode='" + code
                                                   + "'/><cellXfs><xf numFmtId='164'/></cellXfs>"));
        };
        for (const auto &[code, expected] : {std::pair{"0.0, \"t\"", "1.54 t"},
                                             {"#,##0.0,\\ \\t", "1.54 t"},
                                             {"0.00,,\" t\"", "0.00154 t"},
                                             {"#,##0 \"kg\"", "1540 kg"},
                                             {"0.0,\"k\"", "1540"}}) {
            QCOMPARE(rowText(gridUnder(code), 0), expected);
            QVERIFY(gridUnder(code).brokenCells().empty());
        }
        QCOMPARE(gridUnder("0.0,").brokenCells().size(), 1U);
    }

    void cutsQuotients()
    {
        const Import import = importTable(
            {"in",
             test::workbookOf(
                 {{"A", test::rowsOf(
                            {{"weight"}, {"666.6666666666666"}, {"833.3333333333334"}, {"0.9999999999999999"}})}})});
        QCOMPARE(cellIn(import, "weight", 0), "666.66666666666");
        QCOMPARE(cellIn(import, "weight", 1), "833.33333333333");
        QCOMPARE(cellIn(import, "weight", 2), "1");
    }

    void findsCellsPastWideGaps()
    {
        const CellGrid grid = firstSheet(test::workbookOf(
            {{"A",
              "<row><c><v>1</v></c><c r='Z1'><v>2</v></c><c r='AB1' t='b'><v>1</v></c><c r='XFD1'><v>3</v></c></row>"
              "<row><c r='Z2'><v>4</v></c></row>"}}));
        QCOMPARE(joined(split(rowText(grid, 0), '|'), " "), "1 2 TRUE 3");
        QVERIFY(grid.isNumber(0, 25) && !grid.isNumber(0, 26) && !grid.isNumber(0, 27));
        QCOMPARE(grid.cell(0, maxColumns - 1), "3");
        QCOMPARE(grid.cell(1, 25), "4");
        QVERIFY(grid.cell(1, 0).empty() && grid.cell(1, 27).empty());
    }

    void repeatsTheRowsOfOdsWithinLimits()
    {
        const CellGrid grid =
            firstSheet(odsWith(odsRow("table:number-rows-repeated='3'", "table:number-columns-repeated='2'")));
        QCOMPARE(grid.rowCount(), 3U);
        QCOMPARE(rowText(grid, 2), "1.25 t|1.25 t");
        QVERIFY(
            causeOfRefusal(odsWith(odsRow("table:number-rows-repeated='99999'", "table:number-columns-repeated='999'")))
                .contains("100 MB"));
        QVERIFY(causeOfRefusal(odsWith(odsRow("", "table:number-columns-repeated='2000000000'")))
                    .contains("past the last"));
    }

    void survivesDamagedXls()
    {
        const std::string sound = fileNamed("calculated.xls");
        QVERIFY(causeOfRefusal(sound.substr(0, sound.size() / 2)).contains("damaged"));
        std::mt19937 random(1);
        int refused = 0;
        for (int trial = 0; trial < 40; ++trial) {
            std::string bytes = sound;
            for (int change = 0; change < 10; ++change)
                bytes[8 + random() % (bytes.size() - 8)] = '\xFF';
            refused += causeOfRefusal(bytes).contains("damaged") ? 1 : 0;
        }
        QVERIFY(refused > 0);
    }

    void asksAboutEverySheetOfCargo()
    {
        const std::vector<std::string> header{"id", "quantity", "weight"};
        const std::string first = test::rowsOf({header, {"a", "1", "5"}, {"b", "2", "6"}});
        const std::string prices = test::rowsOf({{"id", "price"}, {"a", "9"}});
        QVERIFY(importTable({"in", test::workbookOf({{"Packages", first}, {"Prices", prices}})}).isUnderstood());
        for (const std::string &second :
             {test::rowsOf({{"Continued"}, header, {"c", "3", "7"}}), test::rowsOf({{"c", "3", "7"}})}) {
            const Source source{"in", test::workbookOf({{"Packages", first}, {"Page 2", second}, {"Prices", prices}})};
            const Remark question = importTable(source).questions.at(0);
            QVERIFY(question.text.find("Page 2") != std::string::npos);
            QCOMPARE(question.answers.size(), 3U);
            const Import both = importTable(source, question.answers.back().options);
            QVERIFY(both.isUnderstood());
            QCOMPARE(cellIn(both, "id", 2), "c");
            QVERIFY(causeOfRefusal(source.bytes, {.sheet = "Packages/Prices"}).contains("other columns"));
        }
    }

    void pairsANamedOrderWithTheFleet()
    {
        const std::string order = test::rowsOf({{"id", "weight"}, {"a", "1"}});
        const Source source{"in", test::workbookOf({{"Mon", order},
                                                    {"Tue", order},
                                                    {"Ours", test::rowsOf({{"name", "payload"}, {"van", "1200"}})}})};
        const SheetPair open = findSheetPair(source).value_or(SheetPair{});
        QVERIFY(!open.packages && open.compartments == "Ours");
        const SheetPair named = findSheetPair(source, "Tue").value_or(SheetPair{});
        QVERIFY(named.packages == "Tue" && named.compartments == "Ours");
    }
};

static const test::Registered<WorkbookTest> workbookTest;
#include "workbook_test.moc"
