#include "engine/io/problem_tables.h"
#include "tests/engine/io/importing.h"
#include "tests/engine/io/workbooks.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace loadwright;
using namespace loadwright::io;
using test::imported, test::said, test::shown;

namespace {

QString refusal(const std::string &bytes)
{
    try {
        return "accepted: " + shown(imported(bytes));
    } catch (const InputError &error) {
        return error.what();
    }
}

} // namespace

class ImportTest : public QObject {
    Q_OBJECT

private slots:
    void readsHeadersAndUnits()
    {
        const QString expected = "id,quantity,length,width,height,weight,max_load / a,2,1200,800,1150,412.5,0";
        // NOLINTBEGIN(bugprone-suspicious-missing-comma): the long files are wrapped
        for (const char *file : {
                 "Artikelnummer;Anzahl;Länge (cm);Breite (cm);Höhe (cm);Gesamtgewicht in kg;Nicht "
                 "stapelbar\na;2;120;80;115;825,0;ja",
                 "Réf.;Qté;L (m);l (m);H (m);Poids unitaire;Gerbable\na;2;1,2;0,8;1,15;412,5;non",
                 "Código;Cantidad;Largo;Ancho;Alto;Peso (t);Apilable\na;2;1.200;800;1.150;0,4125;no",
                 "Código;Qtde;C;L;A;Peso bruto;Empilhável\na;2;1200;800;1150;412,5;não",
                 "Codice|Q.tà|Dimensioni|Peso lordo|Fragile\na|2|120 × 80 × 115 cm|412500 g|sì",
                 "Artikel\tAantal\tAfmetingen (HxBxL) cm\tGewicht per stuk\tBreekbaar\na\t2\t115x80x120\t412,5\tja",
                 "Indeks;Ilość;Długość;Szerokość;Wysokość;Waga [kg];Piętrowanie\na;2;1 200;800;1 150;412,5;nie",
                 "Item,Qty,Dimensions (cm),,,Weight,Do not stack\n,,L,W,H,,\na,2,120,80,115,412.5,x",
                 "id,qty,length,width,height,weight,stackable\n,,m,cm,mm,t,\na,2 pcs,1.2,80,1150,0.4125,FALSE",
                 "All sizes in cm\n\nSKU,Pieces,Depth,Width,Height,Weight,Weight "
                 "unit,Fragile\na,2,120,80,115,0.4125,t,Y",
             }) {
            // NOLINTEND(bugprone-suspicious-missing-comma)
            const Import import = imported(file);
            QCOMPARE(shown(import), expected);
            QVERIFY2(import.isUnderstood(), file);
        }
    }

    void readsEncodingsAndQuotes()
    {
        using namespace std::string_literals;
        QCOMPARE(shown(imported("id;weight\r\nCr\xE8me M\xFCsli;1\r\n")), "id,weight / Crème Müsli,1");
        QCOMPARE(shown(imported("Nazwa;D\xB3ugo\x9C\xE6\n\xA3\xF3\x64\x9F;500\n")), "name,length / Łódź,500");
        QCOMPARE(shown(imported("\xFF\xFEi\0d\0\t\0k\0g\0\r\0\xE9\0\t\0\x31\0"s)), "id,weight / é,1");
        QCOMPARE(shown(imported("sep=|\nid|weight\r=\"007\"| \"1\" \r5\" pipe|2")),
                 "id,weight / 007,1 / \"5\"\" pipe\",2");
        QCOMPARE(imported("id,name,weight\na,\"x\r\ny\",1\n\nb,z,2").table.lines, (std::vector<std::size_t>{2, 5}));
    }

    void decidesTheDecimalMarkOrAsks()
    {
        QCOMPARE(shown(imported("id;weight\na;412,500\nb;1050,000")), "id,weight / a,412.5 / b,1050");
        const Import unconfirmed = imported("id,weight\na,\"1,200\"");
        QCOMPARE(shown(unconfirmed), "id,weight / a,1200");
        QCOMPARE(unconfirmed.warnings.size(), 1U);
        QVERIFY(imported("id,weight\na,\"1,200\"\nb,0.5").warnings.empty());

        const std::string open = "id;weight\na;1,200";
        const std::vector<Answer> answers = imported(open).questions.at(0).answers;
        QCOMPARE(shown(imported(open, answers.at(0).options)), "id,weight / a,1200");
        QCOMPARE(shown(imported(open, answers.at(1).options)), "id,weight / a,1.2");
        QVERIFY(!imported("id;weight\na;1,5\nb;2.5\nc;1.200").questions.empty());
    }

