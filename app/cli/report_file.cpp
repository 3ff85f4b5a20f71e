#include "app/cli/report_file.h"

#include <QGuiApplication>
#include <QLoggingCategory>

#include <clocale>

namespace loadwright::cli {

void ReportFile::declare(Arguments &arguments)
{
    arguments.text({"--report", "FILE.pdf", "Write the loading sheet as PDF"}, m_path);
    arguments.add({"--paper", "SIZE", "Of the loading sheet: a4 or letter (as in your country)"},
                  [this](const std::string &text) {
                      if (text != "a4" && text != "letter")
                          refuseChoice(text, {"a4", "letter"});
                      m_options.paper = text == "a4" ? ui::Paper::A4 : ui::Paper::Letter;
                  });
    arguments.add({"--report-units", "UNITS", "Of the loading sheet: metric or imperial (metric)"},
                  [this](const std::string &text) {
                      if (text != "metric" && text != "imperial")
                          refuseChoice(text, {"metric", "imperial"});
                      m_options.units = text == "metric" ? ui::DisplayUnits::Metric : ui::DisplayUnits::Imperial;
                  });
}

void ReportFile::write(const Solution &solution, const std::string &orderFile) const
{
    if (m_path.empty())
        return;
    // Fonts need a GUI application. It must not reach for the desktop, whose display may be absent.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    QGuiApplication::setDesktopSettingsAware(false);
    // Nor does the lack of a desktop session, of which Qt would warn, concern a PDF file.
    QLoggingCategory::setFilterRules(QStringLiteral("*.warning=false"));
    int count = 1;
    std::string name = "loadwright-cli";
    std::array<char *, 2> words{name.data(), nullptr};
    const QGuiApplication application(count, words.data());
    std::setlocale(LC_NUMERIC, "C"); // the application has just taken on the user's
    ui::ReportOptions options = m_options;
    options.orderFile = orderFile;
    ui::writeReportPdf(solution, m_path, options);
}

} // namespace loadwright::cli
