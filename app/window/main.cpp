#include "ui/window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>

#include <cstdio>

namespace {

constexpr int usageRefused = 2;

int refuse(const QString &message)
{
    std::fprintf(stderr, "loadwright: %s\n", qUtf8Printable(message));
    return usageRefused;
}

void describe(QCommandLineParser &parser)
{
    parser.setApplicationDescription(QApplication::translate(
        "main", "Plans the loading of trucks and containers in a window. loadwright-cli does so without one."));
    parser.addOption({{"h", "help"}, QApplication::translate("main", "Shows this help.")});
    parser.addVersionOption();
    parser.addPositionalArgument(
        "FILES", QApplication::translate("main", "A .loadwright project; or tables as CSV, .xlsx, .xls or .ods files."),
        "[PROJECT | PACKAGES COMPARTMENTS]");
}

/// The exit code where the arguments leave no window to open. This needs no display.
std::optional<int> answerWithoutWindow(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    QCommandLineParser parser;
    describe(parser);
    parser.parse(QCoreApplication::arguments()); // Qt's own options, such as -style, are unknown at this point
    if (parser.isSet("help") || parser.isSet("version")) {
        const QString version = QStringLiteral("loadwright " LOADWRIGHT_VERSION "\n");
        std::fputs(qUtf8Printable(parser.isSet("help") ? parser.helpText() : version), stdout);
        return 0;
    }
    const bool hasDisplay = !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY")
                            || !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")
                            || QCoreApplication::arguments().contains("-platform");
    if (!hasDisplay)
        return refuse(QApplication::translate("main", "there is no display; use loadwright-cli to plan without one"));
    return std::nullopt;
}

} // namespace

int main(int argc, char **argv)
{
    QApplication::setOrganizationName("loadwright");
    QApplication::setApplicationName("loadwright");
    QApplication::setApplicationVersion(LOADWRIGHT_VERSION);
    if (const std::optional<int> exitCode = answerWithoutWindow(argc, argv))
        return *exitCode;

    const QApplication application(argc, argv);
    QApplication::setDesktopFileName("org.loadwright.Loadwright");
    QApplication::setWindowIcon(QIcon(":/icons/loadwright.png"));
    QCommandLineParser parser;
    describe(parser);
    if (!parser.parse(QApplication::arguments()))
        return refuse(parser.errorText());
    const QStringList files = parser.positionalArguments();
    if (files.size() > 2)
        return refuse(QApplication::translate("main", "give one project, or a packages file and a vehicles file"));

    loadwright::ui::MainWindow window;
    window.show();
    if (files.size() == 2)
        window.openTables(files[0], files[1]);
    else if (files.size() == 1)
        window.openFiles(files);
    window.offerRecovery();
    return QApplication::exec();
}