    void skipsTotalsButNotNamesakes()
    {
        const Import import =
            imported("id,qty,weight\na,2,5\nb,1,7\nSubtotal,3,17\nid,qty,weight\nc,1,1\nGrand total,4,18\nSigned,,");
        QCOMPARE(shown(import), "id,quantity,weight / a,2,5 / b,1,7 / c,1,1");
        QVERIFY(said(import.notes).contains("line 4: skipped: it is a totals row (also on line 7)"));
        QCOMPARE(imported("```csv\nid,weight\n,-\na,5\n```").table.rowCount(), 1U);
        QCOMPARE(imported("id,weight\na,5\nb,7\n,12").table.rowCount(), 2U);
        QCOMPARE(imported("id,weight\na,5\nTotal Quartz 5W40,9\nb,7").table.rowCount(), 3U);
        QCOMPARE(imported("id,length,weight\na,500,5\nTotal,400,5").table.rowCount(), 2U);
        QCOMPARE(imported("id,weight\na,5\nTotal,9").questions.at(0).topic, Topic::Totals);
    }

    void neverSettlesColumnsSilently()
    {
        for (const char *file : {"id,weight,Gewicht\na,1,2", "id,wieght\na,1", "id,Weight (stone)\na,1", "a,1,2"}) {
            const Import import = imported(file);
            QVERIFY2(import.questions.size() == 1, file);
            for (const Answer &answer : import.questions[0].answers)
                QVERIFY2(imported(file, answer.options).isUnderstood(), answer.label.c_str());
        }
        const Import both = imported("id,Net weight,Gross weight,Colour\na,1,2,red");
        QCOMPARE(shown(both), "id,weight / a,2");
        QVERIFY(said(both.notes).contains("\"Gross weight\" is used"));
        QVERIFY(said(both.notes).contains("\"Colour\""));
        QCOMPARE(imported("a,7\nb,2", {.headerLine = noHeader}).columns.size(), 2U);
        QCOMPARE(shown(imported("a,1,2", {.mapping = {{0, {"id"}}, {2, {"weight", Unit::Tonne}}}})),
                 "id,weight / a,2000");
    }

    void aLineTotalChecksTheAmountOfOnePiece()
    {
        const std::string order = "Art. no,Qty,Total weight,Weight each (lb)\nA,3,100,33.3\nB,2,20,10\n";
        const Import agreeing = imported(order);
        QCOMPARE(shown(agreeing), "id,quantity,weight / A,3,15.104625921 / B,2,4.5359237");
        QCOMPARE(said(agreeing.warnings), "");
        QVERIFY(said(agreeing.notes).contains("\"Total weight\" agrees") && !said(agreeing.notes).contains("ignored"));

        const std::string slip = "id,qty,kg each,total kg\nA,2,5,10\nB,4,78,3120\nC,1,,9\n";
        const Remark warning = imported(slip).warnings.at(0);
        QCOMPARE(said({warning}), "line 3: \"total kg\" is not the quantity times \"kg each\"; \"kg each\" is used\n");
        QCOMPARE(shown(imported(slip, warning.answers.at(0).options)), "id,quantity,weight / A,2,5 / B,4,780 / C,1,9");
    }

    void salesAreADemandOnlyWhereNothingIsOrdered()
    {
        QCOMPARE(shown(imported("Store,Product,Cases per day,kg\nLeeds,Milk,25,2")),
                 "name,weight,destination,demand / Milk,2,Leeds,25");
        QCOMPARE(shown(imported("Shop,Sales per day,Qty\nLeeds,25,2")), "quantity,destination / 2,Leeds");
    }

    void offersTheLikelyUnit()
    {
        const std::string dense = "id,length,width,height,weight\na,120,80,115,400";
        QCOMPARE(imported(dense).warnings.at(0).answers.at(0).options.lengthUnit, Unit::Centimetre);
        const Import trailer = imported("id,length,width,height,payload\nt,13.6,2.45,2.7,24000");
        QCOMPARE(trailer.table.kind, TableKind::Compartments);
        QCOMPARE(trailer.warnings.at(0).answers.at(0).options.lengthUnit, Unit::Metre);
    }

