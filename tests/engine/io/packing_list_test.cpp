#include "engine/io/problem_tables.h"
#include "engine/solve/solve.h"
#include "tests/engine/io/importing.h"
#include "tests/engine/io/workbooks.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace loadwright;
using namespace loadwright::io;
using test::imported, test::said, test::shown;

// NOLINTBEGIN(bugprone-suspicious-missing-comma): the long files are wrapped
class PackingListTest : public QObject {
    Q_OBJECT

    static void addCase(const char *name, const char *file, const QString &expected)
    {
        QTest::newRow(name) << QString::fromUtf8(file) << expected;
    }

    static void addColumns()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("expected");
    }

    static void verifyReading()
    {
        QFETCH(const QString, file);
        QFETCH(const QString, expected);
        const Import import = imported(file.toStdString());
        QCOMPARE(said(import.questions), "");
        QCOMPARE(shown(import), expected);
        QVERIFY(import.isUnderstood());
    }

    static inline const QString lamps =
        "id,quantity,length,width,height,weight / L-1,10,500,400,300,8 / L-2,4,600,400,400,15";
    static inline const QString looseLamps = "id,quantity,weight / L-1,10,8 / L-2,4,15";

private slots:
    void findsTheBasis_data()
    {
        addColumns();
        addCase("a total by any label", "Code,Cartons,Gross weight\nL-1,10,80\nL-2,4,60\nShipment,14,140", looseLamps);
        addCase("a total per piece", "Code,Cartons,Gross weight\nL-1,10,8\nL-2,4,15\nAll,14,140", looseLamps);
        addCase("subtotals", "Code,Qty,Weight\nL-1,6,48\nL-1b,4,32\nPage one,10,80\nL-2,4,60\nTTL,14,140",
                "id,quantity,weight / L-1,6,8 / L-1b,4,8 / L-2,4,15");
        addCase("summed sizes",
                "Code,Qty,Size (cm),,,kg each\nL-1,10,50,40,30,8\nL-2,4,60,40,40,15\nTotal,28,110,80,70,46", lamps);
        addCase("full-width figures", "Code,Qty,kg\nL-1,１０,８\nL-2,4,15", looseLamps);
        addCase("a footer", "Code,Qty,Weight\nL-1,10,80\nL-2,4,60\n\nWe ship 14 cartons of 140 kg in all", looseLamps);
        addCase("a footer in cells", "Code,Qty,Weight\nL-1,10,80\nL-2,4,60\nTotal gross weight:,140,", looseLamps);
        addCase("a title", "Gesamtgewicht: 140,0 kg\nArtikel;Kartons;Bruttogewicht\nL-1;10;80\nL-2;4;60", looseLamps);
        addCase("a net weight for each", "Code,Qty,Net weight each,Gross weight\nL-1,10,7,80\nL-2,4,14,60", looseLamps);
        addCase("an article's gross weight",
                "Code,Gross weight/pc,Pcs,Ctns,Total weight\nL-1,1.9,40,10,80\nL-2,2.9,20,4,60", looseLamps);
        addCase("articles", "Code,Pcs,Ctns,Weight/pc\nL-1,40,10,2\nL-2,20,4,3", looseLamps);
        addCase("net and tare", "Code,Qty,Net weight each,Tare\nL-1,10,7.7,0.3\nL-2,4,14,1", looseLamps);
        addCase("a gap", "Code,Qty,kg each,total kg\nL-1,10,8,80\nL-2,4,,60", looseLamps);
        addCase("a density", "Code,Ctns,Size (cm),G.W.\nL-1,100,50x40x30,800\nL-2,4,60x40x40,60",
                QString(lamps).replace(",10,", ",100,"));
        addCase("plain words", "Code,Qty,Gross weight\nL-1,10,8\nL-2,4,15", looseLamps);
        addCase("a volume", "Code,Ctns,G.W./ctn,CBM\nL-1,100,8,6\nL-2,50,15,4.8",
                "id,quantity,weight,volume / L-1,100,8,0.06 / L-2,50,15,0.096");
        addCase("loading metres", "Ref,Pallets,LDM,Total kg\nA1,4,1.6,2000\nA2,3,1.2,900",
                "id,quantity,weight,uses:ldm / A1,4,500,0.4 / A2,3,300,0.4");
        addCase("own headers", "id,quantity,weight\na,1,10\nb,1,10\nc,2,20",
                "id,quantity,weight / a,1,10 / b,1,10 / c,2,20");
    }
    void findsTheBasis() { verifyReading(); }

    void countsCartons_data()
    {
        addColumns();
        addCase("German",
                "Artikelnummer;Stück;Kartons;Kartonmaße (cm);Gewicht pro Karton\nL-1;60;10;50x40x30;8\n"
                "L-2;8;4;60x40x40;15",
                lamps);
        addCase("French",
                "Référence;Quantité;Pièces par carton;Dimensions (cm);Poids par carton\nL-1;60;6;50x40x30;8\n"
                "L-2;8;2;60x40x40;15",
                lamps);
        addCase("a last carton", "SKU,Pcs,Pcs/ctn,Size (cm),kg/ctn\nL-1,57,6,50x40x30,8\nL-2,8,2,60x40x40,15", lamps);
        addCase("ranges",
                "Carton No.,SKU,Qty,MEAS. (CM),G.W./CTN\nA1~A10,L-1,60,50*40*30,8\nA11~A14,L-2,8,60*40*40,15\n"
                "TOTAL,,68,,140",
                lamps);
        addCase("ranges in two columns",
                "SKU,Carton from,Carton to,Size (cm),kg per carton\nL-1,1,10,50x40x30,8\n"
                "L-2,11,14,60x40x40,15",
                lamps);
        addCase("ranges as a count", "SKU,Cartons,Size (cm),kg per carton\nL-1,1-10,50x40x30,8\nL-2,11-14,60x40x40,15",
                lamps);
        addCase("ranges with a word",
                "Item,Carton numbers,Pcs,Size (cm),G.W.\nL-1,CTN 1-10,60,50x40x30,80\nL-2,CTN "
                "11-14,8,60x40x40,60\nTotal,,68,,140",
                lamps);
        addCase("a blank count",
                "SKU,Pcs,Ctns,Size (cm),G.W./ctn\nL-1,60,10,50x40x30,8\nX-9,20,,,\nL-2,8,4,60x40x40,15", lamps);
        addCase("repeated cartons",
                "Ctn no,SKU,Qty,Size (cm),Carton weight\n1,A,5,50x40x30,8\n1,B,5,50x40x30,8\n2,C,9,50x40x30,7",
                "id,name,quantity,length,width,height,weight / 1,\"A, B\",1,500,400,300,8 / 2,C,1,500,400,300,7");
        addCase("weights in a mixed carton",
                "Ctn no,Pcs,Size (cm),Weight,Fragile\n1,5,50x40x30,0.1,no\n,5,,0.2,yes\n2,9,50x40x30,7,no",
                "id,quantity,length,width,height,weight,max_load / 1,1,500,400,300,0.3,0 / 2,1,500,400,300,7,");
        addCase("pallets", "SKU,Cartons,Pallets,Size (cm),Weight per pallet\nL-1,80,2,120x80x150,400",
                "id,quantity,length,width,height,weight / L-1,2,1200,800,1500,400");
        addCase("ids that look like ranges", "Package,Qty,Weight\n1-2,3,5\n1-3,2,5\n2-1,1,5",
                "id,quantity,weight / 1-2,3,5 / 1-3,2,5 / 2-1,1,5");
    }
    void countsCartons() { verifyReading(); }

    void readsHeaders_data()
    {
        addColumns();
        for (const char *header : {
                 "貨號,箱數,長(cm),寬(cm),高(cm),單箱毛重(kg)",
                 "Артикул / Item no,Кол-во / Qty,Длина / Length (cm),Ширина / Width (cm),Высота / Height (cm),Вес / "
                 "Weight (kg)",
                 "SKU,Qty,Packed length (cm),Packed width (cm),Packed height (cm),Packed weight",
                 "SKU,Qty,Folded length cm,Folded width cm,Folded height cm,Weight",
                 "SKU,Qty,X (cm),Y (cm),Z (cm),kg",
                 "SKU,Qty,Dim1 cm,Dim2 cm,Dim3 cm,kg",
                 "SKU,Qty,L,W,H (cm),kg",
                 "SKU,Ctns,MEAS. (CM),,,G.W./CTN",
                 "SKU,Cartons,Dimensions,,,Weight\n,,L,W,H,each\n,,cm,cm,cm,kg",
                 "货号,箱数,外箱尺寸(cm),,,单箱毛重\nItem,Ctns,L,W,H,G.W./ctn",
             })
            addCase(header, (std::string(header) + "\nL-1,10,50,40,30,8\nL-2,4,60,40,40,15").c_str(), lamps);
        addCase("two units",
                "SKU,Qty,Size (cm),Weight (lb),Weight (kg)\nL-1,10,50x40x30,17.6,8\nL-2,4,60x40x40,33.1,15", lamps);
        addCase("two units in a cell", "SKU,Qty,Weight\nL-1,10,8 kg (17.6 lb)\nL-2,4,15 kg / 33 lb", looseLamps);
        addCase("the product and its carton",
                "SKU,Qty,Product size (cm),Carton size (cm),kg\nL-1,10,9x9x9,50x40x30,8\n"
                "L-2,4,9x9x9,60x40x40,15",
                lamps);
        addCase("numbered measures", "id,max:m1,max:m2,max:m3\nT1,7,8,9", "id,max:m1,max:m2,max:m3 / T1,7,8,9");
        addCase("lettered measures", "id,uses:x,uses:y,uses:z\na,7,8,9", "id,uses:x,uses:y,uses:z / a,7,8,9");
        addCase("a capacity", "Truck,Count,Capacity\nT1,2,7500", "id,count,max_weight / T1,2,7500");
        addCase("a capacity beside a payload", "Truck,Payload,Capacity\nT1,7500,35",
                "id,max_weight,max_volume / T1,7500,35");
    }
    void readsHeaders() { verifyReading(); }

    void keepsHandlingInstructions_data()
    {
        addColumns();
        for (const char *words :
             {"Do not stack", "DO NOT DOUBLE STACK!", "non-stackable", "Glass. Fragile", "nicht stapelbar",
              "Ne pas gerber", "No apilar", "请勿堆叠", "Stacking: no", "Do not stack - PO 4711"}) {
            for (const char *header : {"Remarks", "Stackable", "Info"})
                addCase((std::string(header) + words).c_str(),
                        ("SKU,kg," + std::string(header) + "\na,1," + words + "\nb,2,").c_str(),
                        "id,weight,max_load / a,1,0 / b,2,");
        }
        addCase("allowed", "SKU,kg,Handling\na,1,Stackable\nb,2,not fragile", "id,weight / a,1 / b,2");
        addCase("limits", "SKU,kg,Handling\na,1,Max. 3 high\nb,2,Do not stack more than 200 kg",
                "id,weight,max_load,max_layers / a,1,,3 / b,2,200,");
        addCase("upright", "SKU,kg,Rotation,Notes\na,1,any,This side up\nb,2,any,",
                "id,weight,rotation / a,1, / b,2,any");
        addCase("a footer", "SKU,Qty,kg\nGLASS,1,1\nTILES,1,2\n\nNote: do not stack GLASS",
                "id,quantity,weight,max_load / GLASS,1,1,0 / TILES,1,2,");
        addCase("a name", "Description,kg\nFragile Things (a book),1\nUpright freezer,50",
                "name,weight / Fragile Things (a book),1 / Upright freezer,50");
    }
    void keepsHandlingInstructions() { verifyReading(); }

    void asksWhatTheFileDoesNotSettle()
    {
        for (const char *file : {
                 "Item,Ctns,G.W.\nA,3,36\nB,2,20",
                 "Item,Quantity,Net weight,Gross weight\nA,1200,4000,4100\nB,300,90,100",
                 "Item,Qty,Pcs per carton,Carton weight\nA,7,6,12\nB,5,4,10",
                 "Item,Pcs,Carton size (cm),Carton weight\nA,240,50x40x30,12",
                 "Item,Cartons,Pallets,Total kg\nA,40,2,800",
                 "Item,Qty,Heft\nA,2,12.5\nB,1,7",
                 "Item,Length,Width,Rise,kg\nA,500,400,300,7",
                 "Item,Qty,Weight\nA,2,5\nB,3,7\nC,5,31",
                 "Item,kg,Group\nA,2,#N/A",
                 "Truck,Count,Capacity\nT1,2,24",
             }) {
            const Import import = imported(file);
            QVERIFY2(import.questions.size() == 1, file);
            QVERIFY2(!import.questions[0].answers.empty(), file);
            for (const Answer &answer : import.questions[0].answers)
                QVERIFY2(imported(file, answer.options).isUnderstood(), (file + (": " + answer.label)).c_str());
        }
    }

    void saysWhatItConcludedAndCanBeOverruled()
    {
        const std::string file = "Code,Cartons,Gross weight\nL-1,10,80\nL-2,4,60\nTotal,14,140";
        const Remark note = imported(file).notes.at(0);
        QCOMPARE(note.text, "\"Gross weight\" is read per line, because it then adds up to the total in line 4");
        const Import overruled = imported(file, note.answers.at(0).options);
        QCOMPARE(shown(overruled), "id,quantity,weight / L-1,10,80 / L-2,4,60");
        QVERIFY(said(overruled.warnings).contains("adds up to this total per line"));
    }

    void warnsThatBoxNumbersMayCount()
    {
        const std::string file = "Box No,Qty,Box weight\n1,24,12\n2,12,9";
        QCOMPARE(shown(imported(file, imported(file).warnings.at(0).answers.at(0).options)),
                 "id,quantity,weight / 1,1,12 / 2,1,9");
    }

    void mergedCellsHoldForEachLine()
    {
        const auto merged = [](const std::vector<std::vector<std::string>> &rows,
                               const std::vector<const char *> &areas) {
            std::string sheet = test::rowsOf(rows) + "</sheetData><mergeCells>";
            for (const char *area : areas)
                sheet += std::string("<mergeCell ref='") + area + "'/>";
            return shown(imported(test::workbookOf({{"A", sheet + "</mergeCells><sheetData>"}})));
        };
        QCOMPARE(merged({{"SKU", "Qty", "Total kg", "Stop", "Fragile"}, {"a", "3", "40", "2", "yes"}, {"b", "1"}},
                        {"C2:C3", "D2:D3", "E2:E3"}),
                 "id,quantity,weight,max_load,stop / a,3,10,0,2 / b,1,10,0,2");
        QCOMPARE(merged({{"SKU", "Pcs", "Ctns", "kg/ctn"}, {"a", "30", "5", "9"}, {"b", "10"}}, {"C2:C3", "D2:D3"}),
                 "id,quantity,weight / a,5,9");
    }

    void aLengthAloneAndLoadingMetresAreLimits()
    {
        const Table fleet =
            imported("id,length,width,max_weight,cost\nvan,4300,1800,1200,1\ntruck,7200,2450,5000,5").table;
        const Problem pipes = toProblem(imported("SKU,Length (m),kg\npipe,6,50\nmast,9,50\nrod,2,1").table, fleet);
        QVERIFY(!pipes.fits(0, 0) && pipes.fits(0, 1) && !pipes.fits(1, 1) && pipes.fits(2, 0));
        QVERIFY(solve(pipes, {}).left.reasons.at(0).starts_with("too long"));
        const Problem metres = toProblem(imported("Ref,LDM\na,4").table, fleet);
        QCOMPARE(metres.limit(0, 2), Amount::parse("3.225"));
        QCOMPARE(metres.limit(1, 2), Amount::parse("7.2"));
    }
};
// NOLINTEND(bugprone-suspicious-missing-comma)

static const test::Registered<PackingListTest> packingListTest;
#include "packing_list_test.moc"
