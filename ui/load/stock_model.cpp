#include "ui/load/stock_model.h"

#include "ui/drawing/colours.h"
#include "ui/drawing/words.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/numbers.h"

#include <QFont>
#include <QGuiApplication>

namespace loadwright::ui {

StockModel::StockModel(Document *document, QObject *parent)
    : GridModel(parent)
    , m_document(document)
{
    connect(document, &Document::solutionChanged, this, &StockModel::refresh);
    refresh();
}

std::vector<StockModel::Row> StockModel::rowsOf(const Solution &solution)
{
    const Problem &problem = solution.problem;
    const std::vector<Count> loaded = loadedCounts(problem, solution.plan);
    std::map<std::string_view, std::vector<Row>> byDestination;
    for (PackageIndex index = 0; index < loaded.size(); ++index) {
        const Package &package = problem.package(index);
        if (package.demand && !package.demand->isZero())
            byDestination[package.destination].push_back({index, loaded[index], {loaded[index], *package.demand}});
    }
    std::vector<std::vector<Row>> groups;
    for (auto &[destination, products] : byDestination) {
        Row summary = std::ranges::min(products, {}, &Row::lasts);
        summary.isDestination = true;
        summary.delivered = 0;
        for (const Row &product : products)
            summary.delivered += product.delivered;
        products.insert(products.begin(), summary);
        groups.push_back(std::move(products));
    }
    std::ranges::stable_sort(groups, {}, [](const std::vector<Row> &group) { return group.front().lasts; });
    std::vector<Row> rows;
    for (const std::vector<Row> &group : groups)
        rows.insert(rows.end(), group.begin(), group.end());
    return rows;
}

void StockModel::refresh()
{
    const SolutionPtr solution = m_document->solution();
    std::vector<Row> rows;
    if (solution && solution->problem.goal() == Goal::Replenishment)
        rows = rowsOf(*solution);
    replace(rows.size(),
            {tr("Destination and package"), tr("Delivered"), tr("Used a period"), tr("Periods"), QString()}, [&] {
                m_solution = solution;
                m_rows = std::move(rows);
            });
}

std::optional<int> StockModel::rowOf(PackageIndex package) const
{
    const auto found =
        std::ranges::find_if(m_rows, [&](const Row &row) { return row.package == package && !row.isDestination; });
    return found == m_rows.end() ? std::nullopt : std::optional(static_cast<int>(found - m_rows.begin()));
}

QVariant StockModel::cell(std::size_t row, int column, int role) const
{
    const Row &stock = m_rows[row];
    if (role == Qt::DisplayRole)
        return textOf(stock, column);
    if (role == Qt::DecorationRole && column == Title && !stock.isDestination)
        return packageColour(stock.package);
    if (role == Qt::DecorationRole && column == Note && stock.lasts == m_rows.front().lasts)
        return iconOf(Tone::Caution);
    if (role == Qt::BackgroundRole && stock.isDestination)
        return washOf(Tone::Neutral, QGuiApplication::palette());
    if (role == Qt::FontRole && stock.isDestination) {
        QFont font;
        font.setBold(true);
        return font;
    }
    return {};
}

QString StockModel::textOf(const Row &row, int column) const
{
    const Package &package = m_solution->problem.package(row.package);
    switch (column) {
    case Title:
        if (!row.isDestination)
            return Words::name(package);
        return package.destination.empty() ? tr("No destination given") : QString::fromStdString(package.destination);
    case Delivered:
        return Words::number(row.delivered);
    case Demand:
        return row.isDestination ? QString() : figureText(package.demand->toDouble());
    case Lasts:
        return figureText(row.lasts.toDouble());
    default:
        return row.lasts == m_rows.front().lasts ? tr("Runs out first") : QString();
    }
}

} // namespace loadwright::ui