    void badCellsStayFaults()
    {
        const Import import = imported("id,weight,stackable\na,5 cm,yes\nb,1,7\nc,12,5,no\nd,-5,no");
        QCOMPARE(import.badCells.size(), 5U); // the shifted row has a bad cell as well
        const std::vector<ValidationError> faults = faultsOf(import.table);
        QCOMPARE(faults.size(), 4U);
        QCOMPARE(describe(faults.back(), import.table, {}), "in.csv:5: weight: -5 is negative");
    }

    void refusesWhatIsNoTable()
    {
        QCOMPARE(refusal(" \n,,\n"), "in.csv: the file is empty");
        QVERIFY(refusal("id,weight\n\"a,1\nb,2").startsWith("in.csv:2: a quote"));
        QVERIFY(refusal("%PDF-1.7").contains("PDF"));
        QVERIFY(refusal(test::zipOf({{"content.xml", "<a/>"}})).contains("not an .xlsx"));
        QVERIFY(refusal(test::workbookOf({{"A", "<row>"}})).contains("damaged"));
        std::string bomb = test::zipOf({{"a", "b"}});
        bomb[bomb.find("PK\1\2") + 27] = '\x7F'; // the size that the directory states
        QVERIFY(refusal(bomb).contains("100 MB"));
    }

    void readsWorkbooks()
    {
        const std::string order = test::rowsOf({{"id", "weight"}, {"a", "0.30000000000000004"}, {"b", "1.125"}});
        const std::string fleet = test::rowsOf({{"name", "payload"}, {"van", "1200"}});
        const std::string both = test::workbookOf({{"One", fleet}, {"Two", order}});
        QCOMPARE(shown(imported(both)), "id,weight / a,0.3 / b,1.125");
        QVERIFY(imported(both).isUnderstood());
        QCOMPARE(findSheetPair({"", both}).value().compartments, "One");
        QCOMPARE(imported(test::workbookOf({{"Mon", order}, {"Tue", order}})).questions.at(0).answers.size(), 3U);

        const Import styled = imported(
            test::workbookOf({{"A", "<row><c t='s'><v>0</v></c><c r='C1' t='s'><v>1</v></c></row>"
                                    "<row><c s='1'><v>7</v></c><c r='C2' s='2'><v>2</v></c></row>"
                                    "<row><c><v>8</v></c><c r='C3' s='3'><v>45413</v></c></row>"
                                    "<row><c><v>9</v></c><c r='C4'><f>C2*2</f></c></row>"}},
                             "<si><t>id</t></si><si><r><t>wei</t></r><r><t>ght</t></r></si>",
                             "<numFmt numFmtId='164' formatCode='000'/><numFmt numFmtId='165' formatCode='0.0 \"t\"'/>"
                             "<cellXfs><xf/><xf numFmtId='164'/><xf numFmtId='165'/><xf numFmtId='14'/></cellXfs>"));
        QCOMPARE(shown(styled), "id,weight / 007,2000 / 8,2024-05-01 / 9,'=C2*2");
        QCOMPARE(styled.badCells.size(), 2U);
    }

    void listsReachEveryRowOfARepeatedId()
    {
        const Problem problem = toProblem(imported("id,weight,apart_from,only_in\na,1,,\na,1,,\nb,1,a,v").table,
                                          imported("id,max_weight\nv,5\nv,6\nw,7").table);
        QCOMPARE(problem.package(1).id, "a #2");
        QCOMPARE(problem.package(2).apartFrom, (std::vector<std::string>{"a", "a #2"}));
        QVERIFY(problem.allows(2, 1) && !problem.allows(2, 2));
    }

    void canBeCancelled()
    {
        std::stop_source stop;
        const ImportControl control{stop.get_token(), [&](double) { stop.request_stop(); }};
        QVERIFY_THROWS_EXCEPTION(ImportCancelled, (void)importTable({"", "id,weight\na,1"}, {}, control));
    }
};

static const test::Registered<ImportTest> importTest;
#include "import_test.moc"
