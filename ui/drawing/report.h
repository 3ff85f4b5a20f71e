// The loading sheet: a summary, then each compartment with its views, checks, contents and loading steps, then what is
// left behind. It needs a QGuiApplication, but no display and no widgets, and may be written on any thread.
#pragma once

#include "engine/solve/solution.h"
#include "ui/drawing/display_units.h"

#include <functional>
#include <stop_token>

class QPagedPaintDevice;

namespace loadwright::ui {

enum class Paper : std::uint8_t { A4, Letter };

/// Letter where the user's country uses it, else A4.
[[nodiscard]] Paper localPaper();

struct ReportOptions {
    QString title{}; ///< such as the project's name
    DisplayUnits units = DisplayUnits::Metric;
    Paper paper = localPaper(); ///< for writeReportPdf()
    bool stale = false;         ///< the input has changed since the plan was made
    std::stop_token cancel{};
    std::function<void(int pagesDone, int pages)> progress{};
    std::string orderFile{}; ///< that the packages came from; the sheet gives its name without the folder
};

/// Gives a printer or a PDF the sheet's margins.
void setReportMargins(QPagedPaintDevice &device);

/// Paints the pages that the device's page ranges ask for, at its page size. Returns false when cancelled.
/// Throws io::WriteError when the device fails.
bool paintReport(const Solution &solution, QPagedPaintDevice &device, const ReportOptions &options = {});

/// Replaces the file in one step, or not at all. Returns false when cancelled. Throws io::WriteError.
bool writeReportPdf(const Solution &solution, const std::string &path, const ReportOptions &options = {});

} // namespace loadwright::ui
