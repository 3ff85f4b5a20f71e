#include "ui/tables/column_titles.h"

#include <QCoreApplication>
#include <QLocale>

namespace loadwright::ui {

QString tableTitle(TableKind kind)
{
    return kind == TableKind::Packages ? QCoreApplication::translate("Tables", "Packages")
                                       : QCoreApplication::translate("Tables", "Vehicles");
}

QString columnTitle(const std::string &name)
{
    for (const TableKind kind : {TableKind::Packages, TableKind::Compartments}) {
        if (const std::optional<io::ColumnInfo> column = io::columnNamed(kind, name))
            return QString::fromStdString(column->title);
    }
    return QString::fromStdString(name);
}

QString unitText(io::Unit unit) { return QString::fromStdString(std::string(io::symbolOf(unit))); }

QString columnHeading(const io::ColumnInfo &column, const io::Units &units)
{
    QString title = QString::fromStdString(column.title);
    const std::optional<io::Unit> unit = units.of(column.kind);
    if (!unit && column.kind != io::CellKind::Percent)
        return title;
    return QStringLiteral("%1\n%2").arg(title, unit ? unitText(*unit) : QStringLiteral("%"));
}

io::CellStyle cellStyleFor(DisplayUnits units)
{
    return {units == DisplayUnits::Imperial ? io::Units::imperial() : io::Units{},
            QLocale().decimalPoint() == u',' ? io::DecimalMark::Comma : io::DecimalMark::Point};
}

} // namespace loadwright::ui
