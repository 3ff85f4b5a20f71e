#include "engine/io/cell.h"
#include "engine/io/export/export.h"
#include "engine/io/plan_reader.h"
#include "engine/io/problem_tables.h"
#include "engine/io/project/presets.h"
#include "engine/io/project/project.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>
#include <QTest>

#include <random>

using namespace loadwright;
using namespace loadwright::io;

namespace {

/// Awkward texts and amounts, and a plan that need not be safe.
Solution randomSolution(unsigned seed)
{
    std::mt19937 random(seed);
    const auto below = [&](unsigned limit) { return static_cast<std::int64_t>(random() % limit); };
    const auto text = [&] {
        constexpr std::array texts{"=1+1", "-5",  "@x",       "+",    "'=q", "'",    "007",
                                   "a,b",  "c;d", "5\" pipe", "x\ny", "Ünï", "1,200"};
        return texts[random() % texts.size()] + std::to_string(below(10));
    };
    const auto length = [&] { return Length::fromRaw(100'000 + below(900'000)); };
    const auto mass = [&] { return Mass::whole(below(2'000'000)) / 1000; };

    ProblemData data{.extraMeasures = {"places"}};
    data.settings.layout = allLayouts[seed % allLayouts.size()];
    for (int row = 0; row < 4; ++row) {
        data.packages.push_back({.id = text() + std::to_string(row),
                                 .name = text(),
                                 .quantity = 1 + below(3),
                                 .weight = mass(),
                                 .volume = Volume::whole(below(900)) / 1000,
                                 .uses = {Amount::whole(below(9000)) / 1000},
                                 .size = {length(), length(), length()},
                                 .value = Money::whole(below(5000)) / 8,
                                 .required = below(2) == 0,
                                 .rotation = {.onEnd = below(2) == 0},
                                 .maxLoad = mass(),
                                 .stop = row + 1,
                                 .group = text(),
                                 .apartFrom = {text(), text()}});
    }
    data.compartments.push_back({.id = text(),
                                 .count = unlimited,
                                 .maxWeight = mass(),
                                 .maxUses = {Amount::whole(33)},
                                 .size = {length() * 9, length() * 3, length() * 3},
                                 .frontAxle = -length(),
                                 .rearAxle = length()});
    const Problem problem(data);
    Plan plan;
    for (PackageIndex p = 0; p < 3; ++p) {
        Item item{.package = p};
        if (problem.hasPositions())
            item = {p, 1, {{length(), length(), length()}, problem.orientations(p).front()}, 1};
        plan.loads.push_back({0, static_cast<Count>(p + 1), {item}});
    }
    return assess(problem, plan);
}

Project projectOf(const Solution &solution)
{
    const ProblemData &data = solution.problem.data();
    return {toTable(data, TableKind::Packages),
            toTable(data, TableKind::Compartments),
            data.settings,
            {.algorithm = "genetic", .parameters = {{"a", "b"}}, .timeLimit = Seconds(0.25), .seed = ~Seed{0}},
            std::make_shared<Solution>(solution)};
}

} // namespace

class RoundTripTest : public QObject {
    Q_OBJECT

private slots:
    void typedCellsBecomeExact()
    {
        using enum CellKind;
        for (const auto &[kind, typed, expected] : std::vector<std::tuple<CellKind, const char *, const char *>>{
                 {Length, "1,2 m", "1200"},
                 {Length, "4' 6\"", "1371.6"},
                 {Length, "47 1/2 in", "1206.5"},
                 {Length, "1'200", "1200"},
                 {Mass, "1,500 lb", "680.388555"},
                 {Mass, "1.2E+3", "1200"},
                 {Mass, "1234.5600000000002", "1234.56"},
                 {Mass, "0.6666666666666666", "0.6666666666666666"},
                 {Volume, "250 l", "0.25"},
                 {Money, "1.200,50 €", "1200.5"},
                 {YesNo, "ja", "yes"},
                 {Count, "6.0", "6"},
                 {Count, "Unbegrenzt", "unlimited"},
                 {Rotation, "Upright, on side", "upright|on-side"}})
            QCOMPARE(QString::fromStdString(canonicalCell(kind, typed)), expected);
        for (const char *typed : {"1,2,3", "5 cm", "NaN", "10-12", "1e999", "<5", "12 5", "1/2", "0x10"})
            QVERIFY2(cellFault(Mass, canonicalCell(Mass, typed)), typed);
    }

