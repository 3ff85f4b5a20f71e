#include "ui/compare/method_model.h"

#include "engine/solve/catalogue.h"
#include "ui/widgets/plain.h"

#include <QFont>
#include <QGuiApplication>

namespace loadwright::ui::charts {
namespace {

QVariant inkFor(std::optional<Tone> tone) { return tone ? inkOf(*tone, QGuiApplication::palette()) : QVariant(); }

QVariant resultCell(const Cell &cell, int role)
{
    switch (role) {
    case Qt::DisplayRole:
        return cell.text;
    case Qt::ToolTipRole:
        return plainToolTip(cell.toolTip);
    case Qt::ForegroundRole:
        return inkFor(cell.tone);
    case MethodModel::keyRole:
        if (cell.key)
            return *cell.key;
        return cell.text.isEmpty() ? QVariant() : cell.text;
    case MethodModel::progressRole:
        return cell.progress ? *cell.progress : QVariant();
    default:
        return {};
    }
}

} // namespace

void MethodModel::setMethods(std::vector<Method> methods)
{
    replace(methods.size(), titlesOf(m_columns), [&] { m_methods = std::move(methods); });
    emit ticksChanged();
}

void MethodModel::setResults(const std::vector<Column> &columns, const std::vector<Method> &methods,
                             const std::vector<Result> &results)
{
    replace(m_methods.size(), titlesOf(columns), [&] {
        m_columns = columns;
        m_results.clear();
        for (std::size_t index = 0; index < results.size(); ++index)
            m_results[nameOf(methods[index].variant)] = results[index];
    });
}

std::vector<Method> MethodModel::ticked() const
{
    std::vector<Method> methods = m_methods;
    std::erase_if(methods, [this](const Method &method) { return !isTicked(method); });
    return methods;
}

void MethodModel::setLocked(bool locked) { m_locked = locked; }

std::optional<int> MethodModel::remarkColumn(int row) const
{
    const Result result = resultOf(m_methods[row]);
    return result.remark.isEmpty() ? std::nullopt : std::optional(1 + static_cast<int>(result.cells.size()));
}

Qt::ItemFlags MethodModel::flags(const QModelIndex &index) const
{
    const bool tickable = index.column() == 0 && !m_locked && m_methods[index.row()].objection.isEmpty();
    return GridModel::flags(index).setFlag(Qt::ItemIsUserCheckable, tickable);
}

bool MethodModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (role != Qt::CheckStateRole || !flags(index).testFlag(Qt::ItemIsUserCheckable))
        return false;
    const std::string name = nameOf(m_methods[index.row()].variant);
    if (value.toInt() == Qt::Checked)
        m_unticked.erase(name);
    else
        m_unticked.insert(name);
    emit dataChanged(index, index);
    emit ticksChanged();
    return true;
}

QVariant MethodModel::cell(std::size_t row, int column, int role) const
{
    const Result result = resultOf(m_methods[row]);
    if (role == Qt::FontRole && result.best) {
        QFont font;
        font.setBold(true);
        return font;
    }
    if (column == 0)
        return nameCell(m_methods[row], role);
    const auto index = static_cast<std::size_t>(column - 1);
    if (index < result.cells.size())
        return resultCell(result.cells[index], role);
    if (index == result.cells.size() && role != keyRole)
        return resultCell({.text = result.remark, .toolTip = result.remark, .tone = Tone::Neutral}, role);
    return {};
}

bool MethodModel::isNumeric(int column) const { return column > 0 && m_columns[column - 1].numeric; }

QStringList MethodModel::titlesOf(const std::vector<Column> &columns) const
{
    QStringList titles{tr("Method")};
    for (const Column &column : columns)
        titles << column.title;
    return titles;
}

bool MethodModel::isTicked(const Method &method) const
{
    return method.objection.isEmpty() && !m_unticked.contains(nameOf(method.variant));
}

Result MethodModel::resultOf(const Method &method) const
{
    if (const auto found = m_results.find(nameOf(method.variant)); found != m_results.end())
        return found->second;
    return {.remark = method.objection.isEmpty() ? QString() : tr("Does not apply: %1").arg(method.objection)};
}

QVariant MethodModel::nameCell(const Method &method, int role) const
{
    switch (role) {
    case Qt::DisplayRole:
    case keyRole:
        return method.owner.name;
    case Qt::ToolTipRole:
        return plainToolTip(method.owner.name + u'\n'
                            + QString::fromStdString(findAlgorithm(method.variant.algorithm)->description));
    case Qt::DecorationRole:
        return method.owner.colour;
    case Qt::CheckStateRole:
        return static_cast<int>(isTicked(method) ? Qt::Checked : Qt::Unchecked);
    case Qt::ForegroundRole:
        return method.objection.isEmpty() ? QVariant() : inkFor(Tone::Neutral);
    default:
        return {};
    }
}

} // namespace loadwright::ui::charts
