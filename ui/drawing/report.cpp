#include "ui/drawing/report.h"

#include "engine/io/files.h"
#include "ui/drawing/sheet/sections.h"
#include "ui/drawing/views/marks.h"
#include "ui/drawing/words.h"

#include <QBuffer>
#include <QDateTime>
#include <QPdfWriter>

namespace loadwright::ui {
namespace {

/// The shorter side of any page's printed area, in the units that the sheet is laid out in. On A4, 96 make an inch.
constexpr double shorterSide = 690;
constexpr double headerHeight = 30;
constexpr double footerHeight = 24;

QString sheetTitle(const ReportOptions &options)
{
    const QString title = Words::tr("Loading sheet");
    return options.title.isEmpty() ? title : Words::tr("%1 · %2").arg(title, options.title.simplified());
}

/// On every page, since pages get parted on the dock.
QString stampFor(const Solution &solution, const ReportOptions &options)
{
    if (!solution.report.isSafe())
        return Words::tr("THIS PLAN BREAKS A RULE");
    return options.stale ? Words::tr("THIS PLAN IS OUT OF DATE") : QString();
}

void paintHeader(QPainter &painter, double width, const QString &title, const QString &subject, const QString &stamp)
{
    const Theme theme = Theme::paper();
    const QRectF row(0, 0, width, 18);
    const QRectF middle = row.adjusted(0.35 * width, 0, -0.35 * width, 0);
    painter.setFont(sheet::font(10));
    paintText(painter, row.adjusted(0, 0, -(stamp.isEmpty() ? 0.4 : 0.66) * width, 0), title, theme.faint);
    paintText(painter, row.adjusted(0.66 * width, 0, 0, 0), subject, theme.faint, Qt::AlignRight);
    painter.fillRect(QRectF(0, row.bottom() + 2, width, 0.6), theme.faint);
    if (!stamp.isEmpty()) {
        painter.fillRect(middle, Qt::black);
        painter.setFont(sheet::font(11, true));
        paintText(painter, middle, stamp, Qt::white, Qt::AlignHCenter);
    }
}

void paintFooter(QPainter &painter, const QSizeF &page, const QString &printed, int number, int count)
{
    const QRectF row(0, page.height() - 14, page.width(), 14);
    painter.setFont(sheet::font(9));
    paintText(painter, row, printed, Theme::paper().faint);
    paintText(painter, row, Words::tr("Page %1 of %2").arg(number).arg(count), Theme::paper().faint, Qt::AlignRight);
}

} // namespace

Paper localPaper()
{
    constexpr std::array letterCountries{QLocale::UnitedStates, QLocale::Canada,   QLocale::Mexico,
                                         QLocale::Chile,        QLocale::Colombia, QLocale::Philippines};
    return std::ranges::count(letterCountries, QLocale::system().territory()) > 0 ? Paper::Letter : Paper::A4;
}

void setReportMargins(QPagedPaintDevice &device) { device.setPageMargins({14, 12, 14, 12}, QPageLayout::Millimeter); }

bool paintReport(const Solution &solution, QPagedPaintDevice &device, const ReportOptions &options)
{
    const double scale = std::max(1, std::min(device.width(), device.height())) / shorterSide;
    const QSizeF size = (QSizeF(device.width(), device.height()) / scale).expandedTo({shorterSide, shorterSide});
    sheet::Pages pages({0, headerHeight, size.width(), size.height() - headerHeight - footerHeight});
    sheet::addSummary(pages, solution, options);
    sheet::addLoads(pages, solution, options);
    sheet::addLeftBehind(pages, solution, options);
    if (options.cancel.stop_requested())
        return false;

    const auto fail = [] { throw io::WriteError(Words::tr("The printer or the file took no pages.").toStdString()); };
    QPainter painter;
    if (!painter.begin(&device))
        fail();
    const QString stamp = stampFor(solution, options);
    const QString printed =
        Words::tr("Loadwright · %1").arg(QDateTime::currentDateTime().toString(QStringLiteral("yyyy-MM-dd HH:mm")));
    const QPageRanges wanted = device.pageRanges();
    bool isFirst = true;
    for (int index = 0; index < pages.count(); ++index) {
        if (options.cancel.stop_requested())
            return false;
        if (!wanted.isEmpty() && !wanted.contains(index + 1))
            continue;
        if (!std::exchange(isFirst, false) && !device.newPage())
            fail();
        const PainterScope scope(painter);
        painter.scale(scale, scale);
        paintHeader(painter, size.width(), sheetTitle(options), pages.subjectOf(index), stamp);
        pages.paint(painter, index);
        paintFooter(painter, size, printed, index + 1, pages.count());
        if (options.progress)
            options.progress(index + 1, pages.count());
    }
    if (!painter.end())
        fail();
    return true;
}

bool writeReportPdf(const Solution &solution, const std::string &path, const ReportOptions &options)
{
    io::requireWritable(path);
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(sheetTitle(options));
    writer.setCreator(QStringLiteral("Loadwright"));
    writer.setPageSize(QPageSize(options.paper == Paper::Letter ? QPageSize::Letter : QPageSize::A4));
    setReportMargins(writer);
    if (!paintReport(solution, writer, options))
        return false;
    io::writeFile(path, {buffer.data().constData(), static_cast<std::size_t>(buffer.size())});
    return true;
}

} // namespace loadwright::ui