    void exportsReadBackUnchanged()
    {
        for (unsigned seed = 0; seed < 96; ++seed) {
            const Solution solution = randomSolution(seed);
            const Project project = projectOf(solution);
            constexpr std::array<Units, 3> units{Units{}, Units::imperial(),
                                                 Units{Unit::Metre, Unit::Tonne, Unit::Litre}};
            const ExportOptions style{",;\t|"[seed / 4 % 4], seed / 16 % 2 ? DecimalMark::Comma : DecimalMark::Point,
                                      units[seed / 32]};
            const auto reread = [&](const Table &table) {
                const Import import = importTable({"table", tableToCsv(table, style)});
                return import.isUnderstood() ? import.table : Table{};
            };
            const Problem problem = toProblem(reread(project.packages), reread(project.compartments), project.settings);
            QVERIFY2(problem.packages() == solution.problem.packages(), tableToCsv(project.packages, style).c_str());
            QVERIFY(problem.compartments() == solution.problem.compartments());
            const PlanFile file = readPlan({"plan", planToCsv(solution, style)}, problem);
            QVERIFY2(file.plan == solution.plan && file.miscounts.empty(), planToCsv(solution, style).c_str());
            QCOMPARE(planToCsv(solution).find("breaks a rule") == std::string::npos, solution.report.isSafe());
        }
    }

    void formulasStayText()
    {
        CsvWriter csv;
        csv.textRow({"=A1", "+1", "-x", "@y", "plain"});
        QCOMPARE(csv.take(), "'=A1,'+1,'-x,'@y,plain\r\n");
    }

    void projectsReadBackUnchanged()
    {
        for (unsigned seed = 0; seed < 16; ++seed) {
            Solution solution = randomSolution(seed);
            solution.plan.loads[0].pinned = solution.plan.loads[1].items[0].pinned = solution.edited = true;
            solution.bound = Objective::fraction(1, 3);
            Project project = projectOf(solution);
            const bool isStale = seed >= 8;
            if (isStale)
                project.packages.column("weight").cells[1] = seed % 2 ? "heavy" : "1";
            const Project back = projectFromJson({"p", projectToJson(project)});
            QVERIFY(back.packages == project.packages && back.compartments == project.compartments);
            QVERIFY(back.settings == project.settings && back.method.parameters == project.method.parameters);
            QVERIFY(back.method.seed == project.method.seed && back.method.timeLimit == project.method.timeLimit);
            QCOMPARE(back.stale, isStale);
            QVERIFY(back.solution->plan == solution.plan && back.solution->bound == solution.bound);
            QVERIFY(back.solution->edited && back.solution->status == solution.status);
            QVERIFY(back.solution->problem.packages() == solution.problem.packages());
        }
    }

    void aProofDoesNotSurviveAnEditOfTheFile()
    {
        const Problem problem =
            toProblem(importTable({"", "id,weight\na,71"}).table, importTable({"", "id,payload\nv,90"}).table);
        Solution solution = assess(problem, {{{0, 1, {Item{}}}}});
        solution.status = Status::Optimal;
        std::string json = projectToJson(projectOf(solution));
        QCOMPARE(projectFromJson({"p", json}).solution->status, Status::Optimal);
        json.replace(json.find("\"71\""), 4, "\"70\"");
        QCOMPARE(projectFromJson({"p", json}).solution->status, Status::Feasible);
        for (std::size_t length = 0; length + 2 < json.size(); length += 37)
            QVERIFY_THROWS_EXCEPTION(InputError, (void)projectFromJson({"p", json.substr(0, length)}));
    }

    void aTypicalPresetAnswersToEachOfItsNames()
    {
        for (const char *name : {"curtainsider", "13.6 m curtainsider", "13.6m Curtainsider Trailer"})
            QCOMPARE(PresetStore().find(TableKind::Compartments, name).value().name, "curtainsider");
    }

    void presetsAreValidAndCanBeSaved()
    {
        Project project;
        for (Table *table : {&project.packages, &project.compartments}) {
            for (const Preset &preset : typicalPresets(table->kind))
                table->appendRow(preset.cells);
        }
        const Problem problem = toProblem(project.packages, project.compartments);
        QVERIFY(problem.packages().size() == 3 && problem.compartments().size() == 7);

        const QTemporaryDir folder;
        const PresetStore store(folder.filePath("new/presets.json").toStdString());
        store.save(TableKind::Compartments, "40ft", {{"max_weight", "1"}});
        QVERIFY(!store.find(TableKind::Compartments, "40 FT").value().typical);
        store.remove(TableKind::Compartments, "40ft");
        QCOMPARE(store.find(TableKind::Compartments, "40ft").value().cells.at("max_weight"), "26730");
    }
};

static const test::Registered<RoundTripTest> roundTripTest;
#include "round_trip_test.moc"
